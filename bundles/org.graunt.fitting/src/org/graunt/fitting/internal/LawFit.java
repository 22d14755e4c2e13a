package org.graunt.fitting.internal;

import java.util.List;
import java.util.function.Supplier;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.Estimates;
import org.graunt.core.fit.Score;
import org.graunt.core.fit.Scores;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;

/** What {@link org.graunt.fitting.LawFitting} returns. Scores are worked out only if asked for. */
public record LawFit(List<FittedLaw> laws, Supplier<List<Score>> scoring, Result result)
    implements Fit, FittedLaws, Estimates, Scores {
  public LawFit {
    laws = List.copyOf(laws);
  }

  /** With the charts of these fits, and their remarks as warnings or failures. */
  public static LawFit of(Law law, String title, List<ScheduleFit> fits, List<Table> tables) {
    Remarks warnings = new Remarks();
    Remarks failures = new Remarks();
    for (ScheduleFit fit : fits) {
      fit.remarks()
          .forEach(
              clause ->
                  (fit.law().isPresent() ? warnings : failures).add(fit.schedule().key(), clause));
    }
    List<FittedLaw> laws = fits.stream().flatMap(fit -> fit.law().stream()).toList();
    return new LawFit(
        laws,
        () -> fits.stream().flatMap(fit -> fit.score().stream()).toList(),
        Result.of(tables)
            .withCharts(FitCharts.of(title, fits))
            .withWarnings(tooYoung(law, title, laws))
            .withWarnings(warnings.sentences())
            .withFailures(failures.sentences()));
  }

  /** The same for surfaces, each of which has one score. */
  public static LawFit ofTrends(Law law, String title, List<TrendFit> surfaces) {
    List<ScheduleFit> years =
        surfaces.stream()
            .flatMap(surface -> surface.years().stream())
            .filter(year -> year.law().isPresent())
            .toList();
    LawFit yearly = of(law, title, years, new FitTables(law).ofTrends(surfaces, years));
    Result result = yearly.result();
    for (TrendFit surface : surfaces) {
      List<String> sentences =
          surface.remarks().stream()
              .map(clause -> surface.stratum() + ": " + clause + ".")
              .toList();
      result =
          surface.score().isPresent()
              ? result.withWarnings(sentences)
              : result.withFailures(sentences);
    }
    return new LawFit(
        yearly.laws(),
        () -> surfaces.stream().flatMap(surface -> surface.score().stream()).toList(),
        result);
  }

  @Override
  public List<Estimate> estimates() {
    return Estimates.of(laws);
  }

  @Override
  public List<Score> scores() {
    return scoring.get();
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
