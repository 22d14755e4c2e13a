package org.graunt.survival;

/** The logarithm of a hazard ratio at one age or time. */
public record TimedEffect(double time, Coefficient effect) {}
