package org.graunt.model.gmp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.YearSpan;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.Estimates;
import org.graunt.core.fit.Scores;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;

class GmpTest {
  private static final Invented PLAIN = new Invented(0.2, 0, 0, false);

  private static Fit fit(List<Schedule> schedules, Options options) {
    return new Gmp().fit(Dataset.of(schedules), options, Context.standard());
  }

  private static List<Schedule> noisy(List<Schedule> schedules, Random random) {
    return schedules.stream()
        .map(
            one ->
                one.with(
                    Measure.DEATHS,
                    Arrays.stream(one.values(Measure.DEATHS))
                        .map(mean -> mean + Math.sqrt(mean) * random.nextGaussian())
                        .toArray()))
        .toList();
  }

  @Test
  void theParametersAndLevelsAreRecovered() {
    Fit fit = fit(PLAIN.periods(6), Options.NONE);
    Table table = fit.result().mainTable();
    assertEquals("converged", table.text(0, "status"));
    assertEquals(5, table.number(0, "alpha"), 1e-7);
    assertEquals(Invented.THETA, table.number(0, "theta"), 1e-9);
    List<Estimate> estimates = fit.as(Estimates.class).orElseThrow().estimates();
    assertEquals(1925, estimates.get(10).key().year());
    assertEquals(PLAIN.background(5), estimates.get(10).value(), 1e-10);
    assertEquals(PLAIN.senescent(5), estimates.get(11).value(), 1e-10);
    assertEquals(14, fit.as(Scores.class).orElseThrow().scores().get(0).parameters());
  }

  @Test
  void allThreeFrailtiesAreRecoveredTogether() {
    Table table =
        fit(new Invented(0.1, 4, 0.005, false).periods(12), Options.NONE.with("frailty", "ABtheta"))
            .result()
            .mainTable();
    assertEquals(10, table.number(0, "alpha"), 1e-3);
    assertEquals(0.25, table.number(0, "alpha_a"), 1e-4);
    assertEquals(200, table.number(0, "alpha_theta"), 0.02);
  }

  @Property(tries = 15, seed = "1")
  void theGradientAgreesWithDifferencesOfTheLoss(
      @ForAll @IntRange(max = 40) int level, @ForAll @IntRange(min = 1, max = 40) int slope) {
    List<Schedule> periods = PLAIN.periods(4);
    Grid grid =
        new Grid(5, periods.get(0).ages(), List.of(periods.get(0), periods.get(1), periods.get(3)));
    GmpOptions options =
        new GmpOptions(
            Frailty.ABTHETA, EarlierPeriods.ESTIMATED, Optional.empty(), Optional.empty());
    Layout layout =
        new Layout(grid, options, new EarlierTrend(Dataset.of(periods), grid, new ArrayList<>()));
    Search search = new Search(grid, layout, Frailty.ABTHETA);
    double[] point = IntStream.range(0, layout.size()).mapToDouble(j -> 0.002 + 1e-4 * j).toArray();
    System.arraycopy(
        new double[] {0.1, 1e-6 + level * level / 1000.0, 3, slope / 1000.0}, 0, point, 0, 4);
    NormalEquations here = search.equations(point);
    for (int j = 0; j < point.length; j++) {
      double[] above = point.clone();
      double[] below = point.clone();
      double size = here.scale(j) * Math.sqrt(here.loss());
      // A step that shows in the loss whatever the parameter's influence, and stays in bounds.
      double step = Math.min(1e-5 * here.loss() / size, point[j] / 100);
      above[j] += step;
      below[j] -= step;
      double difference =
          (search.equations(below).loss() - search.equations(above).loss()) / (4 * step);
      assertEquals(difference, here.downhill(j), 1e-4 * size, "parameter " + j);
    }
  }

  @Test
  void estimatedEarlierPeriodsFindAFallThatConstantOnesMiss() {
    Invented falling = new Invented(0.2, 0, 0, true);
    Result estimated =
        fit(falling.periods(12), Options.NONE.with("earlier-periods", "estimated")).result();
    assertEquals(5, estimated.mainTable().number(0, "alpha"), 1e-6);
    Table earlier = estimated.table("earlier").orElseThrow();
    assertEquals(1895, earlier.number(8, "year"));
    assertEquals(falling.senescent(-1), earlier.number(8, "senescent"), 1e-8);
    assertTrue(fit(falling.periods(12), Options.NONE).result().mainTable().number(0, "loss") > 1);
  }

