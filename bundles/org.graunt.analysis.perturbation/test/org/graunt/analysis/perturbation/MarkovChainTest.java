package org.graunt.analysis.perturbation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.Law;
import org.junit.jupiter.api.Test;

class MarkovChainTest {
  private static final int STATES = 6;

  /** Engelman, Caswell and Agree's equations 9 to 12, with dense matrices as they are printed. */
  @Property(tries = 25, seed = "1")
  void theRecursionAgreesWithEquation9InMatrixForm(
      @ForAll @DoubleRange(min = 0.01, max = 0.3) double level,
      @ForAll @DoubleRange(min = -0.5, max = 0.5) double slope) {
    double[] theta = {level, slope, 0.05};
    Law law = new InventedLaw();
    RealMatrix u = MatrixUtils.createRealMatrix(STATES, STATES);
    RealMatrix vecUByTheta = MatrixUtils.createRealMatrix(STATES * STATES, theta.length);
    for (int age = 0; age < STATES - 1; age++) {
      double[] gradient = new double[theta.length];
      double p = Math.exp(-law.hazardAndGradient(age, theta, gradient));
      u.setEntry(age + 1, age, p);
      vecUByTheta.setRow(
          age * STATES + age + 1, Arrays.stream(gradient).map(mu -> -p * mu).toArray());
    }
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(STATES);
    RealMatrix ones = MatrixUtils.createRealMatrix(1, STATES).scalarAdd(1);
    RealMatrix n = MatrixUtils.inverse(identity.subtract(u));
    RealMatrix mean = ones.multiply(n);
    RealMatrix secondMoment = mean.multiply(n.scalarMultiply(2).subtract(identity));
    RealMatrix vecNByTheta = kronecker(n.transpose(), n).multiply(vecUByTheta);
    RealMatrix meanByTheta = kronecker(identity, ones).multiply(vecNByTheta);
    RealMatrix varianceByTheta =
        kronecker(n.transpose(), ones)
            .scalarMultiply(2)
            .add(kronecker(identity, mean).scalarMultiply(2))
            .subtract(kronecker(identity, ones))
            .subtract(
                kronecker(MatrixUtils.createRealDiagonalMatrix(mean.getRow(0)), ones)
                    .scalarMultiply(2))
            .multiply(vecNByTheta);

    MarkovChain chain = new MarkovChain(law, AgePoint.START, theta, STATES - 1);
    for (int age = 0; age < STATES - 1; age++) {
      double variance = secondMoment.getEntry(0, age) - Math.pow(mean.getEntry(0, age), 2);
      assertEquals(mean.getEntry(0, age), chain.value(Moment.STEPS, age), 1e-12);
      assertEquals(variance, chain.value(Moment.VARIANCE, age), 1e-12);
      for (int j = 0; j < theta.length; j++) {
        assertEquals(meanByTheta.getEntry(age, j), chain.sensitivity(Moment.STEPS, age, j), 1e-10);
        assertEquals(
            varianceByTheta.getEntry(age, j), chain.sensitivity(Moment.VARIANCE, age, j), 1e-10);
        assertEquals(
            varianceByTheta.getEntry(age, j) / 2 / Math.sqrt(variance),
            chain.sensitivity(Moment.SD, age, j),
            1e-10);
      }
    }
  }

  @Test
  void aConstantHazardGivesAGeometricLifetime() {
    // With p = 1/2 the mean is 1/q and the variance p/q^2, and the mean's slope is -p/q^2.
    PerturbedLaw law = InventedLaw.at(Math.log(2), 0, 0);
    assertEquals(2, law.chain().value(Moment.STEPS, 0), 1e-12);
    assertEquals(2, law.chain().value(Moment.VARIANCE, 0), 1e-12);
    assertEquals(-Math.log(2), law.elasticity(Moment.STEPS, 0, 0), 1e-12);
  }

  @Test
  void nobodyLeavesTheLastAgeAlive() {
    MarkovChain chain = InventedLaw.at(1e-3, 0, 0).chain();
    assertEquals(1, chain.value(Moment.STEPS, 110));
    assertEquals(0, chain.sensitivity(Moment.SD, 110, 0));
  }

  private static RealMatrix kronecker(RealMatrix left, RealMatrix right) {
    int rows = right.getRowDimension();
    int columns = right.getColumnDimension();
    RealMatrix product =
        MatrixUtils.createRealMatrix(
            left.getRowDimension() * rows, left.getColumnDimension() * columns);
    for (int i = 0; i < left.getRowDimension(); i++) {
      for (int j = 0; j < left.getColumnDimension(); j++) {
        product.setSubMatrix(
            right.scalarMultiply(left.getEntry(i, j)).getData(), i * rows, j * columns);
      }
    }
    return product;
  }
}
