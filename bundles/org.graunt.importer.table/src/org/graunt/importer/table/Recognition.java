package org.graunt.importer.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graunt.core.DataException;
import org.graunt.core.plugin.Source;

/** Decides from a file's start whether it is a table, and not another importer's file or prose. */
final class Recognition {
  private static final Pattern HMD_TITLE =
      Pattern.compile("(?i)last modified|\\( *(period|cohort|lexis|abridged|\\d+x\\d+|\\d-year)");
  private static final Pattern HMD_COLUMNS =
      Pattern.compile(
          "((popname|sex|year|age|cohort) ){1,5}(((fe)?males? |total ){1,3}|mx qx ax lx dx lx tx ex"
              + " )");
  private static final Pattern WHO_COLUMNS = Pattern.compile("country (admin1 subdiv .*|name )");
  private static final int FEWEST_WORDS_IN_PROSE = 4;

  private Recognition() {}

  static boolean isTable(Source source) throws IOException {
    if (Workbook.isOne(source)) {
      try {
        return Workbook.read(source, HeaderSearch.ROWS_SEARCHED).stream()
            .anyMatch(grid -> tableIn(grid).isPresent());
      } catch (DataException e) {
        // Claimed, so that reading it says what is wrong.
        return true;
      }
    }
    List<String> head = DelimitedText.headLines(source);
    try {
      return tableIn(DelimitedText.split(source.name(), head))
          .filter(sheet -> !isAnothers(sheet, head) && !isExampleInProse(sheet, head))
          .isPresent();
    } catch (DataException e) {
      // Too many columns for a table.
      return false;
    }
  }

  private static Optional<Sheet> tableIn(Grid grid) {
    return HeaderSearch.candidates(grid).stream()
        .filter(sheet -> Records.areIn(sheet) || new Headings(sheet, Mapping.NONE).haveAges())
        .findFirst();
  }

  private static boolean isAnothers(Sheet sheet, List<String> head) {
    List<String> names =
        sheet.header().get(sheet.header().size() - 1).filled().stream().map(Words::joined).toList();
    String header = String.join(" ", names) + " ";
    if (WHO_COLUMNS.matcher(header).matches()
        || names.contains("popname") && (names.contains("refcode") || names.contains("ldb"))) {
      return true;
    }
    return HMD_COLUMNS.matcher(header).matches()
        && (names.contains("popname")
            || head.stream()
                .limit(sheet.place().line() - 1L)
                .anyMatch(line -> HMD_TITLE.matcher(line).find()));
  }

  /** A README sets its example off by a fence, or by indenting it below a sentence. */
  private static boolean isExampleInProse(Sheet sheet, List<String> head) {
    List<String> above = head.subList(0, sheet.place().line() - 1);
    return above.stream().anyMatch(line -> line.startsWith("```"))
        || head.get(above.size()).startsWith("    ")
            && above.stream()
                .anyMatch(
                    line ->
                        !line.startsWith(" ") && line.split(" ").length >= FEWEST_WORDS_IN_PROSE);
  }
}
