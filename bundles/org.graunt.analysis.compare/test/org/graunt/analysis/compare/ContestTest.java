package org.graunt.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.fit.Score;
import org.graunt.core.law.FitStatus;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Test;

class ContestTest {
  private static Optional<Score> score(int parameters, double logLikelihood, int firstAge) {
    return Optional.of(
        new Score(
            "poisson",
            FitStatus.CONVERGED,
            parameters,
            0,
            logLikelihood,
            IntStream.range(firstAge, firstAge + 100)
                .mapToObj(age -> new Score.Cell(ScheduleKey.NONE, AgeGroup.of(age, 1), 1, 1, 0))
                .toList()));
  }

  private static Table rows(Contest contest) {
    TableBuilder table = Table.builder(new TableLayout("ranking", "", Contest.COLUMNS));
    contest.addRows(table::row);
    return table.build();
  }

  /** A parameter that gains 4 in -2 ln L is worth AIC's 2, but not BIC's ln 100. */
  @Test
  void aicAndBicCanDisagreeAndAFailedModelComesLast() {
    Table table =
        rows(
            new Contest(
                new TreeMap<>(
                    Map.of(
                        "failed",
                        Optional.empty(),
                        "large",
                        score(3, -98, 0),
                        "small",
                        score(2, -100, 0)))));
    assertEquals(
        List.of("small", "large", "failed"),
        IntStream.range(0, 3).mapToObj(row -> table.text(row, "model")).toList());
    assertEquals(2, table.number(0, "aic_rank"));
    assertEquals(2, table.number(0, "delta_aic"), 1e-12);
    assertEquals(Math.log(100) - 4, table.number(1, "delta_bic"), 1e-12);
    assertEquals("failed", table.text(2, "status"));
  }

  @Test
  void asManyCellsAreNotTheSameCells() {
    Contest contest = new Contest(Map.of("young", score(2, -100, 0), "old", score(2, -90, 1)));
    assertTrue(contest.unfairness().isPresent());
    assertTrue(Double.isNaN(rows(contest).number(0, "bic_rank")));
  }

  @Test
  void leastSquaresArePooledBeforeTheirLogarithmIsTaken() {
    List<Score.Cell> cells = score(0, 0, 0).orElseThrow().cells();
    Score sum =
        Score.sum(
            List.of(
                new Score("log-ls", FitStatus.CONVERGED, 2, 1, Double.NaN, cells),
                new Score("log-ls", FitStatus.BOUNDARY, 2, 3, Double.NaN, cells)));
    assertEquals(200 * Math.log(0.02) + 4 * Math.log(200), sum.bic(), 1e-9);
    assertEquals(FitStatus.BOUNDARY, sum.status());
  }
}
