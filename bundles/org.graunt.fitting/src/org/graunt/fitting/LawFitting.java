package org.graunt.fitting;

import java.util.List;
import java.util.Map;
import org.graunt.core.data.Dataset;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;
import org.graunt.fitting.internal.FitCharts;
import org.graunt.fitting.internal.FitSettings;
import org.graunt.fitting.internal.FitTables;
import org.graunt.fitting.internal.LawFit;
import org.graunt.fitting.internal.ScheduleFit;
import org.graunt.fitting.internal.ScheduleFitter;

/** The steps of {@link LawModel}, for a model that makes its law from its own options. */
public final class LawFitting {
  private LawFitting() {}

  /** The objective, the age point, and the parameters' fixed values, bounds and starts. */
  public static List<Option<?>> options() {
    return FitSettings.options();
  }

  /**
   * The layouts of what {@link #fit} returns for this law: its parameters, and its fitted rates.
   */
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
            schedule -> last(ScheduleFitter.ladder(law, schedule, settings, context)));
    return LawFit.of(law, title, fits, new FitTables(law).of(fits));
  }

  /** The law at the given values, one for each parameter. */
  public static Fit at(Law law, String title, Map<String, Double> parameters, Options options) {
    FittedLaw given = FitSettings.given(law, parameters, options);
    Result result =
        Result.of(List.of(new FitTables(law).of(given)))
            .withCharts(List.of(FitCharts.of(title, given)));
    return new LawFit(List.of(given), List::of, result);
  }

  /** Whether the fits of this law, or the law itself, have a capability. */
  public static boolean offers(Law law, Class<?> capability) {
    return capability.isAssignableFrom(LawFit.class) || capability.isInstance(law);
  }

  /** A fit that this class made, with another result. */
  public static Fit withResult(Fit fit, Result result) {
    if (fit instanceof LawFit own) {
      return new LawFit(own.laws(), own.scoring(), result);
    }
    throw new IllegalArgumentException("The fit was not made by LawFitting.");
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }
}
