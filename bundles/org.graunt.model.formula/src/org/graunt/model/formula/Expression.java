package org.graunt.model.formula;

import java.util.Arrays;
import java.util.List;

/**
 * A formula as a list of steps, each of which uses earlier ones. Derivatives are exact: the chain
 * rule is applied to the steps in reverse. Immutable.
 */
final class Expression {
  /** The last step gives the formula's value. */
  sealed interface Step {}

  record Constant(double value) implements Step {}

  record Age() implements Step {}

  record Unknown(int index) implements Step {}

  /** The operands are indexes of steps. An operation on one value has it twice. */
  record Applied(Operation operation, int first, int second) implements Step {}

  private final String text;
  private final List<String> names;
  private final Step[] steps;

  /** Whether a step depends on a parameter. No derivative is taken of one that does not. */
  private final boolean[] varies;

  Expression(String text, List<String> names, List<Step> steps) {
    this.text = text;
    this.names = List.copyOf(names);
    this.steps = steps.toArray(Step[]::new);
    varies = new boolean[steps.size()];
    for (int i = 0; i < varies.length; i++) {
      varies[i] =
          steps.get(i) instanceof Unknown
              || steps.get(i) instanceof Applied step
                  && (varies[step.first()] || varies[step.second()]);
    }
  }

  String text() {
    return text;
  }

  /** Of the parameters, in order of appearance. */
  List<String> names() {
    return names;
  }

  double value(double age, double[] theta) {
    return values(age, theta)[steps.length - 1];
  }

  double valueAndGradient(double age, double[] theta, double[] gradient) {
    double[] values = values(age, theta);
    double[] effects = new double[steps.length];
    effects[steps.length - 1] = 1;
    Arrays.fill(gradient, 0);
    for (int i = steps.length - 1; i >= 0; i--) {
      if (steps[i] instanceof Unknown unknown) {
        gradient[unknown.index()] += effects[i];
      } else if (steps[i] instanceof Applied step && effects[i] != 0) {
        double u = values[step.first()];
        double v = values[step.second()];
        if (varies[step.first()]) {
          effects[step.first()] += chained(effects[i], step.operation().byFirst(u, v, values[i]));
        }
        if (varies[step.second()]) {
          effects[step.second()] += chained(effects[i], step.operation().bySecond(u, v, values[i]));
        }
      }
    }
    return values[steps.length - 1];
  }

  /** Zero wins over infinity: (x/a)^0.5 is steep at x = 0, but a does not move it there. */
  private static double chained(double outer, double inner) {
    return inner == 0 ? 0 : outer * inner;
  }

  private double[] values(double age, double[] theta) {
    double[] values = new double[steps.length];
    for (int i = 0; i < values.length; i++) {
      if (steps[i] instanceof Applied step) {
        values[i] = step.operation().apply(values[step.first()], values[step.second()]);
      } else if (steps[i] instanceof Unknown unknown) {
        values[i] = theta[unknown.index()];
      } else {
        values[i] = steps[i] instanceof Constant constant ? constant.value() : age;
      }
    }
    return values;
  }
}
