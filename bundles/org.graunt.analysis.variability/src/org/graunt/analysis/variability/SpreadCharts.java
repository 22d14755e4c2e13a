package org.graunt.analysis.variability;

import java.util.List;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Stratum;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.SpreadSurface;

/** The charts of the standard deviation by age reached. */
final class SpreadCharts {
  private static final List<Integer> AGES_SHOWN = List.of(0, 10, 50, 75);
  private static final int YEARS_SHOWN = 6;

  private SpreadCharts() {}

  static List<Chart> of(Stratum stratum, List<LifeTable> series, LifeTable base) {
    Axis spread = Axis.linear("Standard deviation (years)");
    List<Layer> years =
        Chart.spread(series, YEARS_SHOWN).stream()
            .<Layer>map(
                table ->
                    Layer.Line.of(
                        table.key().label(),
                        Values.of(table.rows(), row -> row.age().start()),
                        Values.of(table.rows(), LifeTable.Row::sd)))
            .toList();
    Chart byAge =
        Chart.of(
            "sd-by-age",
            "Spread of the age at death by age",
            stratum,
            "The standard deviation of the age at death of those who reach each age.",
            List.of(new Panel("", Axis.linear("Age reached (years)"), spread, years)));
    if (series.size() == 1) {
      return List.of(byAge);
    }
    List<Integer> present = AGES_SHOWN.stream().filter(age -> base.at(age).isPresent()).toList();
    List<Layer> ages =
        (present.isEmpty() ? List.of(base.rows().get(0).age().start()) : present)
            .stream()
                .<Layer>map(
                    age ->
                        Layer.Line.overTime(
                            "Age " + age,
                            series,
                            LifeTable::key,
                            table -> table.at(age).map(LifeTable.Row::sd).orElse(Double.NaN)))
                .toList();
    return List.of(
        Chart.of(
            "sd-ratio",
            "Change in the spread of the age at death",
            stratum,
            "The standard deviation of the age at death of those who reach each age, as a ratio to "
                + base.key().years()
                + ". Blue is less spread and red more. After Engelman, Caswell and Agree, Figure"
                + " 1.",
            List.of(SpreadSurface.panel("", series, base))),
        Chart.of(
            "sd-over-time",
            "Spread of the age at death over time",
            stratum,
            "The standard deviation of the age at death of those who reach selected ages.",
            List.of(new Panel("", Axis.of(stratum.timeline()), spread, ages))),
        byAge);
  }
}
