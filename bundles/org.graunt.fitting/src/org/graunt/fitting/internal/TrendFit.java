package org.graunt.fitting.internal;

import java.util.List;
import java.util.Optional;
import org.graunt.core.data.Stratum;
import org.graunt.core.fit.Score;

/**
 * The outcome of fitting a law with trends to one stratum.
 *
 * @param years without those that have no deaths; none has a law if the fit failed
 * @param estimated the number of free parameters of the whole surface
 * @param remarks clauses that warn of something, or say why it failed
 */
public record TrendFit(
    Stratum stratum, List<ScheduleFit> years, int estimated, List<String> remarks) {
  public TrendFit {
    years = List.copyOf(years);
    remarks = List.copyOf(remarks);
  }

  /** Empty if the fit failed. */
  public Optional<Score> score() {
    List<Score> scores = years.stream().flatMap(year -> year.score().stream()).toList();
    return Optional.of(scores)
        .filter(all -> !all.isEmpty())
        .map(Score::sum)
        .map(
            sum ->
                new Score(
                    sum.objective(),
                    sum.status(),
                    estimated,
                    sum.loss(),
                    sum.logLikelihood(),
                    sum.cells()));
  }
}
