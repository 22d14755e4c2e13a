package org.graunt.analysis.lardecomposition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Population;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.fit.FrailtySurfaces;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Test;

class LarDecompositionTest {
  private static final Stratum PEOPLE =
      Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD);
  private static final double THETA = Math.log(2) / 5;

  private record Given(List<Surface> surfaces, Result result) implements Fit, FrailtySurfaces {}

  /** Invented: senescent mortality doubles from the group 50-54 to the next, before selection. */
  private static Stream<FrailtySurfaces.Cell> period(
      int year, double a, double b, double frailtyA, double frailtyB) {
    ScheduleKey key = PEOPLE.in(new YearSpan(year, year + 4));
    return Stream.of(
        new FrailtySurfaces.Cell(
            key,
            AgeGroup.of(50, 5),
            100,
            0.01,
            new FrailtySurfaces.Part(a, a, 1),
            new FrailtySurfaces.Part(b, b, 1)),
        new FrailtySurfaces.Cell(
            key,
            AgeGroup.of(55, 5),
            100,
            0.03,
            new FrailtySurfaces.Part(a * frailtyA, a, frailtyA),
            new FrailtySurfaces.Part(2 * b * frailtyB, b, frailtyB)));
  }

  private static Result run(
      Stream<FrailtySurfaces.Cell> first, Stream<FrailtySurfaces.Cell> second) {
    Result none = Result.of(List.of(Table.builder(TableLayout.of("none", "Nothing")).build()));
    Fit fit =
        new Given(
            List.of(
                new FrailtySurfaces.Surface(PEOPLE, THETA, Stream.concat(first, second).toList())),
            none);
    return new LarDecomposition()
        .run(Dataset.of(List.of()), Optional.of(fit), Options.NONE, Context.standard());
  }

  private static double sum(Table table, String... columns) {
    return Stream.of(columns).mapToDouble(column -> table.number(0, column)).sum();
  }

  @Test
  void withoutBackgroundTheTermsAreThoseOfTheSenescentPart() {
    Table cohort =
        run(period(1950, 0, 0.01, 1, 0.9), period(1955, 0, 0.008, 1, 0.95))
            .table("cohort")
            .orElseThrow();
    assertEquals(1, cohort.rowCount());
    assertEquals(1900, cohort.number(0, "cohort"));
    assertEquals(Math.log(3) / 5, cohort.number(0, "lar"), 1e-15);
    assertEquals(THETA, cohort.number(0, "aging"), 1e-15);
    assertEquals(Math.log(0.95) / 5, cohort.number(0, "selection"), 1e-15);
    assertEquals(Math.log(0.8) / 5, cohort.number(0, "senescent_trend"), 1e-15);
    assertEquals(0, cohort.number(0, "background_trend"), 1e-15);
  }

  @Test
  void theSenescentShareIsWhatAConstantBackgroundLeavesOfTheSlope() {
    Table period = run(period(1950, 0.01, 0.01, 1, 1), Stream.empty()).mainTable();
    assertEquals(Math.log(1.5) / Math.log(2), period.number(0, "p_b"), 1e-15);
  }

  @Property(tries = 100, seed = "1")
  void theTermsAddUpToTheFittedRate(
      @ForAll @DoubleRange(min = 0, max = 1) double before,
      @ForAll @DoubleRange(min = 0, max = 1) double after,
      @ForAll @DoubleRange(min = 0.1, max = 1) double level,
      @ForAll @DoubleRange(min = 0.5, max = 1) double frailty) {
    Result result =
        run(period(1950, before, 0.5, frailty, 0.9), period(1955, after, level, 0.8, frailty));
    Table cohort = result.table("cohort").orElseThrow();
    assertEquals(
        Math.log((0.8 * after + 2 * level * frailty) / (before + 0.5)) / 5,
        cohort.number(0, "lar_fitted"),
        1e-13);
    assertEquals(
        cohort.number(0, "lar_fitted"),
        sum(
            cohort,
            "aging",
            "selection",
            "background_trend",
            "senescent_trend",
            "background_selection"),
        1e-13);
    assertEquals(
        result.mainTable().number(0, "lar_fitted"),
        sum(result.mainTable(), "aging", "selection", "background_selection"),
        1e-13);
  }

  @Test
  void periodsWithAGapBetweenThemGiveNoCohort() {
    Result result = run(period(1950, 0.01, 0.01, 1, 1), period(1960, 0.01, 0.01, 1, 1));
    assertEquals(0, result.table("cohort").orElseThrow().rowCount());
    assertTrue(result.warnings().get(0).contains("no cohort terms"));
  }
}
