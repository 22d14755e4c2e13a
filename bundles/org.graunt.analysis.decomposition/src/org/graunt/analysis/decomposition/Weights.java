package org.graunt.analysis.decomposition;

import java.util.Map;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.OptionType;

/**
 * How many people each group has at the first age.
 *
 * @param given by the groups' names; empty unless the rule is {@code GIVEN}
 */
record Weights(Rule rule, Map<String, Double> given) {
  enum Rule {
    EQUAL,
    BIRTHS,
    EXPOSURE,
    GIVEN
  }

  static final OptionType<Weights> TYPE =
      OptionType.of("equal|births|exposure|NAME=X,...", Weights::parse);

  private static Weights parse(String text) {
    if (text.matches("(?i)equal|births|exposure")) {
      return new Weights(OptionType.choice(Rule.class).parse(text), Map.of());
    }
    if (!text.contains("=")) {
      throw new IllegalArgumentException(
          "it takes equal, births, exposure, or weights such as female=0.49,male=0.51");
    }
    Map<String, Double> given = OptionType.named(OptionType.number()).parse(text);
    if (given.values().stream().anyMatch(weight -> weight < 0)
        || given.values().stream().allMatch(weight -> weight == 0)) {
      throw new IllegalArgumentException("no weight may be negative, and one must be above 0");
    }
    return new Weights(Rule.GIVEN, given);
  }

  /** The weight of the group that has this table, among those alive at this age. */
  double of(LifeTable table, int age, Grouping grouping, Dataset data) {
    ScheduleKey key = table.key();
    return switch (rule) {
      case EQUAL -> 1;
      case GIVEN -> named(key, grouping);
      case EXPOSURE -> exposure(data, key, AgeGroup.openFrom(age));
      case BIRTHS ->
          table
              .at(age)
              .map(row -> exposure(data, key, row.age()) * row.lx() / row.yearsLived())
              .orElse(Double.NaN);
    };
  }

  private double named(ScheduleKey key, Grouping grouping) {
    double[] weights =
        given.entrySet().stream()
            .filter(entry -> grouping.isNamed(key, entry.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .toArray();
    if (weights.length != 1) {
      throw new UsageException(
          "The option group-weights has "
              + (weights.length == 0 ? "no weight" : "several weights")
              + " for "
              + grouping.nameOf(key)
              + "; give each group one, which may be 0.");
    }
    return weights[0];
  }

  /** The person-years at these ages, taken as even within the data's groups. */
  private static double exposure(Dataset data, ScheduleKey key, AgeGroup ages) {
    Schedule schedule =
        data.whole(key)
            .filter(one -> one.has(Measure.EXPOSURE))
            .orElseThrow(
                () ->
                    new UsageException(
                        key
                            + " has no exposures to weight it by; set group-weights to equal, or"
                            + " to a weight for each group."));
    double sum = 0;
    for (int i = 0; i < schedule.size(); i++) {
      AgeGroup own = schedule.ages().get(i);
      double overlap = Math.min(own.end(), ages.end()) - Math.max(own.start(), ages.start());
      if (overlap > 0) {
        sum +=
            schedule.value(Measure.EXPOSURE, i)
                * (Double.isInfinite(overlap) ? 1 : overlap / own.width());
      }
    }
    return sum;
  }
}
