package org.graunt.model.siler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.AgePoint;
import org.graunt.fitting.grid.Gridded;

class SilerGridTest {
  @Property(tries = 200, seed = "1")
  void givesTheLawsOwnRatesAndGradients(@ForAll long seed, @ForAll AgePoint point) {
    Random random = new Random(seed);
    List<AgeGroup> groups = new ArrayList<>();
    for (int age = random.nextInt(3); age < 95; age += random.nextInt(20) == 0 ? 2 : 0) {
      groups.add(AgeGroup.of(age, random.nextInt(10) == 0 ? 5 : 1));
      age = (int) groups.get(groups.size() - 1).end();
    }
    groups.add(AgeGroup.openFrom(105));
    double[] theta = {
      random.nextDouble(-5, 3),
      Math.pow(40, random.nextDouble(-1, 1)),
      random.nextDouble(-12, -8),
      random.nextDouble(0.05, 0.12),
      random.nextDouble(-20, -5)
    };
    Siler law = new Siler();
    double[][] gradients = new double[groups.size()][theta.length];
    double[] expected = law.rates(groups, point, theta, gradients);

    Gridded.Grid grid = law.grid(groups, point);
    double[] rates = new double[expected.length];
    double[][] slopes = new double[theta.length][rates.length];
    grid.rates(theta, rates);
    grid.slopes(Arrays.stream(expected).map(rate -> 1 / rate).toArray(), slopes);

    for (int i = 0; i < rates.length; i++) {
      assertEquals(1, rates[i] / expected[i], 1e-12);
      for (int j = 0; j < theta.length; j++) {
        assertEquals(gradients[i][j] / expected[i], slopes[j][i], 1e-10);
      }
    }
  }
}
