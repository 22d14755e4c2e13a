package org.graunt.analysis.lar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.aging.GroupRate;
import org.graunt.core.DataException;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.option.Ranges;

/** The unweighted mean of the periods' age distributions (Horiuchi and Wilmoth, footnote 3). */
record StandardPopulation(List<AgeGroup> ages, Map<AgeGroup, Double> shares) {
  static StandardPopulation of(List<Schedule> periods, List<AgeGroup> ages) {
    if (ages.isEmpty()) {
      throw new UsageException(
          "No selected age group starts at the standard ages; change ages or standard-ages.");
    }
    List<double[]> distributions = new ArrayList<>();
    for (Schedule period : periods) {
      List<AgeGroup> groups = period.ages();
      double[] people =
          ages.stream()
              .mapToDouble(age -> period.value(Measure.EXPOSURE, groups.indexOf(age)))
              .toArray();
      double total = Arrays.stream(people).sum();
      if (total > 0) {
        distributions.add(Arrays.stream(people).map(count -> count / total).toArray());
      }
    }
    if (distributions.isEmpty()) {
      throw new DataException(
          "The option adjust-trend needs exposures at all the standard ages, which "
              + periods.get(0).key().stratum()
              + " lacks; add the file that holds them, or change standard-ages.");
    }
    Map<AgeGroup, Double> shares = new HashMap<>();
    for (double[] distribution : distributions) {
      for (int i = 0; i < ages.size(); i++) {
        shares.merge(ages.get(i), distribution[i] / distributions.size(), Double::sum);
      }
    }
    return new StandardPopulation(ages, shares);
  }

  /** The age-standardised death rate; NaN if one of its ages has no rate. */
  double rate(List<GroupRate> groups) {
    return groups.stream()
        .filter(group -> shares.containsKey(group.age()))
        .mapToDouble(group -> shares.get(group.age()) * group.rate())
        .sum();
  }

  Ranges years() {
    return Ranges.of(
        ages.stream().flatMapToInt(age -> IntStream.range(age.start(), (int) age.end())));
  }
}
