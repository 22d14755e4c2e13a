package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Real files in every layout, and with zeros and gaps. */
@Execution(ExecutionMode.CONCURRENT)
class AwkwardDataTest {
  @TempDir Path folder;

  @Test
  void silerFitsEveryYearOfAll17CountriesInHalfAGigabyte() {
    Csv fits =
        Product.in(folder)
            .withEnvironment("GRAUNT_OPTS", "-Xmx512m")
            .run("fit siler --ages 0-100", RealData.path("hmd"))
            .table();
    assertEquals(17, fits.rows().stream().map(row -> row.text("population")).distinct().count());
    assertTrue(fits.rows().stream().allMatch(row -> row.number("deviance") > 0));
  }

  @Test
  void everyOtherFileIsReadOrExplained() throws IOException {
    List<Path> files;
    try (Stream<Path> formats = Files.walk(RealData.path("hmd-formats"));
        Stream<Path> tables = Files.walk(RealData.path("hmd-life-tables"))) {
      files = Stream.concat(formats, tables).filter(Files::isRegularFile).toList();
    }
    assertFalse(files.isEmpty());
    for (Path file : files) {
      Run run = Product.in(folder).run("show --ages 80", file);
      if (file.endsWith("E0per.txt")) {
        run.assertError(3, "expectanc");
      } else {
        assertFalse(run.table().rows().isEmpty(), file::toString);
      }
    }
  }

  @Test
  void icelandsZerosGiveCompleteLifeTables() {
    List<Csv.Row> rows =
        Product.in(folder)
            .run("analyse life-table --sex male", RealData.path("hmd/ISL"))
            .table()
            .rows();
    assertTrue(rows.stream().anyMatch(row -> row.number("mx") == 0));
    for (Csv.Row row : rows) {
      assertTrue(
          row.number("lx") > 0 && row.number("ex") > 0 && row.number("qx") <= 1, row::toString);
    }
  }

  @Test
  void belgiumsMissingYearsAreLeftOutWithAWarning() {
    Run run =
        Product.in(folder)
            .run(
                "analyse life-table --sex male --years 1913-1919 --table expectancy",
                RealData.path("hmd/BEL"));
    assertEquals(Set.of("1913", "1919"), run.table().by("year").keySet());
    assertTrue(run.err().contains("1914-1918: the data is missing"), run.err());
  }

  @Test
  void aBelgianCohortThatLivedThroughTheGapHasNoLifeExpectancy() {
    Run run =
        Product.in(folder)
            .run(
                "analyse life-table --sex male --cohorts 1880 --table expectancy",
                RealData.path("hmd/BEL"));
    assertEquals(1, run.status());
    assertTrue(run.err().contains("age 34 has no rate"), run.err());
    assertEquals("", Csv.parse(run.out()).rows().get(0).text("e0"));
  }
}
