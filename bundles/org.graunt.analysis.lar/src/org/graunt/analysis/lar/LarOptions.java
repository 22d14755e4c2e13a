package org.graunt.analysis.lar;

import java.util.List;
import java.util.Optional;
import org.graunt.aging.ByCause;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.option.Ranges;

/** The options of the analysis. */
final class LarOptions {
  private static final OptionType<Integer> WINDOW = OptionType.integer(1, 99);
  private static final Ranges EVERY_YEAR = Ranges.parse("0-9999");

  static final Option<Integer> MOVING_AVERAGE =
      Option.of(
              "moving-average",
              "Points in the moving average",
              OptionType.of("N", LarOptions::oddNumber),
              "How many successive aging rates are averaged; an odd number.")
          .withDefault("7");
  static final Option<Ranges> PEAK_AGES =
      Option.of(
              "peak-ages",
              "Ages searched for the peak",
              OptionType.ranges(),
              "Where the highest aging rate is looked for.")
          .withDefault("50-95");
  static final Option<Ranges> QUASI_COHORTS =
      Option.of(
          "quasi-cohorts",
          "Quasi-cohorts",
          OptionType.of(
              "all|RANGES", text -> text.equalsIgnoreCase("all") ? EVERY_YEAR : Ranges.parse(text)),
          "Follows cohorts through the selected periods: all, or those with these first years of"
              + " birth.");
  static final Option<Boolean> ADJUST_TREND =
      Option.of(
              "adjust-trend",
              "Adjust for the time trend",
              OptionType.flag(),
              "Takes the change in the age-standardised death rate out of the quasi-cohorts' aging"
                  + " rates. Alone, it follows all quasi-cohorts.")
          .withDefault("false");
  static final Option<Ranges> STANDARD_AGES =
      Option.of(
              "standard-ages",
              "Standard ages",
              OptionType.ranges(),
              "The ages of the age-standardised rate, as far as they are selected.")
          .withDefault("30-94");
  static final Option<List<String>> CAUSES =
      ByCause.option("Gives the aging rate of each of these causes, beside that of all causes.");

  private LarOptions() {}

  static List<Option<?>> all() {
    return List.of(MOVING_AVERAGE, PEAK_AGES, QUASI_COHORTS, ADJUST_TREND, STANDARD_AGES, CAUSES);
  }

  /** The years of birth to follow through the periods; empty to take the schedules as they are. */
  static Optional<Ranges> births(Options options) {
    return options
        .find(QUASI_COHORTS)
        .or(() -> Optional.of(EVERY_YEAR).filter(years -> options.get(ADJUST_TREND)));
  }

  private static int oddNumber(String text) {
    int points = WINDOW.parse(text);
    if (points % 2 == 0) {
      throw new IllegalArgumentException("a centred average takes an odd number, such as 7");
    }
    return points;
  }
}
