package org.graunt.fitting;

import java.util.List;
import java.util.Map;
import org.graunt.core.data.Dataset;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.Estimates;
import org.graunt.core.fit.Score;
import org.graunt.core.fit.Scores;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;
import org.graunt.fitting.internal.FitCharts;
import org.graunt.fitting.internal.FitSettings;
import org.graunt.fitting.internal.FitTables;
import org.graunt.fitting.internal.ScheduleFit;
import org.graunt.fitting.internal.ScheduleFitter;

/** The steps of {@link LawModel}, for a model that makes its law from its own options. */
public final class LawFitting {
  private record LawFit(List<FittedLaw> laws, List<ScheduleFit> fits, Result result)
      implements Fit, FittedLaws, Estimates, Scores {
    @Override
    public List<Estimate> estimates() {
      return Estimates.of(laws);
    }

    @Override
    public List<Score> scores() {
      return fits.stream().flatMap(fit -> fit.score().stream()).toList();
    }
  }

  private LawFitting() {}

  /** The objective, the age point, and the parameters' fixed values, bounds and starts. */
  public static List<Option<?>> options() {
    return FitSettings.options();
  }

  public static List<TableLayout> tables(Law law) {
    return new FitTables(law).layouts();
  }

  /**
   * Fits each schedule by itself, in parallel. The fit implements {@link FittedLaws}.
   *
   * @param title names the law in charts and messages
   */
  public static Fit fit(Law law, String title, Dataset data, Options options, Context context) {
    FitSettings settings = FitSettings.of(law, data, options);
    List<ScheduleFit> fits =
        context.map(
            "Fitting " + title,
            data.schedules(),
            schedule -> new ScheduleFitter(law, schedule, settings, context).fit());
    Remarks warnings = new Remarks();
    Remarks failures = new Remarks();
    for (ScheduleFit fit : fits) {
      fit.remarks()
          .forEach(
              clause ->
                  (fit.law().isPresent() ? warnings : failures).add(fit.schedule().key(), clause));
    }
    List<FittedLaw> laws = fits.stream().flatMap(fit -> fit.law().stream()).toList();
    Result result =
        Result.of(new FitTables(law).of(fits))
            .withCharts(FitCharts.of(title, fits))
            .withWarnings(tooYoung(law, title, laws))
            .withWarnings(warnings.sentences())
            .withFailures(failures.sentences());
    return new LawFit(laws, fits, result);
  }

  /** The law at the given values, one for each parameter. */
  public static Fit at(Law law, String title, Map<String, Double> parameters, Options options) {
    FittedLaw given = FitSettings.given(law, parameters, options);
    Result result =
        Result.of(List.of(new FitTables(law).of(given)))
            .withCharts(List.of(FitCharts.of(title, given)));
    return new LawFit(List.of(given), List.of(), result);
  }

  /** Whether the fits of this law, or the law itself, have a capability. */
  public static boolean offers(Law law, Class<?> capability) {
    return capability.isAssignableFrom(LawFit.class) || capability.isInstance(law);
  }

  /** A fit that this class made, with another result. */
  public static Fit withResult(Fit fit, Result result) {
    if (fit instanceof LawFit own) {
      return new LawFit(own.laws(), own.fits(), result);
    }
    throw new IllegalArgumentException("The fit was not made by LawFitting.");
  }

  private static List<String> tooYoung(Law law, String title, List<FittedLaw> laws) {
    return laws.stream().anyMatch(fitted -> fitted.ages().get(0).start() < law.youngestAge())
        ? List.of(
            title
                + " describes human mortality from about age "
                + law.youngestAge()
                + ", and younger ages are selected; the option ages leaves them out.")
        : List.of();
  }
}
