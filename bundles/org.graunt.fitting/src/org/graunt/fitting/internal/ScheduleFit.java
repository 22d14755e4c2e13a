package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;
import org.graunt.core.fit.Score;
import org.graunt.core.law.FittedLaw;

/**
 * The outcome of fitting one schedule.
 *
 * @param law empty if the fit failed
 * @param estimated the number of parameters that were not fixed
 * @param remarks clauses that warn of something, or say why it failed
 */
public record ScheduleFit(
    Schedule schedule,
    Objective objective,
    Optional<FittedLaw> law,
    int estimated,
    List<String> remarks) {

  public ScheduleFit {
    remarks = List.copyOf(remarks);
  }

  /** Empty if the fit failed. */
  public Optional<Score> score() {
    return law.map(this::scoreOf);
  }

  private Score scoreOf(FittedLaw fitted) {
    List<Score.Cell> cells = new ArrayList<>();
    List<Cell> used = Cell.of(schedule).stream().filter(objective::uses).toList();
    Map<AgeGroup, Double> rates = new HashMap<>();
    for (Cell cell : used) {
      double rate = fitted.rate(cell.age());
      rates.put(cell.age(), rate);
      cells.add(
          new Score.Cell(
              schedule.key(), cell.age(), cell.rate(), rate, objective.residual(cell, rate)));
    }
    double loss = objective.total(used, rates::get);
    double saturated = used.stream().mapToDouble(objective::saturatedLogLikelihood).sum();
    return new Score(objective.id(), fitted.status(), estimated, loss, saturated - loss / 2, cells);
  }
}
