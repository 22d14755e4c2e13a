package org.graunt.analysis.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.fit.Score;

/** One model's scores, and its fitted cells by schedule. */
final class Entrant {
  private final String label;
  private final Map<Stratum, List<Score>> scores;
  private final Map<ScheduleKey, List<Score.Cell>> cells;

  Entrant(String label, List<Score> all) {
    this.label = label;
    scores = ScheduleKey.byStratum(all, score -> score.cells().get(0).key());
    cells =
        all.stream()
            .flatMap(score -> score.cells().stream())
            .collect(Collectors.groupingBy(Score.Cell::key));
  }

  String label() {
    return label;
  }

  Stream<Score> scores() {
    return scores.values().stream().flatMap(List::stream);
  }

  /** Whether it has a score for each schedule, as a law does, and not only for whole surfaces. */
  boolean isByYear() {
    return scores()
        .allMatch(score -> score.cells().stream().map(Score.Cell::key).distinct().count() == 1);
  }

  Optional<Score> of(ScheduleKey key) {
    return scores.getOrDefault(key.stratum(), List.of()).stream()
        .filter(score -> score.cells().get(0).key().equals(key))
        .findFirst();
  }

  Optional<Score> of(Stratum stratum) {
    return Optional.ofNullable(scores.get(stratum)).map(Score::sum);
  }

  List<Score.Cell> cells(ScheduleKey key) {
    return cells.getOrDefault(key, List.of());
  }
}
