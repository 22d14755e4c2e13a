package org.graunt.report.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;

/** The colour of each label in one chart, from Okabe and Ito's set for colour-blind readers. */
public final class Palette {
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x222222, 0x56B4E9
  };

  private final List<String> labels;

  private final List<Layer> legend;

  public Palette(Chart chart) {
    Map<String, Layer> firsts = new LinkedHashMap<>();
    chart.panels().stream()
        .flatMap(panel -> panel.layers().stream())
        .filter(layer -> !(layer instanceof Layer.HeatMap))
        .forEach(layer -> firsts.putIfAbsent(layer.label(), layer));
    labels = List.copyOf(firsts.keySet());
    Set<String> drawn =
        chart.panels().stream()
            .flatMap(panel -> panel.layers().stream())
            .filter(layer -> Scale.upwardValues(layer).anyMatch(Double::isFinite))
            .map(Layer::label)
            .collect(Collectors.toSet());
    legend =
        firsts.values().stream()
            .filter(layer -> !layer.label().isEmpty() && drawn.contains(layer.label()))
            .toList();
  }

  /** The first layer with each label, unless nothing is drawn under it. */
  public List<Layer> legend() {
    return List.copyOf(legend);
  }

  /** As 0xRRGGBB. */
  public int colour(Layer layer) {
    return COLOURS[labels.indexOf(layer.label()) % COLOURS.length];
  }

  /** Once the colours run out, they come round again as dashed lines. */
  public boolean isDashed(Layer.Line line) {
    return line.dashed() || labels.indexOf(line.label()) / COLOURS.length % 2 != 0;
  }
}
