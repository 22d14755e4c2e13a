package org.graunt.core.fit;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.law.FittedLaw;

/** The capability of a fit that has parameters for each period or cohort. */
public interface Estimates {
  /** In order of time within each stratum. */
  List<Estimate> estimates();

  /** Those of laws that were fitted to one schedule each. */
  static List<Estimate> of(List<FittedLaw> laws) {
    List<Estimate> estimates = new ArrayList<>();
    for (FittedLaw law : laws) {
      double[] theta = law.theta();
      for (int j = 0; j < theta.length; j++) {
        estimates.add(
            new Estimate(
                law.key(),
                law.law().parameters().get(j).name(),
                law.isDetermined(j) ? theta[j] : Double.NaN,
                law.standardError(j)));
      }
    }
    return estimates;
  }
}
