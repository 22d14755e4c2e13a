package org.graunt.model.gamma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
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
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;

class MultipleDecrementTest {
  private static final GammaHazard TUMOURS = new GammaHazard(4e-6, 0.11, 2);
  private static final GammaHazard REST = new GammaHazard(3e-6, 0.125, 0.1);

  /** Invented: ten million people are taken from age 50 through both causes in small steps. */
  private static Schedule cohort() {
    List<AgeGroup> ages = IntStream.range(0, 9).mapToObj(i -> AgeGroup.of(50 + 5 * i, 5)).toList();
    double[] tumours = new double[ages.size()];
    double[] deaths = new double[ages.size()];
    double[] exposure = new double[ages.size()];
    double alive = 1e7;
    for (int step = 0; step < 4500; step++) {
      double age = 50 + (step + 0.5) / 100;
      double hazard = TUMOURS.at(age) + REST.at(age);
      double dying = -alive * Math.expm1(-hazard / 100);
      int group = step / 500;
      tumours[group] += dying * TUMOURS.at(age) / hazard;
      deaths[group] += dying;
      exposure[group] += dying / hazard;
      alive -= dying;
    }
    return Schedule.of(
            Stratum.of(Population.of("Invented"), Sex.TOTAL, Timeline.COHORT).in(YearSpan.of(1900)),
            ages)
        .with(Measure.DEATHS, deaths)
        .with(Measure.EXPOSURE, exposure)
        .withCause(new Cause("tumours", List.of(), Set.of("lung")), tumours)
        .withCause(
            new Cause("lung", List.of(), Set.of("tumours")),
            Arrays.stream(tumours).map(count -> count / 3).toArray());
  }

  private static Fit fit(Options options) {
    return new MultipleDecrement().fit(Dataset.of(List.of(cohort())), options, Context.standard());
  }

  @Test
  void bothCausesAreRecoveredFromFiveYearGroups() {
    Table table = fit(Options.NONE).result().mainTable();
    assertEquals(2, table.rowCount());
    assertEquals(
        List.of("tumours", "other"), List.of(table.text(0, "cause"), table.text(1, "cause")));
    assertEquals(0.11, table.number(0, "beta"), 1e-4);
    assertEquals(2, table.number(0, "variance"), 0.01);
    assertEquals(0.125, table.number(1, "beta"), 1e-4);
    assertEquals(0.1, table.number(1, "variance"), 0.005);
  }

  @Test
  void theCausesAgingRateIsEquationA10AndAnalysesGetTheirSum() {
    Fit fit = fit(Options.NONE);
    Table aging = fit.result().table("lar").orElseThrow();
    assertEquals(80, aging.number(5, "age"));
    assertEquals(
        0.11 / (1 + 4e-6 / (0.055 - 4e-6) * Math.exp(0.11 * 80)), aging.number(5, "lar_law"), 2e-4);
    FittedLaw sum = fit.as(FittedLaws.class).orElseThrow().laws().get(0);
    double hazard = TUMOURS.at(80.5) + REST.at(80.5);
    assertEquals(hazard, sum.rate(AgeGroup.of(80, 1)), 1e-3 * hazard);
    assertEquals(fit.result().mainTable().number(1, "beta_se"), sum.standardError(4));
  }

  @Test
  void causesThatShareDeathsAreRefused() {
    assertThrows(
        UsageException.class, () -> fit(Options.NONE.with("cause-groups", "tumours,lung")));
  }

  @Test
  void eachCauseHasItsOwnDispersion() {
    Table table =
        fit(Options.NONE.with("objective", "quasi-poisson").with("fix", "variance=0"))
            .result()
            .mainTable();
    Table cells =
        fit(Options.NONE.with("fix", "variance=0")).result().table("fitted").orElseThrow();
    for (int cause = 0; cause < 2; cause++) {
      double chiSquare = 0;
      for (int row = 9 * cause; row < 9 * cause + 9; row++) {
        double expected =
            cells.number(row, "deaths") * cells.number(row, "fitted") / cells.number(row, "rate");
        chiSquare += Math.pow(cells.number(row, "deaths") - expected, 2) / expected;
      }
      assertEquals(chiSquare / 7, table.number(cause, "pearson_dispersion"), 1e-9 * chiSquare);
      assertEquals("quasi-poisson", table.text(cause, "objective"));
    }
  }
}
