package org.graunt.analysis.causes;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Stratum;
import org.graunt.core.lifetable.LifeTable;

/** The charts of one stratum, for the few causes that its people are most likely to die of. */
final class CauseCharts {
  private static final int CAUSES_SHOWN = 6;

  private CauseCharts() {}

  static List<Chart> of(Stratum stratum, List<MultipleDecrement> series) {
    MultipleDecrement last = series.get(series.size() - 1);
    List<Decrement> leading =
        last.causes().stream()
            .filter(cause -> cause.probability(last.firstAge()) > 0)
            .sorted(Comparator.comparingDouble(cause -> -cause.probability(last.firstAge())))
            .limit(CAUSES_SHOWN)
            .toList();
    if (leading.isEmpty()) {
      return List.of();
    }
    List<LifeTable.Row> rows = last.table().rows();
    Axis probability = Axis.linear("Probability of dying of the cause");
    Axis gain = Axis.linear("Life expectancy gained (years)");
    Axis reached = Axis.linear("Age reached (years)");
    Values starts = Values.of(rows, row -> row.age().start());
    Chart byAge =
        Chart.of(
            "causes-by-age",
            "Causes of death by age in " + last.key().years(),
            stratum,
            "For those who reach each age: the probability of dying of each leading cause in the"
                + " end, and the years gained if it were removed.",
            List.of(
                panel(
                    reached,
                    probability,
                    leading,
                    cause ->
                        Layer.Line.of(
                            cause.cause(),
                            starts,
                            Values.of(rows, row -> cause.probability(row.age().start())))),
                panel(
                    reached,
                    gain,
                    leading,
                    cause ->
                        Layer.Line.of(
                            cause.cause(),
                            starts,
                            Values.of(
                                rows.size(),
                                i -> cause.without().rows().get(i).ex() - rows.get(i).ex())))));
    if (series.size() == 1) {
      return List.of(byAge);
    }
    Axis time = Axis.of(stratum.timeline());
    return List.of(
        byAge,
        Chart.of(
            "causes-over-time",
            "Causes of death over time",
            stratum,
            "From age "
                + last.firstAge()
                + ": the probability of dying of each leading cause, and the years gained if it"
                + " were removed.",
            List.of(
                panel(
                    time,
                    probability,
                    leading,
                    cause ->
                        overTime(
                            cause.cause(),
                            series,
                            (year, own) -> own.probability(year.firstAge()))),
                panel(
                    time,
                    gain,
                    leading,
                    cause -> overTime(cause.cause(), series, MultipleDecrement::gain)))));
  }

  private static Panel panel(
      Axis x, Axis y, List<Decrement> causes, Function<Decrement, Layer> line) {
    return new Panel("", x, y, causes.stream().map(line).toList());
  }

  private static Layer overTime(
      String cause,
      List<MultipleDecrement> series,
      BiFunction<MultipleDecrement, Decrement, Double> value) {
    return Layer.Line.overTime(
        cause,
        series,
        MultipleDecrement::key,
        year -> year.cause(cause).map(own -> value.apply(year, own)).orElse(Double.NaN));
  }
}
