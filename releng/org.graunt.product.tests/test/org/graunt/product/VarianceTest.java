package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Tuljapurkar and Edwards's figures, as a separate NumPy program gets them from today's data. */
@Execution(ExecutionMode.CONCURRENT)
class VarianceTest {
  private static final String PUBLISHED = "hmd-life-tables/SWE/bltper_1x1.txt";

  @TempDir Path folder;

  private Csv analyse(String command, String data) {
    return Product.in(folder).run("analyse " + command, RealData.path(data)).table();
  }

  private static double sum(Csv parts, String measure) {
    return parts.rows().stream()
        .filter(row -> row.text("measure").equals(measure))
        .mapToDouble(row -> row.number("contribution"))
        .sum();
  }

  @Test
  void swedenHasThePapersS10AndItsFallIsSplitExactly() {
    Map<String, Csv.Row> years =
        analyse("variability --sex total --years 1900,2000 --table summary", "hmd/SWE").by("year");
    assertEquals(20.60, years.get("1900").number("s10"), 0.005);
    assertEquals(12.88, years.get("2000").number("s10"), 0.005);
    Csv parts = analyse("difference --sex total --between 1900,2000", "hmd/SWE");
    assertEquals(
        years.get("2000").number("s10") - years.get("1900").number("s10"),
        sum(parts, "s10"),
        1e-11);
    assertEquals(
        years.get("2000").number("ex") - years.get("1900").number("ex"), sum(parts, "e0"), 1e-11);
  }

  @Test
  void equation5HasItsTermsIn1900AndItsAdultShareIn2003() {
    Map<String, Csv.Row> years =
        analyse("variance-decomposition --cutoff 10 --sex total --years 1900,2003", PUBLISHED)
            .by("year");
    assertEquals(1.023, years.get("1900").number("young_variance"), 0.0005);
    assertEquals(451.36, years.get("1900").number("young_mean"), 0.005);
    assertEquals(348.95, years.get("1900").number("adult_variance"), 0.005);
    assertEquals(97.68, years.get("1900").number("adult_mean"), 0.005);
    assertEquals(0.855, years.get("2003").number("adult_variance_share"), 0.0005);
  }

  @Test
  void theCurvatureAtTheModeGivesLessThanTheExactS10() {
    Csv.Row row =
        Product.in(folder)
            .run("analyse modal-variance --model gompertz --parameters m0=5e-5,beta=0.087")
            .table()
            .rows()
            .get(0);
    assertEquals(11.49, row.number("modal_sd"), 0.005);
    assertEquals(14.44, row.number("exact_sd"), 0.005);
  }

  @Test
  void causesAddUpToTheGapBetweenCountriesWithDifferentAgeGroups() {
    String selection = " --population Sweden,Japan --sex male --years 2021";
    Map<String, Csv.Row> ages = analyse("variability" + selection, "who").by("population", "age");
    Csv parts = analyse("difference --between Sweden,Japan --table by-cause" + selection, "who");
    assertEquals(
        ages.get("Japan,0").number("ex") - ages.get("Sweden,0").number("ex"),
        sum(parts, "e0"),
        1e-11);
    assertEquals(
        ages.get("Japan,10").number("sd") - ages.get("Sweden,10").number("sd"),
        sum(parts, "s10"),
        1e-11);
    assertEquals(0, parts.by("measure", "cause").get("e0,other").number("contribution"), 0.001);
  }

  /** Nobody of the first of them lived to 104, so the HMD prints no figures from there on. */
  @Test
  void cohortsThatDiedOutAtDifferentAgesAreCompared() {
    Csv parts = analyse("difference --between 1751,1900", "hmd-life-tables/SWE/fltcoh_1x1.txt");
    assertEquals(61.30 - 35.80, sum(parts, "e0"), 1e-11);
    assertEquals("", parts.by("measure", "age").get("e0,103").text("width"));
  }

  @Test
  void publishedLifeTablesKeepTheirOwnFigures() {
    String selection = " --years 1900,2000";

    Map<String, Csv.Row> ages = analyse("variability" + selection, PUBLISHED).by("year", "age");
    assertEquals(
        ages.get("1900,0").number("sd"),
        Math.sqrt(
            analyse("variance-decomposition" + selection, PUBLISHED).rows().get(0).number("total")),
        0.001);
    Csv parts = analyse("difference" + selection, PUBLISHED);
    assertEquals(
        ages.get("2000,0").number("ex") - ages.get("1900,0").number("ex"), sum(parts, "e0"), 1e-11);
    assertEquals(
        ages.get("2000,10").number("sd") - ages.get("1900,10").number("sd"),
        sum(parts, "s10"),
        1e-11);
  }
}
