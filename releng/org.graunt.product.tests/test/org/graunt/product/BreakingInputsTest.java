package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Invented schedules of the kinds that break other tools, each a population of one file. */
@Execution(ExecutionMode.CONCURRENT)
class BreakingInputsTest {
  private static final int OPEN = 999;

  @TempDir Path folder;

  /** Gompertz's with slope 0.1, at a level that halves from 2000 to 2001. */
  private static double survival(int year, double age) {
    return Math.exp(-(year == 2000 ? 6e-4 : 3e-4) * Math.expm1(0.1 * age));
  }

  private static double yearsLived(int year, int from, int to) {
    return IntStream.range(100 * from, 100 * Math.min(to, 130))
        .mapToDouble(step -> survival(year, (step + 0.5) / 100) / 100)
        .sum();
  }

  private static double rate(int year, int from, int to) {
    return (survival(year, from) - survival(year, to)) / yearsLived(year, from, to);
  }

  private static double expectancy(int year, int age) {
    return yearsLived(year, age, OPEN) / survival(year, age);
  }

  private static String rows(String name, int first, int last, int width, boolean isOpen) {
    StringBuilder text = new StringBuilder();
    for (int year : List.of(2000, 2001)) {
      for (int age = first; age <= last; age += width) {
        boolean open = isOpen && age == last;
        text.append(
                name + "," + year + "," + age + "," + (open ? "" : Integer.toString(width)) + ",")
            .append(rate(year, age, open ? OPEN : age + width) + "\n");
      }
    }
    return text.toString();
  }

  @BeforeEach
  void writeInventedData() throws IOException {
    Files.writeString(
        folder.resolve("invented.csv"),
        "population,year,age,width,rate\n"
            + rows("full", 0, 110, 1, true)
            + rows("closed", 0, 85, 1, true)
            + rows("wide", 0, 105, 5, true)
            + rows("late", 60, 110, 1, true)
            + rows("short", 0, 60, 5, false)
            + rows("gap", 0, 110, 1, true).replaceAll("(?m)^(gap,2001,40,1,).*$", "$1")
            + rows("falling", 0, 110, 1, true)
                .replaceAll("(?m)^(falling,\\d+,1(0[5-9]|10),1?,).*$", "$10.3"));
  }

  /** The rows that are written although two populations fail, each with its reason. */
  private Csv analyse(String command) {
    Run run = Product.in(folder).run("analyse " + command + " invented.csv");
    assertEquals(1, run.status(), run.err());
    assertTrue(run.err().contains("gap, total, 2001: age 40 has no rate"), run.err());
    assertTrue(run.err().contains("short, total, 2000-2001: the rates end at age 65"), run.err());
    assertFalse(run.err().contains("Exception"), run.err());
    return Csv.parse(run.out());
  }

  @Test
  void lifeTablesAreRightOrEmpty() {
    Csv table = analyse("life-table");
    Map<String, Csv.Row> rows = table.by("population", "year", "age");
    for (String name : List.of("full", "closed", "wide", "falling")) {
      assertEquals(expectancy(2001, 0), rows.get(name + ",2001,0").number("ex"), 0.02, name);
    }
    assertEquals(1 / rate(2001, 85, OPEN), rows.get("closed,2001,85").number("ex"), 1e-9);
    assertEquals(expectancy(2001, 60), rows.get("late,2001,60").number("ex"), 0.02);
    assertEquals("", rows.get("gap,2001,0").text("ex"));
    assertEquals("", rows.get("short,2001,0").text("ex"));
    assertTrue(rows.get("wide,2001,95").number("mx") > 0.4);
    assertTrue(rows.get("full,2000,105").number("mx") > 2);
    for (Csv.Row row : table.rows()) {
      if (row.text("population").matches("full|wide") && row.number("age") < 105) {
        assertTrue(row.number("qx") < 1 && row.number("lx") > 0, row::toString);
      }
    }
  }

  @Test
  void measuresOfSpreadAreRightOrEmpty() {
    Map<String, Csv.Row> rows = analyse("variability --table summary").by("population", "year");
    for (String name : List.of("full", "closed", "wide", "falling")) {
      Csv.Row row = rows.get(name + ",2000");
      assertEquals(10 * Math.log1p(Math.log(2) / 6e-4), row.number("median"), 0.05, name);
      // The skew pulls a parabola's top down by 5/24 of the slope times the squared width.
      double bias = 5.0 / 24 * 0.1 * ("wide".equals(name) ? 25 : 1);
      assertEquals(10 * Math.log(1 / 6e-4) - bias, row.number("mode"), 0.1, name);
      assertEquals(rows.get("full,2000").number("gini"), row.number("gini"), 0.002, name);
    }
    assertEquals(60, rows.get("late,2000").number("age"));
    assertEquals("", rows.get("late,2000").text("s10"));
    for (String column : List.of("median", "mode", "gini", "e_dagger")) {
      assertEquals("", rows.get("gap,2001").text(column) + rows.get("short,2001").text(column));
    }
  }

  @Test
  void theVarianceIsRightOrEmpty() {
    Map<String, Csv.Row> rows = analyse("variance-decomposition").by("population", "year");
    double full = rows.get("full,2000").number("total");
    for (String name : List.of("closed", "wide", "falling")) {
      assertEquals(full, rows.get(name + ",2000").number("total"), 0.02 * full, name);
    }
    assertEquals(60, rows.get("late,2000").number("first_age"));
    assertEquals(1, rows.get("late,2000").number("adult_variance_share"));
    for (String column : List.of("young_variance", "adult_mean", "total")) {
      assertEquals("", rows.get("gap,2001").text(column) + rows.get("short,2001").text(column));
    }
  }

  @Test
  void gapsAreRightOrNotSplit() {
    Map<String, Double> sums =
        analyse("difference").rows().stream()
            .filter(row -> row.text("measure").startsWith("e"))
            .collect(
                Collectors.groupingBy(
                    row -> row.text("population") + "," + row.text("measure"),
                    Collectors.summingDouble(row -> row.number("contribution"))));
    assertEquals(
        Set.of("full,e0", "closed,e0", "wide,e0", "falling,e0", "late,e60"), sums.keySet());
    sums.forEach(
        (name, sum) -> {
          int age = name.startsWith("late") ? 60 : 0;
          assertEquals(expectancy(2001, age) - expectancy(2000, age), sum, 0.02, name);
        });
  }

  @Test
  void aLawFittedToThemHasItsOwnModeAndFourGroupsBringAWarning() {
    Product product = Product.in(folder);
    String command =
        "analyse modal-variance --model gompertz invented.csv --years 2001 --population ";
    List<Csv.Row> rows = product.run(command + "closed,wide,late,short,gap").table().rows();
    assertEquals(5, rows.size());
    for (Csv.Row row : rows) {
      assertEquals(10 * Math.log(1 / 3e-4), row.number("mode"), 0.1, row::toString);
      assertEquals(10, row.number("modal_sd"), 0.05, row::toString);
    }
    String warnings = product.run(command + "wide --ages 40-55").succeeded().err();
    assertTrue(warnings.contains("rest on its extrapolation to age 110"), warnings);
  }
}
