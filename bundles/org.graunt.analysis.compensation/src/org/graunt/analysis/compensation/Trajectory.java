package org.graunt.analysis.compensation;

import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.GompertzTerms;

/** One year's Gompertz term, as a point with errors in the plane of slope and log level. */
record Trajectory(
    ScheduleKey key,
    double slope,
    double logLevel,
    double slopeVariance,
    double levelVariance,
    double covariance) {
  static Trajectory of(FittedLaw law, GompertzTerms.Term term) {
    double level = law.theta()[term.level()];
    boolean isLog = !law.law().parameters().get(term.level()).isPositive();
    double unit = isLog ? 1 : level;
    return new Trajectory(
        law.key(),
        law.theta()[term.slope()],
        isLog ? level : Math.log(level),
        law.covariance(term.slope(), term.slope()),
        law.covariance(term.level(), term.level()) / unit / unit,
        law.covariance(term.level(), term.slope()) / unit);
  }

  /** False if a parameter is fixed, on a bound or undetermined. */
  boolean hasErrors() {
    return slopeVariance > 0 && levelVariance > 0;
  }

  double logRateAt(double age) {
    return logLevel + slope * age;
  }

  Trajectory withExtraVariance(double extra) {
    return new Trajectory(key, slope, logLevel, slopeVariance, levelVariance + extra, covariance);
  }
}
