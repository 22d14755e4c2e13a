package org.graunt.importer.who;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graunt.core.data.Cause;
import org.graunt.core.data.Population;
import org.graunt.core.data.Sex;

/** What has been read so far: names, populations, and a tally for each country, year and sex. */
final class Database {
  private static final int MALE = 1;
  private static final int FEMALE = 2;
  private static final int UNSPECIFIED = 9;

  private record Key(int country, int year, int sex) {
    String sexName() {
      return sex == MALE ? "males" : sex == FEMALE ? "females" : "unspecified sex";
    }
  }

  private final GroupDefinitions definitions;
  private final Map<String, Grouping> groupings = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final Map<Key, Residents> residents = new HashMap<>();
  private final Map<Key, Map<String, Tally>> tallies = new HashMap<>();
  private final SortedMap<Integer, SortedSet<Integer>> years = new TreeMap<>();
  private final SortedMap<String, String> unknownLists = new TreeMap<>();

  Database(GroupDefinitions definitions) {
    this.definitions = definitions;
  }

  /** The definitions of groups must all be added before any deaths. */
  void add(Row row) throws BadRow {
    switch (row.header().layout()) {
      case GROUPS -> definitions.add(row);
      case COUNTRIES -> addName(row);
      case POPULATION -> addResidents(row);
      case DEATHS -> addDeaths(row);
    }
  }

  List<Integer> countries() {
    return List.copyOf(years.keySet());
  }

  Population population(int country) {
    String code = Integer.toString(country);
    return new Population(names.getOrDefault(country, code), code);
  }

  List<String> warnings() {
    return Stream.concat(
            definitions.warnings().stream(),
            unknownLists.entrySet().stream()
                .map(
                    list ->
                        "The rows of list "
                            + list.getKey()
                            + " (first in "
                            + list.getValue()
                            + ") are left out, as the importer does not know that list."))
        .toList();
  }

  /** One country's deaths by sex and year. Its tallies are dropped, to make room for schedules. */
  Map<Sex, SortedMap<Integer, Deaths>> takeDeaths(int country) {
    Map<Sex, SortedMap<Integer, Deaths>> bySex = new EnumMap<>(Sex.class);
    for (int year : years.get(country)) {
      Optional<Deaths> male = take(new Key(country, year, MALE));
      Optional<Deaths> female = take(new Key(country, year, FEMALE));
      Optional<Deaths> unspecified = take(new Key(country, year, UNSPECIFIED));
      Optional<Deaths> total =
          male.flatMap(men -> female.map(women -> bothSexes(men, women)))
              .map(both -> withUnspecified(both, unspecified));
      boolean someLackSex =
          unspecified.filter(deaths -> Counts.total(deaths.all()) > 0).isPresent();
      UnaryOperator<Deaths> ofOneSex =
          deaths ->
              someLackSex
                  ? deaths.noting("deaths of unspecified sex count only in the total of both sexes")
                  : deaths;
      Map.of(Sex.MALE, male.map(ofOneSex), Sex.FEMALE, female.map(ofOneSex), Sex.TOTAL, total)
          .forEach(
              (sex, found) ->
                  found.ifPresent(
                      deaths ->
                          bySex
                              .computeIfAbsent(sex, key -> new TreeMap<>())
                              .put(year, deaths.spread())));
    }
    return bySex;
  }

  Optional<Residents> residents(int country, int year, Sex sex) {
    return switch (sex) {
      case MALE -> Optional.ofNullable(residents.get(new Key(country, year, MALE)));
      case FEMALE -> Optional.ofNullable(residents.get(new Key(country, year, FEMALE)));
      case TOTAL ->
          residents(country, year, Sex.MALE)
              .flatMap(men -> residents(country, year, Sex.FEMALE).map(men::plus));
    };
  }

  /** One sex's ages are no guide to the other's. */
  private static Deaths bothSexes(Deaths men, Deaths women) {
    Deaths both = men.plus(women);
    return men.hasAges() && women.hasAges() ? both : both.withoutAges();
  }

