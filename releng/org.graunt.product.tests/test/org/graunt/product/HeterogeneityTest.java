package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of Avraam and others, for Sweden, against an independent computation of them. */
@Execution(ExecutionMode.CONCURRENT)
class HeterogeneityTest {
  private static final String GOMPERTZ = " --age-point start --years 1900-2000/5 --ages 40-100";

  @TempDir Path folder;

  private Run onSweden(String command) {
    return Product.in(folder)
        .run(command + " --sex total --objective log-ls", RealData.path("hmd/SWE"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void theMixtureMatchesOrBeatsTheReference(int size) throws IOException {
    Map<String, Csv.Row> best =
        RealData.reference("heterogeneous-SWE-total.csv").by("year", "subpopulations");
    Map<String, Csv.Row> fits =
        onSweden("fit heterogeneous --years 1900-2000/50 --ages 0-100 --subpopulations " + size)
            .table()
            .by("year", "subpopulations");
    assertEquals(3, fits.size());
    fits.forEach(
        (key, fit) -> {
          assertTrue(fit.number("rss") <= best.get(key).number("rss") * (1 + 1e-6), key);
          assertEquals(
              best.get(key).number("bic")
                  + 101 * Math.log(fit.number("rss") / best.get(key).number("rss")),
              fit.number("bic"),
              1e-6,
              key);
        });
    if (size == 4) {
      assertEquals(0.59, fits.get("1900,4").number("rho_4"), 0.005);
      assertEquals(0.99, fits.get("2000,4").number("rho_4"), 0.005);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1900, 103, 0.000190, 5e-7, 0.0817, -164.32",
    "2000, 105, 0.0000150, 5e-8, 0.1036, -318.93"
  })
  void gompertzIsAsInFigure2(
      int year, int lastAge, double m0, double rounding, double beta, double bic) {
    Csv.Row fit =
        onSweden("fit gompertz --age-point start --years " + year + " --ages 40-" + lastAge)
            .table()
            .rows()
            .get(0);
    assertEquals(m0, fit.number("m0"), rounding);
    assertEquals(beta, fit.number("beta"), 5e-5);
    assertEquals(bic, fit.number("bic"), 0.005);
  }

  @Test
  void theTargetIsThatOfTheReferenceAndNearThePapers() {
    Map<String, Csv.Row> lines =
        onSweden("analyse compensation --model gompertz --table regressions" + GOMPERTZ)
            .table()
            .by("regression");
    assertEquals(103.1, lines.get("ordinary").number("target_lifespan"), 0.05);
    assertEquals(0.81, lines.get("ordinary").number("target_mortality"), 0.005);
    assertEquals(
        103.6,
        lines.get("york").number("target_lifespan"),
        lines.get("york").number("target_lifespan_se"));
  }

  @Test
  void theLevelFallsExponentiallyAndTheSlopeRisesLinearly() {
    Map<String, Csv.Row> trends =
        onSweden("analyse trends --model gompertz" + GOMPERTZ).table().by("parameter");
    assertEquals("exponential", trends.get("m0").text("trend"));
    assertEquals("linear", trends.get("beta").text("trend"));
    assertTrue(trends.get("m0").number("slope") < 0 && trends.get("beta").number("slope") > 0);
  }

  @Test
  void structureExplainsTheFallInChildhoodButNotInOldAge() {
    Map<String, Csv.Row> ages =
        onSweden(
                "analyse homogenisation --model heterogeneous --subpopulations 4 --years 1900,2000"
                    + " --ages 0-100")
            .table()
            .by("age");
    assertTrue(ages.get("5").number("log_fall_structure") > 0.8 * ages.get("5").number("log_fall"));
    assertEquals(0, ages.get("80").number("log_fall_structure"), 0.02);
  }

  @Test
  void compareRanksTheFitsThatFitGivesAndRecordsItsModels() throws IOException {
    String selection = " --years 1900 --ages 40-103 --age-point start";
    List<Csv.Row> ranking =
        onSweden(
                "analyse compare --models gompertz,heterogeneous:subpopulations=2 --out compared"
                    + selection)
            .table()
            .rows();
    assertEquals("heterogeneous:subpopulations=2", ranking.get(0).text("model"));
    assertEquals(-164.32, ranking.get(1).number("bic"), 0.005);
    assertTrue(
        Files.readString(folder.resolve("compared/provenance.json"))
            .contains("org.graunt.model.heterogeneous"));
  }

  @Test
  void compareRefusesWhatItCannotRank() {
    onSweden("analyse compare --years 2000 --models gompertz,makeham:objective=poisson")
        .assertError(2, "gompertz uses log-ls and makeham:objective=poisson uses poisson");
    onSweden("analyse compare --years 2000 --models gompertz,makeham:fixx=beta=0.1")
        .assertError(2, "did you mean fix?");
  }
}
