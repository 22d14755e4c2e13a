package org.graunt.analysis.lifetable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;

class LifeTableAnalysisTest {
  /** Invented rates that rise by a tenth each year. */
  private static Result run(Options options) {
    Schedule schedule =
        Schedule.of(
                Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD)
                    .in(YearSpan.of(2000)),
                AgeGroup.singleYears(0, 90))
            .with(
                Measure.RATE,
                IntStream.rangeClosed(0, 90)
                    .mapToDouble(age -> 5e-5 * Math.pow(1.1, age))
                    .toArray());
    return new LifeTableAnalysis()
        .run(Dataset.of(List.of(schedule)), Optional.empty(), options, Context.standard());
  }

  @Test
  void anAbridgedTableHasTheUsualGroupsAndTheFullTablesSurvivorsAndExpectancies() {
    Table full = run(Options.NONE).mainTable();
    Table abridged = run(Options.NONE.with("abridged", "true")).mainTable();
    assertEquals(20, abridged.rowCount());
    for (int row = 0; row < abridged.rowCount(); row++) {
      int age = row < 2 ? row : 5 * (row - 1);
      assertEquals(age, abridged.number(row, "age"));
      assertEquals(full.number(age, "lx"), abridged.number(row, "lx"));
      assertEquals(full.number(age, "ex"), abridged.number(row, "ex"));
      assertEquals(
          abridged.number(row, "dx") / abridged.number(row, "Lx"),
          abridged.number(row, "mx"),
          1e-12);
    }
  }

  @Test
  void theSummaryRepeatsTheExpectanciesAtBirthAnd65() {
    Result result = run(Options.NONE);
    Table summary = result.table("expectancy").orElseThrow();
    assertEquals(result.mainTable().number(0, "ex"), summary.number(0, "e0"));
    assertEquals(result.mainTable().number(65, "ex"), summary.number(0, "e65"));
  }

  @Test
  void anOptionForLawsIsRefusedWithoutOne() {
    assertThrows(UsageException.class, () -> run(Options.NONE.with("first-age", "20")));
  }
}
