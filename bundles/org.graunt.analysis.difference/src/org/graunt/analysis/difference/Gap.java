package org.graunt.analysis.difference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;

/**
 * The difference in a statistic between two life tables, and its parts.
 *
 * @param parts by age; none if the gap cannot be split
 * @param causes the causes that each part is divided among; none if it is not
 */
record Gap(
    Statistic statistic,
    LifeTable reference,
    LifeTable compared,
    List<Part> parts,
    List<String> causes) {
  /** A published table's rounded ex is no further than this from what its qx and ax give. */
  private static final double LARGEST_ROUNDING = 0.11;

  /** What some ages add to the gap, in all and by cause. */
  record Part(AgeGroup ages, double years, Values byCause) {}

  static Gap of(
      Statistic statistic, LifeTable reference, LifeTable compared, Optional<CauseShares> shares) {
    Gap unsplit = new Gap(statistic, reference, compared, List.of(), List.of());
    if (!Replacement.isWhole(reference, statistic.age())
        || !Replacement.isWhole(compared, statistic.age())) {
      return unsplit;
    }
    Replacement replacement = new Replacement(statistic, reference, compared);
    List<AgeGroup> ages = replacement.ages();
    double[] years = IntStream.range(0, ages.size()).mapToDouble(replacement::part).toArray();
    double rounding = unsplit.total() - Arrays.stream(years).sum();
    if (!(Math.abs(rounding) < LARGEST_ROUNDING)) {
      return unsplit;
    }
    double size = Arrays.stream(years).map(Math::abs).sum();
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < years.length; i++) {
      double part =
          years[i] + rounding * (size > 0 ? Math.abs(years[i]) / size : 1.0 / years.length);
      Values byCause =
          shares.isPresent() ? byCause(replacement, i, part, shares.get()) : Values.of();
      parts.add(new Part(ages.get(i), part, byCause));
    }
    return new Gap(
        statistic, reference, compared, parts, shares.map(CauseShares::names).orElse(List.of()));
  }

  /**
   * Each cause gets the effect of the change in its own rate. What the rate does not explain, which
   * is the timing of deaths within the group, goes by the causes' shares of the two rates.
   */
  private static Values byCause(Replacement steps, int group, double part, CauseShares shares) {
    double before = steps.referenceRate(group);
    double after = steps.comparedRate(group);
    int count = shares.names().size();
    if (before + after == 0) {
      return Values.of(count, cause -> part / count);
    }
    double slope = steps.slope(group);
    double timing = (part - slope * (after - before)) / (before + after);
    double[] first = shares.ofReference(steps.ages().get(group));
    double[] second = shares.ofCompared(steps.ages().get(group));
    return Values.of(
        count,
        cause ->
            slope * (after * second[cause] - before * first[cause])
                + timing * (after * second[cause] + before * first[cause]));
  }

  ScheduleKey key() {
    return compared.key();
  }

  double total() {
    return statistic.of(compared) - statistic.of(reference);
  }

  double ofCause(int cause) {
    return parts.stream().mapToDouble(part -> part.byCause().get(cause)).sum();
  }

  /** The same gap with each part added to the one before, unless it starts at one of these ages. */
  Gap pooled(IntPredicate starts) {
    List<Part> pooled = new ArrayList<>();
    for (Part part : parts) {
      if (pooled.isEmpty() || starts.test(part.ages().start())) {
        pooled.add(part);
      } else {
        Part earlier = pooled.remove(pooled.size() - 1);
        pooled.add(
            new Part(
                new AgeGroup(earlier.ages().start(), part.ages().end()),
                earlier.years() + part.years(),
                Values.of(causes.size(), i -> earlier.byCause().get(i) + part.byCause().get(i))));
      }
    }
    return new Gap(statistic, reference, compared, pooled, causes);
  }
}
