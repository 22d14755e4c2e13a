package org.graunt.fitting;

import static org.graunt.fitting.Invented.fit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusTest {
  private static final Schedule RISING = Invented.deaths(2000, 10, 20, 40);

  @Test
  void aParameterOnItsBoundHasNoStandardError() {
    Table row = fit(BareLaw.LOG_LINE, RISING, "bounds", "b=:0.25").mainTable();
    assertEquals("boundary", row.text(0, "status"));
    assertEquals(0.25, row.number(0, "b"));
    assertEquals(Double.NaN, row.number(0, "b_se"));
    assertEquals(1 / Math.sqrt(70), row.number(0, "a_se"), 1e-6);
  }

  @Test
  void aFixedParameterIsNeitherEstimatedNorCounted() {
    Table row = fit(BareLaw.LOG_LINE, RISING, "fix", "b=0").mainTable();
    assertEquals("converged", row.text(0, "status"));
    assertEquals(Math.log(70.0 / 300), row.number(0, "a"), 1e-6);
    assertEquals(
        fit(BareLaw.CONSTANT, RISING).mainTable().number(0, "aic"), row.number(0, "aic"), 1e-9);
  }

  @Test
  void parametersThatActOnlyAsAProductAreUnidentifiedAndSpareTheOthers() {
    BareLaw redundant =
        new BareLaw(
            List.of(
                Parameter.positive("u", "Factor"),
                Parameter.positive("v", "Factor"),
                Parameter.of("b", "Slope")),
            (age, theta) -> theta[0] * theta[1] * Math.exp(theta[2] * age));
    Schedule schedule = Invented.deaths(2000, 10, 22, 39, 80);
    Table row = fit(redundant, schedule).mainTable();
    assertEquals("unidentified", row.text(0, "status"));
    assertEquals(Double.NaN, row.number(0, "u_se"));
    assertEquals(Double.NaN, row.number(0, "v_se"));
    assertEquals(
        fit(BareLaw.LOG_LINE, schedule).mainTable().number(0, "b_se"), row.number(0, "b_se"), 1e-5);
  }

  @Test
  void aSearchStoppedByAnUndefinedRateFailsInsteadOfPassingForAnOptimum() {
    // The deaths ask for a falling hazard, under which the open group would live for ever.
    Schedule falling =
        Schedule.of(Invented.key(2000), AgeGroup.singleYears(0, 3))
            .with(Measure.DEATHS, new double[] {400, 200, 100, 0})
            .with(Measure.EXPOSURE, new double[] {1e4, 1e4, 1e4, 1});
    Result result = fit(BareLaw.LOG_LINE, falling);
    assertEquals("failed", result.mainTable().text(0, "status"));
    assertTrue(result.failures().toString().contains("open group"), result.failures()::toString);
  }

  @Test
  void aScheduleWithoutDeathsFailsAloneAndHasNoNumbers() {
    Result result =
        BareLaw.CONSTANT
            .fit(
                Dataset.of(List.of(Invented.deaths(1999, 0, 0), RISING)),
                Options.NONE,
                Context.standard())
            .result();
    assertEquals(List.of("Invented, female, 1999: there are no deaths to fit."), result.failures());
    assertEquals(Double.NaN, result.mainTable().number(0, "deviance"));
    assertEquals("converged", result.mainTable().text(1, "status"));
  }

  @Test
  void fewerAgesThanParametersFails() {
    assertEquals(
        "failed", fit(BareLaw.LOGISTIC, Invented.deaths(2000, 1, 2)).mainTable().text(0, "status"));
  }

  @ParameterizedTest
  @CsvSource({
    "fix,z=1",
    "fix,b=-1",
    "fix,a=0",
    "bounds,b=2:1",
    "bounds,b=2",
    "start,z=1",
    "objective,ls"
  })
  void anImpossibleSettingIsAUsageError(String option, String value) {
    assertThrows(UsageException.class, () -> fit(BareLaw.LOGISTIC, RISING, option, value));
  }
}
