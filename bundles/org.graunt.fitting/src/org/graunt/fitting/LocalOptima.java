package org.graunt.fitting;

import java.util.List;
import org.graunt.core.data.Schedule;

/** A law with more local optima than a few starts can cover, which guides the search among them. */
public interface LocalOptima {
  /**
   * Starts that differ from an optimum in some large way, such as a hump at another age. The search
   * goes on from the best of their optima, until none is better.
   */
  List<double[]> restarts(Schedule schedule, double[] optimum);

  /** Of several sets of parameters that give the same law, the one to report. */
  default double[] canonical(double[] theta) {
    return theta.clone();
  }
}
