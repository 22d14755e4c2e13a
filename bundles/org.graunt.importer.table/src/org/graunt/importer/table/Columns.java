package org.graunt.importer.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.data.Sex;
import org.graunt.core.data.YearSpan;

/**
 * A sheet's columns, checked: those that label a row, and blocks of those that hold numbers. A long
 * table has one block, and a wide one has a block for each sex, year or age that runs across.
 */
final class Columns {
  /** What the headings say about the numbers below them. */
  record Block(Optional<Sex> sex, Optional<YearSpan> years, Optional<String> age) {}

  private final Sheet sheet;
  private final Headings headings;
  private final Map<Role, Integer> labels = new HashMap<>();
  private final Map<String, Integer> groups = new LinkedHashMap<>();
  private final Map<Block, Map<Role, Integer>> blocks = new LinkedHashMap<>();
  private final int reach;

  /** Throws a DataException if the header can be read in two ways. */
  Columns(Sheet sheet, Headings headings) {
    this.sheet = sheet;
    this.headings = headings;
    Map<Integer, Role> roles = headings.roles();
    // "Total deaths" says nothing about sex unless other columns are by sex.
    boolean bySex =
        roles.keySet().stream()
            .filter(column -> roles.get(column).holdsNumbers())
            .flatMap(column -> sexAbove(column).stream())
            .anyMatch(sex -> sex != Sex.TOTAL);
    roles.forEach(
        (column, role) -> {
          if (role == Role.GROUP) {
            addGroup(column);
          } else if (role.isLabel()) {
            addLabel(column, role);
          } else {
            Block block =
                new Block(
                    sexAbove(column).filter(sex -> bySex),
                    yearsAbove(column),
                    headings.ageAbove(column));
            Map<Role, Integer> own = blocks.computeIfAbsent(block, key -> new TreeMap<>());
            if (own.containsKey(role)) {
              throw clash(own.get(role), column, role);
            }
            own.put(role, column);
          }
        });
    reach = roles.keySet().stream().mapToInt(column -> column + 1).max().orElse(0);
    if (bySex
        && (has(Role.SEX)
            || blocks.keySet().stream().anyMatch(block -> block.sex().isEmpty())
                && blocks.values().stream().map(Map::keySet).distinct().count() > 1)) {
      throw sheet.unmapped(
          "It is unclear which sex each column belongs to, so head each with its sex or ignore"
              + " some");
    }
    if (has(Role.POPULATION)
        && !headings.isMapped(labels.get(Role.POPULATION))
        && headings.isCalledPopulation(labels.get(Role.POPULATION))
        && headings.holdsCounts(labels.get(Role.POPULATION))) {
      throw sheet.unmapped(
          "The population column holds counts, not names, so map it to exposure or ignore it");
    }
  }

  boolean has(Role role) {
    return headings.has(role);
  }

  /** The row's label, which is empty if there is no such column. */
  String cell(Grid.Row row, Role role) {
    return labels.containsKey(role) ? row.cell(labels.get(role)) : "";
  }

  /** The row's value in each group column. */
  Map<String, String> groupsOf(Grid.Row row) {
    Map<String, String> values = new HashMap<>();
    groups.forEach((name, column) -> values.put(name, row.cell(column)));
    return values;
  }

  Map<Block, Map<Role, Integer>> blocks() {
    return blocks;
  }

  Stream<String> numbersOf(Grid.Row row) {
    return blocks.values().stream().flatMap(block -> block.values().stream()).map(row::cell);
  }

  /** How many cells a row needs to reach every column that is read. */
  int reach() {
    return reach;
  }

  /** Whether these are the columns that {@code graunt show} prints. */
  boolean areGrauntsOwn() {
    return Stream.of(Role.WIDTH, Role.DEATHS, Role.EXPOSURE, Role.RATE).allMatch(this::has);
  }

  /** Tables that stand side by side each repeat the ages. */
  private void addLabel(int column, Role role) {
    int first = labels.computeIfAbsent(role, key -> column);
    if (first != column && !sheet.cells(first).toList().equals(sheet.cells(column).toList())) {
      throw clash(first, column, role);
    }
  }

  /** A group becomes a column of every result, so its name must not be one of theirs. */
  private void addGroup(int column) {
    String name = Words.of(sheet.heading(column)).replace(' ', '_');
    boolean taken =
        name.isEmpty()
            || name.matches(
                "population|sex|year|cohort|age|width|deaths|exposure|rate|status|n|.x|measure|parameter|term");
    String free = taken ? "group_" + (column + 1) : name;
    if (groups.containsKey(free)) {
      throw clash(groups.get(free), column, Role.GROUP);
    }
    groups.put(free, column);
  }

  private Optional<Sex> sexAbove(int column) {
    List<Sex> sexes =
        sheet.spanningStack(column).stream()
            .filter(
                cell ->
                    Vocabulary.onlyQualifies(cell)
                        || Vocabulary.roleOf(cell).isPresent()
                        || headings.isMapped(column))
            .flatMap(
                cell ->
                    Sexes.inHeading(
                        cell.replaceAll(
                            "(?i)\\bm[ _(]+x|total (number|person)|per [\\d ,.]+persons", ""))
                        .stream())
            .distinct()
            .sorted()
            .toList();
    if (sexes.contains(Sex.FEMALE) && sexes.contains(Sex.MALE)) {
      throw sheet.unmapped(
          "The headings of column "
              + (column + 1)
              + " name both sexes, so call it total or ignore it");
    }
    return sexes.stream().findFirst();
  }

  private Optional<YearSpan> yearsAbove(int column) {
    List<YearSpan> years =
        sheet.spanningStack(column).stream()
            .flatMap(cell -> Years.inText(cell).stream())
            .distinct()
            .toList();
    if (years.size() > 1) {
      throw sheet.unmapped(
          "The headings of column "
              + (column + 1)
              + " name several years, so keep one or ignore it");
    }
    return years.stream().findFirst();
  }

  private DataException clash(int first, int second, Role role) {
    return sheet.unmapped(
        "The columns '"
            + sheet.heading(first)
            + "' and '"
            + sheet.heading(second)
            + "' both stand for "
            + role
            + ", so choose one");
  }
}
