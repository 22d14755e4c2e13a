package org.graunt.fitting.grid;

import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.Law;
import org.graunt.fitting.Creased;

/**
 * A law that works out the rates of a whole schedule faster than one group at a time. A fit then
 * asks its grid, whose rates must be those of {@link Law#rate}.
 */
public interface Gridded {
  /** For one or more ascending groups. One thread uses it, for thousands of sets of parameters. */
  Grid grid(List<AgeGroup> groups, AgePoint point);

  /** A law's rates in a fixed list of age groups. It may be {@link Creased} in the law's place. */
  interface Grid {
    /** Puts each group's rate into {@code rates}. */
    void rates(double[] theta, double[] rates);

    /**
     * Fills {@code slopes[j][i]} with {@code weights[i]} times the derivative of the last rate
     * worked out for group i by parameter j. For a positive parameter it is by the logarithm. For a
     * share it is too, with all the shares and their remainder then scaled to add up to 1 again.
     */
    void slopes(double[] weights, double[][] slopes);
  }
}
