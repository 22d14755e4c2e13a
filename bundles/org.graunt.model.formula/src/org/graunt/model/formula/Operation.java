package org.graunt.model.formula;

import java.util.Map;

/** The arithmetic that a formula can do, with the derivative by each operand. */
enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  NEGATE,
  EXP,
  LOG,
  SQRT;

  static final Map<String, Operation> FUNCTIONS =
      Map.of("exp", EXP, "log", LOG, "ln", LOG, "sqrt", SQRT);

  /** An operation on one value ignores the second. */
  double apply(double u, double v) {
    return switch (this) {
      case ADD -> u + v;
      case SUBTRACT -> u - v;
      case MULTIPLY -> u * v;
      case DIVIDE -> u / v;
      case POWER -> Math.pow(u, v);
      case NEGATE -> -u;
      case EXP -> Math.exp(u);
      case LOG -> Math.log(u);
      case SQRT -> Math.sqrt(u);
    };
  }

  double byFirst(double u, double v, double result) {
    return switch (this) {
      case ADD, SUBTRACT -> 1;
      case MULTIPLY -> v;
      case DIVIDE -> 1 / v;
      case POWER -> v == 0 ? 0 : v * Math.pow(u, v - 1);
      case NEGATE -> -1;
      case EXP -> result;
      case LOG -> 1 / u;
      case SQRT -> 0.5 / result;
    };
  }

  double bySecond(double u, double v, double result) {
    return switch (this) {
      case ADD -> 1;
      case SUBTRACT -> -1;
      case MULTIPLY -> u;
      case DIVIDE -> -result / v;
      case POWER -> result == 0 ? 0 : result * Math.log(u);
      case NEGATE, EXP, LOG, SQRT -> 0;
    };
  }
}
