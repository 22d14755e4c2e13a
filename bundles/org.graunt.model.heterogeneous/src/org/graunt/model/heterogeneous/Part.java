package org.graunt.model.heterogeneous;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One Gompertz subpopulation: its rate at age 0, its rate of aging, and its share of the births.
 */
record Part(double m0, double beta, double share) {
  /** At this central rate everybody dies within the year. */
  static final double CERTAIN_DEATH = 2;

  /** From m0, beta and rho of each in turn; the last share is what the others leave. */
  static List<Part> of(double[] theta) {
    List<Part> parts = new ArrayList<>();
    double remainder = 1;
    for (int j = 0; j < theta.length; j += 3) {
      double share = j + 2 < theta.length ? theta[j + 2] : remainder;
      parts.add(new Part(theta[j], theta[j + 1], share));
      remainder -= share;
    }
    return parts;
  }

  /** The shares may be weights of any total. */
  static double[] theta(List<Part> parts) {
    double total = parts.stream().mapToDouble(Part::share).sum();
    return parts.stream()
        .flatMapToDouble(part -> DoubleStream.of(part.m0, part.beta, part.share / total))
        .limit(3L * parts.size() - 1)
        .toArray();
  }

  Part withShare(double other) {
    return new Part(m0, beta, other);
  }

  /** The central death rate in a year of age, which cannot pass certain death. */
  double rate(int age) {
    return Math.min(CERTAIN_DEATH, m0 * Math.exp(beta * age));
  }

  /** The share of all births that belongs to it and reaches each age up to the last. */
  double[] survivors(int lastAge) {
    double[] alive = new double[lastAge + 1];
    alive[0] = share;
    double growth = Math.exp(beta);
    double rate = Math.min(CERTAIN_DEATH, m0);
    for (int age = 0; age < lastAge; age++) {
      alive[age + 1] = alive[age] * (2 - rate) / (2 + rate);
      rate = Math.min(CERTAIN_DEATH, rate * growth);
    }
    return alive;
  }
}
