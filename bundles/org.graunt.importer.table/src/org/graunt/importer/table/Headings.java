package org.graunt.importer.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gives each column of a sheet its role, from the user's mapping, its headings and its cells. */
final class Headings {
  private static final int SAMPLE = 200;
  private static final int FEWEST_AGES_ACROSS = 3;
  private static final Pattern RADIX = Pattern.compile("1(?:[ ,.']?0){0,12}");

  private final Sheet sheet;
  private final NavigableMap<Integer, Role> roles = new TreeMap<>();
  private final Set<Integer> mapped = new HashSet<>();
  private final Map<Integer, String> symbols = new TreeMap<>();
  private final Map<Integer, String> ages = new TreeMap<>();

  Headings(Sheet sheet, Mapping mapping) {
    this.sheet = sheet;
    for (int column = 0; column < sheet.width(); column++) {
      recognise(column);
    }
    settleSymbols();
    mapping.columns().forEach(this::map);
    if (!has(Role.AGE)) {
      findAges();
    }
    settleLifeTable();
    settlePopulations();
    settleLabels();
  }

  /** The columns that are read, from the left. */
  Map<Integer, Role> roles() {
    Map<Integer, Role> used = new TreeMap<>(roles);
    used.values().removeIf(role -> role == Role.IGNORE);
    return used;
  }

  boolean has(Role role) {
    return roles.containsValue(role);
  }

  boolean isMapped(int column) {
    return mapped.contains(column);
  }

  boolean isUnknown(int column) {
    return !roles.containsKey(column);
  }

  boolean haveAges() {
    return has(Role.AGE) || !ages.isEmpty();
  }

  /** The age that heads a column, in a table whose ages run across. */
  Optional<String> ageAbove(int column) {
    return Optional.ofNullable(ages.get(column));
  }

  List<Integer> columnsOf(Role role) {
    return roles.keySet().stream().filter(column -> roles.get(column) == role).toList();
  }

  /** Whether the column is called population, as names and counts both are. */
  boolean isCalledPopulation(int column) {
    return sheet.spanningStack(column).stream()
        .anyMatch(
            cell ->
                Words.of(cell)
                    .matches(
                        ".*(\\bpop\\b|population|folkmangd|bevolkerung|poblacion|popolazione).*"));
  }

  /** Whether a column has many different numbers, which no codes of populations would have. */
  boolean holdsCounts(int column) {
    List<String> cells = sheet.cells(column).limit(SAMPLE).toList();
    long numbers = cells.stream().distinct().filter(NumberStyle::isNumber).count();
    return numbers > 1 && numbers > cells.size() / 4;
  }

  private void recognise(int column) {
    List<String> own = sheet.stack(column);
    boolean qualifiers = !own.isEmpty() && own.stream().allMatch(Vocabulary::onlyQualifies);
    // Below "Deaths", "Male" and "Female" are deaths, but "Sex" above them names no column.
    boolean underLabel = !own.isEmpty() && Vocabulary.onlyQualifies(own.get(0));
    for (String cell : qualifiers ? sheet.spanningStack(column) : own) {
      Optional<Role> role =
          Vocabulary.roleOf(cell)
              .filter(found -> !underLabel || found.holdsNumbers() || isCalledPopulation(column));
      Optional<String> symbol = Vocabulary.symbolOf(cell);
      if (role.isPresent() || symbol.isPresent()) {
        role.ifPresent(found -> roles.put(column, found));
        symbol.ifPresent(letter -> symbols.put(column, letter));
        break;
      }
    }
    if (underLabel
        && !roles.containsKey(column)
        && !symbols.containsKey(column)
        && sheet.spanningStack(column).stream()
            .allMatch(cell -> Vocabulary.onlyQualifies(cell) || Vocabulary.namesLabel(cell))) {
      roles.put(column, Role.VALUE);
    }
  }

  /** The same letters mean other things in counts, in life tables and in actuarial tables. */
  private void settleSymbols() {
    if (has(Role.QX) || has(Role.LX) || has(Role.YEARS_LIVED)) {
      settleLifeTableSymbols();
    } else if (symbols.containsValue("D") || has(Role.DEATHS)) {
      symbols.forEach(
          (column, letter) -> {
            if ("D".equals(letter)) {
              roles.put(column, Role.DEATHS);
            } else if ("ENP".contains(letter) && !has(Role.RATE)
                || "Ex".equals(sheet.heading(column))) {
              roles.put(column, Role.EXPOSURE);
            }
          });
    }
  }

  /** Order and values count for more than letter case, which is often lost. */
  private void settleLifeTableSymbols() {
    boolean commutation =
        symbols.values().stream().anyMatch("n"::equalsIgnoreCase)
            && symbols.values().stream().filter("d"::equalsIgnoreCase).count() > 1;
    Set<String> seen = new HashSet<>();
    symbols.forEach(
        (column, letter) -> {
          String lower = letter.toLowerCase(Locale.ROOT);
          boolean repeated = !seen.add(lower + qualifiersOf(column));
          boolean afterDeaths = seen.stream().anyMatch(key -> key.startsWith("d"));
          if ("l".equals(lower)) {
            boolean radix = sheet.cells(column).limit(1).allMatch(RADIX.asMatchPredicate());
            roles.put(
                column, radix || letter.equals(lower) && !repeated ? Role.LX : Role.YEARS_LIVED);
          } else if (commutation
              && ("a".equals(lower) || "m".equals(lower) && afterDeaths || repeated)) {
            roles.put(column, Role.IGNORE);
          }
        });
  }

