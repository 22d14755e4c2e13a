package org.graunt.fitting;

import java.util.List;

/**
 * A law whose rates are not differentiable on certain surfaces in its parameters, as when a rate
 * meets a cap. An optimum can lie on such a crease, and the search then has to follow it.
 */
public interface Creased {
  /**
   * For each crease near these parameters, a function that is zero on it, and about 1 well away
   * from it: its derivatives by the parameters, and last its value.
   */
  List<double[]> creases(double[] theta);
}
