package org.graunt.model.heterogeneous;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.Estimates;
import org.graunt.core.fit.Score;
import org.graunt.core.fit.Scores;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;

/** The engine's fit, with the last share, which is not free, and the subpopulations by age. */
record MixtureFit(List<FittedLaw> laws, Scores scoring, Result result)
    implements Fit, FittedLaws, Estimates, Scores {
  static MixtureFit of(Fit fit) {
    List<FittedLaw> laws = fit.as(FittedLaws.class).orElseThrow().laws();
    Result plain = fit.result();
    List<Table> tables =
        plain.tables().stream()
            .map(table -> table.id().equals("parameters") ? ShareColumns.added(table, laws) : table)
            .toList();
    return new MixtureFit(
        laws,
        fit.as(Scores.class).orElseThrow(),
        Result.of(tables)
            .withTables(List.of(Subpopulations.table(laws)))
            .withCharts(plain.charts())
            .withCharts(Subpopulations.charts(laws))
            .withWarnings(plain.warnings())
            .withFailures(plain.failures()));
  }

  static List<TableLayout> layouts(List<TableLayout> plain) {
    return Stream.concat(
            plain.stream()
                .map(
                    layout ->
                        layout.id().equals("parameters") ? ShareColumns.added(layout) : layout),
            Stream.of(Subpopulations.LAYOUT))
        .toList();
  }

  /** The share that the other subpopulations leave. */
  static Estimate lastShare(FittedLaw law) {
    List<Part> parts = Part.of(law.theta());
    int[] shares = IntStream.range(0, parts.size() - 1).map(j -> 3 * j + 2).toArray();
    boolean determined = IntStream.of(shares).allMatch(law::isDetermined);
    int[] varying = IntStream.of(shares).filter(j -> !Double.isNaN(law.standardError(j))).toArray();
    double variance =
        IntStream.of(varying)
            .mapToDouble(a -> IntStream.of(varying).mapToDouble(b -> law.covariance(a, b)).sum())
            .sum();
    return new Estimate(
        law.key(),
        "rho_" + parts.size(),
        determined ? parts.get(parts.size() - 1).share() : Double.NaN,
        determined && variance > 0 ? Math.sqrt(variance) : Double.NaN);
  }

  @Override
  public List<Estimate> estimates() {
    return laws.stream()
        .flatMap(
            law -> Stream.concat(Estimates.of(List.of(law)).stream(), Stream.of(lastShare(law))))
        .toList();
  }

  @Override
  public List<Score> scores() {
    return scoring.scores();
  }
}