  /** The sexes and years above a column, as text that is equal within one block of columns. */
  private String qualifiersOf(int column) {
    String headings = String.join(" ", sheet.spanningStack(column));
    return Sexes.inHeading(headings.replaceAll("(?i)m\\W?x", "")).toString()
        + Years.inText(headings);
  }

  private void map(String name, Role role) {
    List<Integer> named =
        IntStream.range(0, sheet.width())
            .filter(column -> Mapping.names(name, sheet, column))
            .boxed()
            .toList();
    if (!named.isEmpty() && role != Role.GROUP) {
      // The user's choice replaces the columns that were recognised in that role.
      roles.replaceAll(
          (column, known) -> known == role && !mapped.contains(column) ? Role.IGNORE : known);
    }
    named.forEach(column -> roles.put(column, role));
    mapped.addAll(named);
  }

  private void findAges() {
    for (int column = 0; column < sheet.width(); column++) {
      int at = column;
      sheet.stack(column).stream()
          .filter(cell -> AgeLabel.parse(cell).isPresent())
          .findFirst()
          .ifPresent(cell -> ages.put(at, cell));
    }
    if (ages.size() >= FEWEST_AGES_ACROSS) {
      roles
          .entrySet()
          .removeIf(entry -> entry.getValue() == Role.VALUE && !mapped.contains(entry.getKey()));
      ages.keySet().stream()
          .filter(column -> !mapped.contains(column))
          .forEach(
              column ->
                  roles.put(
                      column,
                      sheet.spanningStack(column).stream()
                          .flatMap(cell -> Vocabulary.roleOf(cell).stream())
                          .filter(Role::isQuantity)
                          .findFirst()
                          .orElse(Role.VALUE)));
      return;
    }
    ages.clear();
    if (roles.values().stream().anyMatch(Role::holdsNumbers)) {
      IntStream.range(0, sheet.width())
          .filter(column -> isUnknown(column) && holdsAges(column))
          .forEach(column -> roles.put(column, Role.AGE));
    }
  }

  /** Plain numbers could be anything, so some cell must be written as only an age is. */
  private boolean holdsAges(int column) {
    List<String> cells = sheet.cells(column).limit(SAMPLE).toList();
    List<String> found = cells.stream().filter(cell -> AgeLabel.parse(cell).isPresent()).toList();
    return 2 * found.size() > cells.size()
        && found.stream().anyMatch(cell -> Words.hasLetter(cell) || cell.contains("+"));
  }

  /** Beside survivors, deaths and person-years are the table's own, not a population's counts. */
  private void settleLifeTable() {
    if (has(Role.LX)) {
      columnsOf(Role.EXPOSURE).stream()
          .filter(
              column ->
                  !mapped.contains(column)
                      && Words.joined(sheet.heading(column)).contains("personyears"))
          .forEach(column -> roles.put(column, Role.IGNORE));
    }
    // "Deaths per 1,000" is a rate.
    columnsOf(Role.DEATHS).stream()
        .filter(
            column ->
                !mapped.contains(column)
                    && sheet.stack(column).stream()
                        .anyMatch(cell -> Vocabulary.unitOf(cell).isPresent()))
        .forEach(column -> roles.put(column, Role.RATE));
  }

  private void settlePopulations() {
    if (has(Role.DEATHS) && !has(Role.EXPOSURE)) {
      for (int column : columnsOf(Role.POPULATION)) {
        boolean numbers = sheet.cells(column).limit(SAMPLE).anyMatch(NumberStyle::isNumber);
        if (!mapped.contains(column) && isCalledPopulation(column) && numbers) {
          roles.put(column, Role.EXPOSURE);
        }
      }
    }
    if (has(Role.DEATHS) && has(Role.EXPOSURE)) {
      // A crude rate is the counts' ratio in a unit that only a footnote gives.
      columnsOf(Role.RATE).stream()
          .filter(
              column ->
                  !mapped.contains(column) && Words.of(sheet.heading(column)).contains("crude"))
          .forEach(column -> roles.put(column, Role.IGNORE));
    }
    columnsOf(Role.POPULATION).stream()
        .skip(1)
        .filter(column -> !isCalledPopulation(column))
        .forEach(column -> roles.put(column, Role.GROUP));
  }

  private void settleLabels() {
    // Elsewhere than in a life table, n is a count.
    columnsOf(Role.WIDTH).stream()
        .filter(
            column ->
                !mapped.contains(column)
                    && "n".equalsIgnoreCase(sheet.heading(column))
                    && !has(Role.QX)
                    && !has(Role.AX))
        .forEach(roles::remove);
    if (roles.values().stream().anyMatch(Role::isQuantity)
        && !has(Role.MEASURE)
        && ages.isEmpty()) {
      columnsOf(Role.VALUE).stream()
          .filter(column -> !mapped.contains(column))
          .forEach(roles::remove);
    }
    Set<String> names = new HashSet<>();
    IntStream.range(0, sheet.width())
        .forEach(column -> names.add(Words.joined(sheet.heading(column))));
    int age = columnsOf(Role.AGE).stream().findFirst().orElse(0);
    for (int column = 0; column < sheet.width(); column++) {
      String name = Words.joined(sheet.heading(column));
      if (isUnknown(column)
          && (name.matches("(foot)?notes?")
              || name.endsWith("code") && names.contains(name.replaceFirst("code$", "")))) {
        roles.put(column, Role.IGNORE);
      } else if (isUnknown(column)
          && column < age
          && !name.isEmpty()
          && names.containsAll(Set.of("population", "sex", "width"))) {
        // Graunt prints its groups between the year and the age.
        roles.put(column, Role.GROUP);
      }
    }
  }
}
