package org.graunt.analysis.causes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Cause;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;

/**
 * An invented table that can be worked by hand. At age 10, m = 2/9, so q = 0.2, and a has half the
 * deaths. From 11, m = 0.5, and a has a fifth.
 */
class CausesAnalysisTest {
  private static final Schedule INVENTED =
      Schedule.of(
              Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD)
                  .in(YearSpan.of(2000)),
              AgeGroup.singleYears(10, 11))
          .with(Measure.DEATHS, new double[] {20, 50})
          .with(Measure.EXPOSURE, new double[] {90, 100})
          .withCause(
              new Cause("a", List.of("a is invented"), Set.of("part")), new double[] {10, 10})
          .withCause(new Cause("part", List.of(), Set.of("a")), new double[] {1, 1})
          .withCause("none", new double[] {0, 0});

  private static Result run(Dataset data, Options options) {
    return new CausesAnalysis().run(data, Optional.empty(), options, Context.standard());
  }

  private static Result run(Schedule schedule, String causes) {
    return run(Dataset.of(List.of(schedule)), Options.NONE.with("cause-groups", causes));
  }

  private static List<String> causes(Result result) {
    return IntStream.range(0, result.mainTable().rowCount())
        .mapToObj(row -> result.mainTable().text(row, "cause"))
        .toList();
  }

  @Test
  void probabilitiesExpectanciesAndSpreadAreThoseWorkedByHand() {
    Table table = run(INVENTED, "a").mainTable();
    assertEquals(0.2 * 0.5 + 0.8 * 0.2, table.number(0, "probability"), 1e-12);
    assertEquals(0.74, table.number(1, "probability"), 1e-12);
    assertEquals(0.2 * 0.5 + 0.8 * 3, table.number(0, "ex"), 1e-12);
    assertEquals(2.5 * Math.sqrt(0.2 * 0.8), table.number(0, "s10"), 1e-12);
    // Without a, m = 1/9 gives q = 2/19, and the rest live 1 + 1/0.4 years.
    assertEquals((2 * 0.5 + 17 * 3.5) / 19, table.number(0, "ex_without"), 1e-12);
    assertEquals(3 * Math.sqrt(2 * 17) / 19, table.number(0, "s10_without"), 1e-12);
  }

  @Test
  void theDecrementTableDividesEachAgesDeaths() {
    Table table = run(INVENTED, "a").table("decrement").orElseThrow();
    assertArrayEquals(
        new double[] {10_000, 16_000, 10_000, 64_000},
        IntStream.range(0, 4).mapToDouble(row -> table.number(row, "dx")).toArray(),
        1e-8);
    assertEquals(0.1, table.number(0, "qx"), 1e-12);
    assertEquals(2.5, table.number(1, "ex_without"), 1e-12);
  }

  @Test
  void theDefaultLeavesOutOverlapsAndACauseWithoutDeathsGainsNothing() {
    Result result = run(Dataset.of(List.of(INVENTED)), Options.NONE);
    assertEquals(List.of("a", "none", "other"), causes(result));
    assertEquals(0, result.mainTable().number(1, "gain"));
    assertTrue(result.warnings().contains("Invented, male, 2000: a is invented."));
  }

  @Test
  void overlappingCausesAreNeverAddedUp() {
    Result known = run(INVENTED, "a,part");
    assertEquals(List.of("a", "part"), causes(known));
    assertTrue(known.warnings().toString().contains("a and part overlap"));
    Result evident = run(INVENTED.withCause("all", new double[] {20, 50}), "a,all");
    assertEquals(List.of("a", "all"), causes(evident));
    assertTrue(evident.warnings().toString().contains("must not be added up"));
    assertEquals(Double.NaN, evident.mainTable().number(1, "ex_without"));
  }

  @Test
  void aMissingCauseLeavesItsResultsAndTheRemainderEmpty() {
    Table table = run(INVENTED.withCause("gap", new double[] {1, Double.NaN}), "a,gap").mainTable();
    assertArrayEquals(
        new double[] {0.26, Double.NaN, Double.NaN},
        IntStream.range(0, 3).mapToDouble(row -> table.number(row, "probability")).toArray(),
        1e-12);
  }

  @Test
  void selectingOnlyYoungAgesChangesNoLifetimeResult() {
    Dataset young =
        Dataset.of(List.of(INVENTED))
            .narrowedTo(
                List.of(
                    Schedule.of(INVENTED.key(), List.of(AgeGroup.of(10, 1)))
                        .withCause("a", new double[] {10})));
    Result result = run(young, Options.NONE);
    assertEquals(0.26, result.mainTable().number(0, "probability"), 1e-12);
    assertEquals(2, result.table("decrement").orElseThrow().rowCount());
  }

  @Test
  void removingMostOfTheOldestDeathsIsCalledAnExtrapolation() {
    Result result = run(INVENTED.withCause("most", new double[] {0, 40}), "most");
    assertEquals(0.2 * 0.5 + 0.8 * 11, result.mainTable().number(0, "ex_without"), 1e-12);
    assertTrue(result.warnings().toString().contains("without it is a far extrapolation"));
  }

  @Test
  void anUnknownCauseIsRefusedWithThoseThatThereAre() {
    assertEquals(
        "The data has no cause 'b'; it has a, part, none.",
        assertThrows(UsageException.class, () -> run(INVENTED, "b")).getMessage());
  }
}
