package org.graunt.fitting;

import java.util.List;
import java.util.Optional;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.Law;

/**
 * A law with a number of interchangeable parts, such as subpopulations. It is fitted one part at a
 * time, so that more parts never fit worse.
 */
public interface NestedLaw extends Law, LocalOptima {
  /** The law with one part fewer, whose parameters' names are among this one's. */
  Optional<NestedLaw> simpler();

  /** Starts that add a part to an optimum of the {@link #simpler} law. */
  List<double[]> grown(Schedule schedule, double[] simplerOptimum);

  /** The same law, with its parts in the order that makes {@code example} canonical. */
  double[] orderedLike(double[] theta, double[] example);

  @Override
  default double[] canonical(double[] theta) {
    return orderedLike(theta, theta);
  }
}
