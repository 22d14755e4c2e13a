package org.graunt.surface.projection;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;

/**
 * How scenarios are simulated and summarised.
 *
 * @param interval the share of the paths between the lower and the upper limit
 * @param indicators those asked for; none for the usual ones
 */
public record Simulation(
    int paths,
    double interval,
    boolean uncertainDrift,
    boolean fromObserved,
    int closingAge,
    List<Indicator> indicators) {
  private enum Drift {
    UNCERTAIN,
    FIXED
  }

  private enum JumpOff {
    FITTED,
    OBSERVED
  }

  private static final Option<Integer> PATHS =
      Option.of(
              "paths",
              "Simulated paths",
              OptionType.integer(100, 100_000),
              "More paths give steadier percentiles.")
          .withDefault("1000");

  private static final Option<Double> INTERVAL =
      Option.of(
              "interval",
              "Interval",
              OptionType.of("X", Simulation::percentage),
              "The percentage of the paths that lie between lower and upper.")
          .withDefault("95")
          .withUnit("%");

  private static final Option<Drift> DRIFT =
      Option.of(
              "drift",
              "Drift",
              OptionType.choice(Drift.class),
              "uncertain draws each path's drift and volatility from what the fitted years leave"
                  + " open; fixed takes their estimates as known, and gives narrower intervals.")
          .withDefault("uncertain");

  private static final Option<JumpOff> JUMP_OFF =
      Option.of(
              "jump-off",
              "Jump-off rates",
              OptionType.choice(JumpOff.class),
              "Starts from the last year's fitted rates, or applies the model's changes to its"
                  + " observed rates.")
          .withDefault("fitted");

  private static final Option<Integer> CLOSING_AGE =
      Option.of(
              "closing-age",
              "Closing age",
              OptionType.integer(60, 130),
              "From this age, or from the end of the fitted ages, life tables follow the last"
                  + " observed one. A law and the translation model give all ages themselves.")
          .withDefault(Integer.toString(Closing.USUAL_AGE))
          .withUnit("years");

  private static final Option<List<Indicator>> MEASURES =
      Option.of(
          "measures",
          "Measures",
          OptionType.listOf(OptionType.of("eAGE|sAGE", Indicator::parse)),
          "Life expectancies (e) and standard deviations of the age at death (s) of those who reach"
              + " an age. Default: e0, e65 and s10, with the first fitted age in place of any"
              + " younger one.");

  public Simulation {
    indicators = List.copyOf(indicators);
  }

  public static List<Option<?>> options() {
    return List.of(MEASURES, INTERVAL, DRIFT, JUMP_OFF, PATHS, CLOSING_AGE);
  }

  public static Simulation of(Options options) {
    return new Simulation(
        options.get(PATHS),
        options.get(INTERVAL) / 100,
        options.get(DRIFT) == Drift.UNCERTAIN,
        options.get(JUMP_OFF) == JumpOff.OBSERVED,
        options.get(CLOSING_AGE),
        options.find(MEASURES).orElse(List.of()).stream().distinct().toList());
  }

  /** As in {@code 95%}. */
  public String intervalLabel() {
    return BigDecimal.valueOf(interval)
            .movePointRight(2)
            .round(MathContext.DECIMAL32)
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  /**
   * What to take from life tables with these rows.
   *
   * @throws UsageException if one that was asked for has no row
   */
  List<Indicator> indicatorsFor(List<AgeGroup> ages) {
    Predicate<Indicator> hasRow =
        indicator -> ages.stream().anyMatch(age -> age.start() == indicator.age());
    int first = ages.get(0).start();
    for (Indicator indicator : indicators) {
      if (!hasRow.test(indicator)) {
        throw new UsageException(
            "There can be no "
                + indicator.id()
                + ", since no age group starts at "
                + indicator.age()
                + " among those from "
                + first
                + " to "
                + ages.get(ages.size() - 1)
                + "; choose other measures or ages.");
      }
    }
    return indicators.isEmpty()
        ? Stream.of(
                Indicator.expectancy(first),
                Indicator.expectancy(65),
                Indicator.spread(Math.max(10, first)))
            .filter(hasRow)
            .distinct()
            .toList()
        : indicators;
  }

  private static Double percentage(String text) {
    double value = OptionType.number().parse(text);
    if (value < 10 || value > 99.9) {
      throw new IllegalArgumentException("it takes a percentage from 10 to 99.9, such as 95");
    }
    return value;
  }
}
