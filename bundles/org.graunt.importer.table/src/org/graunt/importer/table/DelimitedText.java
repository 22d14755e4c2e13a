package org.graunt.importer.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;

/** Finds the header of a text file with commas, semicolons or tabs, and reads it as a sheet. */
final class DelimitedText {
  private static final int HEAD_CHARACTERS = 32_768;
  private static final int HEAD_LINES = 200;
  private static final Pattern FOOTNOTE = Pattern.compile("(?i)(sources?|notes?) *:");
  private static final Pattern HMD_TITLE =
      Pattern.compile("(?i)last modified|\\( *(period|cohort|lexis|abridged|\\d+x\\d+|\\d-year)");
  private static final Pattern HMD_COLUMNS =
      Pattern.compile(
          "((popname|sex|year|age|cohort) )+(((fe)?males? |total )+|mx qx ax lx dx lx tx ex ) *");

  /** A line that may be the header, split in one way. */
  private record Header(int line, char separator, List<String> names) {
    long knownColumns() {
      return names.stream().flatMap(name -> Role.of(name).stream()).distinct().count();
    }

    boolean hasAge() {
      return names.size() > 1
          && names.stream().anyMatch(name -> Role.of(name).equals(Optional.of(Role.AGE)));
    }
  }

  private DelimitedText() {}

  /** Whether it has an age column and is not one of the HMD's files, which can have tabs too. */
  static boolean isTable(Source source) throws IOException {
    List<String> head = head(source);
    return header(head).filter(header -> !isHmd(header, head)).isPresent();
  }

  static Sheet read(Source source, Context context) throws IOException {
    Header header =
        header(head(source))
            .orElseThrow(
                () ->
                    new DataException(
                        Problem.of(
                            source.name(),
                            "No header with an age column was found; start the table with a line"
                                + " such as year,age,sex,deaths,exposure.")));
    List<Sheet.Row> rows = new ArrayList<>();
    try (BufferedReader text = source.openText()) {
      // The lines above the header are not CSV: a title may hold a lone quotation mark.
      int skipped = header.line() - 1;
      for (int i = 0; i < skipped; i++) {
        text.readLine();
      }
      int line = skipped;
      try (CSVParser parser = format(header.separator()).parse(text)) {
        for (CSVRecord record : parser) {
          context.checkCancelled();
          line = skipped + (int) parser.getCurrentLineNumber();
          List<String> cells = record.stream().map(DelimitedText::trimmed).toList();
          if (!cells.stream().allMatch(String::isEmpty) && !cells.get(0).startsWith("#")) {
            rows.add(new Sheet.Row(line, cells));
          }
        }
      } catch (UncheckedIOException e) {
        if (!(e.getCause() instanceof CSVException)) {
          throw e.getCause();
        }
        throw new DataException(
            new Problem(
                source.name(),
                line + 1,
                "A quotation mark here is misplaced or never closed; mend it, or check whether the"
                    + " file is truncated."),
            e);
      }
    }
    while (!rows.isEmpty()
        && FOOTNOTE.matcher(rows.get(rows.size() - 1).cells().get(0)).lookingAt()) {
      rows.remove(rows.size() - 1);
    }
    Sheet.Row names = rows.isEmpty() ? new Sheet.Row(header.line(), List.of()) : rows.get(0);
    // This also removes the later headers of tables that were joined end to end.
    rows.removeIf(row -> row.cells().equals(names.cells()));
    if (rows.isEmpty()) {
      throw new DataException(
          new Problem(source.name(), header.line(), "No rows follow the header; add the data."));
    }
    return new Sheet(source.name(), names, rows, header.separator() == ',');
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setCommentMarker('#')
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private static String trimmed(String cell) {
    return cell.replace('\u00a0', ' ').replace('\u202f', ' ').trim();
  }

  private static List<String> head(Source source) throws IOException {
    CharBuffer head = CharBuffer.allocate(HEAD_CHARACTERS);
    try (Reader reader = source.openText()) {
      int count = 0;
      while (count >= 0 && head.hasRemaining()) {
        count = reader.read(head);
      }
    }
    return head.flip().toString().lines().limit(HEAD_LINES).toList();
  }

  /** The line with the most known columns, since a title can also say "by year, age, sex". */
  private static Optional<Header> header(List<String> head) {
    List<Header> candidates = new ArrayList<>();
    for (int i = 0; i < head.size(); i++) {
      String line = head.get(i);
      if (!line.stripLeading().startsWith("#") && line.toLowerCase(Locale.ROOT).contains("age")) {
        for (char separator : new char[] {',', ';', '\t'}) {
          candidates.add(
              new Header(i + 1, separator, List.of(line.split(String.valueOf(separator)))));
        }
      }
    }
    return candidates.stream()
        .filter(Header::hasAge)
        .min(
            Comparator.comparingLong(Header::knownColumns)
                .reversed()
                .thenComparingInt(Header::line));
  }

  private static boolean isHmd(Header header, List<String> head) {
    List<String> names =
        header.names().stream().map(Role::plain).filter(name -> !name.isEmpty()).toList();
    if (names.contains("popname") && (names.contains("refcode") || names.contains("ldb"))) {
      return true;
    }
    return HMD_COLUMNS.matcher(String.join(" ", names) + " ").matches()
        && (names.contains("popname")
            || head.stream()
                .limit(header.line() - 1L)
                .anyMatch(line -> HMD_TITLE.matcher(line).find()));
  }
}
