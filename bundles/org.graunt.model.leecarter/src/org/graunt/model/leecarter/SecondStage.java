package org.graunt.model.leecarter;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.apache.commons.math3.exception.NoBracketingException;
import org.graunt.core.ComputationException;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.plugin.Context;
import org.graunt.core.surface.FittedSurface;
import org.graunt.surface.Cell;
import org.graunt.surface.Grid;
import org.graunt.surface.Terms;
import org.graunt.surface.projection.Closing;
import org.graunt.surface.projection.History;
import org.graunt.surface.projection.Indicator;

/** Solves each period's k again, with a and b as they are. */
record SecondStage(Grid grid, Terms terms, FittedSurface surface) {
  private static final int MOST_EVALUATIONS = 200;

  Terms refit(Refit target, Dataset data, Context context) {
    IntFunction<UnivariateFunction> misfits =
        target == Refit.DEATHS ? deaths() : expectancies(data, context);
    Values k = Values.of(grid.periods().size(), t -> root(misfits.apply(t), t));
    return new Terms(terms.level(), terms.loadings(), List.of(k), terms.cohort()).centred();
  }

  private IntFunction<UnivariateFunction> deaths() {
    if (!grid.hasCounts()) {
      throw new UsageException(
          "The data has rates alone, so k cannot be refitted to deaths; refit it to e0.");
    }
    Map<Integer, List<Cell>> byPeriod =
        grid.observed().stream().collect(Collectors.groupingBy(Cell::period));
    Values a = terms.level();
    Values b = terms.loadings().get(0);
    return t ->
        k ->
            byPeriod.get(t).stream()
                .mapToDouble(
                    cell ->
                        cell.exposure() * Math.exp(a.get(cell.age()) + b.get(cell.age()) * k)
                            - cell.deaths())
                .sum();
  }

  /** The model's table is closed as a forecast's is, with the period's own oldest ages. */
  private IntFunction<UnivariateFunction> expectancies(Dataset data, Context context) {
    History history = History.of(data, grid.periods(), context.withThreads(1));
    return t -> {
      ScheduleKey key = grid.periods().get(t);
      Closing closing = Closing.of(surface, history, key, Closing.USUAL_AGE);
      Indicator expectancy = Indicator.expectancy(closing.ages().get(0).start());
      double observed = history.value(key, expectancy);
      if (Double.isNaN(observed)) {
        throw new ComputationException(
            "k cannot be refitted to the life expectancy of "
                + key.years()
                + ", which lacks a rate; leave that year out");
      }
      return k -> expectancy.of(closing.table(key, surface.rates(new double[] {k}))) - observed;
    };
  }

  /** The root nearest to the first estimate, as there can be two where b changes sign. */
  private double root(UnivariateFunction misfit, int period) {
    double first = terms.indexes().get(0).get(period);
    // A change of k by this much changes no rate by more than 1%.
    double step = 0.01 / terms.loadings().get(0).stream().map(Math::abs).max().orElseThrow();
    try {
      double[] bracket =
          UnivariateSolverUtils.bracket(
              misfit, first, first - 2000 * step, first + 2000 * step, step, 1.5, MOST_EVALUATIONS);
      return new BrentSolver(1e-10 * step).solve(MOST_EVALUATIONS, misfit, bracket[0], bracket[1]);
    } catch (NoBracketingException e) {
      throw new ComputationException(
          "no value of k reproduces "
              + grid.periods().get(period).years()
              + "; fit without refit-k",
          e);
    }
  }
}
