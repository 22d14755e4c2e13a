package org.graunt.model.gmp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.aging.AgingRate;
import org.graunt.aging.GroupRate;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.YearSpan;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.FrailtySurfaces;
import org.graunt.core.fit.Score;
import org.graunt.core.option.Ranges;

/** The model fitted to one stratum. */
record SurfaceFit(Grid grid, Layout layout, Optimum optimum, FrailtySurfaces.Surface surface) {
  static final String OBJECTIVE = "weighted-log-ls";

  static SurfaceFit of(Grid grid, Layout layout, Optimum optimum) {
    Rates rates = new Rates(grid, layout, optimum.values());
    double[] unused = new double[layout.size()];
    List<FrailtySurfaces.Cell> cells = new ArrayList<>();
    for (int period = 0; period < grid.periods().size(); period++) {
      Schedule observed = grid.periods().get(period);
      for (int age = 0; age < observed.size(); age++) {
        cells.add(
            new FrailtySurfaces.Cell(
                observed.key(),
                grid.ages().get(age),
                observed.value(Measure.DEATHS, age),
                observed.value(Measure.RATE, age),
                rates.background(grid.step(period), age, unused),
                rates.senescent(grid.step(period), age, unused)));
      }
    }
    return new SurfaceFit(
        grid,
        layout,
        optimum,
        new FrailtySurfaces.Surface(grid.stratum(), optimum.values()[Layout.THETA], cells));
  }

  /** The signed root of a cell's loss; NaN if it was left out. */
  static double residual(FrailtySurfaces.Cell cell) {
    return cell.rate() > 0
        ? Math.sqrt(cell.deaths()) * Math.log(cell.rate() / cell.fitted())
        : Double.NaN;
  }

  static List<AgingRate> observedAging(List<FrailtySurfaces.Cell> period) {
    return AgingRate.along(
        period.stream()
            .map(cell -> new GroupRate(cell.age(), cell.rate(), cell.deaths()))
            .toList());
  }

  static List<AgingRate> fittedAging(List<FrailtySurfaces.Cell> period) {
    return AgingRate.along(
        period.stream().map(cell -> GroupRate.withoutCounts(cell.age(), cell.fitted())).toList());
  }

  /** The cells of each period. */
  List<List<FrailtySurfaces.Cell>> periods() {
    int size = grid.ages().size();
    return IntStream.range(0, grid.periods().size())
        .mapToObj(period -> surface.cells().subList(period * size, (period + 1) * size))
        .toList();
  }

  List<Estimate> background() {
    return estimates(layout::indexOfA);
  }

  List<Estimate> senescent() {
    return estimates(layout::indexOfB);
  }

  Score score() {
    return new Score(
        OBJECTIVE,
        optimum.status(),
        optimum.free(),
        optimum.loss(),
        Double.NaN,
        surface.cells().stream()
            .filter(cell -> cell.rate() > 0)
            .map(
                cell ->
                    new Score.Cell(
                        cell.key(), cell.age(), cell.rate(), cell.fitted(), residual(cell)))
            .toList());
  }

  /** Clauses on what limits the estimates. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (!optimum.bounded().isEmpty()) {
      doubts.add(
          "the fit ends on the bound of "
              + names(optimum.bounded())
              + ", where there is no standard error");
    }
    for (int variance = Layout.LEVEL_VARIANCE; variance <= Layout.SLOPE_VARIANCE; variance++) {
      if (optimum.bounded().contains(variance) && optimum.values()[variance] == 0) {
        doubts.add(
            layout.name(variance)
                + " is infinite and left empty, as its frailty has a variance of 0");
      } else if (optimum.errors()[variance] > optimum.values()[variance] / 2) {
        doubts.add(
            "the variance of frailty is within two standard errors of 0, so "
                + layout.name(variance)
                + " may be far larger than its own standard error suggests");
      }
    }
    if (!optimum.undetermined().isEmpty()) {
      doubts.add(
          "the data cannot determine "
              + names(optimum.undetermined())
              + "; other values fit as well, and no standard error is given");
    }
    if (grid.omittedCells() > 0) {
      doubts.add(
          "cells with no deaths or a missing value have no log rate and are left out, here "
              + grid.omittedCells());
    }
    if (grid.step(grid.periods().size() - 1) >= grid.periods().size()) {
      doubts.add(
          "some periods have no data, so the cohorts are taken through them at levels interpolated"
              + " between their neighbours");
    }
    return doubts;
  }

  private List<Estimate> estimates(IntUnaryOperator indexOf) {
    List<Estimate> estimates = new ArrayList<>();
    for (int period = 0; period < grid.periods().size(); period++) {
      int index = indexOf.applyAsInt(period);
      double value = optimum.undetermined().contains(index) ? Double.NaN : optimum.values()[index];
      estimates.add(
          new Estimate(
              grid.periods().get(period).key(),
              layout.name(index),
              value,
              optimum.errors()[index]));
    }
    return estimates;
  }

  /** As in "alpha and background in 1976-1985". */
  private String names(Set<Integer> parameters) {
    Map<String, List<YearSpan>> spans = new LinkedHashMap<>();
    for (int index : parameters) {
      List<YearSpan> years = spans.computeIfAbsent(layout.name(index), name -> new ArrayList<>());
      layout.years(index).ifPresent(years::add);
    }
    return spans.entrySet().stream()
        .map(
            entry ->
                entry.getValue().isEmpty()
                    ? entry.getKey()
                    : entry.getKey()
                        + " in "
                        + Ranges.of(
                            entry.getValue().stream()
                                .flatMapToInt(
                                    span -> IntStream.rangeClosed(span.first(), span.last()))))
        .collect(Collectors.joining(" and "));
  }
}
