package org.graunt.model.gmp;

import java.util.List;
import java.util.Optional;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;

/** The model's options. */
record GmpOptions(
    Frailty frailty, EarlierPeriods earlier, Optional<Integer> width, Optional<Integer> firstYear) {
  private static final Option<EarlierPeriods> EARLIER =
      Option.of(
              "earlier-periods",
              "Earlier periods",
              OptionType.choice(EarlierPeriods.class),
              "Senescent mortality before the first period: as in the first, estimated with the"
                  + " other parameters, or following the death rate at ages 60-79.")
          .withDefault("constant");
  private static final Option<Frailty> FRAILTY =
      Option.of(
              "frailty",
              "Frailty",
              OptionType.choice(Frailty.class),
              "What differs between people: background mortality (a), senescent mortality (b), the"
                  + " rate of aging (theta), or several.")
          .withDefault("b");
  private static final Option<Integer> WIDTH =
      Option.of(
              "cell-width",
              "Width of groups and periods",
              OptionType.integer(1, 50),
              "Age groups and periods have this one width. Default: 5 for single ages and years, or"
                  + " else the least that the data's groups fit into.")
          .withUnit("years");
  private static final Option<Integer> FIRST_YEAR =
      Option.of(
          "fit-from",
          "First year fitted",
          OptionType.integer(0, 9999),
          "Selected years before this one are not fitted, and only give the trend of the earlier"
              + " periods. Default: the first selected.");

  static List<Option<?>> declared() {
    return List.of(EARLIER, FRAILTY, WIDTH, FIRST_YEAR);
  }

  static GmpOptions of(Options options) {
    return new GmpOptions(
        options.get(FRAILTY), options.get(EARLIER), options.find(WIDTH), options.find(FIRST_YEAR));
  }
}
