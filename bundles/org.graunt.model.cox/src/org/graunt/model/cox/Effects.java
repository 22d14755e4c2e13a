package org.graunt.model.cox;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.survival.Coefficient;
import org.graunt.survival.Confidence;
import org.graunt.survival.CoxFit;
import org.graunt.survival.Design;
import org.graunt.survival.Sample;
import org.graunt.survival.TimedEffect;
import org.graunt.survival.Variation;

/**
 * Effects by age: as fitted where some vary, and otherwise as the scaled Schoenfeld residuals show
 * them.
 */
final class Effects {
  static final TableLayout LAYOUT =
      TableLayout.of(
          "effects",
          "Effects by age or time",
          Column.text(
                  "term",
                  "Those that vary, as fitted; if none does, all, as the mean scaled Schoenfeld"
                      + " residual in each tenth of the deaths")
              .asKey(),
          Column.number(
                  "time",
                  "On the scale of the exit column; for residuals, the mean time of their deaths")
              .asKey(),
          Column.number("estimate", "The logarithm of the hazard ratio at this time"),
          Column.number("se", "Its standard error"),
          Column.number("hazard_ratio", "At this time"),
          Column.number("lower", "The lower end of the ratio's confidence interval"),
          Column.number("upper", "Its upper end"));

  private static final int MOST_PANELS = 12;
  private static final int FEWEST_TIMES = 30;
  private static final Axis RATIO = Axis.log("Hazard ratio");

  private final Sample sample;
  private final CoxFit fit;
  private final Confidence confidence;
  private final boolean fitted;
  private final List<List<TimedEffect>> series;

  Effects(Sample sample, CoxFit fit, Design design, Variation variation, Confidence confidence) {
    this.sample = sample;
    this.fit = fit;
    this.confidence = confidence;
    fitted = !variation.equals(Variation.NONE);
    series =
        fitted
            ? IntStream.range(0, design.width())
                .filter(column -> variation.covers(design, column))
                .mapToObj(this::course)
                .toList()
            : fit.schoenfeld().meanResiduals();
  }

  /** At round times, such as every year of age, from just after the start to the last exit. */
  private List<TimedEffect> course(int column) {
    double start = sample.spells().start();
    double end = sample.spells().end();
    int decimals = (int) Math.ceil(Math.log10(FEWEST_TIMES / (end - start)));
    double perUnit = Math.pow(10, decimals);
    return LongStream.rangeClosed(
            (long) Math.floor(start * perUnit) + 1, (long) Math.floor(end * perUnit))
        .mapToDouble(count -> BigDecimal.valueOf(count, decimals).doubleValue())
        .mapToObj(time -> new TimedEffect(time, fit.effect(column, time)))
        .toList();
  }

  Table table() {
    TableBuilder table = Table.builder(LAYOUT);
    for (TimedEffect point : series.stream().flatMap(List::stream).toList()) {
      Coefficient effect = point.effect();
      table
          .row()
          .add(effect.term())
          .add(point.time())
          .add(effect.estimate())
          .add(effect.standardError())
          .add(effect.ratio(0))
          .add(effect.ratio(-confidence.reach()))
          .add(effect.ratio(confidence.reach()));
    }
    return table.build();
  }

  Chart chart() {
    return new Chart(
        "effects",
        fitted ? "Hazard ratios that vary with age or time" : "Are the hazards proportional?",
        (fitted
                ? "The fitted hazard ratios, with " + confidence + " intervals."
                : "Points are mean scaled Schoenfeld residuals over equal shares of the deaths, as"
                    + " hazard ratios with "
                    + confidence
                    + " intervals. Under proportional hazards they scatter about the fitted line,"
                    + " with no trend.")
            + (series.size() > MOST_PANELS
                ? " Only the first terms are drawn; the table has all."
                : ""),
        IntStream.range(0, Math.min(series.size(), MOST_PANELS)).mapToObj(this::panel).toList());
  }

  private Panel panel(int index) {
    List<TimedEffect> points = series.get(index);
    Values times = Values.of(points, TimedEffect::time);
    Values ratios = Values.of(points, point -> point.effect().ratio(0));
    Values lower = Values.of(points, point -> point.effect().ratio(-confidence.reach()));
    Values upper = Values.of(points, point -> point.effect().ratio(confidence.reach()));
    List<Layer> layers =
        fitted
            ? List.of(
                Layer.Line.of("Fitted", times, ratios),
                new Layer.Band("Fitted", times, lower, upper),
                level("No effect", 1))
            : List.of(
                new Layer.Points("Residuals", times, ratios, lower, upper),
                level("Fitted", fit.coefficients().get(index).ratio(0)));
    return new Panel(points.get(0).effect().term(), sample.timeAxis(), RATIO, layers);
  }

  private Layer level(String label, double ratio) {
    return new Layer.Line(
        label,
        Values.of(sample.spells().start(), sample.spells().end()),
        Values.of(ratio, ratio),
        true);
  }
}
