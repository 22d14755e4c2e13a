package org.graunt.core.fit;

import java.util.Comparator;
import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FitStatus;

/**
 * How well one fit meets its data.
 *
 * @param objective {@code poisson}, {@code binomial}, {@code log-ls} or {@code weighted-log-ls}
 * @param parameters how many were free
 * @param loss the objective's minimum: a deviance or a sum of squares
 * @param logLikelihood with its constants; NaN under least squares
 * @param cells those that the objective used, all of one stratum
 */
public record Score(
    String objective,
    FitStatus status,
    int parameters,
    double loss,
    double logLikelihood,
    List<Cell> cells) {
  /**
   * One age group of one schedule.
   *
   * @param residual the signed root of its loss, positive where more died than the model says
   */
  public record Cell(ScheduleKey key, AgeGroup age, double rate, double fitted, double residual) {}

  public Score {
    cells = List.copyOf(cells);
  }

  /**
   * The score of several fits of one stratum under one objective, taken as one model. It has their
   * worst status.
   */
  public static Score sum(List<Score> parts) {
    return new Score(
        parts.get(0).objective,
        parts.stream().map(Score::status).max(Comparator.naturalOrder()).orElseThrow(),
        parts.stream().mapToInt(Score::parameters).sum(),
        parts.stream().mapToDouble(Score::loss).sum(),
        parts.stream().mapToDouble(Score::logLikelihood).sum(),
        parts.stream().flatMap(part -> part.cells.stream()).toList());
  }

  /** Akaike's information criterion; lower is better. */
  public double aic() {
    return misfit() + 2.0 * parameters;
  }

  /** The Bayesian information criterion; lower is better. */
  public double bic() {
    return misfit() + parameters * Math.log(cells.size());
  }

  private double misfit() {
    return Double.isNaN(logLikelihood)
        ? cells.size() * Math.log(loss / cells.size())
        : -2 * logLikelihood;
  }
}
