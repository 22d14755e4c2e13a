package org.graunt.surface.projection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Result;

/** What was observed: the selected rates, and life tables over all the ages of their source. */
public final class History {
  private final Dataset data;
  private final LifeTables computed;
  private final Map<ScheduleKey, LifeTable> tables;
  private final Map<ScheduleKey, Schedule> selected;

  private History(Dataset data, LifeTables computed) {
    this.data = data;
    this.computed = computed;
    tables = computed.tables().stream().collect(Collectors.toMap(LifeTable::key, table -> table));
    selected = data.schedules().stream().collect(Collectors.toMap(Schedule::key, one -> one));
  }

  /** With the life tables of these periods. */
  public static History of(Dataset data, List<ScheduleKey> periods, Context context) {
    Dataset whole =
        data.narrowedTo(periods.stream().flatMap(key -> data.whole(key).stream()).toList());
    return new History(data, LifeTables.of(whole, Optional.empty(), Options.NONE, context));
  }

  public static History of(Dataset data, Context context) {
    return of(data, data.schedules().stream().map(Schedule::key).toList(), context);
  }

  public Optional<LifeTable> table(ScheduleKey key) {
    return Optional.ofNullable(tables.get(key));
  }

  /** NaN if the period's life table lacks it. */
  public double value(ScheduleKey key, Indicator indicator) {
    return table(key).map(indicator::of).orElse(Double.NaN);
  }

  /** The unsmoothed rate of a selected group, or NaN. */
  public double rate(ScheduleKey key, AgeGroup age) {
    return Optional.ofNullable(selected.get(key))
        .map(one -> valueAt(one, Measure.RATE, age))
        .orElse(Double.NaN);
  }

  /**
   * The result, with the remarks on the observed life tables. None of them is a failure of its own.
   */
  public Result annotate(Result result) {
    Result remarks = computed.annotate(Result.of(result.tables()));
    return result.withWarnings(remarks.warnings()).withWarnings(remarks.failures());
  }

  /** The person-years of a row of a life table: those observed, or else the table's own. */
  double weight(ScheduleKey key, LifeTable.Row row) {
    Schedule whole = data.whole(key).orElseThrow();
    double weight =
        whole.hasCounts() ? valueAt(whole, Measure.EXPOSURE, row.age()) : row.yearsLived();
    return weight > 0 ? weight : 1;
  }

  private static double valueAt(Schedule schedule, Measure measure, AgeGroup age) {
    int index = schedule.ages().indexOf(age);
    return index < 0 ? Double.NaN : schedule.value(measure, index);
  }
}
