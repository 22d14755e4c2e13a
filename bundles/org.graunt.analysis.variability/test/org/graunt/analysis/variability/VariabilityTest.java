package org.graunt.analysis.variability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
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

class VariabilityTest {
  /** Invented: a share q dies at 90.5 and the rest at 92.5, so sd is 2 sqrt(q (1 - q)). */
  private static Schedule twoAgesAtDeath(int year, double q) {
    return Schedule.of(
            Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD).in(YearSpan.of(year)),
            AgeGroup.singleYears(90, 91))
        .with(Measure.RATE, new double[] {q / (1 - q / 2), 1 / 1.5});
  }

  private static Result run(Options options) {
    return new Variability()
        .run(
            Dataset.of(List.of(twoAgesAtDeath(2000, 0.5), twoAgesAtDeath(2001, 0.1))),
            Optional.empty(),
            options,
            Context.standard());
  }

  @Test
  void momentsMatchATwoPointDistribution() {
    Table table = run(Options.NONE).mainTable();
    assertEquals(91.5, table.number(0, "mean_age"), 1e-12);
    assertEquals(1, table.number(0, "sd"), 1e-12);
    assertEquals(2.3, table.number(2, "ex"), 1e-12);
    assertEquals(0.6, table.number(2, "sd"), 1e-12);
  }

  @Test
  void ratiosCompareWithTheFirstYearOrTheChosenOne() {
    assertEquals(0.6, run(Options.NONE).mainTable().number(2, "sd_ratio"), 1e-12);
    assertEquals(
        1 / 0.6,
        run(Options.NONE.with("base-year", "2001")).mainTable().number(0, "sd_ratio"),
        1e-12);
  }

  @Test
  void aBaseYearOutsideTheSelectionIsRefused() {
    assertThrows(UsageException.class, () -> run(Options.NONE.with("base-year", "1900")));
  }

  @Test
  void aCrowdedOpenGroupIsWarnedOf() {
    assertTrue(run(Options.NONE).warnings().toString().contains("sd is too small"));
  }
}
