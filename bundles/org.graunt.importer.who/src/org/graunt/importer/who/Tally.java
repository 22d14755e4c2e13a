package org.graunt.importer.who;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Sums the rows of one country, year, sex and list into cause groups as they stream by. */
final class Tally {
  private final Grouping grouping;
  private final CodeList list;
  private final double[][] byGroup;
  private final double[] allCauses = Counts.zeros();
  private final BitSet seen = new BitSet();
  private final BitSet withoutDeaths = new BitSet();
  private final Map<String, double[]> standIns = new HashMap<>();

  /** The rows directly under the all-causes row, by code, where a stand-in may repeat them. */
  private final Map<Integer, double[]> replaceable = new HashMap<>();

  private final int firstReplaceable;
  private double itemised;
  private AgeFormat format = AgeFormat.NO_DETAIL;
  private Optional<String> doubt = Optional.empty();

  Tally(Grouping grouping) {
    this.grouping = grouping;
    list = grouping.list();
    byGroup = new double[grouping.groups().size()][AgeFormat.COLUMNS];
    firstReplaceable =
        list.standIns().stream()
            .mapToInt(standIn -> list.extentOf(standIn.range()).nextSetBit(0))
            .min()
            .orElse(list.size());
  }

  /** A code outside the list's tree is further detail of rows that are counted, and is left out. */
  void add(String code, AgeRow row) throws BadRow {
    Optional<Integer> number = list.numberOf(code);
    boolean repeated;
    if (number.isPresent()) {
      repeated = seen.get(number.get());
      count(number.get(), row.counts());
    } else if (list.standIns().stream().anyMatch(standIn -> standIn.code().equals(code))) {
      repeated = standIns.put(code, row.counts()) != null;
    } else if (code.matches("[A-Z0-9][A-Z0-9+*-]{0,9}")) {
      return;
    } else {
      throw new BadRow("the cause is not a code such as A050 or I219; correct it.");
    }
    if (repeated) {
      throw new BadRow(
          "cause "
              + code
              + " is there twice for this country, year and sex; remove one row, or name only one"
              + " of the files that hold it.");
    }
    format = format.commonWith(row.format());
    doubt = doubt.or(row::doubt);
  }

  /** Ends the tally. Its notes name the sex, since the total of both repeats them. */
  Deaths finish(String sex) {
    List<String> notes = new ArrayList<>(doubt.stream().toList());
    if (!seen.get(CodeList.ALL_CAUSES)) {
      return Deaths.missing(
          grouping,
          format,
          "list "
              + list.id()
              + " has no all-causes row for "
              + sex
              + ", so the deaths are missing");
    }
    List<BitSet> lumps = new ArrayList<>(applyStandIns());
    lumps.addAll(lumps());
    double total = Counts.total(allCauses);
    if (list.isComplete() && Math.abs(itemised - total) > 1e-6) {
      notes.add(
          "the causes for "
              + sex
              + " add up to "
              + Counts.text(itemised)
              + " deaths, but the all-causes row, which is used as the total, has "
              + Counts.text(total));
    }
    List<BitSet> vague = vagueCodes();
    List<Deaths.FromCause> causes = new ArrayList<>();
    for (int i = 0; i < byGroup.length; i++) {
      Grouping.Group group = grouping.groups().get(i);
      Deaths.FromCause counted =
          new Deaths.FromCause(group.cause(), group.isRemainder(), byGroup[i]);
      String name = group.cause().name();
      if (group.codes().isEmpty()) {
        causes.add(counted.with(Counts.missing()));
      } else if (itemised == 0 && total > 0 || lumps.stream().anyMatch(group::splits)) {
        causes.add(
            counted
                .with(Counts.missing())
                .noting(
                    "the rows are not detailed enough to tell the cause "
                        + name
                        + ", so its deaths are missing"));
      } else if (vague.stream().anyMatch(group::splits)) {
        causes.add(
            counted.noting(
                "some deaths have only three characters of a code that "
                    + name
                    + " divides by the fourth, so it is not exact"));
      } else {
        causes.add(counted);
      }
    }
    return new Deaths(list.revision(), format, allCauses, causes, notes);
  }

  private void count(int code, double[] counts) {
    seen.set(code);
    double total = Counts.total(counts);
    if (total == 0 && !list.isDetailed()) {
      withoutDeaths.set(code);
    }
    if (code == CodeList.ALL_CAUSES) {
      Counts.add(allCauses, counts, 1);
    } else if (list.parentOf(code) == CodeList.ALL_CAUSES) {
      itemised += total;
      if (code >= firstReplaceable) {
        replaceable.merge(code, counts, (old, more) -> Counts.plus(old, more, 1));
      }
    }
    int parent = list.parentOf(code);
    for (int i = 0; i < byGroup.length; i++) {
      int sign = grouping.groups().get(i).sign(code, parent);
      if (sign != 0) {
        Counts.add(byGroup[i], counts, sign);
      }
    }
  }

  /**
   * Counts what each stand-in has beyond the rows it stands for, and returns where that was any.
   */
  private List<BitSet> applyStandIns() {
    List<BitSet> lumps = new ArrayList<>();
    for (CodeList.StandIn standIn : list.standIns()) {
      BitSet extent = list.extentOf(standIn.range());
      double[] rest = standIns.getOrDefault(standIn.code(), Counts.zeros()).clone();
      extent.stream()
          .filter(replaceable::containsKey)
          .forEach(code -> Counts.add(rest, replaceable.get(code), -1));
      if (Counts.total(rest) > 0) {
        // Any of its codes will do, as a group that tells them apart becomes missing.
        count(extent.nextSetBit(0), rest);
        lumps.add(extent);
      }
    }
    return lumps;
  }

  /** The sets of codes whose deaths are given only as one sum. */
  private List<BitSet> lumps() {
    if (list.isDetailed()) {
      int first = list.numberOf("V01").orElseThrow();
      int end = list.numberOf("Y90").orElseThrow();
      List<Integer> undetermined =
          Stream.of("Y34", "Y349").flatMap(code -> list.numberOf(code).stream()).toList();
      BitSet external = seen.get(first, end);
      return !external.isEmpty()
              && external.stream().allMatch(code -> undetermined.contains(first + code))
          ? List.of(list.extentOf("V01-Y89"))
          : List.of();
    }
    return seen.stream()
        .filter(code -> code != CodeList.ALL_CAUSES && !withoutDeaths.get(code))
        .mapToObj(list::familyOf)
        .filter(
            family -> family.cardinality() > 1 && family.stream().filter(seen::get).count() == 1)
        .toList();
  }

  /** The three-character codes of ICD-10 that have deaths and that some group divides. */
  private List<BitSet> vagueCodes() {
    return grouping.dividedCodes().stream()
        .filter(family -> seen.get(family.nextSetBit(0)))
        .toList();
  }
}
