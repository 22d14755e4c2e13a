package org.graunt.analysis.lardecomposition;

import java.util.function.ToDoubleFunction;
import org.graunt.aging.AgingRate;
import org.graunt.aging.GroupRate;
import org.graunt.core.fit.FrailtySurfaces;

/**
 * The change of the fitted log rate from one age group to the next, within a period or along a
 * cohort, divided into the terms of equations D1 and D2 of Horiuchi and Wilmoth.
 *
 * <p>The shares are ratios of logarithmic means, L(a, b) = (b - a) / ln(b / a). With them the terms
 * add up exactly over a finite step.
 *
 * @param corner the younger age group in the later period
 */
record Step(
    FrailtySurfaces.Cell from, FrailtySurfaces.Cell corner, FrailtySurfaces.Cell to, double theta) {
  int age() {
    return to.age().start();
  }

  AgingRate observed() {
    return AgingRate.between(
        new GroupRate(from.age(), from.rate(), from.deaths()),
        new GroupRate(to.age(), to.rate(), to.deaths()));
  }

  double fitted() {
    return growth(FrailtySurfaces.Cell::fitted);
  }

  /** p_B. */
  double senescentShare() {
    return logMean(cell -> cell.senescent().rate()) / logMean(FrailtySurfaces.Cell::fitted);
  }

  /** lambda_p within a period, and lambda_c along a cohort. */
  double frailtyChange() {
    return growth(cell -> cell.senescent().frailty());
  }

  /** lambda_t. */
  double frailtyChangeOverTime() {
    return Math.log(corner.senescent().frailty() / from.senescent().frailty()) / to.age().width();
  }

  /** r_A; NaN to or from a background of 0. */
  double backgroundChange() {
    return growth(cell -> cell.background().level());
  }

  /** r_B. */
  double senescentChange() {
    return growth(cell -> cell.senescent().level());
  }

  double aging() {
    return senescentShare() * theta;
  }

  double selection() {
    return senescentShare() * frailtyChange();
  }

  double senescentTrend() {
    return senescentShare() * senescentChange();
  }

  /** p_A r_A, as a difference, which is defined even if the background is 0 at one end. */
  double backgroundTrend() {
    double change = (to.background().rate() - from.background().rate()) / to.age().width();
    return change / logMean(FrailtySurfaces.Cell::fitted) - backgroundSelection();
  }

  /** The paper's equations lack this term, which is 0 unless the background has a frailty. */
  double backgroundSelection() {
    return logMean(cell -> cell.background().rate())
        / logMean(FrailtySurfaces.Cell::fitted)
        * growth(cell -> cell.background().frailty());
  }

  private double growth(ToDoubleFunction<FrailtySurfaces.Cell> valueOf) {
    double growth =
        Math.log(valueOf.applyAsDouble(to) / valueOf.applyAsDouble(from)) / to.age().width();
    return Double.isFinite(growth) ? growth : Double.NaN;
  }

  private double logMean(ToDoubleFunction<FrailtySurfaces.Cell> valueOf) {
    double first = valueOf.applyAsDouble(from);
    double change = valueOf.applyAsDouble(to) - first;
    return change == 0 ? first : change / Math.log1p(change / first);
  }
}
