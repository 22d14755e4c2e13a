package org.graunt.workbench.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.graunt.core.chart.Axis;
import org.graunt.report.chart.Scale;
import org.graunt.workbench.common.Theme;

/**
 * One axis of a panel. A log axis is a linear one of logarithms with its own labels, since
 * SWTChart's labels whichever minor ticks happen to fit and leaves out the powers of ten.
 */
final class Ruler {
  /** A log axis over more powers of ten than this labels only those. */
  private static final double WIDE = 2.5;

  private final IAxis axis;
  private final Scale whole;
  private final int pixelsPerTick;
  private int pixels;

  Ruler(IAxis axis, Scale whole, int pixelsPerTick) {
    this.axis = axis;
    this.whole = whole;
    this.pixelsPerTick = pixelsPerTick;
    axis.getTick().setForeground(Theme.quiet());
    axis.getTick().setFormat(new Labels());
    axis.getTick().setTickMarkStepHint(pixelsPerTick);
    axis.getGrid().setForeground(Theme.faint());
    axis.getGrid().setStyle(LineStyle.SOLID);
    reset();
  }

  /** What SWTChart is given for a value. */
  double coordinate(double value) {
    return isLog() ? Math.log10(Math.max(value, Double.MIN_NORMAL)) : value;
  }

  int pixel(double value) {
    return axis.getPixelCoordinate(coordinate(value));
  }

  /** Kept within the plot, since far coordinates overflow when they are drawn. */
  int pixelInside(double value) {
    return axis.getPixelCoordinate(
        Math.max(axis.getRange().lower, Math.min(axis.getRange().upper, coordinate(value))));
  }

  double valueAt(int pixel) {
    return isLog() ? Math.pow(10, axis.getDataCoordinate(pixel)) : axis.getDataCoordinate(pixel);
  }

  void reset() {
    show(coordinate(whole.low()), coordinate(whole.high()));
  }

  /** Spaces the ticks of a wide log axis by whole powers of ten. */
  void fitTo(int length) {
    pixels = length;
    int hint =
        isLog() && shown() > WIDE
            ? Math.max(pixelsPerTick * 2 / 3, (int) (pixels / shown()))
            : pixelsPerTick;
    if (Math.abs(hint - axis.getTick().getTickMarkStepHint()) > 2) {
      axis.getTick().setTickMarkStepHint(hint);
    }
  }

  private void show(double from, double to) {
    axis.setRange(new Range(from, to));
    fitTo(pixels);
  }

  /** Shows the stretch between two shares of what is shown now, but never more than the whole. */
  void narrow(double from, double to) {
    double low = coordinate(whole.low());
    double all = coordinate(whole.high()) - low;
    double span = Math.max(all / 1000, Math.min(all, shown() * (to - from)));
    double start =
        Math.max(low, Math.min(low + all - span, axis.getRange().lower + shown() * from));
    show(start, start + span);
  }

  private double shown() {
    return axis.getRange().upper - axis.getRange().lower;
  }

  private boolean isLog() {
    return whole.kind() == Axis.Scale.LOG;
  }

  private final class Labels extends Format {
    private static final long serialVersionUID = 1L;

    @Override
    public StringBuffer format(Object tick, StringBuffer text, FieldPosition position) {
      double at = ((Number) tick).doubleValue();
      if (!isLog()) {
        boolean partOfYear =
            at != Math.rint(at) && Scale.areYears(axis.getRange().lower, axis.getRange().upper);
        return partOfYear ? text : text.append(Scale.label(at, shown() < 1e-4));
      }
      double value =
          new BigDecimal(Math.pow(10, at))
              .round(new MathContext(shown() > 0.5 ? 2 : shown() > 0.1 ? 3 : 5))
              .doubleValue();
      return shown() > WIDE && at != Math.rint(at)
          ? text
          : text.append(Scale.label(value, whole.low() < 1e-3 || whole.high() > 1e6));
    }

    /** SWTChart reads labels back to check them, and accepts those that it cannot read. */
    @Override
    public Object parseObject(String text, ParsePosition position) {
      return null;
    }
  }
}
