package org.graunt.core.lifetable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.YearSpan;

/** The spread of ages at death over age and time, as in Engelman, Caswell and Agree's Figure 1. */
public final class SpreadSurface {
  private SpreadSurface() {}

  /** The standard deviation at a row's age as a multiple of that in the base table, or NaN. */
  public static double ratio(LifeTable.Row row, LifeTable base) {
    double baseline = base.at(row.age().start()).map(LifeTable.Row::sd).orElse(Double.NaN);
    return baseline > 0 ? row.sd() / baseline : Double.NaN;
  }

  /** A heat map of the {@link #ratio} for one stratum's tables. */
  public static Panel panel(String title, List<LifeTable> tables, LifeTable base) {
    Map<YearSpan, Map<AgeGroup, Double>> surface = new HashMap<>();
    for (LifeTable table : tables) {
      Map<AgeGroup, Double> ratios = new HashMap<>(2 * table.rows().size());
      for (LifeTable.Row row : table.rows()) {
        if (!row.age().isOpen()) {
          ratios.put(row.age(), ratio(row, base));
        }
      }
      surface.put(table.key().years(), ratios);
    }
    Layer map =
        Layer.HeatMap.lexis("Ratio to " + base.key().years(), surface, Layer.Colouring.RATIO);
    return new Panel(
        title,
        Axis.of(base.key().stratum().timeline()),
        Axis.linear("Age reached (years)"),
        List.of(map));
  }
}
