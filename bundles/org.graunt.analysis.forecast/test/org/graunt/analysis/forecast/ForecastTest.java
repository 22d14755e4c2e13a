package org.graunt.analysis.forecast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.graunt.core.surface.CohortEffects;
import org.graunt.core.surface.FittedSurface;
import org.graunt.core.surface.FittedSurfaces;
import org.junit.jupiter.api.Test;

/** On invented data, with models that this bundle has never heard of. */
class ForecastTest {
  private static final Stratum STRATUM =
      Stratum.of(Population.of("Invented"), Sex.FEMALE, Timeline.PERIOD);
  private static final List<AgeGroup> ALL_AGES = AgeGroup.singleYears(0, 110);
  private static final List<ScheduleKey> YEARS =
      IntStream.range(2000, 2012).mapToObj(year -> STRATUM.in(YearSpan.of(year))).toList();

  private static double rate(double age, double level) {
    return 1 / (1 + Math.exp(10 - 0.1 * age)) * Math.exp(level);
  }

  private static double level(int year) {
    return -0.02 * (year - 2000);
  }

  /** The observed rates of some ages, times a bias, with an index that wobbles in between. */
  private record Scaled(
      List<AgeGroup> ages, double bias, double wobble, Optional<CohortEffects> cohortEffects)
      implements Fit, FittedSurfaces, FittedSurface {
    static Scaled of(int first, int last, double bias, double wobble) {
      return new Scaled(ALL_AGES.subList(first, last + 1), bias, wobble, Optional.empty());
    }

    @Override
    public Result result() {
      return Result.of(List.of(Table.builder(TableLayout.of("none", "Nothing")).build()));
    }

    @Override
    public List<FittedSurface> surfaces() {
      return List.of(this);
    }

    @Override
    public List<ScheduleKey> periods() {
      return YEARS;
    }

    @Override
    public List<String> indexNames() {
      return List.of("level");
    }

    @Override
    public double[] indexes(int period) {
      return new double[] {level(2000 + period) + (period == 5 ? wobble : 0)};
    }

    @Override
    public double[] rates(double[] indexes) {
      return ages.stream().mapToDouble(age -> bias * rate(age.position(), indexes[0])).toArray();
    }
  }

