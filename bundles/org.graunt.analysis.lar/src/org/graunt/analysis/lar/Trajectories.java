package org.graunt.analysis.lar;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graunt.aging.ByCause;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.option.Options;
import org.graunt.core.option.Ranges;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Remarks;

/** Turns the selected data into the periods, cohorts or quasi-cohorts that the options ask for. */
final class Trajectories {
  private final Dataset data;
  private final Options options;
  private final Set<String> warnings = new LinkedHashSet<>();

  Trajectories(Dataset data, Options options) {
    this.data = data;
    this.options = options;
  }

  List<Trajectory> all(Context context) {
    List<Schedule> schedules =
        options.find(LarOptions.CAUSES).map(this::byCause).orElseGet(data::schedules);
    Optional<Ranges> births = LarOptions.births(options);
    if (births.isEmpty()) {
      return schedules.stream().map(one -> Trajectory.of(one, basis(one.key().stratum()))).toList();
    }
    if (schedules.get(0).key().stratum().timeline() == Timeline.COHORT) {
      throw new UsageException(
          "Quasi-cohorts and the trend adjustment are made from periods; select years in place of"
              + " cohorts, and name the years of birth in quasi-cohorts.");
    }
    List<Trajectory> cohorts = new ArrayList<>();
    for (List<Schedule> periods : ScheduleKey.byStratum(schedules, Schedule::key).values()) {
      context.checkCancelled();
      cohorts.addAll(follow(periods, births.get()));
    }
    if (cohorts.isEmpty()) {
      throw new UsageException(
          "No such quasi-cohort passes through two age groups in the selected years. With groups of"
              + " n years that takes 3n years in a row, in periods of at most n years, and its"
              + " first year of birth is the first selected year less the first age, plus a"
              + " multiple of n.");
    }
    return cohorts;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private List<Trajectory> follow(List<Schedule> periods, Ranges births) {
    QuasiCohorts cohorts = new QuasiCohorts(periods);
    Optional<StandardPopulation> standard =
        options.get(LarOptions.ADJUST_TREND)
            ? Optional.of(cohorts.standard(options.get(LarOptions.STANDARD_AGES)))
            : Optional.empty();
    List<Trajectory> found = cohorts.trajectories(births, standard);
    if (found.isEmpty()) {
      warnings.add(
          periods.get(0).key().stratum()
              + ": no such quasi-cohort passes through two age groups in the selected years.");
    } else {
      warnings.add(cohorts.description());
      standard.ifPresent(
          weights ->
              warnings.add(
                  "The aging rates are adjusted for the trend in the age-standardised death rate at"
                      + " ages "
                      + weights.years()
                      + "."));
    }
    return found;
  }

  private List<Schedule> byCause(List<String> names) {
    List<String> causes = ByCause.spelt(names, data);
    Remarks notes = new Remarks();
    List<Schedule> schedules = new ArrayList<>();
    for (List<Schedule> series : data.surfaces().values()) {
      series.forEach(
          one -> schedules.add(ByCause.schedule(one, ByCause.ALL, one.values(Measure.DEATHS))));
      causes.forEach(cause -> series.forEach(one -> schedules.add(ByCause.schedule(one, cause))));
    }
    schedules.forEach(one -> one.notes().forEach(note -> notes.add(one.key(), note)));
    warnings.addAll(notes.sentences());
    return schedules;
  }

  /** A schedule does not say that it is a diagonal; only the selection's warning does. */
  private String basis(Stratum stratum) {
    if (stratum.timeline() == Timeline.PERIOD) {
      return "period";
    }
    String diagonals = "The cohorts of " + stratum.population().name() + " come from the diagonals";
    return data.warnings().stream().anyMatch(warning -> warning.startsWith(diagonals))
        ? "period-diagonal"
        : "cohort-data";
  }
}
