package org.graunt.analysis.lar;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graunt.aging.AgingRate;
import org.graunt.core.option.Ranges;

/**
 * The highest of a series of aging rates.
 *
 * @param interpolatedAge the top of the parabola through it and its neighbours
 * @param plausibleFrom the first age whose rate is within two standard errors of their difference
 * @param plausibleTo the last such age
 */
record Peak(
    AgingRate highest,
    Shape shape,
    double interpolatedAge,
    double plausibleFrom,
    double plausibleTo) {
  /** Rates that differ by less than this are one rate and its rounding errors. */
  private static final double FLAT = 1e-8;

  /** Whether the highest rate is a peak, or only an end of the ages searched. */
  enum Shape {
    PEAK,
    FIRST_AGE,
    LAST_AGE,
    FLAT;

    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Empty with fewer than three known rates at these ages. */
  static Optional<Peak> of(List<AgingRate> series, Ranges ages) {
    List<AgingRate> rates =
        series.stream().filter(rate -> rate.isKnown() && ages.contains(rate.age())).toList();
    if (rates.size() < 3) {
      return Optional.empty();
    }
    AgingRate highest = Collections.max(rates, Comparator.comparingDouble(AgingRate::value));
    int index = rates.indexOf(highest);
    Shape shape = Shape.PEAK;
    if (rates.stream().allMatch(rate -> highest.value() - rate.value() < FLAT)) {
      shape = Shape.FLAT;
    } else if (highest.value() - rates.get(0).value() < FLAT) {
      shape = Shape.FIRST_AGE;
    } else if (highest.value() - rates.get(rates.size() - 1).value() < FLAT) {
      shape = Shape.LAST_AGE;
    }
    double[] plausible =
        rates.stream()
            .filter(
                rate ->
                    highest.value() - rate.value()
                        <= 2 * Math.hypot(highest.standardError(), rate.standardError()))
            .mapToDouble(AgingRate::age)
            .toArray();
    return Optional.of(
        new Peak(
            highest,
            shape,
            shape == Shape.PEAK
                ? vertex(rates.get(index - 1), highest, rates.get(index + 1))
                : Double.NaN,
            Arrays.stream(plausible).min().orElse(Double.NaN),
            Arrays.stream(plausible).max().orElse(Double.NaN)));
  }

  /** NaN unless the rate falls to either side. */
  double age() {
    return shape == Shape.PEAK ? highest.age() : Double.NaN;
  }

  /** A parabola's slope is linear in age, and equals a chord's at the chord's middle. */
  private static double vertex(AgingRate before, AgingRate top, AgingRate after) {
    double rise = (top.value() - before.value()) / (top.age() - before.age());
    double fall = (after.value() - top.value()) / (after.age() - top.age());
    return (before.age() + top.age() + (after.age() - before.age()) * rise / (rise - fall)) / 2;
  }
}
