package org.graunt.survival;

import java.util.List;
import org.graunt.core.law.FitStatus;

/** A fitted regression on individual records. */
public interface Regression {
  FitStatus status();

  List<Coefficient> coefficients();

  /** At the maximum, or its limit if an estimate is infinite; NaN if the fit failed. */
  double logLikelihood();

  int parameterCount();

  /** The tests that no covariate has an effect. */
  List<ChiSquare> tests();
}
