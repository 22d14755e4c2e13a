package org.graunt.importer.who;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One of WHO's lists of causes, as a tree of codes under the all-causes row. A set of causes is a
 * set of code numbers, in which a code that has parts stands for its deaths outside those parts.
 */
final class CodeList {
  static final int ALL_CAUSES = 0;

  /** A subtotal that some countries give in place of the codes of a range. */
  record StandIn(String code, String range) {}

  private final String id;
  private final int revision;
  private final List<String> codes = new ArrayList<>();
  private final List<Integer> parents = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<StandIn> standIns = new ArrayList<>();

  CodeList(String id, int revision, String allCauses) {
    this.id = id;
    this.revision = revision;
    add(allCauses, allCauses);
  }

  /** Adds a code whose deaths are also in the row of the parent, which is already there. */
  void add(String code, String parent) {
    numbers.put(code, codes.size());
    codes.add(code);
    parents.add(numbers.get(parent));
  }

  /** A narrower one is added before one that holds it. */
  void addStandIn(String code, String range) {
    standIns.add(new StandIn(code, range));
  }

  String id() {
    return id;
  }

  int revision() {
    return revision;
  }

  int size() {
    return codes.size();
  }

  List<StandIn> standIns() {
    return List.copyOf(standIns);
  }

  /** Whether the rows are ICD-10's own codes, of which none includes another. */
  boolean isDetailed() {
    return codes.get(ALL_CAUSES).equals("AAA");
  }

  /**
   * Whether the codes directly under the all-causes row are all known, and so must add up to it.
   */
  boolean isComplete() {
    return !id.equals("09C");
  }

  Optional<Integer> numberOf(String code) {
    return Optional.ofNullable(numbers.get(code));
  }

  int parentOf(int code) {
    return parents.get(code);
  }

  /** A code or a range, with all their parts; empty unless both ends are codes of one kind. */
  BitSet extentOf(String range) {
    String[] ends = range.split("-", -1);
    String low = ends[0];
    String high = ends[ends.length - 1];
    BitSet extent = new BitSet();
    if (ends.length > 2
        || !numbers.containsKey(low)
        || !numbers.containsKey(high)
        || !isDetailed() && low.length() != high.length()) {
      return extent;
    }
    int last = numbers.get(high);
    for (int code = numbers.get(low); code < size(); code++) {
      String name = codes.get(code);
      boolean inRange =
          isDetailed()
              ? code <= last || name.startsWith(high)
              : code <= last && name.length() == low.length();
      if (inRange || extent.get(parentOf(code))) {
        extent.set(code);
      }
    }
    return extent;
  }

  /** A code with its parts, or in ICD-10 with its four-character codes. */
  BitSet familyOf(int code) {
    BitSet family = new BitSet();
    for (int part = code;
        part < size()
            && (part == code
                || parentOf(part) == code
                || codes.get(part).startsWith(codes.get(code)));
        part++) {
      family.set(part);
    }
    return family;
  }
}
