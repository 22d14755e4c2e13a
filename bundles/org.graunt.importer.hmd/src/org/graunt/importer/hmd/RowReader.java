package org.graunt.importer.hmd;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Sex;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;

/** Reads the rows under a header into blocks, and finds what is wrong with single lines. */
final class RowReader {
  private static final int LINES_BETWEEN_CHECKS = 10_000;

  private final String file;
  private final Heading.Usable heading;
  private final List<String> columns;
  private final int firstValue;
  private final Labels labels = new Labels();
  private final Map<Block.Key, List<Block.Row>> rows = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  /** The numbers of decimals met in the last column. The HMD always prints the same number. */
  private final BitSet decimals = new BitSet();

  private RowReader(String file, Heading.Usable heading) {
    this.file = file;
    this.heading = heading;
    this.columns = heading.header().names();
    this.firstValue = heading.header().firstValue();
  }

  /** The blocks in the order met, each with its rows in order of age. */
  static List<Block> read(Source source, Heading.Usable heading, Context context)
      throws IOException {
    source.requireTextWithinLimits();
    RowReader reader = new RowReader(source.name(), heading);
    try (Ending text = new Ending(source.openText());
        BufferedReader lines = new BufferedReader(text)) {
      reader.readAll(lines, text, context);
    }
    if (!reader.problems.isEmpty()) {
      throw new DataException(reader.problems);
    }
    List<Block> blocks = new ArrayList<>();
    reader.rows.forEach(
        (key, found) -> {
          found.sort(Comparator.comparingInt(row -> row.age().start()));
          blocks.add(new Block(key, found));
        });
    return blocks;
  }

  private void readAll(BufferedReader lines, Ending ending, Context context) throws IOException {
    // Each row waits for the next, since a fault in the very last one means truncation.
    List<String> waiting = List.of();
    int waitingLine = heading.header().line();
    int number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      if (number % LINES_BETWEEN_CHECKS == 0) {
        context.checkCancelled();
      }
      List<String> fields = Fields.split(line, heading.header().separator());
      if (number > heading.header().line() && !fields.isEmpty() && !fields.get(0).startsWith("#")) {
        if (!waiting.isEmpty()) {
          add(waitingLine, waiting);
        }
        waiting = fields;
        waitingLine = number;
      }
    }
    if (waiting.isEmpty()) {
      report(waitingLine, "The file is truncated: no rows follow its header; download it again.");
    } else if (waiting.size() < columns.size()) {
      report(waitingLine, "The file is truncated in the middle of this row; download it again.");
    } else if (waitingLine == number
        && ending.isAbrupt()
        && lacksDigits(waiting.get(columns.size() - 1))) {
      report(
          waitingLine,
          "The file is truncated in the middle of its last number; download it again.");
    } else {
      add(waitingLine, waiting);
    }
  }

  private boolean lacksDigits(String last) {
    return !last.equals(".")
        && (last.isEmpty()
            || decimals.cardinality() == 1 && Fields.decimals(last) < decimals.nextSetBit(0));
  }

  private void add(int line, List<String> fields) {
    if (fields.size() < columns.size()
        || !String.join("", fields.subList(columns.size(), fields.size())).isEmpty()) {
      report(
          line,
          "The row has "
              + fields.size()
              + " fields but the header has "
              + columns.size()
              + "; mend it, with '.' for a missing value.");
      return;
    }
    Optional<Labels.Time> time =
        time(line, field(fields, columns.contains("year") ? "year" : "cohort"));
    Optional<AgeGroup> age = labels.age(field(fields, "age"));
    if (age.isEmpty()) {
      report(line, "'" + field(fields, "age") + "' is not an age; write it as 5, 1-4 or 110+.");
    }
    Block.People people = people(line, fields);
    double[] values = new double[columns.size() - firstValue];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(line, fields.get(firstValue + i));
    }
    if (!Double.isNaN(values[values.length - 1])) {
      decimals.set(Fields.decimals(fields.get(columns.size() - 1)));
    }
    if (time.isPresent() && age.isPresent()) {
      String cohort = heading.header().isLexis() ? field(fields, "cohort") : "";
      rows.computeIfAbsent(new Block.Key(people, time.get()), key -> new ArrayList<>())
          .add(new Block.Row(line, age.get(), cohort, values));
    }
  }

  private Optional<Labels.Time> time(int line, String label) {
    Optional<Labels.Time> time =
        labels
            .time(label)
            .filter(
                found ->
                    found.territory() == Labels.Territory.UNCHANGED
                        || heading.kind() == Kind.HEADCOUNTS);
    if (time.isEmpty()) {
      report(line, "'" + label + "' is not a year; write it as 1950 or 1950-1954.");
    }
    return time;
  }

  private Block.People people(int line, List<String> fields) {
    Optional<Sex> sex = heading.title().sex();
    if (columns.contains("sex")) {
      sex = Labels.sex(field(fields, "sex"));
      if (sex.isEmpty()) {
        report(line, "'" + field(fields, "sex") + "' is not a sex; write f, m or b.");
      }
    }
    if (!columns.contains("popname")) {
      return new Block.People("", sex);
    }
    if (field(fields, "popname").isEmpty()) {
      report(line, "PopName is empty; fill in the population's code.");
    }
    return new Block.People(field(fields, "popname"), sex);
  }

  private double value(int line, String field) {
    double value = Fields.number(field);
    if (value < 0) {
      report(
          line, "The value " + field + " is negative; correct it, or write '.' if it is missing.");
    } else if (Double.isNaN(value) && !Fields.isMissing(field)) {
      report(
          line,
          "'"
              + field
              + "' is not a number; write it with a decimal point, or as '.' if it is missing.");
    }
    return value;
  }

  private String field(List<String> fields, String column) {
    return fields.get(columns.indexOf(column));
  }

  private void report(int line, String cause) {
    problems.add(new Problem(file, line, cause));
  }

  /** Remembers how the text ends, which reading it by lines hides. */
  private static final class Ending extends FilterReader {
    private char last = '\n';

    Ending(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      if (count > 0) {
        last = buffer[offset + count - 1];
      }
      return count;
    }

    boolean isAbrupt() {
      return !Fields.isBlank(last);
    }
  }
}
