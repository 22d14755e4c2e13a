package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Plugins that the platform has never heard of get the whole command line from their declarations.
 */
@Execution(ExecutionMode.CONCURRENT)
class ThirdPartyPluginTest {
  @TempDir static Path folder;
  private static Product product;

  @BeforeAll
  static void install() throws IOException {
    product = Product.in(folder).through(Probe.install(folder.resolve("graunt")));
    String rows =
        IntStream.range(60, 90)
            .mapToObj(age -> "2000," + age + "," + 50 * Math.pow((age + 0.5) / 80, 7) + ",1000\n")
            .collect(Collectors.joining());
    Files.writeString(folder.resolve("invented.csv"), "year,age,deaths,exposure\n" + rows);
  }

  @Test
  void aLawOfOnlyAHazardIsFittedAndAnalysed() {
    Csv.Row fit =
        product
            .run("analyse perturbation invented.csv --model power-law --table fit-parameters")
            .table()
            .rows()
            .get(0);
    assertEquals(0.05, fit.number("level"), 1e-8);
    assertEquals(7, fit.number("power"), 1e-6);
  }

  @Test
  void theirLawsAndSurfacesAreBootstrapped() {
    Csv.Row law = product.run("fit power-law invented.csv --bootstrap 400").table().rows().get(0);
    assertEquals(1, law.number("power_boot_se") / law.number("power_se"), 0.11);
    Csv.Row surface =
        product.run("fit crude-surface invented.csv --bootstrap 100").table().rows().get(0);
    assertTrue(
        surface.number("rate_lower") < surface.number("rate")
            && surface.number("rate") < surface.number("rate_upper"));
  }

  @Test
  void aSurfaceModelHasARowForItsStratumAndIsRefusedByAnAnalysisThatNeedsAHazard() {
    assertEquals(
        List.of("population", "sex", "rate"),
        product.run("fit crude-surface invented.csv").table().columns());
    product
        .run("analyse perturbation invented.csv --model crude-surface")
        .assertError(2, "gives no hazard by age");
  }

  @Test
  void aPluginThatThrowsOrCannotLoadIsNamed() {
    product
        .run("analyse counter invented.csv --manner faulty")
        .assertError(1, "The analysis counter (org.graunt.probe");
    assertTrue(
        product
            .run("list")
            .succeeded()
            .err()
            .contains("The model absent (org.graunt.probe) could not be loaded"));
  }
}
