package org.graunt.lifespan;

import java.util.List;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;

/** Life tables from the first selected age to the last of the source, in its finest groups. */
public final class CompleteTables {
  /** With more of the deaths than this at one point, the spread is visibly too small. */
  private static final double CROWDED_OPEN_GROUP = 0.05;

  private record GivenLaws(List<FittedLaw> laws, Result result) implements Fit, FittedLaws {}

  private CompleteTables() {}

  /** As {@link LifeTables#of}, whichever older ages were selected or pooled. */
  public static LifeTables of(Dataset data, Optional<Fit> fit, Options options, Context context) {
    List<Schedule> complete =
        data.schedules().stream().map(one -> Schedule.of(one.key(), allAges(data, one))).toList();
    return LifeTables.of(data.narrowedTo(complete), fit, options, context);
  }

  /** Whether {@link LifeTables#of} gives the same tables. */
  public static boolean areSelected(Dataset data) {
    return data.schedules().stream().allMatch(one -> one.ages().equals(allAges(data, one)));
  }

  /** None if there is no fit. */
  public static List<FittedLaw> laws(Optional<Fit> fit) {
    return fit.flatMap(one -> one.as(FittedLaws.class)).map(FittedLaws::laws).orElse(List.of());
  }

  /** The fit with other laws, so that their life tables can be asked for. */
  public static Fit withLaws(Fit fit, List<FittedLaw> laws) {
    return new GivenLaws(List.copyOf(laws), fit.result());
  }

  public static int firstAge(LifeTable table) {
    return table.rows().get(0).age().start();
  }

  /** A clause on why the table's measure of spread, which has this name, is missing or biased. */
  public static Optional<String> doubt(LifeTable table, String spread) {
    LifeTable.Row first = table.rows().get(0);
    if (Double.isNaN(first.sd()) && !Double.isNaN(first.ex())) {
      return Optional.of(
          "the life table lacks some of the older ages, so " + spread + " is left empty");
    }
    return table.shareInOpenGroup() > CROWDED_OPEN_GROUP
        ? Optional.of(
            "over 5% of the deaths are in the open age group and count as one age, so "
                + spread
                + " is too small")
        : Optional.empty();
  }

  private static List<AgeGroup> allAges(Dataset data, Schedule selected) {
    int first = selected.ages().get(0).start();
    return data.whole(selected.key()).orElse(selected).ages().stream()
        .filter(age -> age.start() >= first)
        .toList();
  }
}
