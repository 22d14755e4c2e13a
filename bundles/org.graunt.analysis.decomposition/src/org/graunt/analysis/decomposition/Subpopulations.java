package org.graunt.analysis.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Mixture;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Remarks;
import org.graunt.lifespan.AgesAtDeath;
import org.graunt.lifespan.CompleteTables;

/** The variance between and within the subpopulations of fitted mixtures. */
final class Subpopulations {
  static final String GROUPING = "subpopulation";

  /** A life table's a0 and open group are not quite those of its subpopulations' together. */
  private static final double USUAL_MISMATCH = 0.01;

  private Subpopulations() {}

  /** Nothing for a law that is no mixture. */
  static List<GroupSplit> split(
      Fit fit,
      List<LifeTable> tables,
      int cutoff,
      Options options,
      Context context,
      Remarks remarks) {
    Map<ScheduleKey, LifeTable> wholes =
        tables.stream().collect(Collectors.toMap(LifeTable::key, table -> table));
    List<GroupSplit> splits = new ArrayList<>();
    for (FittedLaw law : CompleteTables.laws(Optional.of(fit))) {
      if (law.law() instanceof Mixture mixture) {
        LifeTable whole = wholes.get(law.key());
        List<GroupSplit> own =
            GroupSplit.of(
                law.key(),
                GROUPING,
                members(fit, mixture.subpopulations(law.theta()), options, context),
                CompleteTables.firstAge(whole),
                cutoff);
        if (Math.abs(own.get(0).total() / AgesAtDeath.of(whole).variance() - 1) > USUAL_MISMATCH) {
          remarks.add(
              law.key(),
              "the subpopulations' life tables together have a variance that is over 1% from that"
                  + " of the mixture's own");
        }
        splits.addAll(own);
      }
    }
    return splits;
  }

  /** The shares are of births, so these tables start at 0 whichever ages were fitted. */
  private static List<GroupSplit.Member> members(
      Fit fit, List<Mixture.Subpopulation> parts, Options options, Context context) {
    List<FittedLaw> laws = parts.stream().map(Mixture.Subpopulation::law).toList();
    List<LifeTable> tables =
        LifeTables.of(
                Dataset.of(List.of()),
                Optional.of(CompleteTables.withLaws(fit, laws)),
                options.with("first-age", "0"),
                context.withThreads(1))
            .tables();
    return IntStream.range(0, parts.size())
        .mapToObj(
            j ->
                new GroupSplit.Member(Integer.toString(j + 1), tables.get(j), parts.get(j).share()))
        .toList();
  }
}
