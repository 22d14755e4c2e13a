package org.graunt.analysis.lar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Test;

/** All the data is invented. */
class LarAnalysisTest {
  private static final Stratum PEOPLE =
      Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD);

  /** ln mu = a x - b (x - 70)^3, whose aging rate a - 3 b (x - 70)^2 peaks at 70. */
  private record Bell(boolean isInWholeYears) implements Law {
    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.of("a", "Slope"), Parameter.of("b", "Bend"));
    }

    @Override
    public double hazard(double age, double[] theta) {
      double x = isInWholeYears ? Math.floor(age) : age;
      return 1e-5 * Math.exp(theta[0] * x - theta[1] * Math.pow(x - 70, 3));
    }
  }

  private record Given(List<FittedLaw> laws, Result result) implements Fit, FittedLaws {}

  private static Schedule schedule(int year, List<AgeGroup> ages, ToDoubleFunction<AgeGroup> rate) {
    return Schedule.of(PEOPLE.in(YearSpan.of(year)), ages)
        .with(
            Measure.DEATHS,
            ages.stream().mapToDouble(age -> 1000 * rate.applyAsDouble(age)).toArray())
        .with(Measure.EXPOSURE, ages.stream().mapToDouble(age -> 1000).toArray());
  }

  private static Result run(List<Schedule> schedules, Options options) {
    return new LarAnalysis()
        .run(Dataset.of(schedules), Optional.empty(), options, Context.standard());
  }

  private static Result at(Law law, double... theta) {
    Result none = Result.of(List.of(Table.builder(TableLayout.of("none", "Nothing")).build()));
    Fit given = new Given(List.of(FittedLaw.of(law, theta, AgePoint.MID)), none);
    return new LarAnalysis()
        .run(Dataset.of(List.of()), Optional.of(given), Options.NONE, Context.standard());
  }

  @Test
  void unequalGroupsAreAsFarApartAsTheirMiddlesAndTheOpenOneIsLeftOut() {
    List<AgeGroup> ages = List.of(AgeGroup.of(60, 5), AgeGroup.of(65, 10), AgeGroup.openFrom(75));
    Table table =
        run(List.of(schedule(2000, ages, age -> age.start() == 60 ? 0.025 : 0.1)), Options.NONE)
            .mainTable();
    assertEquals(1, table.rowCount());
    assertEquals(65, table.number(0, "age"));
    assertEquals(Math.log(4) / 7.5, table.number(0, "lar"), 1e-15);
    assertEquals(Math.sqrt(0.04 + 0.01) / 7.5, table.number(0, "lar_se"), 1e-15);
  }

  @Property(tries = 30, seed = "1")
  void theMovingAverageIsTheMeanOfSevenRates(
      @ForAll @Size(12) List<@DoubleRange(min = 0.01, max = 1) Double> rates) {
    Table table =
        run(
                List.of(schedule(2000, AgeGroup.singleYears(0, 11), age -> rates.get(age.start()))),
                Options.NONE)
            .mainTable();
    assertEquals(Double.NaN, table.number(2, "lar_smooth"));
    assertEquals(Double.NaN, table.number(7, "lar_smooth"));
    for (int row = 3; row <= 6; row++) {
      double mean =
          IntStream.rangeClosed(row - 3, row + 3).mapToDouble(i -> table.number(i, "lar")).sum()
              / 7;
      assertEquals(mean, table.number(row, "lar_smooth"), 1e-14);
      assertEquals(
          Math.sqrt(0.001 / rates.get(row - 3) + 0.001 / rates.get(row + 4)) / 7,
          table.number(row, "lar_smooth_se"),
          1e-14);
    }
  }

  @Test
  void anAgeWithoutDeathsEmptiesBothItsRatesWithAWarning() {
    Result result =
        run(
            List.of(
                schedule(2000, AgeGroup.singleYears(60, 64), age -> age.start() == 61 ? 0 : 0.1)),
            Options.NONE);
    assertEquals(Double.NaN, result.mainTable().number(0, "lar"));
    assertEquals(Double.NaN, result.mainTable().number(1, "lar_se"));
    assertEquals(0, result.mainTable().number(2, "lar"));
    assertTrue(result.warnings().toString().contains("zero or missing"));
  }

  @Property(tries = 20, seed = "1")
  void theAdjustmentRemovesATrendThatAllAgesShare(
      @ForAll @DoubleRange(min = -0.05, max = 0.05) double trend) {
    List<AgeGroup> ages = List.of(AgeGroup.of(30, 5), AgeGroup.of(35, 5), AgeGroup.of(40, 5));
    List<Schedule> years =
        IntStream.rangeClosed(1951, 1975)
            .mapToObj(
                year ->
                    schedule(
                        year,
                        ages,
                        age -> 1e-4 * Math.exp(0.1 * age.start() + trend * (year - 1951))))
            .toList();
    Table table =
        run(years, Options.NONE.with("adjust-trend", "true").with("quasi-cohorts", "1926"))
            .mainTable();
    assertEquals(2, table.rowCount());
    assertEquals(1926, table.number(0, "cohort"));
    assertEquals(0.1, table.number(0, "lar"), 1e-13);
    assertEquals(0.1 + trend, table.number(0, "lar_unadjusted"), 1e-13);
    // The paper's example: those born in 1926-1930 are 30-34 in 1956-1965 and 35-39 in 1961-1970.
    double younger =
        years.subList(5, 15).stream().mapToDouble(year -> year.value(Measure.DEATHS, 0)).sum();
    double older =
        years.subList(10, 20).stream().mapToDouble(year -> year.value(Measure.DEATHS, 1)).sum();
    assertEquals(Math.sqrt(1 / younger + 1 / older) / 5, table.number(0, "lar_se"), 1e-13);
  }

  @Test
  void eachCauseHasItsOwnRate() {
    Schedule all =
        schedule(2000, AgeGroup.singleYears(60, 62), age -> 0.1)
            .withCause("stroke", new double[] {10, 20, 5});
    Table table = run(List.of(all), Options.NONE.with("cause-groups", "Stroke")).mainTable();
    assertEquals(List.of("all", "stroke"), List.of(table.text(0, "cause"), table.text(1, "cause")));
    assertEquals(0, table.number(0, "lar"));
    assertEquals(Math.log(2), table.number(1, "lar"), 1e-14);
  }

  @Test
  void aLawGivesItsDerivativeAndItsPeak() {
    Result result = at(new Bell(false), 0.1, 1e-5);
    assertEquals(80, result.mainTable().number(79, "age"));
    assertEquals(0.097, result.mainTable().number(79, "lar"), 1e-9);
    assertEquals(70, result.table("peak").orElseThrow().number(0, "peak_age"));
  }

  @Test
  void aLawInWholeYearsGivesTheDifferenceOfItsLogRates() {
    Result result = at(new Bell(true), 0.1, 1e-5);
    assertEquals(0.1 - 1e-5 * (1000 - 729), result.mainTable().number(79, "lar"), 1e-12);
    assertEquals(70.5, result.table("peak").orElseThrow().number(0, "interpolated_age"), 1e-6);
  }

  @Test
  void aRateThatIsLevelOrHighestAtAnEndHasNoPeak() {
    Table level = at(new Bell(false), 0.1, 0).table("peak").orElseThrow();
    assertEquals("flat", level.text(0, "shape"));
    Table rising = at(new Bell(false), 0.1, -1e-5).table("peak").orElseThrow();
    assertEquals("last-age", rising.text(0, "shape"));
    assertEquals(Double.NaN, rising.number(0, "peak_age"));
  }

  @Test
  void whatCannotBeComputedIsRefused() {
    List<Schedule> apart =
        List.of(schedule(2000, List.of(AgeGroup.of(60, 1), AgeGroup.of(65, 1)), age -> 0.1));
    List<Schedule> oneYear = List.of(schedule(2000, AgeGroup.singleYears(60, 70), age -> 0.1));
    assertThrows(UsageException.class, () -> run(apart, Options.NONE));
    assertThrows(
        UsageException.class, () -> run(oneYear, Options.NONE.with("quasi-cohorts", "all")));
    assertThrows(
        UsageException.class, () -> run(oneYear, Options.NONE.with("moving-average", "4")));
    assertThrows(
        UsageException.class, () -> run(oneYear, Options.NONE.with("cause-groups", "stroke")));
  }
}
