package org.graunt.survival;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A log-likelihood at one point.
 *
 * @param score its gradient
 * @param information its second derivatives, negated
 */
record Derivatives(double logLikelihood, double[] score, double[][] information) {
  boolean isFinite() {
    return Double.isFinite(logLikelihood)
        && Stream.concat(Stream.of(score), Stream.of(information))
            .flatMapToDouble(DoubleStream::of)
            .allMatch(Double::isFinite);
  }
}
