package org.graunt.model.gmp;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A weighted sum of squares at one point, with the Gauss-Newton equations for a step from it. */
final class NormalEquations {
  private final double[] point;
  private final double[][] information;
  private final double[] downhill;
  private final int[] touched;
  private double loss;

  NormalEquations(double[] point) {
    this.point = point;
    information = new double[point.length][point.length];
    downhill = new double[point.length];
    touched = new int[point.length];
  }

  /**
   * Adds an observed less a fitted value, with the fitted one's gradient, which is mostly zeros.
   */
  void add(double weight, double residual, double[] gradient) {
    loss += weight * residual * residual;
    int count = 0;
    for (int j = 0; j < gradient.length; j++) {
      if (gradient[j] != 0) {
        touched[count++] = j;
      }
    }
    for (int a = 0; a < count; a++) {
      double weighted = weight * gradient[touched[a]];
      downhill[touched[a]] += weighted * residual;
      for (int b = 0; b < count; b++) {
        information[touched[a]][touched[b]] += weighted * gradient[touched[b]];
      }
    }
  }

  double[] point() {
    return point;
  }

  double loss() {
    return loss;
  }

  /** Minus half the loss's derivative. */
  double downhill(int parameter) {
    return downhill[parameter];
  }

  boolean respondsTo(int parameter) {
    return information[parameter][parameter] > 0;
  }

  /** The damped step in these parameters; empty if the equations are singular. */
  Optional<double[]> step(int[] moving, double damping) {
    DMatrixRMaj right =
        new DMatrixRMaj(IntStream.of(moving).mapToDouble(j -> downhill[j] / scale(j)).toArray());
    DMatrixRMaj solution = new DMatrixRMaj(moving.length, 1);
    if (!CommonOps_DDRM.solveSPD(scaled(moving, damping), right, solution)) {
      return Optional.empty();
    }
    double[] step = new double[point.length];
    for (int a = 0; a < moving.length; a++) {
      step[moving[a]] = solution.get(a) / scale(moving[a]);
    }
    return Optional.of(step);
  }

  /** How many times each parameter's variance is raised by estimating the others of these too. */
  double[] inflation(int[] estimated, double ridge) {
    DMatrixRMaj inverse = new DMatrixRMaj(estimated.length, estimated.length);
    boolean regular = CommonOps_DDRM.invertSPD(scaled(estimated, ridge), inverse);
    return IntStream.range(0, estimated.length)
        .mapToDouble(a -> regular ? inverse.get(a, a) : Double.POSITIVE_INFINITY)
        .toArray();
  }

  /** The root of a parameter's own information. */
  double scale(int parameter) {
    return Math.sqrt(information[parameter][parameter]);
  }

  /** With ones on the diagonal, so that the parameters' units do not matter. */
  private DMatrixRMaj scaled(int[] chosen, double ridge) {
    double[] scales = IntStream.of(chosen).mapToDouble(this::scale).toArray();
    DMatrixRMaj matrix = new DMatrixRMaj(chosen.length, chosen.length);
    for (int a = 0; a < chosen.length; a++) {
      for (int b = 0; b < chosen.length; b++) {
        matrix.set(
            a, b, a == b ? 1 + ridge : information[chosen[a]][chosen[b]] / scales[a] / scales[b]);
      }
    }
    return matrix;
  }
}
