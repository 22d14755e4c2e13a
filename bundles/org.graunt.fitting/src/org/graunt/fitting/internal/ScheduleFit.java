package org.graunt.fitting.internal;

import java.util.List;
import java.util.Optional;
import org.graunt.core.data.Schedule;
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
}
