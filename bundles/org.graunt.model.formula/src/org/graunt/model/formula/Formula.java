package org.graunt.model.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.option.Ranges;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.TableLayout;
import org.graunt.fitting.LawFitting;

/** A law whose hazard the user types. */
public final class Formula implements Model {
  private static final int OLDEST_AGE = 110;
  private static final int LONGEST_IN_A_TITLE = 30;

  private static final Option<Expression> HAZARD =
      Option.of(
              "hazard",
              "Hazard",
              OptionType.of("FORMULA", Parser::parse),
              "The hazard per year at the exact age x, such as a*exp(b*x)+c. Every other name is a"
                  + " parameter. In a shell, put it in quotes.")
          .asRequired();
  private static final Option<List<String>> POSITIVE =
      Option.of(
          "positive",
          "Positive parameters",
          OptionType.listOf(OptionType.of("NAME", name -> name)),
          "Keeps these parameters above zero and fits their logarithms, which suits levels of"
              + " mortality. The others may have either sign, unless they have bounds.");

  @Override
  public About about() {
    return About.of("Formula", "A law of your own, typed as a formula in the age x.")
        .withEquation("mu(x) = the option hazard, such as a*exp(b*x)+c")
        .withNote(
            "A formula has numbers, x, pi, parameters, + - * / ^, brackets, and the functions exp,"
                + " sqrt and log (or ln), which is natural. -x^2 is -(x^2), and a^b^c is a^(b^c)."
                + " It can do nothing but arithmetic, with at most "
                + Parser.LONGEST
                + " characters, "
                + Parser.DEEPEST
                + " levels and "
                + Parser.MOST_PARAMETERS
                + " parameters. Derivatives are exact.")
        .withNote(
            "Name levels such as a in the option positive: the fit is faster, and a forecast then"
                + " carries on their logarithms, as it does for the built-in laws.")
        .withNote(
            "Starts are searched for in each schedule. A formula with a hump or many terms has"
                + " local optima, so give it the options start and bounds as well.")
        .withNote(
            "Parameters have no bounds unless you set them: a*exp(b*x)+c is the model makeham only"
                + " with the bounds c=0:. Where a formula is negative it gives no hazard, and"
                + " results that need those ages are missing.");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.<Option<?>>of(HAZARD, POSITIVE), LawFitting.options().stream())
        .toList();
  }

  @Override
  public List<TableLayout> tables() {
    return FormulaLaw.tables(
        List.of(Parameter.of("NAME", "Each parameter, in the formula's order")));
  }

  @Override
  public Optional<String> obstacle(Dataset data) {
    return data.obstacleToRates();
  }

  @Override
  public boolean offers(Class<?> capability) {
    return LawFitting.offers(FormulaLaw.of(Parser.parse("a"), List.of()), capability);
  }

  @Override
  public Fit fit(Dataset data, Options options, Context context) {
    Expression expression = expression(options);
    for (Schedule schedule : data.schedules()) {
      for (String label : schedule.key().stratum().labels().keySet()) {
        if (expression.names().contains(label)) {
          throw new UsageException(
              "The formula's parameter "
                  + label
                  + " has the name of a column of the data; choose another.");
        }
      }
    }
    FormulaLaw law = law(expression, options);
    return withGaps(
        LawFitting.fit(
            law.startingFrom(new Pilots(expression, law, options, context)::starts),
            title(expression),
            data,
            options,
            context));
  }

  @Override
  public Fit at(Map<String, Double> parameters, Options options) {
    Expression expression = expression(options);
    return withGaps(
        LawFitting.at(law(expression, options), title(expression), parameters, options));
  }

  private static Expression expression(Options options) {
    return options
        .find(HAZARD)
        .orElseThrow(
            () ->
                new UsageException(
                    "The model formula needs the option hazard: a formula in the age x, such as"
                        + " 'a*exp(b*x)+c'."));
  }

  private static FormulaLaw law(Expression expression, Options options) {
    List<String> positive = options.find(POSITIVE).orElse(List.of());
    for (String name : positive) {
      if (!expression.names().contains(name)) {
        throw new UsageException(
            "The option positive names '"
                + name
                + "', but the formula's parameters are "
                + String.join(", ", expression.names())
                + ".");
      }
    }
    return FormulaLaw.of(expression, positive);
  }

  private static String title(Expression expression) {
    return expression.text().length() > LONGEST_IN_A_TITLE
        ? "Formula"
        : "Formula " + expression.text();
  }

  /** A fit keeps the formula positive only at the ages of its data. */
  private static Fit withGaps(Fit fit) {
    Remarks warnings = new Remarks();
    for (FittedLaw fitted : fit.as(FittedLaws.class).orElseThrow().laws()) {
      double[] theta = fitted.theta();
      int[] ages =
          IntStream.rangeClosed(0, OLDEST_AGE)
              .filter(age -> !Double.isFinite(fitted.law().hazard(age + 0.5, theta)))
              .toArray();
      if (ages.length > 0) {
        warnings.add(
            fitted.key(),
            "the formula is negative or undefined at ages "
                + Ranges.of(IntStream.of(ages))
                + ", so it gives no hazard there; the options bounds and positive can prevent"
                + " that");
      }
    }
    return LawFitting.withResult(fit, fit.result().withWarnings(warnings.sentences()));
  }
}
