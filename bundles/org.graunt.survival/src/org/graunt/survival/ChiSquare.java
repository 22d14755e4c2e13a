package org.graunt.survival;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/**
 * A test whose statistic has a chi-square distribution under its hypothesis.
 *
 * @param statistic NaN where it cannot be computed
 */
public record ChiSquare(String name, double statistic, int degreesOfFreedom) {

  public static ChiSquare ofLikelihoods(
      String name, double wider, double narrower, int degreesOfFreedom) {
    return new ChiSquare(name, Math.max(0, 2 * (wider - narrower)), degreesOfFreedom);
  }

  public double probability() {
    return Double.isFinite(statistic)
        ? Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, Math.max(0, statistic) / 2)
        : Double.NaN;
  }

  /** A table with a row for each test, whose name stands in the given column. */
  public static TableLayout layout(String id, String title, Column name) {
    return TableLayout.of(
        id,
        title,
        name.asKey(),
        Column.number("statistic", "Chi-square"),
        Column.number("df", "Degrees of freedom"),
        Column.number("p", "The chance of so large a statistic under the hypothesis"));
  }

  public static Table table(TableLayout layout, List<ChiSquare> tests) {
    TableBuilder table = Table.builder(layout);
    tests.forEach(
        test ->
            table
                .row()
                .add(test.name)
                .add(test.statistic)
                .add(test.degreesOfFreedom)
                .add(test.probability()));
    return table.build();
  }
}
