package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The analyses and models of Horiuchi and Wilmoth (1998) on real data. */
@Execution(ExecutionMode.CONCURRENT)
class AgingRatesTest {
  @TempDir Path folder;

  private Run run(String command, String data) {
    return Product.in(folder).run(command, RealData.path(data));
  }

  @Test
  void agingRatesMatchTheReference() throws IOException {
    Map<String, Csv.Row> reference = RealData.reference("lar-SWE-female-1986-1990.csv").by("age");
    Map<String, Csv.Row> computed =
        run(
                "analyse lar --sex female --years 1986-1990 --year-width 5 --ages 50-99 --age-width"
                    + " 5",
                "hmd/SWE")
            .table()
            .by("age");
    assertEquals(reference.keySet(), computed.keySet());
    reference.forEach(
        (age, row) -> {
          assertEquals(row.number("lar"), computed.get(age).number("lar"), 1e-8, age);
          assertEquals(row.number("lar_se"), computed.get(age).number("lar_se"), 1e-8, age);
        });
  }

  @Test
  void theCohortsOfFigure1PeakAt72() {
    Csv.Row peak =
        run("analyse lar --sex female --cohorts 1871-1875 --year-width 5 --table peak", "hmd/SWE")
            .table()
            .rows()
            .get(0);
    assertEquals(72, peak.number("peak_age"));
  }

  @Test
  void cohortsSayWhereTheyComeFrom() {
    String command = "analyse lar --sex female --cohorts 1900 --ages 60-70";
    assertEquals("period-diagonal", run(command, "hmd/SWE").table().rows().get(0).text("basis"));
    assertEquals(
        "cohort-data", run(command, "hmd-formats/cohort").table().rows().get(0).text("basis"));
  }

  @Test
  void gmpMatchesTheReferenceFromPlainAndFromPooledData() throws IOException {
    Map<String, Csv.Row> reference = RealData.reference("gmp.csv").by("country", "sex");
    Run plain = run("fit gmp --sex female,male --years 1861-1990", "hmd/SWE");
    Run pooled =
        run(
            "fit gmp --sex female,male --years 1951-1990 --year-width 5 --ages 50-99 --age-width 5",
            "hmd/JPN");
    assertTrue(
        plain.err().contains("ages 50-99 and the years 1861-1990 in 5-year groups"), plain.err());
    assertEquals("", pooled.err());
    Map<String, Csv> fits = Map.of("SWE", plain.table(), "JPN", pooled.table());
    assertEquals(4, reference.size());
    reference.forEach(
        (key, row) -> {
          Csv.Row fit = fits.get(row.text("country")).by("sex").get(row.text("sex"));
          for (String column : List.of("alpha", "theta", "rmse_log_rate", "rmse_lar")) {
            assertEquals(
                row.number(column), fit.number(column), 1e-5 * row.number(column), key + column);
          }
        });
  }

  /** The data has been revised since the paper, so these agree only roughly. */
  @Test
  void gmpWithTheEarlierTrendIsNearTable2() {
    Map<String, Csv.Row> fits =
        run(
                "fit gmp --sex female,male --years 1816-1990 --fit-from 1861 --earlier-periods"
                    + " trend",
                "hmd/SWE")
            .table()
            .by("sex");
    assertEquals(6.26, fits.get("female").number("alpha"), fits.get("female").number("alpha_se"));
    assertEquals(12.46, fits.get("male").number("alpha"), fits.get("male").number("alpha_se"));
    assertEquals(98.38, fits.get("female").number("explained_lar"), 0.3);
    assertEquals(98.71, fits.get("male").number("explained_lar"), 0.3);
    assertEquals(99.95, fits.get("female").number("explained_log_rate"), 0.01);
  }

  @Test
  void theVariantsRankAsInTableB1() {
    Map<String, Double> errors = new HashMap<>();
    for (String frailty : List.of("A", "theta", "ABtheta")) {
      Csv.Row fit =
          run("fit gmp --sex female --years 1951-1990 --frailty " + frailty, "hmd/JPN")
              .table()
              .rows()
              .get(0);
      assertEquals(Double.NaN, fit.number("alpha_a"), frailty);
      errors.put(frailty, fit.number("rmse_log_rate"));
    }
    assertTrue(
        errors.get("ABtheta") < errors.get("theta") && errors.get("theta") < errors.get("A"),
        errors::toString);
  }

  /** Appendix D lists them for 1961-1965 to 1986-1990, from data that has since been revised. */
  @Test
  void theDecompositionHasThePapersDeclinesOfSenescentMortality() {
    Map<String, Csv.Row> terms =
        run(
                "analyse lar-decomposition --model gmp --sex female --years 1861-1990 --table"
                    + " cohort",
                "hmd/SWE")
            .table()
            .by("cohort", "age");
    double[] declines = {1.89, 2.65, 1.65, 1.94, 1.23};
    for (int i = 0; i < declines.length; i++) {
      assertEquals(declines[i], -100 * terms.get("1901," + (65 + 5 * i)).number("r_b"), 0.2);
    }
  }

  @Test
  void tumoursDecelerateMoreThanCirculatoryDisease() {
    Map<String, Csv.Row> fits =
        run(
                "fit gamma-gompertz-causes --population Sweden --sex male --years 2021 --ages 50-94"
                    + " --cause-groups neoplasms,circulatory",
                "who")
            .table()
            .by("cause");
    assertEquals(Set.of("neoplasms", "circulatory", "other"), fits.keySet());
    assertTrue(
        fits.get("neoplasms").number("variance") > fits.get("circulatory").number("variance") + 1);
  }
}