  @Test
  void theTrendFollowsEarlierYearsAndIsCarriedBackBeyondThem() {
    List<Schedule> periods =
        IntStream.range(-2, 3)
            .mapToObj(
                step ->
                    Invented.schedule(
                        new YearSpan(1900 + 5 * step, 1904 + 5 * step),
                        age -> PLAIN.rate(0, age) * Math.pow(0.9, step)))
            .toList();
    Result result =
        fit(periods, Options.NONE.with("earlier-periods", "trend").with("fit-from", "1900"))
            .result();
    double first = result.table("period").orElseThrow().number(0, "senescent");
    Table earlier = result.table("earlier").orElseThrow();
    assertEquals(first / 0.9, earlier.number(8, "senescent"), 1e-14);
    assertEquals(first / Math.pow(0.9, 9), earlier.number(0, "senescent"), 1e-14);
    assertTrue(result.warnings().toString().contains("no year before 1890"));
  }

  @Test
  void standardErrorsMatchTheSpreadOfRepeatedSamples() {
    Random random = new Random(1);
    List<Table> fits =
        Stream.generate(
                () -> fit(noisy(PLAIN.periods(4), random), Options.NONE).result().mainTable())
            .limit(200)
            .toList();
    Map.of("alpha", 5.0, "theta", Invented.THETA)
        .forEach(
            (name, truth) -> {
              double spread =
                  fits.stream().mapToDouble(fit -> Math.pow(fit.number(0, name) - truth, 2)).sum();
              double claimed =
                  fits.stream().mapToDouble(fit -> Math.pow(fit.number(0, name + "_se"), 2)).sum();
              // With 200 samples, the ratio's own standard error is 5%.
              assertEquals(1, Math.sqrt(spread / claimed), 0.15, name);
            });
  }

  @Test
  void aMissingPeriodIsBridgedWithAWarning() {
    List<Schedule> periods = new ArrayList<>(PLAIN.periods(6));
    periods.remove(3);
    Result result = fit(periods, Options.NONE).result();
    assertEquals(5, result.mainTable().number(0, "alpha"), 0.005);
    assertTrue(result.warnings().toString().contains("interpolated"));
  }

  @Test
  void shortPeriodsAtEitherEndAreLeftOutWithAWarning() {
    List<Schedule> periods = new ArrayList<>(PLAIN.periods(4));
    periods.add(Invented.schedule(new YearSpan(1896, 1899), age -> 0.5));
    periods.add(Invented.schedule(new YearSpan(1920, 1921), age -> 0.5));
    Result result = fit(periods, Options.NONE).result();
    assertEquals(5, result.mainTable().number(0, "alpha"), 1e-7);
    assertEquals(
        2, result.warnings().stream().filter(text -> text.contains("fill no period")).count());
  }

  @Test
  void acceleratingMortalityEndsOnTheBoundWithNoAlpha() {
    Schedule period =
        Invented.schedule(
            new YearSpan(1900, 1904),
            age -> 0.002 + 0.001 * Math.exp(0.5 * age + 0.002 * Math.pow(age, 3)));
    Result result = fit(List.of(period), Options.NONE).result();
    assertEquals("boundary", result.mainTable().text(0, "status"));
    assertEquals(Double.NaN, result.mainTable().number(0, "alpha"));
    assertTrue(result.warnings().toString().contains("alpha is infinite"));
  }

  @Test
  void tooFewCellsFailWithARowAndASentence() {
    Result result =
        fit(PLAIN.periods(1), Options.NONE.with("earlier-periods", "estimated")).result();
    assertEquals("failed", result.mainTable().text(0, "status"));
    assertTrue(result.failures().get(0).contains("too few for 13 parameters"));
    assertThrows(
        UsageException.class, () -> fit(PLAIN.periods(2), Options.NONE.with("cell-width", "3")));
  }

  @Test
  void poissonDeathsHaveADispersionNearOne() {
    Table row = fit(noisy(PLAIN.periods(8), new Random(1)), Options.NONE).result().mainTable();
    assertEquals(1, row.number(0, "dispersion"), 0.5);
    assertEquals(
        row.number(0, "loss") / (row.number(0, "n") - row.number(0, "parameters")),
        row.number(0, "dispersion"),
        1e-12);
  }
}
