package org.graunt.model.gamma;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** How selection changes the survivors, for laws that begin with a {@link GammaHazard}. */
final class FrailtyByAge {
  static final TableLayout LAYOUT =
      TableLayout.of(
          "frailty",
          "Mean frailty of the survivors to each age",
          Column.number("age", "Exact age, in years").asKey(),
          Column.number("mean_frailty", "Of those alive at this age; 1 at age 0"),
          Column.number("hazard", "The population's hazard, per year"),
          Column.number("standard_hazard", "That of a person with frailty 1"),
          Column.number("lar", "The population's aging rate, d ln mu / dx"));

  private static final int OLDEST_AGE = 110;
  private static final int YEARS_SHOWN = 5;

  private FrailtyByAge() {}

  static Table table(List<FittedLaw> laws) {
    TableBuilder table = Table.builder(LAYOUT);
    for (FittedLaw law : laws) {
      double[] theta = law.theta();
      GammaHazard senescent = GammaHazard.of(theta, 0);
      for (int age : ages(law)) {
        double hazard = law.law().hazard(age, theta);
        table
            .row(law.key())
            .add(age)
            .add(senescent.meanFrailty(age))
            .add(hazard)
            .add(hazard - senescent.at(age) + senescent.standard(age))
            .add(senescent.agingRate(age) * senescent.at(age) / hazard);
      }
    }
    return table.build();
  }

  static List<Chart> charts(List<FittedLaw> laws) {
    return ScheduleKey.byStratum(laws, FittedLaw::key).entrySet().stream()
        .map(
            entry ->
                Chart.of(
                    "frailty",
                    "Mean frailty by age",
                    entry.getKey(),
                    "The mean frailty of the survivors, which is 1 at birth and falls as the frail"
                        + " die.",
                    List.of(
                        new Panel(
                            "",
                            Axis.AGE,
                            Axis.linear("Mean frailty"),
                            Chart.spread(entry.getValue(), YEARS_SHOWN).stream()
                                .map(FrailtyByAge::line)
                                .toList()))))
        .toList();
  }

  private static Layer line(FittedLaw law) {
    List<Integer> ages = ages(law);
    GammaHazard senescent = GammaHazard.of(law.theta(), 0);
    return Layer.Line.of(
        law.key().label(),
        Values.of(ages, age -> age),
        Values.of(ages, age -> senescent.meanFrailty(age)));
  }

  /** Those that were fitted, or for given parameters all. */
  private static List<Integer> ages(FittedLaw law) {
    List<AgeGroup> fitted = law.ages();
    if (fitted.isEmpty()) {
      return IntStream.rangeClosed(0, OLDEST_AGE).boxed().toList();
    }
    AgeGroup last = fitted.get(fitted.size() - 1);
    return IntStream.rangeClosed(
            fitted.get(0).start(), last.isOpen() ? last.start() : (int) last.end())
        .boxed()
        .toList();
  }
}
