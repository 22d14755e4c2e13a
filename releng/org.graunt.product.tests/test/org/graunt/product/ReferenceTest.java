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

/** The product against figures that were published or computed independently. */
@Execution(ExecutionMode.CONCURRENT)
class ReferenceTest {
  @TempDir Path folder;

  private Run onSweden(String command) {
    return Product.in(folder).run(command, RealData.path("hmd/SWE"));
  }

  @Test
  void silerReachesTheReferenceDevianceInAll108Years() throws IOException {
    Map<String, Csv.Row> fits =
        onSweden("fit siler --sex female --years 1900-2007 --ages 0-100").table().by("year");
    Map<String, Csv.Row> reference = RealData.reference("siler-SWE-female.csv").by("year");
    assertEquals(108, reference.size());
    reference.forEach(
        (year, best) ->
            assertTrue(fits.get(year).number("deviance") <= best.number("deviance") + 0.01, year));
  }

  @Test
  void lifeExpectancyIsWithinAHundredthOfTheHmdsInAll270Years() throws IOException {
    Map<String, Csv.Row> computed =
        onSweden("analyse life-table --sex female,male --ages 0,65")
            .table()
            .by("sex", "year", "age");
    for (String sex : List.of("female", "male")) {
      List<String[]> published =
          Files.readAllLines(
                  RealData.path("hmd-life-tables/SWE/" + sex.charAt(0) + "ltper_1x1.txt"))
              .stream()
              .map(line -> line.strip().split("\\s+"))
              .filter(cells -> cells.length == 10 && cells[1].matches("0|65"))
              .toList();
      assertEquals(2 * 270, published.size());
      for (String[] cells : published) {
        String key = sex + "," + cells[0] + "," + cells[1];
        assertEquals(Double.parseDouble(cells[9]), computed.get(key).number("ex"), 0.01, key);
      }
    }
  }

  @Test
  void variabilityMatchesTheReference() throws IOException {
    Map<String, Csv.Row> computed =
        onSweden("analyse variability --sex female --years 1900-2020").table().by("year", "age");
    Map<String, Csv.Row> reference =
        RealData.reference("variability-SWE-female.csv").by("year", "age");
    assertEquals(12, reference.size());
    reference.forEach(
        (key, row) -> {
          assertEquals(row.number("ex"), computed.get(key).number("ex"), 0.005, key);
          assertEquals(row.number("sd"), computed.get(key).number("sd"), 0.005, key);
        });
  }

  @Test
  void perturbationAtThePapersParametersMatchesTheReference() throws IOException {
    Map<String, Csv.Row> reference =
        RealData.reference("perturbation-siler-figure2.csv").by("age", "parameter");
    Map<String, Csv.Row> computed =
        Product.in(folder)
            .run(
                "analyse perturbation --model siler --age-point start --parameters"
                    + " alpha1=-2.4,beta1=0.6,alpha2=-9.5,beta2=0.09,alpha3=-6.9")
            .table()
            .by("age", "parameter");
    assertEquals(20, reference.size());
    reference.forEach(
        (key, row) -> {
          for (String column : List.of("steps", "sd", "sd_sensitivity")) {
            double expected = row.number(column);
            assertEquals(
                expected,
                computed.get(key).number(column),
                Math.max(1e-9, 1e-8 * Math.abs(expected)),
                key);
          }
        });
  }

  @Test
  void thePerturbationReportHasThePapersFiguresAndAChangeThatAddsUp() throws IOException {
    onSweden(
            "analyse perturbation --model siler --sex female --years 1900-2007 --ages 0-100 --out"
                + " paper")
        .succeeded();
    String report = Files.readString(folder.resolve("paper/report.html")).replaceAll("\\s+", " ");
    for (int figure : new int[] {1, 4, 5}) {
      assertTrue(report.contains("Agree, Figure " + figure), "Figure " + figure);
    }
    List<Csv.Row> atBirth =
        Csv.read(folder.resolve("paper/change.csv")).rows().stream()
            .filter(row -> row.number("age") == 0)
            .toList();
    assertEquals(
        atBirth.get(0).number("sd_change"),
        atBirth.stream().mapToDouble(row -> row.number("sd_contribution")).sum(),
        1e-8);
  }

  @Test
  void aLawFittedToFiveYearGroupsKeepsTheObservedLifeExpectancy() {
    String command =
        "analyse life-table --sex female --years 1900,1950 --age-width 5 --table expectancy";
    Map<String, Csv.Row> fitted = onSweden(command + " --model siler").table().by("year");
    onSweden(command)
        .table()
        .by("year")
        .forEach(
            (year, observed) ->
                assertEquals(observed.number("e0"), fitted.get(year).number("e0"), 0.5, year));
  }
}
