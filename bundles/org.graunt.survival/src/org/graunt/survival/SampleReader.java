package org.graunt.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.result.Table;

/** Turns records into spells, and says which it refuses or leaves out. For one use. */
final class SampleReader {
  private static final Pattern ENTRY_HEADING =
      Pattern.compile("(?i)(age|time|t)?[ ._]?(at[ ._]?)?(enter|entry|start)[ ._]?(age|time)?");

  private final RecordTable table;
  private final Options options;
  private final Variable exit;
  private final Variable event;
  private final Optional<Variable> entry;
  private final List<String> warnings = new ArrayList<>();
  private int[] rows;

  SampleReader(Table records, Options options) {
    this.options = options;
    table = new RecordTable(records);
    exit = table.required(RecordOptions.EXIT, options, "the age or time of death or censoring");
    event = table.required(RecordOptions.EVENT, options, "the mark of a death");
    entry = options.find(RecordOptions.ENTRY).map(name -> table.named(RecordOptions.ENTRY, name));
    rows = IntStream.range(0, table.size()).toArray();
  }

  /**
   * Reads the records that are complete in the columns of the spell and of these options.
   *
   * @param positive whether times must be above 0, since their logarithm is taken
   */
  Sample read(List<Option<List<String>>> columnOptions, boolean positive) {
    List<Variable> others =
        columnOptions.stream()
            .flatMap(option -> table.listed(option, options).stream())
            .distinct()
            .toList();
    List<Variable> used =
        Stream.of(entry.stream(), Stream.of(exit, event), others.stream())
            .flatMap(Function.identity())
            .toList();
    for (Variable outcome : List.of(exit, event)) {
      if (Collections.frequency(used, outcome) > 1) {
        throw new UsageException(
            "The column '"
                + outcome.name()
                + "' is the "
                + (outcome.equals(exit) ? "exit" : "event")
                + ", and cannot serve another option too; name another column.");
      }
    }
    entry.ifPresentOrElse(this::requireNumbers, this::noteUnusedEntry);
    requireNumbers(exit);
    for (Variable variable : used) {
      if (variable.hasMissing()) {
        leaveOut(
            row -> Double.isNaN(variable.value(row)),
            "the column '" + variable.name() + "' has no value");
      }
    }
    checkOrder(positive);
    for (Variable variable : others) {
      variable
          .twinSpellings()
          .ifPresent(
              twins ->
                  warnings.add(
                      "The column '"
                          + variable.name()
                          + "' holds both "
                          + twins
                          + ", which count as different levels."));
    }
    boolean[] died = new EventCoding(table, event, rows).deaths(options, warnings::add);
    double[] entries = entry.map(column -> column.values(rows)).orElseGet(this::noEntries);
    double start = entry.isPresent() ? DoubleStream.of(entries).min().orElse(0) : 0;
    return new Sample(
        table, options, rows, new Spells(entries, exit.values(rows), died, start), warnings);
  }

  private double[] noEntries() {
    double[] entries = new double[rows.length];
    Arrays.fill(entries, Double.NEGATIVE_INFINITY);
    return entries;
  }

  private void noteUnusedEntry() {
    table.names().stream()
        .filter(ENTRY_HEADING.asMatchPredicate())
        .findFirst()
        .ifPresent(
            name ->
                warnings.add(
                    "Everybody is taken as observed from 0; if the column '"
                        + name
                        + "' holds late entries, give --entry "
                        + name
                        + "."));
  }

  private void requireNumbers(Variable time) {
    table.reject(
        time.wordsIn(rows),
        row ->
            "The value '"
                + time.label(time.value(row))
                + "' under "
                + time.name()
                + " is not a number; give an age or a length of time.");
    if (!time.isNumeric()) {
      throw new DataException(
          "The column '"
              + time.name()
              + "' was read as codes, not as times; write its numbers without leading zeros.");
    }
  }

  private void checkOrder(boolean positive) {
    if (entry.isEmpty() || positive) {
      Variable first = entry.orElse(exit);
      table.reject(
          where(row -> first.value(row) < 0),
          row ->
              "The time "
                  + shown(first, row)
                  + " is negative; correct it, or leave the cell empty if it is unknown.");
    }
    if (entry.isPresent()) {
      Variable begin = entry.get();
      table.reject(
          where(row -> exit.value(row) < begin.value(row)),
          row ->
              "The exit "
                  + shown(exit, row)
                  + " lies before the entry "
                  + shown(begin, row)
                  + "; correct it, and give both on one scale of time.");
      leaveOut(
          row -> exit.value(row) == begin.value(row),
          "the exit equals the entry, with no time at risk");
    } else if (positive) {
      leaveOut(row -> exit.value(row) == 0, "'" + exit.name() + "' is 0, which has no logarithm");
    }
  }

  private static String shown(Variable time, int row) {
    return "(" + time.name() + " = " + time.label(time.value(row)) + ")";
  }

  private int[] where(IntPredicate test) {
    return IntStream.of(rows).filter(test).toArray();
  }

  private void leaveOut(IntPredicate test, String reason) {
    int[] dropped = where(test);
    if (dropped.length == 0) {
      return;
    }
    if (dropped.length == rows.length) {
      throw new DataException(
          "No record can be used, because "
              + reason
              + "; check the columns that the options name.");
    }
    String subject =
        dropped.length == 1
            ? "This record is"
            : "This record and " + (dropped.length - 1) + " more are";
    warnings.add(
        table.problem(dropped[0], subject + " left out, because " + reason + ".").toString());
    rows = where(test.negate());
  }
}
