package org.graunt.importer.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Source;

/** Opens a file and picks the tables in it that are to be read. */
final class Sheets {
  private static final int FIRST_ROWS = 2 * HeaderSearch.ROWS_SEARCHED;

  private Sheets() {}

  static List<Sheet> of(Source source, Mapping mapping, Findings findings) throws IOException {
    List<Grid> grids = grids(source, mapping);
    List<Sheet> sheets = new ArrayList<>();
    List<Sheet> others = new ArrayList<>();
    for (Grid grid : grids) {
      List<Sheet> candidates = HeaderSearch.candidates(grid);
      tableAmong(candidates, mapping)
          .ifPresentOrElse(
              sheets::add,
              () ->
                  candidates.stream()
                      .max(Comparator.comparingInt(Sheet::width))
                      .ifPresent(others::add));
    }
    if (sheets.isEmpty() && others.isEmpty()) {
      throw new DataException(
          Problem.of(
              source.name(),
              "No header with numbers below it was found; save the table as xlsx, or as text with"
                  + " commas, semicolons or tabs, below a line such as"
                  + " year,age,sex,deaths,exposure."));
    } else if (sheets.isEmpty()) {
      throw others
          .get(0)
          .unmapped(
              "No header with an age column was found (for individual records, give --table-content"
                  + " records)");
    }
    others.forEach(
        sheet -> findings.warn(sheet.place(), "This sheet has no age column, so it is left out."));
    return sheets;
  }

  private static Optional<Sheet> tableAmong(List<Sheet> candidates, Mapping mapping) {
    return candidates.stream()
        .filter(sheet -> holdsRecords(sheet, mapping) || new Headings(sheet, mapping).haveAges())
        .findFirst();
  }

  static boolean holdsRecords(Sheet sheet, Mapping mapping) {
    return mapping
        .find(Mapping.CONTENT)
        .map(content -> content == Mapping.Content.RECORDS)
        .orElseGet(() -> mapping.columns().isEmpty() && Records.areIn(sheet));
  }

  /** A name that matches nothing is a slip, and passing over it would read another column. */
  static void checkMapping(List<Sheet> sheets, Mapping mapping) {
    for (String name : mapping.columns().keySet()) {
      if (sheets.stream()
          .noneMatch(
              sheet ->
                  IntStream.range(0, sheet.width())
                      .anyMatch(column -> Mapping.names(name, sheet, column)))) {
        throw sheets.get(0).unmapped("There is no column '" + name + "'");
      }
    }
  }

  private static List<Grid> grids(Source source, Mapping mapping) throws IOException {
    if (!Workbook.isOne(source)) {
      return List.of(gridOf(DelimitedText.of(source), mapping));
    }
    List<Grid> grids = Workbook.read(source, Integer.MAX_VALUE);
    List<String> names = grids.stream().map(Grid::sheet).toList();
    List<String> wanted = mapping.find(Mapping.SHEETS).orElse(names);
    for (String name : wanted) {
      if (names.stream().noneMatch(known -> known.strip().equalsIgnoreCase(name.strip()))) {
        throw new DataException(
            Problem.of(
                source.name(),
                "There is no sheet '"
                    + name
                    + "'; the sheets are "
                    + String.join(", ", names)
                    + "."));
      }
    }
    return grids.stream()
        .filter(
            grid ->
                wanted.stream().map(String::strip).anyMatch(grid.sheet().strip()::equalsIgnoreCase))
        .toList();
  }

  /** Only the first rows if they are records, of which there can be millions. */
  private static Grid gridOf(DelimitedText text, Mapping mapping) throws IOException {
    Grid head = text.grid(FIRST_ROWS);
    if (head.rows().size() < FIRST_ROWS
        || tableAmong(HeaderSearch.candidates(head), mapping)
            .filter(sheet -> !sheet.body().isEmpty() && holdsRecords(sheet, mapping))
            .isPresent()) {
      return head;
    }
    text.source().requireTextWithinLimits();
    return text.grid(Integer.MAX_VALUE);
  }
}
