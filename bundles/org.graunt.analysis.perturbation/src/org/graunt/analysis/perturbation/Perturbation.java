package org.graunt.analysis.perturbation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.option.Ranges;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;

/** How the mean and spread of the remaining lifetime respond to a law's parameters. */
public final class Perturbation implements Analysis {
  private static final Option<List<Integer>> BETWEEN =
      Option.of(
          "between",
          "Years to compare",
          OptionType.listOf(OptionType.integer(0, 9999)),
          "The two years or cohorts whose difference is split. Default: the first and the last.");
  private static final Option<Ranges> CHART_AGES =
      Option.of(
              "chart-ages",
              "Ages in the trend chart",
              OptionType.ranges(),
              "The ages whose sensitivities are drawn over time.")
          .withDefault("0,10,50,75");

  @Override
  public About about() {
    return About.of(
            "Perturbation analysis",
            "The sensitivity of the mean and spread of the remaining lifetime to each parameter of"
                + " a law.")
        .withEquation(
            "N = (I - U)^-1,  E = 1'N,  V = 1'N (2N - I) - E o E,  with p(x) = exp(-mu(x)) in U")
        .withNote(
            "The chain has the ages 0 to 110, and nobody leaves the last alive. Its mean, steps,"
                + " counts the year of death in full, so it is about half a year above life"
                + " expectancy.")
        .withNote(
            "An elasticity is by the parameter as the law states it. For a parameter that is a"
                + " logarithm, such as Siler's alphas, the sensitivity is already the response to a"
                + " relative change in the level.")
        .withCitation(
            "Engelman, M., Caswell, H. and Agree, E. Why do mortality variability trends for the"
                + " young and old diverge? A perturbation analysis.")
        .withCitation(
            "Horiuchi, S., Wilmoth, J. R. and Pletcher, S. D. (2008). A decomposition method based"
                + " on a model of continuous change. Demography 45, 785-801.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BETWEEN, CHART_AGES);
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(PerturbationTables.SENSITIVITY, PerturbationTables.CHANGE);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return model.isPresent()
        ? FittedLaws.obstacle(model.get())
        : Optional.of("It needs a law of mortality, so choose a model for it to work on.");
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    Ranges chartAges = options.get(CHART_AGES);
    if (chartAges.stream().anyMatch(age -> age > MarkovChain.LAST_AGE)) {
      throw new UsageException("The option chart-ages takes ages up to 110.");
    }
    List<FittedLaw> fitted = fit.flatMap(one -> one.as(FittedLaws.class)).orElseThrow().laws();
    List<PerturbedLaw> laws = context.map("Perturbation", fitted, PerturbedLaw::of);
    Set<FittedLaw> alike =
        ScheduleKey.byStratum(fitted, FittedLaw::key).values().stream()
            .flatMap(series -> FittedLaws.alike(series).stream())
            .collect(Collectors.toSet());
    Map<Stratum, List<PerturbedLaw>> strata =
        ScheduleKey.byStratum(
            laws.stream().filter(law -> alike.contains(law.law())).toList(), PerturbedLaw::key);
    Map<Stratum, Change> changes = new LinkedHashMap<>();
    strata.forEach(
        (stratum, series) ->
            change(series, options.find(BETWEEN))
                .ifPresent(change -> changes.put(stratum, change)));

    Remarks warnings = new Remarks();
    Remarks failures = new Remarks();
    for (PerturbedLaw law : laws) {
      law.law().doubts(0, MarkovChain.LAST_AGE).forEach(clause -> warnings.add(law.key(), clause));
      if (law.law().ages().stream().anyMatch(age -> age.start() == 0 && !age.isSingleYear())) {
        warnings.add(
            law.key(),
            "the law met infancy only within a wider age group, so the chain, which takes its"
                + " hazard at single ages, can be far from the data at the youngest ages");
      }
      if (!alike.contains(law.law())) {
        warnings.add(
            law.key(),
            "the model has another size than in most years, so the charts and the change leave"
                + " these out; fix its size");
      }
      if (Double.isNaN(law.chain().value(Moment.STEPS, 0))) {
        failures.add(
            law.key(),
            "the law's hazard is negative or undefined at some age, so the moments up to there are"
                + " left empty");
      }
    }
    changes.values().stream()
        .flatMap(change -> Stream.of(change.from(), change.to()))
        .filter(law -> law.law().status() == FitStatus.UNIDENTIFIED)
        .forEach(
            law ->
                warnings.add(
                    law.key(),
                    "the change is split using undetermined parameters, so their parts are"
                        + " arbitrary; choose other years with the option between"));
    return Result.of(
            List.of(
                PerturbationTables.sensitivity(laws), PerturbationTables.change(changes.values())))
        .withCharts(
            charts(
                strata,
                changes,
                chartAges,
                lifeTables(data, Optional.empty(), context),
                lifeTables(data, fit, context)))
        .withWarnings(warnings.sentences())
        .withFailures(failures.sentences());
  }

  private static Map<Stratum, List<LifeTable>> lifeTables(
      Dataset data, Optional<Fit> fit, Context context) {
    return ScheduleKey.byStratum(
        LifeTables.of(data, fit, Options.NONE, context).tables(), LifeTable::key);
  }

  private static List<Chart> charts(
      Map<Stratum, List<PerturbedLaw>> strata,
      Map<Stratum, Change> changes,
      Ranges ages,
      Map<Stratum, List<LifeTable>> observed,
      Map<Stratum, List<LifeTable>> fitted) {
    List<Chart> charts = new ArrayList<>();
    strata.forEach(
        (stratum, series) -> {
          PerturbationCharts drawn = new PerturbationCharts(series);
          if (series.size() > 1 && observed.containsKey(stratum)) {
            charts.add(drawn.spread(observed.get(stratum), fitted.get(stratum)));
          }
          charts.add(drawn.sensitivityByAge());
          if (series.size() > 1) {
            charts.add(drawn.sensitivityOverTime(ages));
          }
          charts.add(drawn.elasticityByAge());
          Optional.ofNullable(changes.get(stratum)).map(drawn::change).ifPresent(charts::add);
        });
    return charts;
  }

  private static Optional<Change> change(
      List<PerturbedLaw> series, Optional<List<Integer>> between) {
    if (between.isEmpty()) {
      return series.size() < 2
          ? Optional.empty()
          : Optional.of(new Change(series.get(0), series.get(series.size() - 1)));
    }
    if (between.get().size() != 2) {
      throw new UsageException("The option between takes two years, such as 1900,2007.");
    }
    return Optional.of(
        new Change(inYear(series, between.get().get(0)), inYear(series, between.get().get(1))));
  }

  private static PerturbedLaw inYear(List<PerturbedLaw> series, int year) {
    return series.stream()
        .filter(law -> law.key().year() == year)
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "The option between names " + year + ", which is not among the fitted years."));
  }
}
