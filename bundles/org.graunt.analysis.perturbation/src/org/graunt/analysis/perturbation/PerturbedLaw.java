package org.graunt.analysis.perturbation;

import java.util.List;
import org.graunt.core.chart.Values;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Parameter;

/** A fitted law with its chain. */
record PerturbedLaw(FittedLaw law, List<Parameter> parameters, Values theta, MarkovChain chain) {

  static PerturbedLaw of(FittedLaw law) {
    return new PerturbedLaw(
        law,
        law.law().parameters(),
        Values.of(law.theta()),
        new MarkovChain(law.law(), law.agePoint(), law.theta(), MarkovChain.LAST_AGE));
  }

  ScheduleKey key() {
    return law.key();
  }

  /** The relative change in a moment for a relative change in a parameter. */
  double elasticity(Moment moment, int age, int parameter) {
    return theta.get(parameter)
        * chain.sensitivity(moment, age, parameter)
        / chain.value(moment, age);
  }
}
