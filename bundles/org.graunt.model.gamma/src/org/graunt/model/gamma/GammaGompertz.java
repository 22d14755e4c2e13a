package org.graunt.model.gamma;

import java.util.List;
import org.graunt.aging.HoriuchiWilmoth;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;

/** Gompertz's law for each person, and a logistic one for the survivors, whose frailty falls. */
public final class GammaGompertz extends GammaLaw {
  static final int YOUNGEST_AGE = 30;

  @Override
  public About about() {
    return About.of(
            "Gamma-Gompertz", "Adult mortality that decelerates because the frail die first.")
        .withEquation(
            "mu(x) = z(x) m0 exp(beta x), with the mean frailty z(x) = 1 / (1 + variance m0"
                + " (exp(beta x) - 1) / beta)")
        .withNote(CONVENTIONS)
        .withNote(
            "The hazard tends to beta / variance. Fitted to a period, the law describes a synthetic"
                + " cohort; the model gmp follows real ones.")
        .withCitation(BEARD)
        .withCitation(HoriuchiWilmoth.CITATION);
  }

  @Override
  public List<Parameter> parameters() {
    return GammaHazard.PARAMETERS;
  }

  @Override
  public double hazard(double age, double[] theta) {
    return GammaHazard.of(theta, 0).at(age);
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    return GammaHazard.of(theta, 0).at(age, gradient, 0);
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    return GammaHazard.of(theta, 0).cumulative(from, to);
  }

  @Override
  public List<double[]> starts(Schedule schedule) {
    return GammaStarts.of(schedule);
  }

  @Override
  public int youngestAge() {
    return YOUNGEST_AGE;
  }
}
