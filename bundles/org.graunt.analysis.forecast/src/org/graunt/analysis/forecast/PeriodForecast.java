package org.graunt.analysis.forecast;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.plugin.Context;
import org.graunt.surface.projection.History;
import org.graunt.surface.projection.Outlook;
import org.graunt.surface.projection.Projection;
import org.graunt.surface.projection.Scenario;
import org.graunt.surface.projection.Simulation;
import org.graunt.surface.projection.Spread;

/**
 * One stratum's forecast, period by period.
 *
 * @param past the selected periods
 * @param outlooks for steps 1 and later
 */
record PeriodForecast(
    Projection projection,
    Simulation simulation,
    History history,
    List<ScheduleKey> past,
    List<Scenario> scenarios,
    Scenario central,
    List<Outlook> outlooks) {
  /** Tables and charts end here, although a model's own ages may go on. */
  static final int OLDEST_SHOWN = 110;

  static PeriodForecast of(
      Projection projection,
      Simulation simulation,
      History history,
      List<ScheduleKey> past,
      int to,
      Context context) {
    int steps = projection.stepOf(to);
    List<Scenario> scenarios = projection.simulate(steps, context);
    List<Outlook> outlooks =
        context.map(
            "Forecasting " + past.get(0).stratum(),
            IntStream.rangeClosed(1, steps).boxed().toList(),
            step -> projection.outlook(scenarios, step, context));
    return new PeriodForecast(
        projection, simulation, history, past, scenarios, projection.central(steps), outlooks);
  }

  Stratum stratum() {
    return jumpOff().stratum();
  }

  ScheduleKey jumpOff() {
    return projection.period(0);
  }

  int steps() {
    return outlooks.size();
  }

  Outlook last() {
    return outlooks.get(steps() - 1);
  }

  /** The first of the surface's ages, up to the oldest that is shown. */
  List<AgeGroup> ages() {
    return projection.surface().ages().stream().filter(age -> age.start() <= OLDEST_SHOWN).toList();
  }

  /** Of the path with no shocks, where there are life tables. */
  LifeTable centralTable(int step) {
    return projection
        .closing()
        .orElseThrow()
        .table(projection.period(step), projection.rates(central, step));
  }

  Spread index(int step, int index) {
    return over(scenario -> scenario.index(step, index));
  }

  Spread cohortEffect(int cohort) {
    return over(scenario -> scenario.cohortEffect(cohort));
  }

  private Spread over(ToDoubleFunction<Scenario> figure) {
    return Spread.of(scenarios.stream().mapToDouble(figure).toArray(), simulation.interval());
  }
}
