package org.graunt.survival;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/**
 * What every regression reports: its terms, its tests, a chart of its ratios, and what went wrong.
 */
public final class RegressionReport {
  private final String ratioName;
  private final TableLayout layout;

  /**
   * For one kind of model.
   *
   * @param ratioName what the exponential of an estimate is, such as {@code hazard ratio}
   * @param own the model's further columns
   */
  public RegressionReport(String ratioName, List<Column> own) {
    this.ratioName = ratioName;
    Stream<Column> shared =
        Stream.of(
            Column.text("term", "A covariate, or column=level against the reference level").asKey(),
            Column.number(
                "estimate", "The logarithm of the " + ratioName + "; empty if it is infinite"),
            Column.number("se", "Its standard error, from the observed information"),
            Column.number("log_likelihood", "Of the whole model"),
            Column.number(
                ratioName.replace(' ', '_'), "For one unit, or against the reference level"),
            Column.number("lower", "The lower end of the ratio's confidence interval"),
            Column.number("upper", "Its upper end"),
            Column.number("z", "The estimate over its standard error"),
            Column.number("p", "Two-sided, for an estimate of 0"),
            Column.number("n", "Records used"),
            Column.number("deaths", "Deaths among them"),
            Column.number("aic", "Akaike's criterion"),
            Column.text("status", "converged; boundary if some estimate is infinite; or failed"));
    layout =
        new TableLayout(
            "coefficients", "Estimates by term", Stream.concat(shared, own.stream()).toList());
  }

  public TableLayout layout() {
    return layout;
  }

  /**
   * The main table, with the warnings on the records and on the fit.
   *
   * @param own the values of the model's further columns, by row
   */
  public Result of(
      Sample sample, Regression fit, Confidence confidence, IntFunction<List<Double>> own) {
    TableBuilder table = Table.builder(layout);
    List<Coefficient> terms = fit.coefficients();
    int deaths = sample.spells().deaths();
    for (int row = 0; row < terms.size(); row++) {
      Coefficient term = terms.get(row);
      double z = term.estimate() / term.standardError();
      table
          .row()
          .add(term.term())
          .add(term.estimate())
          .add(term.standardError())
          .add(fit.logLikelihood())
          .add(term.ratio(0))
          .add(term.ratio(-confidence.reach()))
          .add(term.ratio(confidence.reach()))
          .add(z)
          .add(new ChiSquare(term.term(), z * z, 1).probability())
          .add(sample.spells().size())
          .add(deaths)
          .add(2.0 * fit.parameterCount() - 2 * fit.logLikelihood())
          .add(fit.status().id());
      own.apply(row).forEach(table::add);
    }
    Result result = Result.of(List.of(table.build())).withWarnings(sample.warnings());
    return switch (fit.status()) {
      case FAILED ->
          result.withFailures(
              List.of(
                  "The fit reached no maximum, so there are no estimates. "
                      + divergence(terms)
                          .orElse(
                              "The deaths may be too few or too alike for this model; try fewer"
                                  + " covariates or another model.")));
      case BOUNDARY -> result.withWarnings(divergence(terms).stream().toList());
      default -> result;
    };
  }

  private static Optional<String> divergence(List<Coefficient> terms) {
    List<String> infinite =
        terms.stream()
            .filter(term -> term.divergence() != 0)
            .map(
                term ->
                    "'"
                        + term.term()
                        + "' ("
                        + (term.divergence() > 0 ? "plus" : "minus")
                        + " infinity)")
            .toList();
    return infinite.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The likelihood is monotone, with no finite estimate for "
                + Wording.list(infinite)
                + ". That happens when a level has no deaths or a covariate orders the deaths"
                + " perfectly; merge levels, or leave the covariate out.");
  }

  /** The ratios of those terms that have one; no chart if there are none. */
  public List<Chart> chart(List<Coefficient> terms, Confidence confidence) {
    double reach = confidence.reach();
    List<Coefficient> rows = new ArrayList<>(terms);
    rows.removeIf(term -> !Double.isFinite(term.ratio(reach)));
    if (rows.isEmpty()) {
      return List.of();
    }
    // The first term goes at the top.
    Collections.reverse(rows);
    String label = "Estimate and " + confidence + " interval";
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Coefficient term = rows.get(i);
      layers.add(
          Layer.Line.of(
              label, Values.of(term.ratio(-reach), term.ratio(reach)), Values.of(i + 1, i + 1)));
    }
    layers.add(
        Layer.Points.of(
            label, Values.of(rows, term -> term.ratio(0)), Values.of(rows.size(), i -> i + 1)));
    layers.add(
        new Layer.Line("No effect", Values.of(1, 1), Values.of(0.5, rows.size() + 0.5), true));
    String title = ratioName.substring(0, 1).toUpperCase(Locale.ROOT) + ratioName.substring(1);
    return List.of(
        new Chart(
            "ratios",
            title + "s",
            "Each term's "
                + ratioName
                + " with its "
                + confidence
                + " interval: for one unit of a number, or against the reference level.",
            List.of(
                new Panel(
                    "",
                    Axis.log(title),
                    Axis.categorical("Term", rows.stream().map(Coefficient::term).toList()),
                    layers))));
  }
}
