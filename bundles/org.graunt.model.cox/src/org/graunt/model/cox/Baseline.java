package org.graunt.model.cox;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.survival.CoxFit;
import org.graunt.survival.Design;
import org.graunt.survival.Factor;
import org.graunt.survival.Sample;
import org.graunt.survival.StepCurve;

/** The baseline's cumulative hazard in each stratum. */
final class Baseline {
  static final TableLayout LAYOUT =
      TableLayout.of(
          "baseline",
          "Baseline hazard at each time of death",
          Column.text("stratum", "column=level, or all").asKey(),
          Column.number("time", "On the scale of the exit column").asKey(),
          Column.number("hazard", "The step of the cumulative hazard at this time"),
          Column.number("cumulative_hazard", "With each term at its baseline_value"),
          Column.number("survival", "exp(-cumulative_hazard)"),
          Column.number(
              "cumulative_hazard_at_zero", "With every covariate at 0; empty if that overflows"));

  private static final int MOST_STRATA_DRAWN = 8;

  private final Sample sample;
  private final List<String> strata;
  private final List<StepCurve> centred = new ArrayList<>();
  private final List<StepCurve> atZero = new ArrayList<>();

  Baseline(Sample sample, CoxFit fit, Design design, Factor strata) {
    this.sample = sample;
    this.strata = strata.labels();
    double[] zeros =
        IntStream.range(0, design.width()).mapToDouble(column -> -design.centre(column)).toArray();
    for (int stratum = 0; stratum < this.strata.size(); stratum++) {
      centred.add(fit.cumulativeHazard(stratum, new double[design.width()]));
      atZero.add(fit.cumulativeHazard(stratum, zeros));
    }
  }

  Table table() {
    TableBuilder table = Table.builder(LAYOUT);
    for (int stratum = 0; stratum < strata.size(); stratum++) {
      StepCurve curve = centred.get(stratum);
      for (int step = 0; step < curve.size(); step++) {
        table
            .row()
            .add(strata.get(stratum))
            .add(curve.time(step))
            .add(curve.value(step) - (step == 0 ? 0 : curve.value(step - 1)))
            .add(curve.value(step))
            .add(Math.exp(-curve.value(step)))
            .add(atZero.get(stratum).value(step));
      }
    }
    return table.build();
  }

  Chart chart() {
    List<Layer> hazards = new ArrayList<>();
    List<Layer> survivals = new ArrayList<>();
    double start = sample.spells().start();
    for (int stratum = 0;
        stratum < strata.size() && hazards.size() < MOST_STRATA_DRAWN;
        stratum++) {
      StepCurve curve = centred.get(stratum);
      if (curve.size() > 0) {
        String label = strata.size() == 1 ? "" : strata.get(stratum);
        double end = curve.time(curve.size() - 1);
        hazards.add(curve.line(label, start, end));
        survivals.add(
            curve.withValues(1, step -> Math.exp(-curve.value(step))).line(label, start, end));
      }
    }
    return new Chart(
        "baseline",
        "Baseline hazard and survival",
        "At the reference levels, with other numbers at their mean."
            + (strata.size() > MOST_STRATA_DRAWN
                ? " Only the first strata are drawn; the table has all."
                : ""),
        List.of(
            new Panel("", sample.timeAxis(), Axis.log("Cumulative hazard"), hazards),
            new Panel("", sample.timeAxis(), Axis.linear("Share surviving"), survivals)));
  }
}
