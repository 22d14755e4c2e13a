package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The classic laws on real data, through the analyses that need a hazard. */
@Execution(ExecutionMode.CONCURRENT)
class ClassicLawsTest {

  @TempDir Path folder;

  private Csv onSweden(String command) {
    return Product.in(folder)
        .run(command + " --sex male --years 1980", RealData.path("hmd/SWE"))
        .table();
  }

  @Test
  void everyLawKeepsTheObservedLifeExpectancyInFiveYearGroups() {
    String command = "analyse variability --ages 40-110 --age-width 5";
    double observed = onSweden(command).rows().get(0).number("ex");
    for (String law :
        List.of(
            "heligman-pollard",
            "thiele",
            "weibull",
            "beard",
            "perks",
            "log-quadratic",
            "logistic",
            "two-process")) {
      assertEquals(
          observed, onSweden(command + " --model " + law).rows().get(0).number("ex"), 0.25, law);
    }
  }

  @Test
  void anIntegratedLifeTableHasHeligmanAndPollardsOwnOdds() {
    Map<String, Csv.Row> rows =
        Product.in(folder)
            .run(
                "analyse life-table --model heligman-pollard --law-rates integrated --parameters"
                    + " a=0.01,b=1,c=0.5,d=0.002,e=10,f=24,g=0.0001,h=1.1")
            .table()
            .by("age");
    Map.of("0", 0.0101, "24", 1e-10 + 0.002 + 1e-4 * Math.pow(1.1, 24))
        .forEach(
            (age, odds) -> assertEquals(odds / (1 + odds), rows.get(age).number("qx"), 1e-13, age));
  }

  /** R's glm(deaths ~ x + I(x^2), poisson, offset = log(exposure)), with x at mid-year. */
  @Test
  void theLogQuadraticLawIsRsPoissonRegression() {
    Csv.Row fit = onSweden("fit log-quadratic --ages 60-100").rows().get(0);
    Map.of(
            "a",
            -11.4763863,
            "b",
            0.133977579,
            "c",
            -2.44623623e-4,
            "c_se",
            5.96293129e-5,
            "deviance",
            48.9003936)
        .forEach((column, value) -> assertEquals(1, fit.number(column) / value, 1e-5, column));
  }
}
