package org.graunt.workbench.chart;

import java.util.List;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.Range;
import org.graunt.core.chart.Axis;
import org.graunt.report.chart.Scale;

/**
 * One axis of a panel, with the stretch that is shown. SWTChart sees a linear axis without ticks,
 * of logarithms if need be: its own ticks are not round on a log axis, and differ from an export's.
 */
final class Ruler {
  private final IAxis axis;
  private final Axis described;
  private final Scale whole;

  Ruler(IAxis axis, Axis described, Scale whole) {
    this.axis = axis;
    this.described = described;
    this.whole = whole;
    axis.getTitle().setVisible(false);
    axis.getTick().setVisible(false);
    axis.getGrid().setVisible(false);
    reset();
  }

  String label() {
    return described.label();
  }

  /** Those of the stretch that is shown. */
  List<Scale.Tick> ticks(int most) {
    return Scale.ticks(
        described, value(axis.getRange().lower), value(axis.getRange().upper), Math.max(2, most));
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
    return value(axis.getDataCoordinate(pixel));
  }

  void reset() {
    axis.setRange(new Range(coordinate(whole.low()), coordinate(whole.high())));
  }

  /** Shows the stretch between two shares of what is shown now, but never more than the whole. */
  void narrow(double from, double to) {
    double low = coordinate(whole.low());
    double all = coordinate(whole.high()) - low;
    double shown = axis.getRange().upper - axis.getRange().lower;
    double span = Math.max(all / 1000, Math.min(all, shown * (to - from)));
    double start = Math.max(low, Math.min(low + all - span, axis.getRange().lower + shown * from));
    axis.setRange(new Range(start, start + span));
  }

  private double value(double coordinate) {
    return isLog() ? Math.pow(10, coordinate) : coordinate;
  }

  private boolean isLog() {
    return whole.kind() == Axis.Scale.LOG;
  }
}
