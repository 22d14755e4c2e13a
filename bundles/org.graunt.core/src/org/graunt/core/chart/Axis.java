package org.graunt.core.chart;

import java.util.List;
import org.graunt.core.data.Timeline;

/**
 * An axis, whose range comes from the data.
 *
 * @param label with the unit, as in {@code Age (years)}
 * @param categories the names of the values 1, 2 and so on; empty for an axis of numbers
 */
public record Axis(String label, Scale scale, List<String> categories) {
  public static final Axis AGE = linear("Age (years)");
  public static final Axis DEATH_RATE = log("Death rate (per year)");

  /** How values are spaced. A logarithmic axis leaves out those that are not positive. */
  public enum Scale {
    LINEAR,
    LOG
  }

  public Axis {
    categories = List.copyOf(categories);
    if (!categories.isEmpty() && scale != Scale.LINEAR) {
      throw new IllegalArgumentException("An axis of categories is linear.");
    }
  }

  /** An axis of numbers. */
  public Axis(String label, Scale scale) {
    this(label, scale, List.of());
  }

  /**
   * An axis of names, such as a model's terms: the first is at 1, on the left or at the bottom.
   * Long names fit best on the upward axis.
   */
  public static Axis categorical(String label, List<String> categories) {
    return new Axis(label, Scale.LINEAR, categories);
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
