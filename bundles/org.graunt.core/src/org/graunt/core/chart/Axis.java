package org.graunt.core.chart;

import org.graunt.core.data.Timeline;

/**
 * An axis, whose range comes from the data.
 *
 * @param label with the unit, as in {@code Age (years)}
 */
public record Axis(String label, Scale scale) {
  public static final Axis AGE = linear("Age (years)");
  public static final Axis DEATH_RATE = log("Death rate (per year)");

  /** How values are spaced. A logarithmic axis leaves out those that are not positive. */
  public enum Scale {
    LINEAR,
    LOG
  }

  public static Axis linear(String label) {
    return new Axis(label, Scale.LINEAR);
  }

  public static Axis log(String label) {
    return new Axis(label, Scale.LOG);
  }

  /** The axis of years, or of birth cohorts. */
  public static Axis of(Timeline timeline) {
    return linear(timeline == Timeline.PERIOD ? "Year" : "Year of birth");
  }
}
