package org.graunt.model.gmp;

import java.util.List;
import org.graunt.aging.AgingRate;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.FrailtySurfaces;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The levels of each period, and the fitted values of each cell. */
final class DetailTables {
  private static final Column SENESCENT =
      Column.number("senescent", "B: senescent mortality in the first age group, per year");
  private static final Column SENESCENT_ERROR =
      Column.number("senescent_se", "Standard error of senescent");
  private static final Column BACKGROUND =
      Column.number("background", "A: background mortality, per year");
  private static final TableLayout PERIODS =
      TableLayout.of(
          "period",
          "Background and senescent mortality in each period",
          BACKGROUND,
          SENESCENT,
          Column.number("background_se", "Standard error of background"),
          SENESCENT_ERROR);
  private static final TableLayout EARLIER =
      TableLayout.of(
          "earlier",
          "The levels taken for the periods before the first",
          BACKGROUND,
          SENESCENT,
          SENESCENT_ERROR);
  private static final TableLayout FITTED =
      TableLayout.of(
          "fitted",
          "Observed and fitted rates by period and age",
          Column.AGE,
          Column.WIDTH,
          Column.number("deaths", "Observed deaths"),
          Column.number("rate", "Observed central death rate"),
          Column.number("fitted", "The model's rate"),
          Column.number(
              "residual", "The log residual times the root of the deaths; empty if left out"),
          Column.number("background_rate", "The background part of fitted"),
          Column.number("senescent_rate", "The senescent part of fitted"),
          Column.number(
              "mean_frailty",
              "senescent_rate / (B exp(theta x)); with frailty in theta, it can be above 1"));
  private static final TableLayout AGING =
      TableLayout.of(
          "lar",
          "Observed and fitted aging rates of each period",
          AgingRate.AGE,
          AgingRate.VALUE,
          AgingRate.ERROR,
          Column.number("lar_fitted", "From the model's rates for the same two groups"));

  private DetailTables() {}

  static List<TableLayout> layouts() {
    return List.of(PERIODS, EARLIER, FITTED, AGING);
  }

  static List<Table> of(List<SurfaceFit> fits) {
    TableBuilder periods = Table.builder(PERIODS);
    TableBuilder earlier = Table.builder(EARLIER);
    TableBuilder fitted = Table.builder(FITTED);
    TableBuilder aging = Table.builder(AGING);
    for (SurfaceFit fit : fits) {
      addPeriods(periods, fit);
      addEarlier(earlier, fit);
      fit.surface().cells().forEach(cell -> addCell(fitted.row(cell.key()), cell));
      fit.periods().forEach(period -> addAging(aging, period));
    }
    return List.of(periods.build(), earlier.build(), fitted.build(), aging.build());
  }

  private static void addPeriods(TableBuilder table, SurfaceFit fit) {
    List<Estimate> background = fit.background();
    List<Estimate> senescent = fit.senescent();
    for (int period = 0; period < background.size(); period++) {
      table
          .row(background.get(period).key())
          .add(background.get(period).value())
          .add(senescent.get(period).value())
          .add(background.get(period).standardError())
          .add(senescent.get(period).standardError());
    }
  }

  private static void addEarlier(TableBuilder table, SurfaceFit fit) {
    Optimum optimum = fit.optimum();
    for (int step = 1 - fit.grid().ages().size(); step < 0; step++) {
      Level senescent = fit.layout().senescent(step);
      table
          .row(fit.grid().stratum().in(fit.grid().yearsAt(step)))
          .add(fit.layout().background(step).value(optimum.values()))
          .add(
              optimum.undetermined().contains(senescent.first())
                  ? Double.NaN
                  : senescent.value(optimum.values()))
          .add(senescent.firstWeight() * optimum.errors()[senescent.first()]);
    }
  }

  private static void addCell(TableBuilder row, FrailtySurfaces.Cell cell) {
    row.add(cell.age().start())
        .add(cell.age().width())
        .add(cell.deaths())
        .add(cell.rate())
        .add(cell.fitted())
        .add(SurfaceFit.residual(cell))
        .add(cell.background().rate())
        .add(cell.senescent().rate())
        .add(cell.senescent().frailty());
  }

  private static void addAging(TableBuilder table, List<FrailtySurfaces.Cell> period) {
    List<AgingRate> observed = SurfaceFit.observedAging(period);
    List<AgingRate> fitted = SurfaceFit.fittedAging(period);
    for (int i = 0; i < observed.size(); i++) {
      AgingRate rate = observed.get(i);
      table
          .row(period.get(0).key())
          .add(rate.age())
          .add(rate.value())
          .add(rate.standardError())
          .add(fitted.get(i).value());
    }
  }
}
