package org.graunt.core.chart;

import java.util.List;

/**
 * Layers on one pair of axes, drawn in order.
 *
 * @param title empty for none
 */
public record Panel(String title, Axis x, Axis y, List<Layer> layers) {

  public Panel {
    layers = List.copyOf(layers);
  }
}
