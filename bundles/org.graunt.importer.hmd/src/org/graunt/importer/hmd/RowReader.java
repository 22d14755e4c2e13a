package org.graunt.importer.hmd;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
  private final int timeColumn;
  private final int ageColumn;
  private final boolean isLexis;
  private final Labels labels = new Labels();
  private final Map<Block.Key, List<Block.Row>> rows = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  /** The numbers of decimals met in the last column. The HMD always prints the same number. */
  private final BitSet decimals = new BitSet();

  /** The rows of the block that the last row went to, and that row's labels, by their column. */
  private List<Block.Row> openBlock = List.of();

  private final String[] openLabels;

  private RowReader(String file, Heading.Usable heading) {
    this.file = file;
    this.heading = heading;
    this.columns = heading.header().names();
    this.firstValue = heading.header().firstValue();
    timeColumn = columns.indexOf(columns.contains("year") ? "year" : "cohort");
    ageColumn = columns.indexOf("age");
    isLexis = heading.header().isLexis();
    openLabels = new String[firstValue];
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
    List<AgeGroup> ages = List.of();
    for (Map.Entry<Block.Key, List<Block.Row>> found : reader.rows.entrySet()) {
      Block block = Block.of(found.getKey(), found.getValue(), ages);
      blocks.add(block);
      ages = block.ages();
    }
    return blocks;
  }

  private void readAll(BufferedReader lines, Ending ending, Context context) throws IOException {
    // Each row waits for the next, since a fault in the very last one means truncation.
    Fields waiting = new Fields(heading.header().separator());
    Fields next = new Fields(heading.header().separator());
    int waitingLine = heading.header().line();
    int number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      if (number % LINES_BETWEEN_CHECKS == 0) {
        context.checkCancelled();
      }
      if (number > heading.header().line() && next.split(line).size() > 0 && !next.isComment()) {
        if (waiting.size() > 0) {
          add(waitingLine, waiting);
        }
        Fields free = waiting;
        waiting = next;
        next = free;
        waitingLine = number;
      }
    }
    if (waiting.size() == 0) {
      report(waitingLine, "The file is truncated: no rows follow its header; download it again.");
    } else if (waiting.size() < columns.size()) {
      report(waitingLine, "The file is truncated in the middle of this row; download it again.");
    } else if (waitingLine == number
        && ending.isAbrupt()
        && lacksDigits(waiting, columns.size() - 1)) {
      report(
          waitingLine,
          "The file is truncated in the middle of its last number; download it again.");
    } else {
      add(waitingLine, waiting);
    }
  }

  private boolean lacksDigits(Fields fields, int last) {
    return !fields.is(last, ".")
        && (fields.is(last, "")
            || decimals.cardinality() == 1 && fields.decimals(last) < decimals.nextSetBit(0));
  }

  private void add(int line, Fields fields) {
    if (fields.size() < columns.size() || !fields.areEmptyFrom(columns.size())) {
      report(
          line,
          "The row has "
              + fields.size()
              + " fields but the header has "
              + columns.size()
              + "; mend it, with '.' for a missing value.");
      return;
    }
    Optional<AgeGroup> age = labels.age(fields.text(ageColumn));
    if (age.isEmpty() || !continuesBlock(fields)) {
      findBlock(line, fields, age.isPresent());
    }
    double[] values = new double[columns.size() - firstValue];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(line, fields, firstValue + i);
    }
    if (!Double.isNaN(values[values.length - 1])) {
      decimals.set(fields.decimals(columns.size() - 1));
    }
    if (problems.isEmpty()) {
      openBlock.add(
          new Block.Row(line, age.orElseThrow(), isLexis ? field(fields, "cohort") : "", values));
    }
  }

  /** After a fault, every row is looked at in full, so that each faulty one is reported. */
  private boolean continuesBlock(Fields fields) {
    boolean same = !openBlock.isEmpty() && problems.isEmpty();
    for (int column = 0; same && column < firstValue; column++) {
      same = column == ageColumn || fields.is(column, openLabels[column]);
    }
    return same;
  }

  private void findBlock(int line, Fields fields, boolean hasAge) {
    Optional<Labels.Time> time = time(line, fields.text(timeColumn));
    if (!hasAge) {
      report(line, "'" + fields.text(ageColumn) + "' is not an age; write it as 5, 1-4 or 110+.");
    }
    Block.People people = people(line, fields);
    if (problems.isEmpty()) {
      openBlock =
          rows.computeIfAbsent(new Block.Key(people, time.orElseThrow()), key -> new ArrayList<>());
      Arrays.setAll(openLabels, fields::text);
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

  private Block.People people(int line, Fields fields) {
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

  private double value(int line, Fields fields, int column) {
    double value = fields.number(column);
    if (value < 0) {
      report(
          line,
          "The value "
              + fields.text(column)
              + " is negative; correct it, or write '.' if it is missing.");
    } else if (Double.isNaN(value) && !fields.isMissing(column)) {
      report(
          line,
          "'"
              + fields.text(column)
              + "' is not a number; write it with a decimal point, or as '.' if it is missing.");
    }
    return value;
  }

  private String field(Fields fields, String column) {
    return fields.text(columns.indexOf(column));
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
