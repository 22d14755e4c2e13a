package org.graunt.survival;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.core.DataException;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Axis;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;

/** The records that can be used: their spells, and their other columns as groups or covariates. */
public final class Sample {
  private static final int MOST_GROUPS = 50;

  private final RecordTable table;
  private final Options options;
  private final int[] rows;
  private final Spells spells;
  private final List<String> warnings;

  Sample(RecordTable table, Options options, int[] rows, Spells spells, List<String> warnings) {
    this.table = table;
    this.options = options;
    this.rows = rows;
    this.spells = spells;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * The records that are complete in the columns of the spell and in those that these options list.
   */
  public static Sample of(Dataset data, Options options, List<Option<List<String>>> columnOptions) {
    return new SampleReader(data.records().orElseThrow(), options).read(columnOptions, false);
  }

  /** The same for a model of the logarithm of time, which cannot use an exit at 0. */
  public static Sample ofPositiveTimes(
      Dataset data, Options options, List<Option<List<String>>> columnOptions) {
    return new SampleReader(data.records().orElseThrow(), options).read(columnOptions, true);
  }

  public Spells spells() {
    return spells;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The name of the exit column, which is all that is known of the scale of time. */
  public String timeName() {
    return table.named(RecordOptions.EXIT, options.get(RecordOptions.EXIT)).name();
  }

  public Axis timeAxis() {
    return Axis.linear("Age or time (" + timeName() + ")");
  }

  /** Throws unless somebody dies. */
  public void requireDeaths() {
    if (spells.deaths() == 0) {
      throw new DataException(
          "No record that can be used ends in death, so nothing can be estimated; check the column"
              + " '"
              + options.get(RecordOptions.EVENT)
              + "'.");
    }
  }

  /** The spells that pass a test of their index. */
  public Sample where(IntPredicate test) {
    int[] kept = IntStream.range(0, rows.length).filter(test).toArray();
    return new Sample(
        table,
        options,
        IntStream.of(kept).map(i -> rows[i]).toArray(),
        spells.select(kept),
        warnings);
  }

  /** Those who reach this time, observed from then on. */
  public Sample from(double time) {
    if (time < spells.start() || time >= spells.end()) {
      throw new UsageException(
          "The option start-time cannot be "
              + Wording.number(time)
              + ": the records are observed from "
              + Wording.number(spells.start())
              + " to "
              + Wording.number(spells.end())
              + ".");
    }
    Sample left = where(spell -> spells.exit(spell) >= time);
    return new Sample(table, options, left.rows, left.spells.startingAt(time), warnings);
  }

  /** The columns that an option lists, as the file spells them. */
  public List<String> columns(Option<List<String>> option) {
    return table.listed(option, options).stream().map(Variable::name).toList();
  }

  /** The combinations of the columns that an option lists. */
  public Factor factor(Option<List<String>> option) {
    return Factor.crossing(table.listed(option, options), rows);
  }

  /** The groups to compare. */
  public Factor groups() {
    Factor groups = factor(RecordOptions.GROUP);
    if (groups.labels().size() > MOST_GROUPS) {
      throw new UsageException(
          "The values of "
              + Wording.list(columns(RecordOptions.GROUP))
              + " make "
              + groups.labels().size()
              + " groups, and at most "
              + MOST_GROUPS
              + " can be compared; give columns with fewer values.");
    }
    return groups;
  }

  public Design design() {
    return new DesignReader(table, options, rows).read();
  }
}
