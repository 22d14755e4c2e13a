package org.graunt.analysis.compensation;

import java.util.List;
import java.util.Optional;
import org.graunt.core.data.Stratum;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.GompertzTerms;

/**
 * One Gompertz term of one stratum over time.
 *
 * @param points of the years in which both its parameters have standard errors
 * @param omitted how many other years there are
 */
record TermSeries(Stratum stratum, String name, List<Trajectory> points, int omitted) {
  /** The laws are one stratum's, and all have the same terms. */
  static List<TermSeries> of(List<FittedLaw> laws) {
    if (laws.get(0).law() instanceof GompertzTerms terms) {
      return terms.gompertzTerms().stream().map(term -> of(laws, term)).toList();
    }
    throw new IllegalArgumentException("The model offers Gompertz terms, but its law has none.");
  }

  private static TermSeries of(List<FittedLaw> laws, GompertzTerms.Term term) {
    List<Trajectory> points =
        laws.stream().map(law -> Trajectory.of(law, term)).filter(Trajectory::hasErrors).toList();
    return new TermSeries(
        laws.get(0).key().stratum(), term.name(), points, laws.size() - points.size());
  }

  String label() {
    return name.matches("\\d+") ? "subpopulation " + name : "the " + name + " term";
  }

  Optional<TargetLine> line(Regression regression) {
    return TargetLine.through(points, regression);
  }
}
