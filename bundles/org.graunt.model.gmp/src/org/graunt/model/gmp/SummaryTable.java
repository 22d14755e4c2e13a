package org.graunt.model.gmp;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.core.law.FitStatus;
import org.graunt.core.result.Column;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/**
 * A row for each stratum, with the parameters that all periods share and the statistics of the fit.
 */
final class SummaryTable {
  private record Figure(Column column, ToDoubleFunction<SurfaceFit> valueOf) {}

  private static final List<Figure> FIGURES =
      List.of(
          figure(
              "alpha",
              "1 / variance of frailty in senescent mortality at the origin; empty with no such"
                  + " frailty",
              fit -> fit.optimum().alpha(Layout.LEVEL_VARIANCE)),
          figure("theta", "A person's rate of aging, per year", fit -> fit.surface().theta()),
          figure(
              "rmse_log_rate",
              "Root mean squared error of the log rates, weighted by deaths",
              fit -> Agreement.ofLogRates(fit).rootMeanSquare()),
          figure(
              "rmse_lar",
              "The same for the period aging rates, weighted by 1 / their variance",
              fit -> Agreement.ofAgingRates(fit).rootMeanSquare()),
          figure(
              "explained_log_rate",
              "Percent explained of the variance of the log rates times their root weights",
              fit -> Agreement.ofLogRates(fit).percentExplained()),
          figure(
              "explained_lar",
              "The same for the aging rates",
              fit -> Agreement.ofAgingRates(fit).percentExplained()),
          figure(
              "r2_log_rate",
              "The usual weighted R squared of the log rates",
              fit -> Agreement.ofLogRates(fit).determination()),
          figure(
              "r2_lar",
              "The same for the aging rates",
              fit -> Agreement.ofAgingRates(fit).determination()),
          figure(
              "alpha_se",
              "Standard error of alpha",
              fit -> fit.optimum().alphaError(Layout.LEVEL_VARIANCE)),
          figure(
              "theta_se", "Standard error of theta", fit -> fit.optimum().errors()[Layout.THETA]),
          figure(
              "alpha_a",
              "As alpha, for frailty in background mortality",
              fit -> fit.optimum().alpha(Layout.BACKGROUND_VARIANCE)),
          figure(
              "alpha_a_se",
              "Standard error of alpha_a",
              fit -> fit.optimum().alphaError(Layout.BACKGROUND_VARIANCE)),
          figure(
              "alpha_theta",
              "As alpha, for frailty in the rate of aging",
              fit -> fit.optimum().alpha(Layout.SLOPE_VARIANCE)),
          figure(
              "alpha_theta_se",
              "Standard error of alpha_theta",
              fit -> fit.optimum().alphaError(Layout.SLOPE_VARIANCE)),
          figure(
              "origin_age",
              "The middle of the first age group, where x is 0 and mean frailty 1",
              fit -> fit.grid().ages().get(0).position()),
          figure("cell_width", "Years in each age group and period", fit -> fit.grid().width()),
          figure("first_year", "The first year fitted", fit -> fit.grid().years().first()),
          figure("last_year", "The last year fitted", fit -> fit.grid().years().last()),
          figure("n", "Cells used", fit -> fit.grid().usableCells()),
          figure(
              "omitted",
              "Cells left out, as they have no deaths or a missing value",
              fit -> fit.grid().omittedCells()),
          figure("parameters", "How many were estimated", fit -> fit.optimum().free()),
          figure(
              "loss",
              "The sum of squared log residuals, weighted by deaths",
              fit -> fit.optimum().loss()),
          figure("aic", "n ln(loss / n) + 2 parameters", fit -> fit.score().aic()),
          figure("bic", "n ln(loss / n) + parameters ln n", fit -> fit.score().bic()));

  static final TableLayout LAYOUT =
      new TableLayout(
          "parameters",
          "Parameters and fit of each population and sex",
          Stream.concat(
                  FIGURES.stream().map(Figure::column),
                  Stream.of(
                      Column.text("status", "converged, boundary, unidentified or failed"),
                      Column.text("frailty", "A, B, theta, AB or ABtheta"),
                      Column.text("earlier_periods", "constant, estimated or trend"),
                      Column.number(
                          "dispersion",
                          "The loss over its degrees of freedom, which scales the standard errors;"
                              + " near 1 for Poisson deaths")))
              .toList());

  private SummaryTable() {}

  static void add(TableBuilder row, Optional<SurfaceFit> fit, GmpOptions options) {
    FIGURES.forEach(
        figure ->
            row.add(
                fit.map(figure.valueOf()::applyAsDouble)
                    .filter(Double::isFinite)
                    .orElse(Double.NaN)));
    row.add(fit.map(one -> one.optimum().status()).orElse(FitStatus.FAILED).id())
        .add(options.frailty().id())
        .add(options.earlier().id())
        .add(
            fit.map(one -> one.optimum().loss() / (one.grid().usableCells() - one.optimum().free()))
                .orElse(Double.NaN));
  }

  private static Figure figure(
      String name, String description, ToDoubleFunction<SurfaceFit> valueOf) {
    return new Figure(Column.number(name, description), valueOf);
  }
}
