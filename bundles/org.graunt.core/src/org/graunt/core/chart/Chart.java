package org.graunt.core.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.internal.Ids;

/**
 * A figure of one panel, or of several as small multiples with one legend. Layers with the same
 * label have the same colour in every panel.
 *
 * @param id names its files; charts of one result may share it, if their titles differ
 * @param caption what is drawn and how to read it
 */
public record Chart(String id, String title, String caption, List<Panel> panels) {

  public Chart {
    Ids.checked(id);
    panels = List.copyOf(panels);
    if (panels.isEmpty()) {
      throw new IllegalArgumentException("The chart " + id + " has no panel.");
    }
  }

  /** A chart whose title says whose data it shows. */
  public static Chart of(
      String id, String title, Stratum stratum, String caption, List<Panel> panels) {
    boolean named = !stratum.equals(ScheduleKey.NONE.stratum());
    return new Chart(id, named ? title + ": " + stratum : title, caption, panels);
  }

  /** How many panels stand side by side. */
  public int columns() {
    return panels.size() == 4 ? 2 : Math.min(3, panels.size());
  }

  /** At most {@code count} items, evenly spaced and with both ends: the years worth drawing. */
  public static <T> List<T> spread(List<T> items, int count) {
    if (items.size() <= count) {
      return items;
    }
    double step = (items.size() - 1.0) / Math.max(1, count - 1);
    return IntStream.range(0, count)
        .mapToObj(index -> items.get((int) Math.round(index * step)))
        .toList();
  }
}
