package org.graunt.core.lifetable;

import java.util.List;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;

/**
 * The life tables of an analysis's input: of its fitted laws if it has any, or else of its data. An
 * analysis that uses them declares their {@link #options}.
 */
public final class LifeTables {
  private enum OldAges {
    KANNISTO,
    OBSERVED
  }

  private enum LawRates {
    POINT,
    INTEGRATED
  }

  private static final Option<OldAges> OLD_AGES =
      Option.of(
              "old-ages",
              "Oldest ages",
              OptionType.choice(OldAges.class),
              "From data: smooth the oldest single ages with a Kannisto curve, as the HMD does, or"
                  + " keep the observed rates.")
          .withDefault("kannisto");
  private static final Option<LawRates> LAW_RATES =
      Option.of(
              "law-rates",
              "Rates of a law",
              OptionType.choice(LawRates.class),
              "From a law: take each year's rate as the fit did, at the age point unless it lies in"
                  + " a wider group, or always integrate the hazard over exact age.")
          .withDefault("point");
  private static final Option<Integer> FIRST_AGE =
      Option.of(
              "first-age",
              "First age of a law",
              OptionType.integer(0, OldAgeSmoothing.OPEN_AGE),
              "From a law: where the table starts. Default: the youngest age fitted, or 0.")
          .withUnit("years");

  private final List<LifeTable> tables;
  private final Remarks warnings = new Remarks();
  private final Remarks failures = new Remarks();

  private LifeTables(List<Outcome> outcomes) {
    tables =
        outcomes.stream().map(Outcome::table).filter(table -> !table.rows().isEmpty()).toList();
    for (Outcome outcome : outcomes) {
      outcome.warnings().forEach(clause -> warnings.add(outcome.table().key(), clause));
      outcome.failures().forEach(clause -> failures.add(outcome.table().key(), clause));
    }
  }

  /** Those that {@link #of} reads, for an analysis to declare among its own. */
  public static List<Option<?>> options() {
    return List.of(OLD_AGES, LAW_RATES, FIRST_AGE);
  }

  /** Why this input gives no life table, as a sentence; empty if it gives one. */
  public static Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return model.isPresent() ? FittedLaws.obstacle(model.get()) : data.obstacleToRates();
  }

  /**
   * A table from data has a row for each selected age group, but is computed from all the older
   * ages of the source, in its finest groups. Selecting or pooling ages thus changes no expectancy.
   */
  public static LifeTables of(Dataset data, Optional<Fit> fit, Options options, Context context) {
    Optional<FittedLaws> laws = fit.flatMap(fitted -> fitted.as(FittedLaws.class));
    for (Option<?> unused : laws.isPresent() ? List.of(OLD_AGES) : List.of(LAW_RATES, FIRST_AGE)) {
      if (options.given().containsKey(unused.id())) {
        throw new UsageException(
            "The option "
                + unused.id()
                + " applies only "
                + (laws.isPresent() ? "without" : "with")
                + " a model.");
      }
    }
    if (laws.isPresent()) {
      boolean integrate = options.get(LAW_RATES) == LawRates.INTEGRATED;
      return new LifeTables(
          context.map(
              "Life tables",
              laws.get().laws(),
              law -> LawTable.of(law, options.find(FIRST_AGE), integrate)));
    }
    boolean smooth = options.get(OLD_AGES) == OldAges.KANNISTO;
    return new LifeTables(
        context.map(
            "Life tables",
            data.schedules(),
            schedule -> new ObservedTable(data, schedule).compute(smooth)));
  }

  public List<LifeTable> tables() {
    return List.copyOf(tables);
  }

  /** The result, with the warnings and failures of these tables. */
  public Result annotate(Result result) {
    return result.withWarnings(warnings.sentences()).withFailures(failures.sentences());
  }
}
