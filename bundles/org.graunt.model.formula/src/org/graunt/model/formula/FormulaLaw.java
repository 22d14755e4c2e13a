package org.graunt.model.formula;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;
import org.graunt.core.result.Column;
import org.graunt.core.result.TableLayout;
import org.graunt.fitting.LawFitting;

/** A typed formula as a law. Where the formula is negative, the law has no hazard. */
final class FormulaLaw implements Law {
  /** The columns of a law's main table that do not give way to a parameter of their name. */
  static final Set<String> STATISTICS =
      tables(List.of()).get(0).columns().stream()
          .map(Column::name)
          .filter(name -> !name.equals("pearson_dispersion"))
          .collect(Collectors.toUnmodifiableSet());

  private final Expression expression;
  private final List<Parameter> parameters;
  private final Function<Schedule, List<double[]>> starts;

  private FormulaLaw(
      Expression expression,
      List<Parameter> parameters,
      Function<Schedule, List<double[]>> starts) {
    this.expression = expression;
    this.parameters = parameters;
    this.starts = starts;
  }

  /** The parameters that are not named as positive may have either sign. */
  static FormulaLaw of(Expression expression, Collection<String> positive) {
    String description = "A parameter of mu(x) = " + expression.text();
    return new FormulaLaw(
        expression,
        expression.names().stream()
            .map(
                name ->
                    positive.contains(name)
                        ? Parameter.positive(name, description)
                        : Parameter.of(name, description))
            .toList(),
        schedule -> List.of());
  }

  /** The tables of any formula with these parameters. */
  static List<TableLayout> tables(List<Parameter> parameters) {
    Expression zero = new Expression("0", List.of(), List.of(new Expression.Constant(0)));
    return LawFitting.tables(new FormulaLaw(zero, parameters, schedule -> List.of()));
  }

  FormulaLaw startingFrom(Function<Schedule, List<double[]>> proposals) {
    return new FormulaLaw(expression, parameters, proposals);
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public double hazard(double age, double[] theta) {
    return unlessNegative(expression.value(age, theta));
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    return unlessNegative(expression.valueAndGradient(age, theta, gradient));
  }

  @Override
  public List<double[]> starts(Schedule schedule) {
    return starts.apply(schedule);
  }

  private static double unlessNegative(double value) {
    return value < 0 ? Double.NaN : value;
  }
}
