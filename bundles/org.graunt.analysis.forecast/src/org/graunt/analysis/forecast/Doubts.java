package org.graunt.analysis.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.Ranges;
import org.graunt.surface.projection.Closing;
import org.graunt.surface.projection.Indicator;
import org.graunt.surface.projection.Projection;

/** What the reader of a forecast should know, as clauses. */
final class Doubts {
  /** In years: about a year's usual gain in life expectancy. */
  private static final double VISIBLE_JUMP = 0.2;

  private static final double NOTABLE_TAIL = 0.1;
  private static final int SHORT_SERIES = 10;
  private static final double STEEP_RISE = 2;
  private static final double INCREDIBLE_AGE_AT_DEATH = 115;

  private Doubts() {}

  static List<String> warnings(PeriodForecast forecast) {
    Projection projection = forecast.projection();
    List<String> clauses = new ArrayList<>(projection.warnings(forecast.steps()));
    int periods = projection.surface().periods().size();
    if (periods < SHORT_SERIES) {
      clauses.add(
          "the trend rests on only "
              + periods
              + " periods, so the intervals are wide or unreliable");
    }
    clauses.addAll(ofRates(forecast));
    if (projection.closing().isPresent()) {
      clauses.addAll(ofLifeTables(forecast, projection.closing().get()));
    }
    return clauses;
  }

  static List<String> failures(PeriodForecast forecast) {
    List<String> clauses = new ArrayList<>(forecast.projection().failures());
    forecast.outlooks().stream()
        .filter(
            outlook ->
                outlook.indicators().stream().anyMatch(spread -> Double.isNaN(spread.median())))
        .findFirst()
        .ifPresent(
            outlook ->
                clauses.add(
                    "from "
                        + outlook.key().year()
                        + ", some paths have undefined rates or let people live for ever, so their"
                        + " years are left empty; end the forecast earlier, or choose another"
                        + " model"));
    return clauses;
  }

  private static List<String> ofRates(PeriodForecast forecast) {
    double[] start = forecast.projection().rates(forecast.central(), 0);
    double[] end = forecast.projection().rates(forecast.central(), forecast.steps());
    List<String> clauses = new ArrayList<>();
    String rising = ages(forecast, x -> end[x] > STEEP_RISE * start[x]);
    if (!rising.isEmpty()) {
      clauses.add(
          "the rates at the ages "
              + rising
              + " more than double by "
              + forecast.last().key().year()
              + ", which may be noise carried forward");
    }
    String zero = ages(forecast, x -> end[x] == 0);
    if (!zero.isEmpty()) {
      clauses.add(
          "the model has nobody die at the ages " + zero + " in " + forecast.last().key().year());
    }
    return clauses;
  }

  private static String ages(PeriodForecast forecast, IntPredicate concerned) {
    List<AgeGroup> ages = forecast.ages();
    return Ranges.of(
            IntStream.range(0, ages.size()).filter(concerned).map(x -> ages.get(x).start()))
        .toString();
  }

  private static List<String> ofLifeTables(PeriodForecast forecast, Closing closing) {
    List<String> clauses = new ArrayList<>();
    int first = closing.ages().get(0).start();
    if (first > 0 && forecast.simulation().indicators().isEmpty()) {
      clauses.add(
          "the fitted ages start at "
              + first
              + ", so there is no e0"
              + (first > 10 ? " or s10" : ""));
    }
    LifeTable start = forecast.centralTable(0);
    closing
        .tailAge()
        .ifPresent(
            age -> {
              double share = start.at(age).orElseThrow().lx() / LifeTable.RADIX;
              if (share > NOTABLE_TAIL) {
                clauses.add(
                    String.format(
                        Locale.ROOT,
                        "%.0f%% of the life table's deaths come at %d or later, where the rates are"
                            + " not the model's but those of %s, moved with its oldest ages",
                        100 * share,
                        age,
                        forecast.jumpOff().years()));
              }
            });
    for (Indicator indicator : forecast.projection().indicators()) {
      double jump = indicator.of(start) - forecast.history().value(forecast.jumpOff(), indicator);
      if (Math.abs(jump) > VISIBLE_JUMP) {
        clauses.add(
            String.format(
                Locale.ROOT,
                "%s starts %.2f years %s that observed in %s%s",
                indicator.id(),
                Math.abs(jump),
                jump > 0 ? "above" : "below",
                forecast.jumpOff().years(),
                forecast.simulation().fromObserved()
                    ? ""
                    : "; the option jump-off can start from the observed rates"));
      }
    }
    if (first + forecast.centralTable(forecast.steps()).rows().get(0).ex()
        > INCREDIBLE_AGE_AT_DEATH) {
      clauses.add("the mean age at death passes 115, which is not credible");
    }
    return clauses;
  }
}
