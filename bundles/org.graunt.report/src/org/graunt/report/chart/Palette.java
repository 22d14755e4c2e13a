package org.graunt.report.chart;

import java.util.List;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;

/** The colour of each label in one chart, from Okabe and Ito's set for colour-blind readers. */
public final class Palette {
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x222222, 0x56B4E9
  };

  private final List<String> labels;

  public Palette(Chart chart) {
    labels =
        chart.panels().stream()
            .flatMap(panel -> panel.layers().stream())
            .filter(layer -> !(layer instanceof Layer.HeatMap))
            .map(Layer::label)
            .distinct()
            .toList();
  }

  /** As 0xRRGGBB. */
  public int colour(Layer layer) {
    return COLOURS[labels.indexOf(layer.label()) % COLOURS.length];
  }

  /** Once the colours run out, they come round again as dashed lines. */
  public boolean isDashed(Layer.Line line) {
    return line.dashed() || labels.indexOf(line.label()) / COLOURS.length % 2 == 1;
  }
}
