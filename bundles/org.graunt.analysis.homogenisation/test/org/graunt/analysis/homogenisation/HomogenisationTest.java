package org.graunt.analysis.homogenisation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Population;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Mixture;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Test;

class HomogenisationTest {
  /** Invented: two constant hazards, whose shares never change with age. */
  private static final class Blend implements Mixture {
    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.positive("frail", ""),
          Parameter.positive("robust", ""),
          Parameter.share("share", ""));
    }

    @Override
    public double hazard(double age, double[] theta) {
      return theta[2] * theta[0] + (1 - theta[2]) * theta[1];
    }

    @Override
    public List<Subpopulation> subpopulations(double[] theta) {
      return List.of(
          new Subpopulation(
              theta[2], FittedLaw.of(this, new double[] {theta[0], theta[0], 0.5}, AgePoint.MID)),
          new Subpopulation(
              1 - theta[2],
              FittedLaw.of(this, new double[] {theta[1], theta[1], 0.5}, AgePoint.MID)));
    }

    @Override
    public double[] withShares(double[] ratesFrom, double[] sharesFrom) {
      return new double[] {ratesFrom[0], ratesFrom[1], sharesFrom[2]};
    }
  }

  private record Given(List<FittedLaw> laws) implements Fit, FittedLaws {
    @Override
    public Result result() {
      return Result.of(List.of(Table.builder(TableLayout.of("none", "")).build()));
    }
  }

  private static Result between(Options options, double[]... years) {
    Stratum stratum = Stratum.of(Population.of("Invented"), Sex.TOTAL, Timeline.PERIOD);
    List<FittedLaw> laws =
        IntStream.range(0, years.length)
            .mapToObj(
                i ->
                    FittedLaw.of(new Blend(), years[i], AgePoint.MID)
                        .estimatedFrom(
                            stratum.in(YearSpan.of(2000 + i)),
                            AgeGroup.singleYears(1, 100),
                            FitStatus.CONVERGED,
                            new double[3][3]))
            .toList();
    return new Homogenisation()
        .run(Dataset.of(List.of()), Optional.of(new Given(laws)), options, Context.standard());
  }

  /**
   * The rates are 0.4, then 0.25 with the new shares, 0.2 with the new rates, and 0.125 with both.
   */
  @Test
  void theSplitIsAsWorkedByHand() {
    Result result =
        between(Options.NONE, new double[] {0.7, 0.2, 0.4}, new double[] {0.35, 0.1, 0.1});
    Table rates = result.mainTable();
    assertEquals(0.25, rates.number(0, "rate_counterfactual"), 1e-15);
    assertEquals(0.15, rates.number(0, "fall_structure"), 1e-15);
    assertEquals(0.125, rates.number(0, "fall_rates"), 1e-15);
    assertEquals(0.075, rates.number(0, "fall_structure_last"), 1e-15);
    assertEquals(Math.log(2), rates.number(0, "log_fall_rates"), 1e-14);
    Table gain = result.table("expectancy").orElseThrow();
    assertEquals(4 - 2.5, gain.number(0, "gain_structure"), 1e-9);
    assertEquals(8 - 4, gain.number(0, "gain_rates"), 1e-9);
    assertEquals((1.5 + 8 - 5) / 2, gain.number(0, "gain_structure_mean"), 1e-9);
    assertFalse(result.warnings().toString().contains("matched by number"));
  }

  @Test
  void subpopulationsThatSwapPlacesAreFlagged() {
    assertTrue(
        between(Options.NONE, new double[] {0.7, 0.2, 0.4}, new double[] {0.2, 0.3, 0.4})
            .warnings()
            .toString()
            .contains("matched by number"));
  }

  @Test
  void aYearThatWasNotFittedIsAFailure() {
    assertEquals(
        List.of("Invented, total: the option between names a year that was not fitted."),
        between(
                Options.NONE.with("between", "2000,2005"),
                new double[] {0.7, 0.2, 0.4},
                new double[] {0.35, 0.1, 0.1})
            .failures());
  }
}
