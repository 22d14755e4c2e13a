package org.graunt.surface;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.core.chart.Values;
import org.graunt.core.surface.FittedSurface;

/**
 * A model's estimates for one stratum.
 *
 * @param logRates the fitted log rate of any cell of the grid
 * @param ageTerms a value for each age of the grid, for each of the design's age terms
 * @param periodTerms a value for each period of the grid, for each of the design's indexes
 * @param cohortTerms a value for each cohort of the grid, or none
 * @param onRidge whether very different terms fit as well, although they give the same rates
 * @param remarks clauses, in lower case and without a full stop
 */
public record Solution(
    Optimum optimum,
    FittedSurface surface,
    ToDoubleFunction<Cell> logRates,
    List<Values> ageTerms,
    List<Values> periodTerms,
    Values cohortTerms,
    boolean onRidge,
    List<String> remarks) {
  public Solution {
    ageTerms = List.copyOf(ageTerms);
    periodTerms = List.copyOf(periodTerms);
    remarks = List.copyOf(remarks);
  }

  /** Of a model whose age terms, if it has any, are a and then b. */
  public static Solution of(Grid grid, Design design, Optimum optimum, Terms terms) {
    return new Solution(
        optimum,
        new TermSurface(grid, design, terms),
        terms::logRate,
        List.of(terms.level(), terms.loadings().get(0)).subList(0, design.ageTerms().size()),
        terms.indexes(),
        terms.cohort(),
        false,
        List.of());
  }

  /** A copy with a warning about a ridge, on which it may lie. */
  public Solution withRidge(boolean liesOnIt, String remark) {
    return new Solution(
        optimum,
        surface,
        logRates,
        ageTerms,
        periodTerms,
        cohortTerms,
        liesOnIt,
        Stream.concat(remarks.stream(), Stream.of(remark)).toList());
  }

  /** A copy that is forecast through other terms, which give the same fitted rates. */
  public Solution withSurface(FittedSurface other) {
    return new Solution(
        optimum, other, logRates, ageTerms, periodTerms, cohortTerms, onRidge, remarks);
  }
}
