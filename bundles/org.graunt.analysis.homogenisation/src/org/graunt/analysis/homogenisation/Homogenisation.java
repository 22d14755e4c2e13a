package org.graunt.analysis.homogenisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Mixture;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** How much of a change in mortality comes from the shares of a mixture's subpopulations. */
public final class Homogenisation implements Analysis {
  private static final Option<List<Integer>> BETWEEN =
      Option.of(
          "between",
          "Years to compare",
          OptionType.listOf(OptionType.integer(0, 9999)),
          "The two years or cohorts. Default: the first and the last.");

  @Override
  public About about() {
    return About.of(
            "Homogenisation",
            "The fall in mortality and the gain in life expectancy, split between a mixture's"
                + " shares and its subpopulations' own rates.")
        .withEquation(
            "structure = f(old rates, new shares) - f(old rates, old shares);  rates = the rest")
        .withNote(
            "The split depends on which changes first. The main columns change the shares first, as"
                + " the paper does, and those that end in _last change them after the rates."
                + " Subpopulations are matched by number, so the model needs the same number in"
                + " both years.")
        .withCitation(
            "Avraam, D., Arnold, S., Jones, D. and Vasiev, B. Time-evolution of age-dependent"
                + " mortality patterns in mathematical model of heterogeneous human population.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BETWEEN);
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(Counterfactual.RATES, Counterfactual.EXPECTANCY);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    if (model.filter(one -> one.offers(FittedLaws.class) && one.offers(Mixture.class)).isEmpty()) {
      return Optional.of("It needs a model that is a mixture of subpopulations.");
    }
    return data.surfaces().values().stream().anyMatch(series -> series.size() > 1)
        ? Optional.empty()
        : Optional.of("It needs data for two years or cohorts.");
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    Optional<List<Integer>> between = options.find(BETWEEN);
    if (between
        .filter(years -> years.size() != 2 || years.get(0).equals(years.get(1)))
        .isPresent()) {
      throw new UsageException("The option between takes two years, such as 1900,2000.");
    }
    TableBuilder rates = Table.builder(Counterfactual.RATES);
    TableBuilder expectancy = Table.builder(Counterfactual.EXPECTANCY);
    List<Chart> charts = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    ScheduleKey.byStratum(
            fit.flatMap(one -> one.as(FittedLaws.class)).orElseThrow().laws(), FittedLaw::key)
        .forEach(
            (stratum, series) -> {
              List<FittedLaw> pair =
                  between
                      .orElse(
                          List.of(
                              series.get(0).key().year(),
                              series.get(series.size() - 1).key().year()))
                      .stream()
                      .distinct()
                      .flatMap(year -> series.stream().filter(law -> law.key().year() == year))
                      .toList();
              if (pair.size() < 2) {
                failures.add(
                    stratum
                        + ": "
                        + (between.isPresent()
                            ? "the option between names a year that was not fitted."
                            : "only one year was fitted."));
              } else if (FittedLaws.alike(pair).size() < 2) {
                failures.add(
                    stratum
                        + ": the two years have different numbers of subpopulations; fix the number"
                        + " in the model's options.");
              } else {
                Counterfactual split =
                    new Counterfactual(pair.get(0), pair.get(1), fit.get(), context);
                split.addRows(rates, expectancy);
                charts.addAll(split.charts());
                split
                    .doubts()
                    .forEach(clause -> warnings.add(split.subject() + ": " + clause + "."));
              }
            });
    return Result.of(List.of(rates.build(), expectancy.build()))
        .withCharts(charts)
        .withWarnings(warnings)
        .withFailures(failures);
  }
}
