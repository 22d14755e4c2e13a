package org.graunt.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;

/** Turns a heat map's values into bands of colour. Maps with one label in a chart share a scale. */
public final class ColourScale {
  public static final int BANDS = 25;
  public static final int MISSING = 0xC8C8C8;

  /** Viridis (Smith and van der Walt) and ColorBrewer's RdBu (Brewer), at even steps. */
  private static final int[] SEQUENTIAL = {
    0x440154, 0x46327E, 0x365C8D, 0x277F8E, 0x1FA187, 0x4AC16D, 0xA0DA39, 0xFDE725
  };

  private static final int[] DIVERGING = {
    0x053061, 0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xFFFFFF, 0xFDDBC7, 0xF4A582, 0xD6604D,
    0xB2182B, 0x67001F
  };

  /** A few wild cells at the oldest ages must not wash out all the others. */
  private static final double COVERED = 0.995;

  /** Keeps the ends of a logarithmic scale, and their ratio, finite. */
  private static final double LARGEST_LOG = 300;

  /** A labelled place on the colour bar, as a share of its length. */
  public record Mark(double share, String label) {}

  /** Neighbouring cells of one column that have one colour; the end row is the one after them. */
  public record Strip(int column, int firstRow, int endRow, int colour) {}

  private final boolean logarithmic;
  private final boolean diverging;
  private final double low;
  private final double high;
  private final boolean clipped;

  public ColourScale(Chart chart, Layer.HeatMap map) {
    logarithmic =
        map.colouring() == Layer.Colouring.LOG || map.colouring() == Layer.Colouring.RATIO;
    diverging =
        map.colouring() == Layer.Colouring.DIFFERENCE || map.colouring() == Layer.Colouring.RATIO;
    double[] sorted =
        chart.panels().stream()
            .flatMap(panel -> panel.layers().stream())
            .filter(layer -> layer instanceof Layer.HeatMap && layer.label().equals(map.label()))
            .flatMapToDouble(layer -> ((Layer.HeatMap) layer).values().stream())
            .map(this::transformed)
            .filter(Double::isFinite)
            .map(value -> diverging ? Math.abs(value) : value)
            .sorted()
            .toArray();
    double top =
        sorted.length == 0
            ? 0
            : sorted[(int) Math.round((sorted.length - 1) * (diverging ? COVERED : 1))];
    double bottom = diverging || sorted.length == 0 ? -top : sorted[0];
    low = bottom < top ? bottom : bottom - 1;
    high = bottom < top ? top : top + 1;
    clipped = sorted.length > 0 && sorted[sorted.length - 1] > high;
  }

  /** As 0xRRGGBB. */
  public int colour(double value) {
    double share = share(value);
    return Double.isNaN(share)
        ? MISSING
        : colourOfBand((int) Math.max(0, Math.min(BANDS - 1, share * BANDS)));
  }

  /** The map in far fewer shapes than it has cells. */
  public List<Strip> strips(Layer.HeatMap map) {
    List<Strip> strips = new ArrayList<>();
    int rows = map.yEdges().size() - 1;
    for (int column = 0; column < map.xEdges().size() - 1; column++) {
      int first = 0;
      for (int row = 1; row <= rows; row++) {
        int colour = colour(map.value(column, first));
        if (row == rows || colour(map.value(column, row)) != colour) {
          strips.add(new Strip(column, first, row, colour));
          first = row;
        }
      }
    }
    return strips;
  }

  public int colourOfBand(int band) {
    int[] stops = diverging ? DIVERGING : SEQUENTIAL;
    double place = band / (BANDS - 1.0) * (stops.length - 1);
    int below = Math.min((int) place, stops.length - 2);
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = stops[below] >> shift & 0xFF;
      int to = stops[below + 1] >> shift & 0xFF;
      colour |= (int) Math.round(from + (to - from) * (place - below)) << shift;
    }
    return colour;
  }

  /** Whether some values lie beyond the ends, and have the ends' colours. */
  public boolean isClipped() {
    return clipped;
  }

  public List<Mark> marks() {
    List<Scale.Tick> ticks =
        logarithmic
            ? Scale.ticks(Axis.Scale.LOG, Math.exp(low), Math.exp(high), 7)
            : Scale.ticks(Axis.Scale.LINEAR, low, high, 7);
    return ticks.stream().map(tick -> new Mark(share(tick.value()), tick.label())).toList();
  }

  private double share(double value) {
    return (transformed(value) - low) / (high - low);
  }

  private double transformed(double value) {
    return logarithmic
        ? value > 0 ? Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, Math.log(value))) : Double.NaN
        : value;
  }
}
