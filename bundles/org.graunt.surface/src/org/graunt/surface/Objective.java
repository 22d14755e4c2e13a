package org.graunt.surface;

/** What a fit minimises, with half its derivatives by a cell's log rate. */
public enum Objective {
  POISSON {
    @Override
    double loss(Cell cell, double logRate) {
      double excess = logRate - cell.logRate();
      return cell.deaths() == 0
          ? 2 * curvature(cell, logRate)
          : 2 * cell.deaths() * Math.max(0, Math.exp(excess) - 1 - excess);
    }

    @Override
    double slope(Cell cell, double logRate, double curvature) {
      return curvature - cell.deaths();
    }

    @Override
    double curvature(Cell cell, double logRate) {
      return cell.exposure() * Math.exp(logRate);
    }
  },
  LOG_LS {
    @Override
    double loss(Cell cell, double logRate) {
      return (logRate - cell.logRate()) * (logRate - cell.logRate());
    }

    @Override
    double slope(Cell cell, double logRate, double curvature) {
      return logRate - cell.logRate();
    }

    @Override
    double curvature(Cell cell, double logRate) {
      return 1;
    }
  };

  abstract double loss(Cell cell, double logRate);

  abstract double slope(Cell cell, double logRate, double curvature);

  abstract double curvature(Cell cell, double logRate);

  boolean uses(Cell cell) {
    return this == POISSON || cell.deaths() > 0;
  }

  String id() {
    return this == POISSON ? "poisson" : "log-ls";
  }
}