  /** A law whose level falls by 2% a year, and whose background would pass 0 in 2020. */
  private record Laws(Result result) implements Fit, FittedLaws, Law {
    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.positive("scale", "Scale"),
          Parameter.of("background", "Background").atLeast(0));
    }

    @Override
    public double hazard(double age, double[] theta) {
      return theta[0] * ForecastTest.rate(age, 0) + theta[1];
    }

    @Override
    public List<FittedLaw> laws() {
      return YEARS.stream()
          .map(
              key ->
                  FittedLaw.of(
                          this,
                          new double[] {Math.exp(level(key.year())), 1e-5 * (2020 - key.year())},
                          AgePoint.MID)
                      .estimatedFrom(
                          key, ALL_AGES.subList(0, 100), FitStatus.CONVERGED, new double[2][2]))
          .toList();
    }
  }

  private static Result run(Fit fit, Options options, Context context) {
    Dataset data =
        Dataset.of(
            YEARS.stream()
                .map(
                    key ->
                        Schedule.of(key, ALL_AGES)
                            .with(
                                Measure.RATE,
                                ALL_AGES.stream()
                                    .mapToDouble(age -> rate(age.position(), level(key.year())))
                                    .toArray()))
                .toList());
    return new Forecast().run(data, Optional.of(fit), options.with("paths", "100"), context);
  }

  private static Result run(Fit fit, Options options) {
    return run(fit, options, Context.standard());
  }

  private static double[] column(Result result, String table, String column) {
    Table found = result.table(table).orElseThrow();
    return IntStream.range(0, found.rowCount())
        .mapToDouble(row -> found.number(row, column))
        .toArray();
  }

  private static double rateIn(Result result, int year, int age) {
    Table rates = result.table("rates").orElseThrow();
    return IntStream.range(0, rates.rowCount())
        .filter(row -> rates.number(row, "year") == year && rates.number(row, "age") == age)
        .mapToDouble(row -> rates.number(row, "median"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theMedianAndTheCentralPathFollowTheDrift() {
    Result result = run(Scaled.of(0, 99, 1, 0.05), Options.NONE);
    assertEquals(level(2041), column(result, "indexes", "median")[29], 1e-12);
    assertEquals(rate(70.5, level(2041)), column(result, "life-table", "mx")[29 * 111 + 70], 1e-12);
  }

  @Property(tries = 6, seed = "1")
  void theClosingAddsNoJumpWhereverTheFittedAgesEnd(
      @ForAll @IntRange(min = 70, max = 110) int last) {
    Result result = run(Scaled.of(0, last, 1, 0), Options.NONE.with("to", "2012"));
    assertEquals(3, column(result, "jump-off", "start").length);
    assertArrayEquals(
        column(result, "jump-off", "observed"), column(result, "jump-off", "start"), 1e-9);
  }

  /** The log rates of ages 80-89 fall by 0.2 from 2011 to 2021. */
  @Test
  void theTailMovesWithTheOldestFittedAgesAndIsStillAt110() {
    double[] rates =
        column(run(Scaled.of(55, 89, 1, 0), Options.NONE.with("to", "2021")), "life-table", "mx");
    List<LifeTable.Row> oldest =
        LifeTable.ofRates(
                YEARS.get(11),
                ALL_AGES,
                ALL_AGES.stream().mapToDouble(age -> rate(age.position(), level(2011))).toArray())
            .rows()
            .subList(80, 90);
    double middle =
        oldest.stream().mapToDouble(row -> row.yearsLived() * row.age().position()).sum()
            / oldest.stream().mapToDouble(LifeTable.Row::yearsLived).sum();
    assertEquals(rate(110.5, level(2011)), rates[rates.length - 1], 1e-12);
    assertEquals(
        rate(97.5, level(2011) - 0.2 * (110 - 97.5) / (110 - middle)),
        rates[rates.length - 14],
        1e-12);
  }

  @Test
  void aJumpIsWarnedOfAndTheObservedJumpOffRemovesIt() {
    Scaled biased = Scaled.of(0, 99, 1.2, 0);
    assertTrue(
        run(biased, Options.NONE)
            .warnings()
            .toString()
            .contains("years below that observed in 2011"));
    Result observed = run(biased, Options.NONE.with("jump-off", "observed"));
    assertEquals(rate(70.5, level(2020)), rateIn(observed, 2020, 70), 1e-12);
    assertEquals(List.of(), observed.warnings());
  }

  @Test
  void agesFrom55GiveNoE0() {
    Scaled older = Scaled.of(55, 89, 1, 0);
    Table table = run(older, Options.NONE.with("to", "2012")).mainTable();
    assertEquals(
        List.of("e55", "e65", "s55"),
        IntStream.range(0, table.rowCount()).mapToObj(row -> table.text(row, "measure")).toList());
    assertThrows(UsageException.class, () -> run(older, Options.NONE.with("measures", "e0")));
  }

  @Test
  void aGapInTheAgesLeavesRatesButNoLifeTables() {
    Result result =
        run(
            new Scaled(List.of(AgeGroup.of(50, 1), AgeGroup.of(60, 1)), 1, 0, Optional.empty()),
            Options.NONE);
    assertTrue(result.failures().toString().contains("no rate at age 51"));
    assertEquals(0, result.mainTable().rowCount());
    assertEquals(rate(60.5, level(2020)), rateIn(result, 2020, 60), 1e-12);
  }

  @Test
  void aCohortRunsAlongTheDiagonalFromTheObservedYearsPastTheLastOfTheForecast() {
    Result result =
        run(Scaled.of(0, 99, 1, 0), Options.NONE.with("to", "2015").with("birth-cohorts", "1950"));
    assertEquals(50, column(result, "cohort-life-table", "age")[0]);
    double[] rates = column(result, "cohort-life-table", "mx");
    for (int age = 50; age < 100; age++) {
      assertEquals(rate(age + 0.5, level(1950 + age)), rates[age - 50], 1e-12);
    }
    assertEquals(
        column(result, "cohort-life-table", "ex")[15],
        column(result, "cohort-forecast", "median")[0],
        1e-9);
  }

  @Test
  void aCohortKeepsItsEffectAsItAges() {
    Map<Integer, Double> effects =
        IntStream.range(1910, 1955)
            .boxed()
            .collect(Collectors.toMap(cohort -> cohort, cohort -> cohort == 1940 ? 0.3 : 0));
    Result result =
        run(
            new Scaled(
                ALL_AGES.subList(55, 90), 1, 0, Optional.of(new CohortEffects(effects, true))),
            Options.NONE);
    assertEquals(rate(80.5, level(2020) + 0.3), rateIn(result, 2020, 80), 1e-12);
    assertEquals(rate(80.5, level(2021)), rateIn(result, 2021, 80), 1e-12);
  }

  @Test
  void aLawFollowsItsParametersWithinTheirBounds() {
    Result result = run(new Laws(Scaled.of(0, 1, 1, 0).result()), Options.NONE.with("to", "2030"));
    assertEquals(rate(30.5, level(2015)) + 5e-5, rateIn(result, 2015, 30), 1e-12);
    assertEquals(rate(30.5, level(2030)), rateIn(result, 2030, 30), 1e-12);
    assertTrue(result.warnings().toString().contains("background passes its bound"));
  }

  @Test
  void onlyTheSeedChangesThePaths() {
    Scaled model = Scaled.of(0, 99, 1, 0.05);
    double[] upper =
        column(run(model, Options.NONE, Context.standard().withThreads(1)), "forecast", "upper");
    assertArrayEquals(
        upper,
        column(run(model, Options.NONE, Context.standard().withThreads(3)), "forecast", "upper"));
    assertEquals(
        upper[2], column(run(model, Options.NONE.with("to", "2012")), "forecast", "upper")[2]);
    assertNotEquals(
        upper[0],
        column(run(model, Options.NONE, Context.standard().withSeed(2)), "forecast", "upper")[0]);
  }

  @Test
  void aLastYearInsideTheDataIsRefused() {
    assertThrows(
        UsageException.class, () -> run(Scaled.of(0, 99, 1, 0), Options.NONE.with("to", "2011")));
  }
}
