package org.graunt.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.data.Dataset;
import org.graunt.core.fit.Score;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.graunt.fitting.internal.FitSettings;
import org.graunt.fitting.internal.FitTables;
import org.graunt.fitting.internal.LawFit;
import org.graunt.fitting.internal.ScheduleFit;
import org.graunt.fitting.internal.ScheduleFitter;
import org.graunt.fitting.internal.TrendFitter;

/**
 * Further ways to fit a {@link NestedLaw}. Their fits have the capabilities of {@link
 * LawFitting}'s.
 */
public final class NestedFitting {
  private NestedFitting() {}

  /** Those of {@link #fitByBic}. */
  public static List<TableLayout> tablesByBic(NestedLaw largest) {
    return Stream.concat(LawFitting.tables(largest).stream(), Stream.of(FitTables.CANDIDATES))
        .toList();
  }

  /**
   * Gives each schedule the law with the lowest BIC, of this one and those nested in it. The
   * parameters that a simpler law lacks are left empty.
   */
  public static Fit fitByBic(
      NestedLaw largest, String title, Dataset data, Options options, Context context) {
    FitSettings.requireNoParameters(options, "while BIC chooses the parameters");
    FitSettings settings = FitSettings.of(largest, data, options);
    List<List<ScheduleFit>> ladders =
        context.map(
            "Fitting " + title,
            data.schedules(),
            schedule -> ScheduleFitter.ladder(largest, schedule, settings, context));
    List<ScheduleFit> chosen = ladders.stream().map(NestedFitting::lowestBic).toList();
    List<Table> tables = new ArrayList<>(new FitTables(largest).of(chosen));
    tables.add(FitTables.candidates(ladders));
    return LawFit.of(largest, title, chosen, tables);
  }

  /** Those of {@link #fitWithTrends}. */
  public static List<TableLayout> tablesWithTrends(NestedLaw law) {
    return new FitTables(law).trendLayouts();
  }

  /**
   * Fits all of each stratum's schedules at once. A parameter changes linearly in time, a positive
   * one exponentially, and so does the ratio of any two shares.
   */
  public static Fit fitWithTrends(
      NestedLaw law, String title, Dataset data, Options options, Context context) {
    FitSettings settings = FitSettings.of(law, data, options);
    return LawFit.ofTrends(
        law,
        title,
        context.map(
            "Fitting " + title,
            List.copyOf(data.surfaces().values()),
            series -> new TrendFitter(law, series, settings, context).fit()));
  }

  /** A law with a parameter for every cell passes through them all, and its BIC means nothing. */
  private static ScheduleFit lowestBic(List<ScheduleFit> ladder) {
    ScheduleFit best = ladder.get(0);
    double lowest = Double.POSITIVE_INFINITY;
    for (ScheduleFit fit : ladder) {
      double bic =
          fit.score()
              .filter(score -> score.cells().size() > score.parameters() + 1)
              .map(Score::bic)
              .orElse(Double.NaN);
      if (bic < lowest) {
        lowest = bic;
        best = fit;
      }
    }
    return best;
  }
}
