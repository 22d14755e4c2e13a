package org.graunt.analysis.difference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Cause;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All the data is invented. */
class DifferenceTest {
  private static final Options OBSERVED = Options.NONE.with("old-ages", "observed");

  private static ScheduleKey key(int year) {
    return Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD).in(YearSpan.of(year));
  }

  /** The causes a and b, a part of a, and no others, in 100 person-years at each age. */
  private static Schedule schedule(int year, List<AgeGroup> ages, double[] a, double[] b) {
    return Schedule.of(key(year), ages)
        .with(Measure.DEATHS, IntStream.range(0, a.length).mapToDouble(i -> a[i] + b[i]).toArray())
        .with(Measure.EXPOSURE, DoubleStream.generate(() -> 100).limit(a.length).toArray())
        .withCause(new Cause("a", List.of("a is invented"), Set.of("part")), a)
        .withCause(
            new Cause("part", List.of(), Set.of("a")), Arrays.stream(a).map(x -> x / 2).toArray())
        .withCause("b", b);
  }

  private static Schedule twoAges(
      int year, double youngA, double youngB, double oldA, double oldB) {
    return schedule(
        year,
        AgeGroup.singleYears(10, 11),
        new double[] {youngA, oldA},
        new double[] {youngB, oldB});
  }

  private static Schedule random(int year, int width, Random random) {
    List<AgeGroup> ages =
        Replacement.between(IntStream.rangeClosed(0, 30 / width).mapToObj(i -> i * width).toList());
    Supplier<double[]> deaths =
        () ->
            IntStream.range(0, ages.size())
                .mapToDouble(
                    i ->
                        i + 1 < ages.size() && random.nextInt(4) == 0
                            ? 0
                            : 1 + 8 * random.nextDouble())
                .toArray();
    return schedule(year, ages, deaths.get(), deaths.get());
  }

  private static Result run(Options options, Schedule... schedules) {
    return new Difference()
        .run(Dataset.of(List.of(schedules)), Optional.empty(), options, Context.standard());
  }

  private static double[] parts(Result result, String id, String measure) {
    Table table = result.table(id).orElseThrow();
    return IntStream.range(0, table.rowCount())
        .filter(row -> table.text(row, "measure").equals(measure))
        .mapToDouble(row -> table.number(row, "contribution"))
        .toArray();
  }

  @Test
  void twoAgesMatchArriagasPartsAveragedOverBothDirections() {
    // q10 falls from 0.5 to 0.2, and e11 rises from 2 to 4; e10 = q / 2 + (1 - q) (1 + e11).
    Result result =
        run(OBSERVED, twoAges(2000, 200.0 / 3, 0, 10, 40), twoAges(2001, 200.0 / 9, 0, 10, 15));
    double[] expected = {0.3 * (0.5 + 3), 0.65 * 2};
    assertArrayEquals(expected, parts(result, "by-age", "e10"), 1e-12);
    // Only a changed at 10, and only b from 11.
    assertArrayEquals(
        new double[] {expected[0], expected[1], 0}, parts(result, "by-cause", "e10"), 1e-12);
    // s10 = sqrt(q (1 - q)) (e11 + 0.5).
    assertArrayEquals(new double[] {-0.1 * 3.5, 0.45 * 2}, parts(result, "by-age", "s10"), 1e-12);
    assertTrue(result.warnings().toString().contains("a is invented"));
  }

  @Test
  void causesThatOffsetEachOtherHaveOppositeParts() {
    Result result = run(OBSERVED, twoAges(2000, 0, 0, 10, 40), twoAges(2001, 0, 0, 20, 30));
    // The derivative of 1 / m at 0.5 is -4.
    assertArrayEquals(new double[] {-0.4, 0.4, 0}, parts(result, "by-cause", "e10"), 1e-7);
  }

  @Property(tries = 60, seed = "1")
  void thePartsAddUpToTheGapAndChangeSignWithTheSides(
      @ForAll long seed, @ForAll("widths") int firstWidth, @ForAll("widths") int secondWidth) {
    Random random = new Random(seed);
    Schedule first = random(2000, firstWidth, random);
    Schedule second = random(2001, secondWidth, random);
    Result forth = run(OBSERVED, first, second);
    Result back = run(OBSERVED.with("between", "2001,2000"), first, second);
    List<LifeTable> tables =
        LifeTables.of(
                Dataset.of(List.of(first, second)), Optional.empty(), OBSERVED, Context.standard())
            .tables();
    Map<String, Double> gaps =
        Map.of(
            "e0", tables.get(1).at(0).orElseThrow().ex() - tables.get(0).at(0).orElseThrow().ex(),
            "s10",
                tables.get(1).at(10).orElseThrow().sd() - tables.get(0).at(10).orElseThrow().sd());
    for (String id : List.of("by-age", "by-cause", "by-age-and-cause")) {
      gaps.forEach(
          (measure, gap) -> {
            double[] parts = parts(forth, id, measure);
            assertEquals(gap, Arrays.stream(parts).sum(), 1e-11);
            assertArrayEquals(
                parts, Arrays.stream(parts(back, id, measure)).map(x -> -x).toArray(), 1e-11);
          });
    }
    // The steps add up by themselves, and not only after the allowance for a published table.
    Replacement steps = new Replacement(new Statistic(true, 10), tables.get(0), tables.get(1));
    assertEquals(
        gaps.get("s10"),
        IntStream.range(0, steps.ages().size()).mapToDouble(steps::part).sum(),
        1e-11);
  }

  @Provide
  Arbitrary<Integer> widths() {
    return Arbitraries.of(1, 2, 5);
  }

  @Test
  void selectedAgesStartTheRowsAndTheLastHoldsAllOlderAges() {
    Schedule first = random(2000, 1, new Random(1));
    Schedule second = random(2001, 1, new Random(2));
    List<AgeGroup> ages = List.of(AgeGroup.of(0, 1), AgeGroup.of(20, 1));
    Dataset data =
        Dataset.of(List.of(first, second))
            .narrowedTo(List.of(Schedule.of(first.key(), ages), Schedule.of(second.key(), ages)));
    double[] fine = parts(run(OBSERVED, first, second), "by-age", "e0");
    assertArrayEquals(
        new double[] {Arrays.stream(fine, 0, 20).sum(), Arrays.stream(fine, 20, 31).sum()},
        parts(
            new Difference().run(data, Optional.empty(), OBSERVED, Context.standard()),
            "by-age",
            "e0"),
        1e-12);
  }

  @Test
  void aCauseThatOneSideLacksGoesWithTheOthers() {
    Schedule before = twoAges(2000, 0, 0, 10, 40);
    Schedule after = twoAges(2001, 0, 0, 10, 15).withCause("b", new double[] {0, Double.NaN});
    Result result = run(OBSERVED.with("cause-groups", "A,b"), before, after);
    assertArrayEquals(new double[] {0, 2}, parts(result, "by-cause", "e10"), 1e-12);
    assertTrue(result.warnings().toString().contains("lacks the deaths from b"));
  }

  @Test
  void causesThatOverlapUnannouncedAreNotAddedUp() {
    Function<Integer, Schedule> year =
        y -> twoAges(y, 1, 1, 10, y - 1990).withCause("again", new double[] {1, 10});
    Result result = run(OBSERVED, year.apply(2000), year.apply(2001));
    assertEquals(0, result.table("by-cause").orElseThrow().rowCount());
    assertTrue(result.warnings().toString().contains("more deaths than all causes"));
  }

  @ParameterizedTest
  @CsvSource({
    "cause-groups,'a,part',share deaths",
    "cause-groups,c,no cause 'c'",
    "between,2000,two sides",
    "between,'2000,2000',No two selected schedules",
    "between,'2000,1999',is '1999'",
    "between,'2000,male',of one kind",
    "measures,gini,e65 or s10"
  })
  void wrongOptionsAreExplained(String option, String value, String part) {
    UsageException refusal =
        assertThrows(
            UsageException.class,
            () ->
                run(
                    OBSERVED.with(option, value),
                    twoAges(2000, 1, 1, 9, 9),
                    twoAges(2001, 1, 1, 8, 8)));
    assertTrue(refusal.getMessage().contains(part), refusal.getMessage());
  }

  @Test
  void aMeasureAtAnAgeThatTheTablesLackFailsAlone() {
    Result result =
        run(
            OBSERVED.with("measures", "e0,e11"),
            twoAges(2000, 1, 1, 25, 25),
            twoAges(2001, 1, 1, 5, 20));
    assertArrayEquals(new double[] {2}, parts(result, "by-age", "e11"), 1e-12);
    assertTrue(result.failures().toString().contains("starts at 0 on both sides"));
  }
}
