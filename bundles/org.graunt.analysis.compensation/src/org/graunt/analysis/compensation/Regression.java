package org.graunt.analysis.compensation;

import java.util.Locale;

/** What a line through the trajectories takes their errors to be. */
enum Regression {
  /**
   * York and others (2004): in both coordinates, with the correlation that the fit gives them. Any
   * further scatter lies in the level.
   */
  YORK,
  /** Reed (1989), as Avraam and others use it: in both coordinates, but independent. */
  REED,
  /** Equal errors in the log level, and none in the slope. */
  ORDINARY;

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Trajectory assume(Trajectory point) {
    return switch (this) {
      case YORK -> point;
      case REED ->
          new Trajectory(
              point.key(),
              point.slope(),
              point.logLevel(),
              point.slopeVariance(),
              point.levelVariance(),
              0);
      case ORDINARY -> new Trajectory(point.key(), point.slope(), point.logLevel(), 0, 1, 0);
    };
  }
}
