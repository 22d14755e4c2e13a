package org.graunt.lawparts;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.data.Schedule;
import org.graunt.fitting.LogLine;

/** g / (1 + k g) with g = m0 exp(beta x): a Gompertz curve that levels off at 1 / k. */
public record LevellingCurve(double m0, double beta, double k) {

  /** Divided through by g, which would overflow at great ages. */
  public double at(double age) {
    return 1 / (k + Math.exp(-beta * age) / m0);
  }

  /** 1 / (1 + k g): the share of the Gompertz curve that is left. */
  public double damping(double age) {
    return k == 0 ? 1 : 1 / (1 + k * m0 * Math.exp(beta * age));
  }

  public double integral(double from, double to) {
    double undamped = at(from) * Exponential.area(beta, to - from);
    return k * beta == 0 ? undamped : Math.log1p(k * beta * undamped) / (k * beta);
  }

  /**
   * Curves near a schedule's rates: through all its ages and through the older ones, each with no
   * plateau and with one at 1.
   */
  public static List<LevellingCurve> near(Schedule schedule) {
    LogLine old = LogLine.senescent(schedule);
    List<LevellingCurve> curves = new ArrayList<>();
    for (LogLine line : List.of(old, LogLine.through(schedule, 0, Double.POSITIVE_INFINITY))) {
      curves.add(new LevellingCurve(line.rateAt(0), line.slope(), 0));
      curves.add(new LevellingCurve(line.rateAt(0), line.slope(), 1));
    }
    return curves;
  }
}
