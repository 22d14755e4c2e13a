package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;
import org.graunt.core.fit.Score;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;

/** The outcome of fitting one schedule, with what its tables, charts and score all need. */
public final class ScheduleFit {
  private final Schedule schedule;
  private final Criterion criterion;
  private final Optional<FittedLaw> law;
  private final int estimated;
  private final List<String> remarks;
  private final List<Cell> cells;
  private final double[] rates;
  private final double[] residuals;
  private final Optional<Score> score;

  /**
   * Works out the fitted rates and the score.
   *
   * @param law empty if the fit failed
   * @param estimated the number of parameters that were not fixed
   * @param remarks clauses that warn of something, or say why it failed
   */
  ScheduleFit(
      Schedule schedule,
      Criterion criterion,
      Optional<FittedLaw> law,
      int estimated,
      List<String> remarks) {
    this.schedule = schedule;
    this.criterion = criterion;
    this.law = law;
    this.estimated = estimated;
    this.remarks = List.copyOf(remarks);
    cells = Cell.of(schedule);
    rates = law.map(fitted -> rates(fitted, schedule.ages())).orElse(new double[0]);
    residuals = new double[rates.length];
    Arrays.setAll(residuals, i -> criterion.objective().residual(cells.get(i), rates[i]));
    score = law.map(fitted -> scoreWith(fitted.status()));
  }

  /** Empty if the fit failed. */
  public Optional<Score> score() {
    return score;
  }

  Schedule schedule() {
    return schedule;
  }

  Criterion criterion() {
    return criterion;
  }

  Optional<FittedLaw> law() {
    return law;
  }

  int estimated() {
    return estimated;
  }

  List<String> remarks() {
    return remarks;
  }

  /** All of the schedule's, used or not. */
  List<Cell> cells() {
    return cells;
  }

  /** The law's rate in the cell with this index. */
  double rate(int cell) {
    return rates[cell];
  }

  double residual(int cell) {
    return residuals[cell];
  }

  /** The loss under any objective, over the cells that it uses. */
  double loss(Objective objective) {
    double loss = 0;
    for (int i = 0; i < rates.length; i++) {
      loss += objective.uses(cells.get(i)) ? objective.loss(cells.get(i), rates[i]) : 0;
    }
    return loss;
  }

  Pearson pearson() {
    return Pearson.of(criterion.objective(), cells, rates);
  }

  private static double[] rates(FittedLaw fitted, List<AgeGroup> ages) {
    double[] rates = new double[ages.size()];
    PlainGrid.of(fitted.law(), ages, fitted.agePoint()).rates(fitted.theta(), rates);
    return rates;
  }

  private Score scoreWith(FitStatus status) {
    Objective objective = criterion.objective();
    List<Score.Cell> used = new ArrayList<>(rates.length);
    double saturated = 0;
    for (int i = 0; i < rates.length; i++) {
      Cell cell = cells.get(i);
      if (objective.uses(cell)) {
        used.add(new Score.Cell(schedule.key(), cell.age(), cell.rate(), rates[i], residuals[i]));
        saturated += objective.saturatedLogLikelihood(cell);
      }
    }
    double loss = loss(objective);
    return new Score(objective.id(), status, estimated, loss, saturated - loss / 2, used);
  }
}
