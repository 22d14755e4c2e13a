package org.graunt.importer.who;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.data.Cause;

/** The cause groups as sets of the codes of one list. */
final class Grouping {
  private static final int DEEPEST_NESTING = 20;

  /**
   * One group.
   *
   * @param codes none if the list cannot express it
   */
  record Group(Cause cause, BitSet codes) {
    /** Whether it is the all-causes row less some codes. */
    boolean isRemainder() {
      return codes.get(CodeList.ALL_CAUSES);
    }

    /** Whether it holds some of these codes but not all. */
    boolean splits(BitSet extent) {
      return codes.intersects(extent) && !extent.stream().allMatch(codes::get);
    }

    /** 1 or -1 if the row of a code must be added to or taken from what its parent's row gave. */
    int sign(int code, int parent) {
      return (codes.get(code) ? 1 : 0) - (code != parent && codes.get(parent) ? 1 : 0);
    }
  }

  private record Resolved(BitSet codes, List<String> notes) {}

  private final CodeList list;
  private final GroupDefinitions definitions;
  private final Map<String, Optional<Resolved>> resolved = new HashMap<>();
  private final List<Group> groups;
  private final List<BitSet> dividedCodes;

  Grouping(CodeList list, GroupDefinitions definitions) {
    this.list = list;
    this.definitions = definitions;
    groups = definitions.names().stream().map(this::group).toList();
    dividedCodes =
        IntStream.range(1, list.isDetailed() ? list.size() : 0)
            .mapToObj(list::familyOf)
            .filter(
                family ->
                    family.cardinality() > 1
                        && groups.stream().anyMatch(group -> group.splits(family)))
            .toList();
  }

  /** Each three-character code of ICD-10, with its fourth characters, that some group divides. */
  List<BitSet> dividedCodes() {
    return dividedCodes;
  }

  CodeList list() {
    return list;
  }

  /** The same names in the same order for every list. */
  List<Group> groups() {
    return groups;
  }

  private Group group(String name) {
    Optional<Resolved> own = resolve(name, 0);
    if (own.isEmpty()) {
      return new Group(
          new Cause(
              name,
              List.of(
                  "the cause "
                      + name
                      + " has no codes in list "
                      + list.id()
                      + ", so its deaths are missing"),
              Set.of()),
          new BitSet());
    }
    BitSet codes = own.get().codes();
    Set<String> overlaps =
        definitions.names().stream()
            .filter(other -> !other.equals(name))
            .filter(
                other -> resolve(other, 0).filter(one -> one.codes().intersects(codes)).isPresent())
            .collect(Collectors.toSet());
    return new Group(new Cause(name, own.get().notes(), overlaps), codes);
  }

  private Optional<Resolved> resolve(String name, int depth) {
    if (!resolved.containsKey(name)) {
      resolved.put(
          name,
          definitions
              .find(name, list.id())
              .flatMap(definition -> evaluate(name, definition, depth)));
    }
    return resolved.get(name);
  }

  private Optional<Resolved> evaluate(
      String name, GroupDefinitions.Definition definition, int depth) {
    if (depth > DEEPEST_NESTING) {
      throw definition.fault(name + " is defined in terms of itself; give it codes.");
    }
    BitSet codes = new BitSet();
    List<String> notes = new ArrayList<>();
    if (!definition.note().isEmpty()) {
      notes.add("list " + list.id() + " cannot express " + name + " exactly: " + definition.note());
    }
    boolean excluding = false;
    for (String term : definition.terms()) {
      if (term.equals("except")) {
        excluding = true;
        continue;
      }
      Optional<Resolved> part =
          definitions.names().contains(term)
              ? resolve(term, depth + 1)
              : Optional.of(new Resolved(extent(term, definition), List.of()));
      if (part.isEmpty()) {
        return part;
      }
      notes.addAll(part.get().notes());
      if (excluding) {
        codes.andNot(part.get().codes());
      } else {
        codes.or(part.get().codes());
      }
    }
    if (codes.isEmpty()) {
      throw definition.fault(
          name + " is left with no code of list " + list.id() + "; give it some.");
    }
    return Optional.of(new Resolved(codes, notes.stream().distinct().toList()));
  }

  private BitSet extent(String term, GroupDefinitions.Definition definition) {
    BitSet extent = list.extentOf(term.toUpperCase(Locale.ROOT).replace(".", ""));
    if (term.equals("all")) {
      extent.set(0, list.size());
    }
    if (extent.isEmpty()) {
      throw definition.fault(
          "'"
              + term
              + "' is neither a group nor a code or rising range of list "
              + list.id()
              + "; correct it, or name other lists.");
    }
    return extent;
  }
}
