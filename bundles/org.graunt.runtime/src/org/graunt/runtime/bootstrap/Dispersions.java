package org.graunt.runtime.bootstrap;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.fit.Score;
import org.graunt.core.fit.Scores;
import org.graunt.core.plugin.Fit;

/** The variance of each schedule's resampled deaths, over their mean. */
final class Dispersions {
  /** Beyond it, Poisson intervals are a fifth too narrow or more. */
  private static final double NOTABLE = 1.5;

  private final Bootstrap settings;
  private final Map<ScheduleKey, Double> fitted = new HashMap<>();

  Dispersions(Bootstrap settings, Optional<Fit> fit) {
    this.settings = settings;
    for (Score score :
        fit.flatMap(one -> one.as(Scores.class)).map(Scores::scores).orElse(List.of())) {
      int freedom = score.cells().size() - score.parameters();
      if (!Double.isNaN(score.logLikelihood()) && freedom > 0 && Double.isFinite(score.loss())) {
        score.cells().forEach(cell -> fitted.put(cell.key(), Math.max(1, score.loss() / freedom)));
      }
    }
    if (settings.dispersion().isEmpty() && fitted.isEmpty()) {
      throw new UsageException(
          "The option bootstrap-dispersion can be fitted only with a model that is fitted to counts"
              + " by likelihood; give a number instead.");
    }
  }

  double of(ScheduleKey key) {
    return settings.dispersion().orElseGet(() -> fitted.getOrDefault(key, 1.0));
  }

  Optional<String> doubt() {
    return fitted.values().stream()
        .sorted()
        .skip(fitted.size() / 2)
        .findFirst()
        .filter(median -> median > NOTABLE && !settings.isDispersionGiven())
        .map(
            median ->
                String.format(
                    Locale.ROOT,
                    "The deaths scatter around the model with %.1f times the Poisson variance, but"
                        + " the bootstrap draws Poisson counts; the option bootstrap-dispersion"
                        + " widens its intervals.",
                    median));
  }
}