  private static Deaths withUnspecified(Deaths both, Optional<Deaths> unspecified) {
    if (unspecified.isEmpty() || Counts.total(unspecified.get().all()) == 0) {
      return both;
    }
    if (Double.isNaN(Counts.total(unspecified.get().all()))) {
      return both.noting("the rows of unspecified sex have no all-causes row, and are left out");
    }
    // So few deaths often lack the detail of some cause, which should not cost both sexes theirs.
    Deaths few = unspecified.get();
    Deaths all =
        both.plus(
            few.withCauses(
                few.causes().stream()
                    .map(one -> Double.isNaN(Counts.total(one.counts())) ? uncoded(one, few) : one)
                    .toList()));
    return both.hasAges() ? all : all.withoutAges();
  }

  private static Deaths.FromCause uncoded(Deaths.FromCause cause, Deaths deaths) {
    String name = cause.cause().name();
    return new Deaths.FromCause(
        new Cause(
            name,
            List.of(
                "the deaths of unspecified sex lack the detail for "
                    + name
                    + ", and count as having none of its codes"),
            Set.of()),
        cause.isRemainder(),
        cause.isRemainder() ? deaths.all() : Counts.zeros());
  }

  private Optional<Deaths> take(Key key) {
    return Optional.ofNullable(tallies.remove(key))
        .map(
            byList -> {
              String best =
                  Collections.max(byList.keySet(), Comparator.comparing(CodeLists.IDS::indexOf));
              Deaths deaths = byList.get(best).finish(key.sexName());
              return byList.size() == 1
                  ? deaths
                  : deaths.noting(
                      "the deaths come in several lists, of which only " + best + " is used");
            });
  }

  private void addName(Row row) throws BadRow {
    String name = row.text(1);
    if (name.isEmpty()) {
      throw row.bad(1, "a country needs a name");
    }
    if (!names.computeIfAbsent(row.whole(0, 0, 9999), code -> name).equals(name)) {
      throw row.bad(0, "that code already has another name");
    }
  }

  private void addResidents(Row row) throws BadRow {
    if (isNational(row) && residents.put(keyOf(row), Residents.of(row)) != null) {
      throw new BadRow(
          "this country, year and sex has a population twice; remove one row, or name only one of"
              + " the files that hold it.");
    }
  }

  private void addDeaths(Row row) throws BadRow {
    if (!isNational(row)) {
      return;
    }
    Key key = keyOf(row);
    AgeRow counts = AgeRow.of(row);
    String list = row.text(6).toUpperCase(Locale.ROOT);
    if (list.length() != 3) {
      throw row.bad(6, "a list has three characters, such as 09B or 104");
    }
    if (row.text(7).isEmpty()) {
      throw row.bad(7, "every row needs its code");
    }
    if (!CodeLists.IDS.contains(list)) {
      unknownLists.putIfAbsent(list, row.place());
      return;
    }
    years.computeIfAbsent(key.country(), country -> new TreeSet<>()).add(key.year());
    Grouping grouping =
        groupings.computeIfAbsent(list, id -> new Grouping(CodeLists.of(id), definitions));
    tallies
        .computeIfAbsent(key, absent -> new HashMap<>())
        .computeIfAbsent(list, id -> new Tally(grouping))
        .add(row.text(7).toUpperCase(Locale.ROOT).replace(".", ""), counts);
  }

  private static boolean isNational(Row row) {
    return row.text(1).isEmpty() && row.text(2).isEmpty();
  }

  private static Key keyOf(Row row) throws BadRow {
    int sex = row.whole(4, MALE, UNSPECIFIED);
    if (sex > FEMALE && sex < UNSPECIFIED) {
      throw row.bad(4, "it must be 1, 2 or 9");
    }
    return new Key(row.whole(0, 0, 9999), row.whole(3, 1800, 2200), sex);
  }
}
