package org.graunt.runtime.bootstrap;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.runtime.Settings;

/**
 * What a request asks of the bootstrap.
 *
 * @param values those of its {@link #options}, among which is the number of replicates
 */
public record Bootstrap(Options values) {
  public static final Option<Integer> REPLICATES =
      Option.of(
              "bootstrap",
              "Bootstrap",
              OptionType.integer(2, 1_000_000),
              "Resamples the deaths or the records this many times, computes everything again, and"
                  + " adds NAME_lower, NAME_upper and NAME_boot_se to each column.")
          .withUnit("replicates");
  private static final Option<Double> LEVEL =
      Option.of(
              "bootstrap-level",
              "Level",
              OptionType.of("X", Bootstrap::parseLevel),
              "Of the bootstrap's intervals.")
          .withDefault("95")
          .withUnit("percent");
  private static final String FITTED = "fitted";
  private static final Option<OptionalDouble> DISPERSION =
      Option.of(
              "bootstrap-dispersion",
              "Dispersion",
              OptionType.of("X|" + FITTED, Bootstrap::parseDispersion),
              "The variance of resampled deaths over their mean: 1 for Poisson counts, more for"
                  + " negative binomial ones, or fitted for that of the model's own fit.")
          .withDefault("1");
  private static final Option<String> BY =
      Option.of(
          "bootstrap-by",
          "Resample by",
          OptionType.text(),
          "The column of the records that names a person or a cluster, whose rows are drawn"
              + " together. Default: each row by itself.");
  private static final Option<List<String>> TABLES =
      Option.of(
          "bootstrap-tables",
          "Only these tables",
          OptionType.listOf(OptionType.text()),
          "Gives intervals to these tables alone, and to no chart, which saves memory.");

  public static List<Option<?>> options() {
    return List.of(REPLICATES, LEVEL, DISPERSION, BY, TABLES);
  }

  /** Those whose ids a plugin has not taken, as it may: only the first is reserved. */
  public static List<Option<?>> optionsBeside(List<Option<?>> others) {
    Set<String> taken = others.stream().map(Option::id).collect(Collectors.toSet());
    return options().stream().filter(option -> !taken.contains(option.id())).toList();
  }

  /**
   * The bootstrap that some values ask for, if they do.
   *
   * @param others the options of the plugins that the values are also for
   */
  public static Optional<Bootstrap> of(Map<String, String> given, List<Option<?>> others) {
    Options own = Settings.take(given, optionsBeside(others));
    if (own.find(REPLICATES).isEmpty() && !own.given().isEmpty()) {
      throw new UsageException(
          "The option "
              + new TreeSet<>(own.given().keySet()).first()
              + " needs the option bootstrap, with a number of replicates.");
    }
    return own.find(REPLICATES).map(count -> new Bootstrap(own));
  }

  public int replicates() {
    return values.get(REPLICATES);
  }

  /** The share of the replicates that an interval leaves out on each side. */
  double tail() {
    return (100 - values.get(LEVEL)) / 200;
  }

  /** Such as {@code 95%}. */
  String level() {
    return BigDecimal.valueOf(values.get(LEVEL)).stripTrailingZeros().toPlainString() + "%";
  }

  /** Empty for that of the fit. */
  OptionalDouble dispersion() {
    return values.get(DISPERSION);
  }

  boolean isDispersionGiven() {
    return values.given().containsKey(DISPERSION.id());
  }

  Optional<String> clusterColumn() {
    return values.find(BY);
  }

  Optional<List<String>> tables() {
    return values.find(TABLES);
  }

  private static Double parseLevel(String text) {
    double level = OptionType.number().parse(text);
    if (level < 50 || level >= 100) {
      throw new IllegalArgumentException("it takes a percentage from 50 to under 100, such as 95");
    }
    return level;
  }

  private static OptionalDouble parseDispersion(String text) {
    if (text.equalsIgnoreCase(FITTED)) {
      return OptionalDouble.empty();
    }
    double dispersion = OptionType.number().parse(text);
    if (dispersion < 1 || dispersion > 1e6) {
      throw new IllegalArgumentException("it takes a number from 1 to a million, or " + FITTED);
    }
    return OptionalDouble.of(dispersion);
  }
}
