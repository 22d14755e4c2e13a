package org.graunt.model.leecarter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Table;
import org.graunt.core.surface.FittedSurface;
import org.graunt.core.surface.FittedSurfaces;
import org.junit.jupiter.api.Test;

class LeeCarterTest {
  private static Fit fit(List<Schedule> years, String option, String value) {
    return new LeeCarter()
        .fit(Dataset.of(years), Options.NONE.with(option, value), Context.standard());
  }

  private static List<Schedule> noisy(double exposure) {
    Random random = new Random(1);
    return IntStream.range(0, 30)
        .mapToObj(
            t ->
                Invented.year(
                    1990 + t,
                    Invented.AGES,
                    Invented.rates(10 - 0.7 * t),
                    exposure,
                    mean -> Invented.poisson(mean, random)))
        .toList();
  }

  private static Table table(Fit fit, String id) {
    return fit.result().table(id).orElseThrow();
  }

  /** The sum over the fitted cells of each age or year. */
  private static Collection<Double> sums(
      Fit fit, String by, ToDoubleBiFunction<Table, Integer> term) {
    Table cells = table(fit, "fitted");
    return IntStream.range(0, cells.rowCount())
        .boxed()
        .collect(
            Collectors.groupingBy(
                row -> cells.number(row, by),
                Collectors.summingDouble(row -> term.applyAsDouble(cells, row))))
        .values();
  }

  private static double excessDeaths(Table cells, int row) {
    return cells.number(row, "deaths")
        - cells.number(row, "exposure") * cells.number(row, "fitted");
  }

  private static long zeros(List<Schedule> years) {
    return years.stream()
        .flatMapToDouble(one -> DoubleStream.of(one.values(Measure.DEATHS)))
        .filter(deaths -> deaths == 0)
        .count();
  }

  @Property(tries = 10, seed = "1")
  void bothMethodsRecoverTheTermsAcrossGapsInYearsAndCells(@ForAll long seed, @ForAll boolean svd) {
    Random random = new Random(seed);
    int[] years = {1990, 1991, 1992, 1997, 1998, 1999, 2000, 2001, 2002, 2003};
    double[] k = random.doubles(years.length, -10, 10).toArray();
    double mean = DoubleStream.of(k).average().orElseThrow();
    Fit fit =
        fit(
            IntStream.range(0, k.length)
                .mapToObj(
                    t ->
                        Invented.year(
                            years[t],
                            Invented.AGES,
                            Invented.rates(k[t]),
                            1e5,
                            deaths -> random.nextInt(15) == 0 ? Double.NaN : deaths))
                .toList(),
            "method",
            svd ? "svd" : "poisson");
    for (int t = 0; t < k.length; t++) {
      assertEquals(k[t] - mean, table(fit, "period").number(t, "k"), 1e-6);
    }
    for (int x = 0; x < Invented.AGES.size(); x++) {
      assertEquals(Invented.b(x), table(fit, "age").number(x, "b"), 1e-7);
    }
    assertEquals(2 * 19 + 10 - 2, fit.result().mainTable().number(0, "parameters"));
  }

  @Test
  void poissonUsesTheCellsWithNoDeaths() {
    List<Schedule> years = noisy(5000);
    Fit fit = fit(years, "method", "poisson");
    assertTrue(zeros(years) > 40);
    assertEquals("converged", fit.result().mainTable().text(0, "status"));
    assertEquals(0, fit.result().mainTable().number(0, "omitted"));
    sums(fit, "age", LeeCarterTest::excessDeaths).forEach(excess -> assertEquals(0, excess, 1e-6));
  }

  @Test
  void svdLeavesThemOutCountsThemAndWarns() {
    List<Schedule> years = noisy(5000);
    Fit fit = fit(years, "method", "svd");
    assertEquals(zeros(years), fit.result().mainTable().number(0, "omitted"));
    assertTrue(
        fit.result().warnings().toString().contains("cells with no deaths (" + zeros(years) + ")"));
    sums(
            fit,
            "age",
            (cells, row) -> cells.number(row, "deaths") == 0 ? 0 : cells.number(row, "residual"))
        .forEach(sum -> assertEquals(0, sum, 1e-8));
  }

  @Test
  void anAgeWithNoDeathsAtAllIsNamedAndHasARateOfZero() {
    List<Schedule> years =
        noisy(1e6).stream()
            .map(
                one -> {
                  double[] deaths = one.values(Measure.DEATHS);
                  deaths[2] = 0;
                  return one.with(Measure.DEATHS, deaths);
                })
            .toList();
    Fit fit = fit(years, "method", "poisson");
    assertTrue(
        fit.result().warnings().toString().contains("the ages 10 have deaths in under three"));
    assertEquals(
        0,
        fit.as(FittedSurfaces.class).orElseThrow().surfaces().get(0).rates(new double[] {-5})[2]);
  }

  @Test
  void kRefittedToDeathsGivesEachYearsTotal() {
    Collection<Double> excesses =
        sums(fit(noisy(5000), "refit-k", "deaths"), "year", LeeCarterTest::excessDeaths);
    assertEquals(30, excesses.size());
    excesses.forEach(excess -> assertEquals(0, excess, 1e-5));
  }

  @Test
  void kRefittedToE0GivesEachYearsLifeExpectancy() {
    List<Schedule> years = noisy(5000);
    FittedSurface surface =
        fit(years, "refit-k", "e0").as(FittedSurfaces.class).orElseThrow().surfaces().get(0);
    for (int t = 0; t < years.size(); t++) {
      ScheduleKey key = years.get(t).key();
      assertEquals(
          LifeTable.ofRates(key, Invented.AGES, years.get(t).values(Measure.RATE))
              .rows()
              .get(0)
              .ex(),
          LifeTable.ofRates(key, Invented.AGES, surface.rates(surface.indexes(t)))
              .rows()
              .get(0)
              .ex(),
          1e-7);
    }
  }

  @Test
  void aPoissonFitIsNotRefitted() {
    Options options = Options.NONE.with("method", "poisson").with("refit-k", "e0");
    assertThrows(
        UsageException.class,
        () -> new LeeCarter().fit(Dataset.of(noisy(5000)), options, Context.standard()));
  }

  @Test
  void twoYearsAreTooFew() {
    assertTrue(
        new LeeCarter()
            .obstacle(Dataset.of(noisy(5000).subList(0, 2)))
            .orElseThrow()
            .contains("3 or more years"));
  }

  @Test
  void poissonDeathsHaveAPearsonDispersionNearOne() {
    Fit fit = fit(noisy(1e5), "method", "poisson");
    double chiSquare =
        sums(
                fit,
                "age",
                (cells, row) ->
                    Math.pow(excessDeaths(cells, row), 2)
                        / (cells.number(row, "exposure") * cells.number(row, "fitted")))
            .stream()
            .mapToDouble(sum -> sum)
            .sum();
    Table summary = table(fit, "summary");
    assertEquals(
        chiSquare / (summary.number(0, "n") - summary.number(0, "parameters")),
        summary.number(0, "pearson_dispersion"),
        1e-9);
    assertEquals(1, summary.number(0, "pearson_dispersion"), 0.2);
    assertEquals(
        Double.NaN,
        table(fit(noisy(1e5), "method", "svd"), "summary").number(0, "pearson_dispersion"));
  }
}
