package org.graunt.analysis.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.fit.Score;
import org.graunt.core.law.FitStatus;
import org.graunt.core.result.Column;
import org.graunt.core.result.TableBuilder;

/** Several models' scores on one schedule, or on one stratum's whole surface. */
final class Contest {
  static final List<Column> COLUMNS =
      List.of(
          Column.text("model", "As it was named").asKey(),
          Column.number("aic_rank", "1 for the lowest AIC"),
          Column.number("bic_rank", "1 for the lowest BIC"),
          Column.number("aic", "Akaike's information criterion"),
          Column.number("bic", "The Bayesian information criterion"),
          Column.number("delta_aic", "Above the lowest AIC"),
          Column.number("delta_bic", "Above the lowest BIC"),
          Column.number("n", "Cells used"),
          Column.number("parameters", "Free parameters"),
          Column.number("loss", "The objective's minimum: its deviance or its sum of squares"),
          Column.number("log_likelihood", "With its constants; empty under least squares"),
          Column.text("objective", "What was optimised"),
          Column.text(
              "status",
              "converged, boundary, unidentified or failed; the worst, over several years"));

  private record Place(ScheduleKey key, AgeGroup age) {}

  private final Map<String, Optional<Score>> scores;
  private final boolean fair;

  /** By the models' labels; empty for a model whose fit failed. */
  Contest(Map<String, Optional<Score>> scores) {
    this.scores = scores;
    fair =
        present()
                .map(
                    score ->
                        score.cells().stream()
                            .map(cell -> new Place(cell.key(), cell.age()))
                            .collect(Collectors.toSet()))
                .distinct()
                .count()
            <= 1;
  }

  /** Why the models get no ranks, as a clause; empty if they do. */
  Optional<String> unfairness() {
    return fair
        ? Optional.empty()
        : Optional.of(
            "the models used different cells, or failed in different years, so they are not ranked;"
                + " select ages and years that all of them use");
  }

  /** Adds the models by rising BIC, each to a row that the supplier begins. */
  void addRows(Supplier<TableBuilder> newRow) {
    scores.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                entry -> fair ? entry.getValue().map(Score::bic).orElse(Double.NaN) : 0))
        .forEach(
            entry -> {
              Optional<Score> score = entry.getValue();
              TableBuilder row = newRow.get().add(entry.getKey());
              Stream.<Function<Score, Double>>of(
                      one -> rank(one, Score::aic),
                      one -> rank(one, Score::bic),
                      Score::aic,
                      Score::bic,
                      one -> excess(one, Score::aic),
                      one -> excess(one, Score::bic),
                      one -> (double) one.cells().size(),
                      one -> (double) one.parameters(),
                      Score::loss,
                      Score::logLikelihood)
                  .forEach(column -> row.add(score.map(column).orElse(Double.NaN)));
              row.add(score.map(Score::objective).orElse(""))
                  .add(score.map(Score::status).orElse(FitStatus.FAILED).id());
            });
  }

  /** How far a model's BIC lies above the lowest. */
  double deltaBic(String label) {
    return scores.get(label).map(score -> excess(score, Score::bic)).orElse(Double.NaN);
  }

  private double rank(Score score, ToDoubleFunction<Score> criterion) {
    return fair
        ? 1
            + present()
                .filter(other -> criterion.applyAsDouble(other) < criterion.applyAsDouble(score))
                .count()
        : Double.NaN;
  }

  private double excess(Score score, ToDoubleFunction<Score> criterion) {
    return fair
        ? criterion.applyAsDouble(score) - present().mapToDouble(criterion).min().orElseThrow()
        : Double.NaN;
  }

  private Stream<Score> present() {
    return scores.values().stream().flatMap(Optional::stream);
  }
}
