package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  @TempDir Path folder;

  /** Four files print their e0. For the two with counts, it is a check of plausibility. */
  @ParameterizedTest
  @CsvSource({
    "PerLifeTables_F_Hist_TR2020.csv, female, 1900, 48.96, 0.05",
    "Sterbetafel2022-2024.csv, male, 2022, 78.47, 0.05",
    "Table01.xlsx, total, 2021, 76.37, 0.05",
    "nationallifetables3yearuk.xlsx, female, 2017, 83.06, 0.05",
    "BE0101AW.csv, male, 2015, 80.3, 0.2",
    "us_annual_deaths.txt, female, 2015, 81.2, 0.5"
  })
  void anOfficesDownloadGivesItsLifeTable(
      String file, String sex, String year, double e0, double tolerance) {
    Csv table =
        Product.in(folder)
            .run("analyse life-table --ages 0", RealData.path("tables/" + file))
            .table();
    assertEquals(e0, table.by("sex", "year").get(sex + "," + year).number("ex"), tolerance);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,age,rate\n2000,0,0.1\n",
        "Utopia, Deaths (period 1x1)\n\nYear Age Female Male Total\n2000 0 1 1 2\n"
      })
  void anEndlessLineIsRefusedUnderASmallHeap(String start) throws IOException {
    Path file = folder.resolve("invented.txt");
    try (Writer text = Files.newBufferedWriter(file)) {
      text.write(start);
      for (int i = 0; i < 100; i++) {
        text.write("1".repeat(1 << 20));
      }
    }
    Product.in(folder)
        .withEnvironment("GRAUNT_OPTS", "-Xmx64m")
        .run("show", file)
        .assertError(3, "limit of 1,000,000");
  }

  @Test
  void labelsStayText() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("invented.csv"),
            "population,group,year,age,rate\n"
                + "=1+1,<script>alert(1)</script>,2000,0,0.1\n"
                + "=1+1,<script>alert(1)</script>,2000,1+,0.1\n");
    Product.in(folder).run("analyse life-table --out results", file).succeeded();
    List<Path> written;
    try (Stream<Path> files = Files.walk(folder.resolve("results"))) {
      written = files.filter(path -> path.toString().matches(".*\\.(csv|svg|html)")).toList();
    }
    assertTrue(written.size() > 2, written::toString);
    for (Path path : written) {
      String text = Files.readString(path);
      assertFalse(
          path.toString().endsWith(".csv")
              ? Pattern.compile("(?m)(^|,)\"?=1").matcher(text).find()
              : text.contains("<script>alert"),
          path::toString);
    }
  }
}
