package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * How often 95% bootstrap intervals hold the truth, in invented populations drawn from known rates.
 * The truth is what the same command makes of the expected deaths. The shares are printed for
 * docs/uncertainty.md.
 */
@Execution(ExecutionMode.CONCURRENT)
class CoverageTest {
  private static final int POPULATIONS = 400;
  private static final String BOOTSTRAP = " --bootstrap 199";

  /** Three binomial standard errors. */
  private static final double NOISE = 3 * Math.sqrt(0.95 * 0.05 / POPULATIONS);

  private static final Shape SILER =
      new Shape(
          0,
          100,
          1,
          1,
          (age, year) -> Math.exp(-3 - 0.9 * age) + Math.exp(-10 + 0.1 * age) + 0.001,
          age -> 60_000 * Math.exp(-Math.pow(age / 82, 7)));
  private static final Shape GOMPERTZ =
      new Shape(60, 89, 1, 1, (age, year) -> 5e-5 * Math.exp(0.09 * age), age -> 3000);

  /** The rates and person-years of groups of ages, in some years. */
  private record Shape(
      int firstAge,
      int lastAge,
      int width,
      int years,
      DoubleBinaryOperator rate,
      DoubleUnaryOperator exposure) {}

  @TempDir Path folder;

  /** Counts the arrivals of a unit process, which shares nothing with the product's sampler. */
  private static double poisson(double mean, SplittableRandom random) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  private void write(String file, Shape shape, int populations, DoubleUnaryOperator deaths)
      throws IOException {
    StringBuilder text = new StringBuilder("population,year,age,deaths,exposure\n");
    for (int population = 0; population < populations; population++) {
      for (int year = 0; year < shape.years(); year++) {
        for (int age = shape.firstAge(); age <= shape.lastAge(); age += shape.width()) {
          double middle = age + shape.width() / 2.0;
          double exposure = shape.exposure().applyAsDouble(middle);
          String ages = shape.width() == 1 ? "" + age : age + "-" + (age + shape.width() - 1);
          text.append("Invented " + population + "," + (2000 + year) + "," + ages + ",")
              .append(deaths.applyAsDouble(exposure * shape.rate().applyAsDouble(middle, year)))
              .append("," + exposure + "\n");
        }
      }
    }
    Files.writeString(folder.resolve(file), text);
  }

  /** Deaths come in clusters of this size, which is then their dispersion. */
  private void invent(Shape shape, int cluster) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    write("expected.csv", shape, 1, mean -> mean);
    write("drawn.csv", shape, POPULATIONS, mean -> cluster * poisson(mean / cluster, random));
  }

  private List<Csv.Row> rows(String command, Predicate<Csv.Row> wanted) {
    return Product.in(folder)
        .withEnvironment("GRAUNT_OPTS", "")
        .run(command)
        .table()
        .rows()
        .stream()
        .filter(wanted)
        .toList();
  }

  private static double coverage(List<Csv.Row> rows, String column, double truth) {
    assertEquals(POPULATIONS, rows.size());
    double share =
        rows.stream()
                .filter(
                    row ->
                        row.number(column + "_lower") <= truth
                            && truth <= row.number(column + "_upper"))
                .count()
            / (double) POPULATIONS;
    System.out.println("Coverage of " + column + ": " + share);
    return share;
  }

  private void assertCovered(String command, Predicate<Csv.Row> wanted, String... columns) {
    Csv.Row truth = rows(command + " expected.csv", wanted).get(0);
    List<Csv.Row> rows = rows(command + " drawn.csv" + BOOTSTRAP, wanted);
    for (String column : columns) {
      assertEquals(0.95, coverage(rows, column, truth.number(column)), NOISE, column);
    }
  }

  @Test
  void parametersOfALaw() throws IOException {
    invent(SILER, 1);
    assertCovered("fit siler", row -> true, "alpha1", "beta1", "alpha2", "beta2", "alpha3");
  }

  @Test
  void figuresOfALifeTable() throws IOException {
    invent(SILER, 1);
    assertCovered("analyse variability --table summary", row -> true, "ex", "s10", "gini");
  }

  @Test
  void thePeakOfTheAgingRate() throws IOException {
    invent(
        new Shape(
            50,
            99,
            5,
            1,
            (age, year) -> 0.004 + 0.5 / (1 + Math.exp(-0.15 * (age - 92))),
            age -> 4000 * Math.exp(0.1 * (100 - age))),
        1);
    assertCovered("analyse lar --table peak", row -> true, "interpolated_age", "peak_lar");
  }

  @Test
  void aSensitivity() throws IOException {
    invent(GOMPERTZ, 1);
    assertCovered(
        "analyse perturbation --model gompertz",
        row -> row.number("age") == 65 && row.text("parameter").equals("beta"),
        "sd_sensitivity");
  }

  @Test
  void theDriftOfAForecast() throws IOException {
    invent(
        new Shape(
            60, 84, 5, 8, (age, year) -> 5e-5 * Math.exp(0.09 * age - 0.02 * year), age -> 20_000),
        1);
    assertCovered(
        "analyse forecast --model lee-carter --to 2008 --paths 100 --table random-walk",
        row -> true,
        "drift");
  }

  @Test
  void overdispersedDeathsNeedTheFittedDispersion() throws IOException {
    invent(GOMPERTZ, 4);
    String command = "fit gompertz drawn.csv" + BOOTSTRAP;
    assertEquals(
        0.95,
        coverage(rows(command + " --bootstrap-dispersion fitted", row -> true), "beta", 0.09),
        NOISE);
    // Intervals of half the right width cover P(|Z| < 0.98).
    assertEquals(0.673, coverage(rows(command, row -> true), "beta", 0.09), 0.07);
  }

  @Test
  void aMedianFromIndividualRecords() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("sample,exit,event\n");
    for (int person = 0; person < 100 * POPULATIONS; person++) {
      double death = random.nextExponential();
      double censoring = 4 * random.nextExponential();
      text.append(
          "s"
              + person % POPULATIONS
              + ","
              + Math.min(death, censoring)
              + (death < censoring ? ",1\n" : ",0\n"));
    }
    Files.writeString(folder.resolve("records.csv"), text);
    List<Csv.Row> rows =
        rows(
            "analyse kaplan-meier records.csv --exit exit --event event --group sample --table"
                + " groups"
                + BOOTSTRAP,
            row -> true);
    assertEquals(0.95, coverage(rows, "median_boot", Math.log(2)), NOISE);
  }
}
