package org.graunt.model.twoprocess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;

class VitalityPathsTest {

  private static final double ERRORS_ALLOWED = 4;

  private static Result run(double s, double lambda, double beta, Context context) {
    Fit given =
        new TwoProcess()
            .at(Map.of("r", 0.01, "s", s, "lambda", lambda, "beta", beta), Options.NONE);
    return new VitalityPaths()
        .run(Dataset.of(List.of()), Optional.of(given), Options.NONE, context);
  }

  private static void assertNear(double expected, Table table, int row, String column) {
    assertEquals(
        expected,
        table.number(row, column),
        ERRORS_ALLOWED * table.number(row, column + "_se"),
        column + " in row " + row);
  }

  /** Harmless challenges cut the path into steps of any length, which must change nothing. */
  @Test
  void firstPassageIsInverseGaussianWhateverTheSteps() {
    for (double lambda : new double[] {1e-9, 0.03, 0.5}) {
      Result result = run(0.03, lambda, 1e-9, Context.standard());
      Table summary = result.table("summary").orElseThrow();
      assertNear(100, summary, 0, "e0");
      // The standard deviation is s / r^1.5.
      assertEquals(30, summary.number(0, "e0_se") * Math.sqrt(200_000), 0.3);
      for (int age = 50; age < 100; age += 7) {
        assertNear(1, result.mainTable(), age, "intrinsic_ratio");
      }
    }
  }

  /** SciPy's solution of the backward equations, by finite differences on 400,000 points. */
  @Test
  void theProcessMatchesItsDiffusionEquation() {
    Table summary = run(0.025, 0.4, 0.13, Context.standard()).table("summary").orElseThrow();
    assertNear(72.6548, summary, 0, "e0");
    assertNear(0.035388, summary, 0, "intrinsic_share");
  }

  @Test
  void theApproximationIsExactWhenVitalityHasNoSpread() {
    Result result = run(1e-6, 0.15, 0.2, Context.standard());
    for (int age = 0; age < 100; age += 9) {
      assertNear(1, result.mainTable(), age, "extrinsic_ratio");
    }
    Table summary = result.table("summary").orElseThrow();
    assertNear(summary.number(0, "e0_law"), summary, 0, "e0");
    // All who escape the challenges until age 100 die an intrinsic death then.
    assertEquals(Math.exp(-3 * (1 - Math.exp(-5))), summary.number(0, "intrinsic_share_law"), 1e-4);
  }

  @Test
  void theSeedAloneDecidesTheResult() {
    Function<Context, List<Double>> exposures =
        context -> {
          Table rates = run(0.01, 0.15, 0.13, context).mainTable();
          return IntStream.range(0, rates.rowCount())
              .mapToObj(row -> rates.number(row, "exposure"))
              .toList();
        };
    List<Double> first = exposures.apply(Context.standard().withThreads(1));
    assertEquals(first, exposures.apply(Context.standard().withThreads(3)));
    assertNotEquals(first, exposures.apply(Context.standard().withSeed(2)));
  }

  @Test
  void aPathEndsAtZeroOrUnderAChallengeAndNotBefore() {
    Table paths = run(0.01, 0.05, 0.13, Context.standard()).table("paths").orElseThrow();
    List<String> deaths = new ArrayList<>();
    for (int row = 0; row < paths.rowCount(); row++) {
      String death = paths.text(row, "death");
      assertEquals(paths.number(row, "vitality") <= 0, "intrinsic".equals(death));
      assertEquals(
          paths.number(row, "challenge") > paths.number(row, "vitality"),
          "extrinsic".equals(death));
      if (!death.isEmpty()) {
        deaths.add(death);
      }
    }
    assertEquals(8, deaths.size());
    assertEquals(Set.of("intrinsic", "extrinsic"), Set.copyOf(deaths));
  }

  @Test
  void livesTooShortForSingleYearsAreRefused() {
    Fit given =
        new TwoProcess().at(Map.of("r", 5.0, "s", 0.1, "lambda", 1.0, "beta", 0.1), Options.NONE);
    Result result =
        new VitalityPaths()
            .run(Dataset.of(List.of()), Optional.of(given), Options.NONE, Context.standard());
    assertEquals(0, result.mainTable().rowCount());
    assertTrue(result.failures().toString().contains("smaller unit of time"));
  }

  @Test
  void endlessWorkAndEndlessLivesAreNamed() {
    assertTrue(run(0.01, 4e8, 0.1, Context.standard()).failures().toString().contains("lambda"));
    assertTrue(run(0.2, 1e-4, 0.1, Context.standard()).warnings().toString().contains("outlive"));
  }
}
