package org.graunt.analysis.decomposition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.Options;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutoffSplitTest {
  private static Schedule rates(List<AgeGroup> ages, double... rates) {
    return Schedule.of(
            Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD).in(YearSpan.of(2000)),
            ages)
        .with(Measure.RATE, rates);
  }

  @Test
  void theTermsMatchFourAgesAtDeathWorkedByHand() {
    // 0.1 die at 8.5 and at 9.5, and 0.4 at 10.5 and at 12.5: the means are 9, 11.5 and 11.
    Result result =
        Invented.run(
            Options.NONE,
            rates(AgeGroup.singleYears(8, 11), 0.1 / 0.95, 0.1 / 0.85, 0.4 / 0.6, 1 / 1.5));
    Table terms = result.mainTable();
    assertEquals(0.2 * 0.25, terms.number(0, "young_variance"), 1e-12);
    assertEquals(0.2 * 4, terms.number(0, "young_mean"), 1e-12);
    assertEquals(0.8 * 1, terms.number(0, "adult_variance"), 1e-12);
    assertEquals(0.8 * 0.25, terms.number(0, "adult_mean"), 1e-12);
    assertEquals(0.8 / 1.85, terms.number(0, "adult_variance_share"), 1e-12);
    Table means = result.table("means").orElseThrow();
    assertEquals(0.2 * 9, means.number(0, "young_years"), 1e-12);
    assertEquals(0.8 * 11.5, means.number(0, "adult_years"), 1e-12);
  }

  @Property(tries = 100, seed = "1")
  void theTermsAddUpToTheLifeTablesMomentsAtAnyCutoff(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 30) int cutoff) {
    double[] rates = new Random(seed).doubles(31, -6, 0).map(Math::exp).toArray();
    LifeTable table = LifeTable.ofRates(ScheduleKey.NONE, AgeGroup.singleYears(0, 30), rates);
    CutoffSplit split = CutoffSplit.of(table, cutoff);
    LifeTable.Row birth = table.rows().get(0);
    assertEquals(
        birth.sd() * birth.sd(),
        Stream.of(CutoffSplit.Term.values()).mapToDouble(split::term).sum(),
        1e-8);
    assertEquals(birth.ex(), split.young().years() + split.adult().years(), 1e-9);
    assertEquals(table.at(cutoff).orElseThrow().sd(), Math.sqrt(split.adult().variance()), 1e-7);
  }

  @ParameterizedTest
  @CsvSource({"12, choose 10 or 15", "20, choose 15 or less"})
  void aCutoffInsideAGroupIsRefusedWithTheAgesThatWouldDo(String cutoff, String remedy) {
    Schedule wide =
        rates(
            List.of(AgeGroup.of(0, 10), AgeGroup.of(10, 5), AgeGroup.openFrom(15)),
            0.01,
            0.01,
            0.1);
    UsageException refusal =
        assertThrows(
            UsageException.class, () -> Invented.run(Options.NONE.with("cutoff", cutoff), wide));
    assertTrue(refusal.getMessage().contains(remedy), refusal.getMessage());
  }
}
