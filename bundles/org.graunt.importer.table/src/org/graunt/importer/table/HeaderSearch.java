package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where a grid's numbers begin, and the header above them. */
final class HeaderSearch {
  static final int ROWS_SEARCHED = 200;
  private static final int MOST_HEADER_ROWS = 8;
  private static final int MOST_CELLS_IN_TITLE = 4;
  private static final int FEWEST_UNLABELLED_AGES = 5;

  private HeaderSearch() {}

  /** A sheet for each place where numbers follow text, from the top; titles can hold some too. */
  static List<Sheet> candidates(Grid grid) {
    List<Grid.Row> rows = grid.rows();
    List<Sheet> sheets = new ArrayList<>();
    boolean afterData = true;
    for (int i = 0; i < Math.min(rows.size(), ROWS_SEARCHED); i++) {
      boolean data = isData(rows.get(i), sheets.isEmpty());
      if (data && !afterData) {
        above(grid, i).ifPresent(sheets::add);
      }
      afterData = data;
    }
    if (sheets.isEmpty() && !rows.isEmpty() && isBareHeader(rows.get(rows.size() - 1))) {
      above(grid, rows.size()).ifPresent(sheets::add);
    }
    return sheets;
  }

  static boolean holdsNumbers(Grid.Row row) {
    return row.reach() > 1 && row.cells().stream().anyMatch(NumberStyle::isNumber);
  }

  private static boolean isBareHeader(Grid.Row row) {
    return row.filled().size() > 2
        && row.filled().stream().allMatch(cell -> Vocabulary.roleOf(cell).isPresent());
  }

  /** Years and ages are numbers too, but a row of them begins with a heading or an empty corner. */
  private static boolean isData(Grid.Row row, boolean first) {
    List<String> cells = row.filled();
    if (cells.size() < 2
        || first && row.cell(0).isEmpty() && isAgesAcross(row)
        || isHeading(cells)) {
      return false;
    }
    List<String> numbers = cells.stream().filter(NumberStyle::isNumber).toList();
    if (numbers.isEmpty()) {
      return AgeLabel.parse(cells.get(0)).isPresent() && NumberStyle.isMissing(cells.get(1));
    }
    return numbers.stream()
            .anyMatch(cell -> Years.parse(cell).isEmpty() || Years.inText(cell).isEmpty())
        || cells.stream().anyMatch(cell -> AgeLabel.parse(cell).isPresent());
  }

  private static boolean isAgesAcross(Grid.Row row) {
    List<Integer> ages =
        row.filled().stream()
            .flatMap(cell -> AgeLabel.parse(cell).stream())
            .map(AgeLabel::start)
            .toList();
    return ages.size() == row.filled().size()
        && ages.size() >= FEWEST_UNLABELLED_AGES
        && IntStream.range(1, ages.size()).allMatch(i -> ages.get(i) > ages.get(i - 1));
  }

  private static Optional<Sheet> above(Grid grid, int firstData) {
    List<Grid.Row> rows = grid.rows();
    int end = firstData;
    // A lone cell between the header and the numbers heads their first section.
    while (end > 0 && rows.get(end - 1).filled().size() < 2 && !isUpperHeader(rows.get(end - 1))) {
      end--;
    }
    if (end == 0) {
      return Optional.empty();
    }
    int start = end - 1;
    while (start > 0 && end - start < MOST_HEADER_ROWS && isUpperHeader(rows.get(start - 1))) {
      start--;
    }
    return Optional.of(
        new Sheet(
            grid,
            rows.subList(0, start).stream().map(Grid.Row::text).toList(),
            rows.subList(start, end),
            rows.subList(end, rows.size())));
  }

  private static boolean isUpperHeader(Grid.Row row) {
    List<String> cells = row.filled();
    if (cells.size() == 1) {
      return row.cell(0).isEmpty() && Vocabulary.roleOf(cells.get(0)).isPresent();
    }
    return row.cell(0).isEmpty()
        || Vocabulary.namesLabel(row.cell(0)) && Vocabulary.unitOf(row.cell(0)).isEmpty()
        || cells.stream().allMatch(cell -> Vocabulary.roleOf(cell).isPresent())
            && cells.stream().anyMatch(cell -> Vocabulary.roleOf(cell).orElseThrow() == Role.AGE)
            && row.reach() > MOST_CELLS_IN_TITLE
        || cells.stream().allMatch(cell -> Sexes.parse(cell).isPresent())
        || cells.stream().allMatch(cell -> Years.parse(cell).isPresent());
  }

  /** A population may be called "X" or "Region", so all that follows must be fit for a header. */
  private static boolean isHeading(List<String> cells) {
    List<String> numbers = cells.stream().filter(NumberStyle::isNumber).toList();
    return Vocabulary.namesLabel(cells.get(0))
        && (numbers.stream().allMatch(cell -> Years.parse(cell).isPresent())
            || numbers.stream().allMatch(cell -> AgeLabel.parse(cell).isPresent()));
  }
}
