package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The two-process model against Li and Yang, and against fits made with SciPy. */
@Execution(ExecutionMode.CONCURRENT)
class VitalityTest {

  private static final String US_YEARS = " --sex female,male --years 1970,2005 --ages 40-100";

  @TempDir Path folder;

  private Map<String, Csv.Row> inTheUs(String command) {
    return Product.in(folder)
        .run(command + US_YEARS, RealData.path("hmd/USA"))
        .table()
        .by("sex", "year");
  }

  /** Table 1's eight populations, by sex and year or cohort. */
  private Map<String, Csv.Row> tableOne(String model) {
    String command = "fit " + model + " --objective log-ls";
    Map<String, Csv.Row> fits = new HashMap<>(inTheUs(command));
    fits.putAll(
        Product.in(folder)
            .run(
                command + " --cohorts 1885,1905 --ages 40-100",
                RealData.path("hmd-life-tables/SWE/fltcoh_1x1.txt"),
                RealData.path("hmd-life-tables/SWE/mltcoh_1x1.txt"))
            .table()
            .by("sex", "cohort"));
    return fits;
  }

  @Test
  void leastSquaresReachesTheReference() throws IOException {
    Map<String, Csv.Row> fits = inTheUs("fit two-process --objective log-ls");
    Map<String, Csv.Row> reference = RealData.reference("two-process-USA.csv").by("sex", "year");
    assertEquals(4, reference.size());
    reference.forEach(
        (key, row) -> {
          assertEquals("converged", fits.get(key).text("status"), key);
          for (String column : List.of("rss", "bic", "r", "s", "lambda", "beta")) {
            assertEquals(1, fits.get(key).number(column) / row.number(column), 1e-5, key + column);
          }
        });
  }

  @Test
  void itBeatsGompertzInAllEightPopulationsOfTableOne() {
    Map<String, Csv.Row> twoProcess = tableOne("two-process");
    Map<String, Csv.Row> gompertz = tableOne("gompertz");
    Map<String, Double> publishedGompertz =
        Map.of(
            "male,1970",
            -304.17,
            "female,1970",
            -313.64,
            "male,2005",
            -356.53,
            "female,2005",
            -285.51,
            "male,1885",
            -239.77,
            "female,1885",
            -209.55,
            "male,1905",
            -237.82,
            "female,1905",
            -198.10);
    Set<String> matched = new HashSet<>();
    publishedGompertz.forEach(
        (key, published) -> {
          double bic = gompertz.get(key).number("bic");
          assertTrue(twoProcess.get(key).number("bic") < bic, key);
          if (Math.abs(bic - published) < 1) {
            matched.add(key);
          }
        });
    assertEquals(Set.of("male,1970", "male,1885", "female,1885", "female,1905"), matched);
  }

  /** SciPy's optimum of S10 and its Hessian, with the same entrants but q from the integral. */
  @Test
  void theBinomialObjectiveAgreesWithS10() {
    Csv.Row fit = inTheUs("fit two-process --objective binomial").get("female,2005");
    Map<String, List<Double>> expected =
        Map.of(
            "r",
            List.of(0.01043491, 6.629e-6),
            "s",
            List.of(0.00790718, 2.922e-5),
            "lambda",
            List.of(0.15551862, 1.591e-3),
            "beta",
            List.of(0.12186817, 2.916e-4));
    expected.forEach(
        (name, values) -> {
          assertEquals(values.get(0), fit.number(name), values.get(1) / 5, name);
          assertEquals(1, fit.number(name + "_se") / values.get(1), 0.01, name);
        });
  }

  @Test
  void theSexGapNarrowsMoreInTheIntrinsicPartAsInThePaper() {
    Map<String, Csv.Row> ratios = inTheUs("fit two-process --objective log-ls --table sex-ratios");
    ToDoubleFunction<String> fall =
        column ->
            1 - ratios.get("male,2005").number(column) / ratios.get("male,1970").number(column);
    assertTrue(fall.applyAsDouble("extrinsic_ratio") > 0);
    assertTrue(fall.applyAsDouble("intrinsic_ratio") > 3 * fall.applyAsDouble("extrinsic_ratio"));
  }

  @Test
  void pathsNeedTheTwoProcessModel() {
    Product product = Product.in(folder);
    product
        .run("analyse vitality-paths --model gompertz --parameters m0=1e-5,beta=0.1")
        .assertError(2, "two-process");
    Csv summary =
        product
            .run(
                "analyse vitality-paths --model two-process --parameters"
                    + " r=0.01,s=0.01,lambda=0.15,beta=0.13 --individuals 1234 --table summary")
            .table();
    assertEquals(1234, summary.rows().get(0).number("individuals"));
  }
}
