package org.graunt.sweep;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.graunt.core.law.Parameter;

/** A plain Gauss-Newton descent with damping, in which positive parameters move by factors. */
final class RivalDescent {
  record End(double[] theta, double loss) {}

  private static final int MOST_TRIALS = 250;

  private final List<Parameter> parameters;
  private final Residuals residuals;
  private final double[] values;
  private final double[][] rows;

  RivalDescent(List<Parameter> parameters, Residuals residuals) {
    this.parameters = parameters;
    this.residuals = residuals;
    values = new double[residuals.size()];
    rows = new double[residuals.size()][parameters.size()];
  }

  /** It gives up once its pace could not reach the target in the trials that are left. */
  End from(double[] start, double target) {
    int size = start.length;
    double[] theta = moved(start, new double[size]);
    double loss = residuals.at(theta, values, rows);
    DMatrixRMaj normal = new DMatrixRMaj(size, size);
    DMatrixRMaj downhill = new DMatrixRMaj(size, 1);
    linearise(theta, normal, downhill);
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(size);
    DMatrixRMaj step = new DMatrixRMaj(size, 1);
    double[] scale = new double[size];
    double damping = 0.01;
    double earlier = Double.POSITIVE_INFINITY;
    for (int trial = 1; trial < MOST_TRIALS && damping < 1e9 && Double.isFinite(loss); trial++) {
      if (trial % 15 == 0) {
        if (loss - (earlier - loss) * (MOST_TRIALS - trial) / 15 > target
            || earlier - loss < 1e-7 * loss) {
          break;
        }
        earlier = loss;
      }
      DMatrixRMaj damped = normal.copy();
      for (int j = 0; j < size; j++) {
        scale[j] = Math.max(scale[j], normal.get(j, j));
        damped.add(j, j, damping * scale[j] + 1e-200);
      }
      damping *= 5;
      if (solver.setA(damped)) {
        solver.solve(downhill, step);
        double[] next = moved(theta, step.data);
        double nextLoss = residuals.at(next, values, rows);
        if (nextLoss < loss) {
          theta = next;
          loss = nextLoss;
          damping /= 25;
          linearise(theta, normal, downhill);
        }
      }
    }
    return new End(theta, loss);
  }

  /** A parameter that presses against its bound is held there. */
  private void linearise(double[] theta, DMatrixRMaj normal, DMatrixRMaj downhill) {
    DMatrixRMaj jacobian = new DMatrixRMaj(theta.length, values.length);
    for (int j = 0; j < theta.length; j++) {
      Parameter parameter = parameters.get(j);
      double slope = 0;
      for (int i = 0; i < values.length; i++) {
        slope += rows[i][j] * values[i];
      }
      boolean held = theta[j] == (slope > 0 ? parameter.lower() : parameter.upper());
      double stretch = held ? 0 : parameter.isPositive() ? theta[j] : 1;
      downhill.set(j, -slope * stretch);
      for (int i = 0; i < values.length; i++) {
        jacobian.unsafe_set(j, i, rows[i][j] * stretch);
      }
    }
    CommonOps_DDRM.multOuter(jacobian, normal);
  }

  private double[] moved(double[] theta, double[] step) {
    double[] next = new double[theta.length];
    for (int j = 0; j < next.length; j++) {
      Parameter parameter = parameters.get(j);
      double value =
          parameter.isPositive()
              ? Math.max(1e-300, theta[j] * Math.exp(step[j]))
              : theta[j] + step[j];
      next[j] = Math.max(parameter.lower(), Math.min(parameter.upper(), value));
    }
    return next;
  }
}
