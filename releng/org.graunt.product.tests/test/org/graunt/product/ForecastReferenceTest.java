package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The models of age and time, and their forecasts, on real data. */
@Execution(ExecutionMode.CONCURRENT)
class ForecastReferenceTest {
  private static final String USA = " --method svd --sex total --ages 0-99 --years 1959-2006";

  @TempDir Path folder;

  private Run run(String country, String command) {
    return Product.in(folder).run(command, RealData.path("hmd/" + country));
  }

  @Test
  void theSingularVectorsMatchTheReference() throws IOException {
    Map<String, Csv.Row> fitted =
        run("USA", "fit lee-carter --table period" + USA).table().by("year");
    Map<String, Csv.Row> reference = RealData.reference("lee-carter-USA-total.csv").by("year");
    assertEquals(48, reference.size());
    reference.forEach(
        (year, row) -> assertEquals(row.number("k"), fitted.get(year).number("k"), 1e-6, year));
  }

  /** From StMoMo 0.4.1 with gnm 1.1-2. */
  @ParameterizedTest
  @CsvSource({
    "lee-carter, 0-100, 1950-2019, 9228.25, 270",
    "lee-carter, 55-89, 1961-2011, 1977.18, 119",
    "cbd, 55-89, 1961-2011, 7807.60, 102",
    "apc, 55-89, 1961-2011, 3825.80, 168",
    "m7, 55-89, 1961-2011, 1732.24, 235",
    "renshaw-haberman, 55-89, 1961-2011, 1713.80, 197"
  })
  void deviancesMatchThoseFromR(
      String model, String ages, String years, double deviance, int parameters) {
    Csv.Row fit =
        run("SWE", "fit " + model + " --sex female --ages " + ages + " --years " + years)
            .table()
            .rows()
            .get(0);
    assertEquals(deviance, fit.number("deviance"), 0.005);
    assertEquals(parameters, fit.number("parameters"));
    assertEquals("converged", fit.text("status"));
  }

  /** Tuljapurkar and Edwards, Figure 4: just above 14, in an interval nearly a year wide. */
  @Test
  void theMedianS10OfTheUsaIs14In2050() {
    Csv.Row s10 =
        run("USA", "analyse forecast --model lee-carter --to 2050 --drift fixed" + USA)
            .table()
            .by("year", "measure")
            .get("2050,s10");
    assertEquals(14.0, s10.number("median"), 0.05);
    assertEquals(0.9, s10.number("upper") - s10.number("lower"), 0.1);
  }

  @Test
  void poissonLeeCarterFitsIcelandWithItsZeros() {
    List<Csv.Row> fits =
        run("ISL", "fit lee-carter --method poisson --ages 0-100 --years 1950-2018").table().rows();
    assertEquals(3, fits.size());
    for (Csv.Row fit : fits) {
      assertEquals("converged", fit.text("status"));
      assertEquals(2 * 101 + 69 - 2, fit.number("parameters"));
      assertTrue(fit.number("dispersion") < 1.1);
    }
  }

  @Test
  void aTranslationForecastKeepsS10WhileE0Rises() {
    Map<String, Csv.Row> rows =
        run(
                "SWE",
                "analyse forecast --model translation --sex female --years 1950-2019 --to 2060"
                    + " --paths 200")
            .table()
            .by("year", "measure");
    double s10 = rows.get("2020,s10").number("median");
    for (int year = 2020; year <= 2060; year++) {
      assertEquals(s10, rows.get(year + ",s10").number("median"), 0.002);
    }
    assertEquals(s10, rows.get("2060,s10").number("lower"), 0.002);
    assertEquals(s10, rows.get("2060,s10").number("upper"), 0.002);
    assertTrue(rows.get("2060,e0").number("median") > rows.get("2020,e0").number("median") + 4);
  }

  @Test
  void aBacktestGivesTheForecastOfTheDataUpToItsOrigin() {
    String selection = " --sex male --ages 60-89 --paths 200 --years 1970-";
    Csv.Row alone =
        run("NLD", "analyse forecast --model apc --to 2005" + selection + "2000")
            .table()
            .by("year", "measure")
            .get("2005,e65");
    Csv.Row tested =
        run(
                "NLD",
                "analyse backtest --models apc,gompertz --origins 2000 --table forecasts"
                    + selection
                    + "2010")
            .table()
            .by("model", "year", "measure")
            .get("apc,2005,e65");
    for (String column : List.of("lower", "median", "upper")) {
      assertEquals(alone.text(column), tested.text(column));
    }
  }

  /** With so few deaths, b changes sign from age to age. */
  @Test
  void renshawHabermanConvergesOnIceland() {
    run("ISL", "fit renshaw-haberman --sex female,male --ages 55-89 --years 1990-2018")
        .table()
        .rows()
        .forEach(fit -> assertEquals("converged", fit.text("status")));
  }
}
