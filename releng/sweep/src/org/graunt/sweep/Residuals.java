package org.graunt.sweep;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.FittedLaw;

/** A law's signed Poisson deviance residuals on a schedule, or those of its log rates. */
final class Residuals {
  private final FittedLaw fitted;
  private final List<AgeGroup> ages;
  private final double[] deaths;
  private final double[] exposures;
  private final boolean logs;

  Residuals(FittedLaw fitted, Schedule schedule, boolean logs) {
    this.fitted = fitted;
    this.logs = logs;
    ages = fitted.ages();
    int[] used = ages.stream().mapToInt(schedule.ages()::indexOf).toArray();
    deaths = IntStream.of(used).mapToDouble(i -> schedule.value(Measure.DEATHS, i)).toArray();
    exposures = IntStream.of(used).mapToDouble(i -> schedule.value(Measure.EXPOSURE, i)).toArray();
  }

  int size() {
    return deaths.length;
  }

  /** Returns the loss. Each row gets a residual's derivatives by the parameters. */
  double at(double[] theta, double[] residuals, double[][] rows) {
    double[] rates = fitted.law().rates(ages, fitted.agePoint(), theta, rows);
    double loss = 0;
    for (int i = 0; i < rates.length; i++) {
      double expected = exposures[i] * rates[i];
      double logRatio = deaths[i] > 0 ? Math.log(expected / deaths[i]) : 0;
      double excess = expected - deaths[i];
      residuals[i] =
          logs
              ? logRatio
              : Math.copySign(Math.sqrt(Math.max(0, 2 * (excess - deaths[i] * logRatio))), excess);
      double byLogRate =
          Math.abs(residuals[i]) < 1e-4 ? Math.sqrt(expected) : excess / residuals[i];
      double byRate = (logs ? 1 : byLogRate) / rates[i];
      for (int j = 0; j < theta.length; j++) {
        rows[i][j] *= byRate;
      }
      loss += rates[i] > 0 ? residuals[i] * residuals[i] : Double.NaN;
    }
    return Double.isNaN(loss) ? Double.POSITIVE_INFINITY : loss;
  }
}
