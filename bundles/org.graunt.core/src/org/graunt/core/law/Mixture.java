package org.graunt.core.law;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;

/** The capability of a law whose population is made of subpopulations with laws of their own. */
public interface Mixture extends Law {
  /**
   * People who share a law.
   *
   * @param share of the births
   * @param law in the conventions of the mixture, so that its life table is a part of the whole one
   */
  record Subpopulation(double share, FittedLaw law) {}

  /** Their shares add up to 1. */
  List<Subpopulation> subpopulations(double[] theta);

  /**
   * The parameters that have the subpopulations' own rates of one set, and the shares of another.
   */
  double[] withShares(double[] ratesFrom, double[] sharesFrom);

  /**
   * The subpopulations' indexes by rising life expectancy, and last that of the largest. Where this
   * differs between two years, a number stands for different people.
   */
  default List<Integer> arrangement(double[] theta) {
    List<Subpopulation> parts = subpopulations(theta);
    List<Integer> indexes = IntStream.range(0, parts.size()).boxed().toList();
    return Stream.concat(
            indexes.stream()
                .sorted(
                    Comparator.comparingDouble(
                        j -> -parts.get(j).law().rate(AgeGroup.openFrom(0)))),
            indexes.stream().max(Comparator.comparingDouble(j -> parts.get(j).share())).stream())
        .toList();
  }
}
