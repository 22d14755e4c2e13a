package org.graunt.analysis.subgroupvariance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Test;

class SubgroupVarianceTest {
  /** Invented lives by group; a negative one is censored. */
  private static Result compare(List<List<Integer>> lives) {
    TableBuilder table =
        Table.builder(
            TableLayout.of(
                "records",
                "Invented",
                Column.number("t", ""),
                Column.number("d", ""),
                Column.number("g", "")));
    for (int group = 0; group < lives.size(); group++) {
      for (int life : lives.get(group)) {
        table.row().add(Math.abs(life)).add(life > 0 ? 1 : 0).add(group);
      }
    }
    return new SubgroupVariance()
        .run(
            Dataset.ofRecords(table.build()),
            Optional.empty(),
            Options.of(Map.of("exit", "t", "event", "d", "group", "g")),
            Context.standard());
  }

  /** The second group is last seen at 7, so the first's lives count as 2, 4, 7 and 7. */
  @Test
  void aCensoredTailCutsEveryGroupAtOneEnd() {
    Result result = compare(List.of(List.of(2, 4, 8, 10), List.of(1, 3, 5, -7)));
    assertEquals(7, result.mainTable().number(0, "end"));
    assertEquals(5, result.mainTable().number(0, "mean"), 1e-12);
    assertEquals(Math.sqrt(4.5), result.mainTable().number(0, "sd"), 1e-12);
    assertEquals(Math.sqrt(4.5 / 4), result.mainTable().number(0, "mean_se"), 1e-12);
    // The root of (m4 - m2^2) / (4 m2 n), as for any sample's standard deviation.
    assertEquals(
        Math.sqrt((28.5 - 4.5 * 4.5) / (4 * 4.5 * 4)),
        result.mainTable().number(0, "sd_se"),
        1e-12);
    assertTrue(result.warnings().get(0).contains("50% are still alive"));
  }

  @Test
  void aGroupWithoutDeathsFailsAlone() {
    Result result = compare(List.of(List.of(2, 4, 8, 10), List.of(1, 3, 5, 9), List.of(-2)));
    assertEquals(2 * Method.values().length, result.mainTable().rowCount());
    assertEquals(6, result.mainTable().number(0, "mean"), 1e-12);
    assertTrue(result.failures().get(0).contains("g=2 is left out"));
  }

  @Property(tries = 20, seed = "6")
  void aConstantHazardHasExponentialMomentsWhereverTheTailBegins(
      @ForAll @DoubleRange(min = 0.01, max = 2) double hazard,
      @ForAll @IntRange(min = 61, max = 99) int end) {
    Lifetime.Moments moments =
        new Lifetime(60, end, Optional.empty(), time -> hazard * time).extrapolated();
    assertEquals(60 + 1 / hazard, moments.mean(), 1e-6);
    assertEquals(1 / hazard, moments.deviation(), 1e-6);
  }

  @Test
  void anInfiniteVarianceIsNoNumber() {
    assertEquals(
        Lifetime.Moments.NONE,
        new Lifetime(0, 5, Optional.empty(), time -> 1.5 * Math.log1p(time)).extrapolated());
  }
}
