package org.graunt.importer.who;

import java.util.List;
import java.util.stream.Stream;

/** The mid-year population of one country, year and sex, with those of unknown age spread. */
record Residents(AgeFormat format, double[] counts, String place, List<String> notes) {

  static Residents of(Row row) throws BadRow {
    AgeRow ages = AgeRow.of(row);
    return new Residents(
        Counts.ofKnownAge(ages.counts()) > 0 ? ages.format() : AgeFormat.NO_DETAIL,
        Counts.spread(ages.counts(), ages.counts()),
        row.place(),
        ages.doubt().stream().toList());
  }

  Residents plus(Residents other) {
    return new Residents(
        format.hasDetail() && other.format.hasDetail()
            ? format.commonWith(other.format)
            : AgeFormat.NO_DETAIL,
        Counts.plus(counts, other.counts, 1),
        place + " and " + other.place,
        Stream.concat(notes.stream(), other.notes.stream()).toList());
  }
}
