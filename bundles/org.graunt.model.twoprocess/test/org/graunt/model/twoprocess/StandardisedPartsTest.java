package org.graunt.model.twoprocess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.option.Options;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Test;

class StandardisedPartsTest {

  private static final List<AgeGroup> AGES = List.of(AgeGroup.of(89, 1), AgeGroup.of(90, 1));

  /** Invented: only lambda differs between the sexes, and it alone has an error, of 10%. */
  private static FittedLaw law(Sex sex, double lambda) {
    double[][] covariance = new double[4][4];
    covariance[2][2] = Math.pow(lambda / 10, 2);
    return FittedLaw.of(new TwoProcess(), new double[] {0.01, 0.01, lambda, 0.1}, AgePoint.START)
        .estimatedFrom(
            Stratum.of(Population.of("Invented"), sex, Timeline.PERIOD).in(YearSpan.of(2000)),
            AGES,
            FitStatus.CONVERGED,
            covariance);
  }

  private static Result result(List<AgeGroup> ages, Options options, FittedLaw... laws) {
    return new StandardisedParts(
            List.of(laws), Dataset.of(List.of(Schedule.of(laws[0].key(), ages))), options)
        .addedTo(
            Result.of(List.of(Table.builder(TableLayout.of("main", "Main", Column.AGE)).build())));
  }

  @Test
  void eachAgeCountsWithItsWeightInTheChosenStandard() {
    FittedLaw law = law(Sex.MALE, 1);
    assertEquals(
        (0.44 * Math.exp(-1.1) + 0.15 * Math.exp(-1)) / 0.59,
        result(AGES, Options.NONE, law).table("parts").orElseThrow().number(0, "extrinsic"),
        1e-14);
    assertEquals(
        (1.5 * Math.exp(-1.1) + 0.8 * Math.exp(-1)) / 2.3,
        result(AGES, Options.NONE.with("parts-standard", "european"), law)
            .table("parts")
            .orElseThrow()
            .number(0, "extrinsic"),
        1e-14);
  }

  @Test
  void ratiosSetMalesOverFemalesAndCombineTheirErrors() {
    Table ratios =
        result(AGES, Options.NONE, law(Sex.FEMALE, 0.1), law(Sex.MALE, 0.3), law(Sex.TOTAL, 0.2))
            .table("sex-ratios")
            .orElseThrow();
    assertEquals(1, ratios.rowCount());
    assertEquals(1, ratios.number(0, "intrinsic_ratio"), 1e-14);
    assertEquals(3, ratios.number(0, "extrinsic_ratio"), 1e-14);
    assertEquals(0.3 * Math.sqrt(2), ratios.number(0, "extrinsic_ratio_se"), 1e-14);
  }

  @Test
  void agesBeyondTheStandardGetAWarningAndNoRows() {
    Result result = result(AgeGroup.singleYears(105, 110), Options.NONE, law(Sex.MALE, 1));
    assertEquals(0, result.table("parts").orElseThrow().rowCount());
    assertTrue(result.warnings().toString().contains("nobody at these ages"));
  }
}
