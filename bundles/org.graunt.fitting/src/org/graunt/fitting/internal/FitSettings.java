package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;

/**
 * The fit options, checked against one law.
 *
 * @param parameters the law's, with the user's bounds; a fixed one has equal bounds
 * @param start the user's starting values, for any of the parameters
 */
public record FitSettings(
    Criterion criterion, AgePoint point, List<Parameter> parameters, Map<String, Double> start) {
  private record Bounds(Optional<Double> lower, Optional<Double> upper) {}

  private static final Option<Criterion> OBJECTIVE =
      Option.of(
          "objective",
          "Objective",
          OptionType.choice(Criterion.class),
          "What the fit optimises. The quasi ones give the estimates of poisson and binomial, with"
              + " standard errors widened for overdispersion. Default: poisson with counts, log-ls"
              + " with rates alone.");
  private static final Option<AgePoint> AGE_POINT =
      Option.of(
              "age-point",
              "Age point",
              OptionType.choice(AgePoint.class),
              "Where the law meets a one-year rate: at x + 0.5 or at x.")
          .withDefault("mid");
  private static final Option<Map<String, Double>> FIX =
      Option.of(
          "fix",
          "Fixed parameters",
          OptionType.named(OptionType.number()),
          "Holds parameters at these values.");
  private static final Option<Map<String, Bounds>> BOUNDS =
      Option.of(
          "bounds",
          "Bounds",
          OptionType.named(OptionType.of("LOW:HIGH", FitSettings::bounds)),
          "Replaces the bounds of parameters. An empty side keeps the law's own.");
  private static final Option<Map<String, Double>> START =
      Option.of(
          "start",
          "Extra start",
          OptionType.named(OptionType.number()),
          "Also starts the search from these values.");

  public FitSettings {
    parameters = List.copyOf(parameters);
    start = Map.copyOf(start);
  }

  public static List<Option<?>> options() {
    return List.of(OBJECTIVE, AGE_POINT, FIX, BOUNDS, START);
  }

  public static FitSettings of(Law law, Dataset data, Options options) {
    // One objective for all, so that the rows of a table can be compared.
    boolean counts = data.schedules().stream().allMatch(Schedule::hasCounts);
    Criterion criterion =
        options.find(OBJECTIVE).orElse(counts ? Criterion.POISSON : Criterion.LOG_LS);
    if (!counts && criterion != Criterion.LOG_LS) {
      throw new UsageException(
          "The objective "
              + criterion.id()
              + " needs deaths and exposures, but the data has rates alone; use log-ls.");
    }
    Map<String, Double> fixed = named(law, options, FIX);
    Map<String, Bounds> bounds = named(law, options, BOUNDS);
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter declared : law.parameters()) {
      Bounds given =
          bounds.getOrDefault(declared.name(), new Bounds(Optional.empty(), Optional.empty()));
      Parameter bounded =
          within(
              declared,
              given.lower().orElse(declared.lower()),
              given.upper().orElse(declared.upper()));
      parameters.add(
          fixed.containsKey(declared.name())
              ? heldAt(bounded, fixed.get(declared.name()))
              : bounded);
    }
    requireRemainder(parameters.stream().filter(Parameter::isShare).mapToDouble(Parameter::lower));
    return new FitSettings(
        criterion, options.get(AGE_POINT), parameters, named(law, options, START));
  }

  Objective objective() {
    return criterion.objective();
  }

  /** For a law that only leads up to the one that the user's bounds and starts are meant for. */
  FitSettings forSimpler(Law simpler) {
    return new FitSettings(criterion, point, simpler.parameters(), Map.of());
  }

  /** Refuses the options that name parameters, which mean nothing before the law is known. */
  public static void requireNoParameters(Options options, String reason) {
    for (Option<?> option : List.of(FIX, BOUNDS, START)) {
      if (options.given().containsKey(option.id())) {
        throw new UsageException("The option " + option.id() + " cannot be used " + reason + ".");
      }
    }
  }

  private static void requireRemainder(DoubleStream shares) {
    if (shares.sum() >= 1) {
      throw new UsageException("The shares must add up to less than 1, to leave a remainder.");
    }
  }

  /** The law at values that the user gives in place of data. They need not keep its bounds. */
  public static FittedLaw given(Law law, Map<String, Double> values, Options options) {
    for (Option<?> option : List.of(OBJECTIVE, FIX, BOUNDS, START)) {
      if (options.given().containsKey(option.id())) {
        throw new UsageException(
            "The option "
                + option.id()
                + " is for fitting, and nothing is fitted when the parameters are given.");
      }
    }
    requireKnown(law, "parameters", values.keySet());
    List<String> missing = names(law).stream().filter(name -> !values.containsKey(name)).toList();
    if (!missing.isEmpty()) {
      throw new UsageException(
          "The option parameters lacks a value for " + String.join(", ", missing) + ".");
    }
    double[] theta =
        law.parameters().stream()
            .mapToDouble(
                parameter ->
                    within(parameter, values.get(parameter.name()), values.get(parameter.name()))
                        .lower())
            .toArray();
    requireRemainder(
        IntStream.range(0, theta.length)
            .filter(j -> law.parameters().get(j).isShare())
            .mapToDouble(j -> theta[j]));
    return FittedLaw.of(law, theta, options.get(AGE_POINT));
  }

  private static Parameter heldAt(Parameter parameter, double value) {
    if (value < parameter.lower() || value > parameter.upper()) {
      throw new UsageException(
          parameter.name()
              + " cannot be fixed at "
              + value
              + ", outside its bounds of "
              + parameter.lower()
              + " and "
              + parameter.upper()
              + "; the option bounds widens them.");
    }
    return within(parameter, value, value);
  }

  private static Parameter within(Parameter parameter, double lower, double upper) {
    try {
      return parameter.within(lower, upper);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          lower == upper && !parameter.isShare()
              ? "The parameter " + parameter.name() + " must be above zero."
              : "The parameter " + e.getMessage() + ".",
          e);
    }
  }

  private static <T> Map<String, T> named(Law law, Options options, Option<Map<String, T>> option) {
    Map<String, T> values = options.find(option).orElse(Map.of());
    requireKnown(law, option.id(), values.keySet());
    return values;
  }

  private static void requireKnown(Law law, String option, Set<String> given) {
    for (String name : given) {
      if (!names(law).contains(name)) {
        throw new UsageException(
            "The option "
                + option
                + " names "
                + name
                + ", but the law's parameters are "
                + String.join(", ", names(law))
                + ".");
      }
    }
  }

  private static List<String> names(Law law) {
    return law.parameters().stream().map(Parameter::name).toList();
  }

  private static Bounds bounds(String text) {
    List<Optional<Double>> sides =
        Arrays.stream(text.split(":", -1))
            .map(
                side ->
                    Optional.of(side.strip())
                        .filter(number -> !number.isEmpty())
                        .map(OptionType.number()::parse))
            .toList();
    if (sides.size() != 2) {
      throw new IllegalArgumentException("bounds are written LOW:HIGH, as in beta=0.05:0.2");
    }
    return new Bounds(sides.get(0), sides.get(1));
  }
}
