package org.graunt.analysis.subgroupvariance;

import java.util.Collections;
import java.util.List;
import org.graunt.core.UsageException;
import org.graunt.core.option.Options;
import org.graunt.survival.Factor;
import org.graunt.survival.ProductLimit;
import org.graunt.survival.RecordOptions;
import org.graunt.survival.Sample;
import org.graunt.survival.Spells;
import org.graunt.survival.Wording;

/**
 * The groups that can be compared, from one start to one end.
 *
 * @param observed each group's Kaplan-Meier estimate
 * @param failures on the groups that are left out
 */
record Subgroups(
    Sample sample, Factor factor, List<ProductLimit> observed, double end, List<String> failures) {
  /** With fewer, a group has no spread and no slope. */
  private static final int FEWEST_TIMES_OF_DEATH = 2;

  static Subgroups of(Sample all, Options options) {
    if (options.find(RecordOptions.GROUP).isEmpty()) {
      throw new UsageException(
          "The option group is needed: give the column whose values are the groups to compare.");
    }
    all.requireDeaths();
    Sample usable = withEnoughDeaths(all);
    double start =
        options
            .find(RecordOptions.START_TIME)
            .orElseGet(
                () ->
                    usable.spells().split(usable.groups()).stream()
                        .mapToDouble(Spells::firstEntry)
                        .max()
                        .orElseThrow());
    Sample sample = withEnoughDeaths(usable.from(start));
    Factor factor = sample.groups();
    List<ProductLimit> observed =
        sample.spells().split(factor).stream().map(ProductLimit::of).toList();
    List<String> failures =
        all.groups().labels().stream()
            .filter(label -> !factor.labels().contains(label))
            .map(
                label ->
                    "The group "
                        + label
                        + " is left out, because it has deaths at fewer than two times after the"
                        + " start; merge it with another.")
            .toList();
    return new Subgroups(sample, factor, observed, end(sample, observed, options), failures);
  }

  private static Sample withEnoughDeaths(Sample sample) {
    Factor groups = sample.groups();
    List<Boolean> enough =
        sample.spells().split(groups).stream()
            .map(spells -> ProductLimit.of(spells).survival().size() >= FEWEST_TIMES_OF_DEATH)
            .toList();
    if (Collections.frequency(enough, true) < 2) {
      throw new UsageException(
          "A comparison needs two groups that each have deaths at two or more times after their"
              + " common start; choose other groups or an earlier start-time.");
    }
    return sample.where(spell -> enough.get(groups.level(spell)));
  }

  /**
   * A curve that has reached 0 is known at all later times, and any other only up to its last exit.
   */
  private static double end(Sample sample, List<ProductLimit> observed, Options options) {
    double last =
        observed.stream()
            .filter(group -> group.survival().at(group.spells().end()) > 0)
            .mapToDouble(group -> group.spells().end())
            .min()
            .orElse(sample.spells().end());
    double end = options.find(SubgroupVariance.END_TIME).orElse(last);
    if (end > last || end <= sample.spells().start()) {
      throw new UsageException(
          "The option end-time cannot be "
              + Wording.number(end)
              + ": it must lie after the start, "
              + Wording.number(sample.spells().start())
              + ", and not after "
              + Wording.number(last)
              + ", up to which the survival of every group is known.");
    }
    return end;
  }

  double start() {
    return sample.spells().start();
  }

  int size() {
    return observed.size();
  }

  String label(int group) {
    return factor.labels().get(group);
  }
}
