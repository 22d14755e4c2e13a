package org.graunt.analysis.lardecomposition;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.aging.AgingRate;
import org.graunt.aging.HoriuchiWilmoth;
import org.graunt.core.data.Dataset;
import org.graunt.core.fit.FrailtySurfaces;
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

/**
 * Divides a model's aging rates into aging, selection and the trends of the two parts of mortality.
 */
public final class LarDecomposition implements Analysis {
  private static final List<Quantity> OF_PERIODS =
      List.of(
          Quantity.OBSERVED,
          Quantity.ERROR,
          Quantity.FITTED,
          Quantity.AGING,
          Quantity.SELECTION,
          Quantity.BACKGROUND_SELECTION,
          Quantity.SHARE,
          Quantity.PERIOD_FRAILTY);
  private static final List<Quantity> OF_COHORTS =
      List.of(
          Quantity.OBSERVED,
          Quantity.ERROR,
          Quantity.FITTED,
          Quantity.AGING,
          Quantity.SELECTION,
          Quantity.BACKGROUND_TREND,
          Quantity.SENESCENT_TREND,
          Quantity.BACKGROUND_SELECTION,
          Quantity.SHARE,
          Quantity.COHORT_FRAILTY,
          Quantity.FRAILTY_OVER_TIME,
          Quantity.BACKGROUND_CHANGE,
          Quantity.SENESCENT_CHANGE);
  private static final TableLayout PERIODS =
      layout("period", "Terms of each period's aging rate (equation D1)", OF_PERIODS);
  private static final TableLayout COHORTS =
      layout("cohort", "Terms of each quasi-cohort's aging rate (equation D2)", OF_COHORTS);

  @Override
  public About about() {
    return About.of(
            "Decomposition of the aging rate",
            "Why the aging rate is bell-shaped, and why it differs between periods and cohorts.")
        .withEquation(
            "period: k = pB theta + pB lambda_p; cohort: k = pA rA + pB rB + pB theta + pB"
                + " lambda_c")
        .withNote(
            "pA and pB are the background and senescent shares of the death rate, rA and rB the"
                + " relative changes of their levels over time, and lambda the relative change of"
                + " mean frailty. It needs a model with those parts, such as gmp.")
        .withNote(
            "Changes are differences between neighbouring groups, and the shares are ratios of"
                + " logarithmic means over the step, so the terms add up to the fitted rate"
                + " exactly.")
        .withNote(
            "A quasi-cohort is a diagonal of the model's age groups and periods. It is named by the"
                + " period's first year less the group's first age, and was born around the start"
                + " of that year.")
        .withCitation(HoriuchiWilmoth.CITATION);
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(PERIODS, COHORTS);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return model.filter(one -> one.offers(FrailtySurfaces.class)).isPresent()
        ? Optional.empty()
        : Optional.of(
            "It needs a model of background and senescent mortality over time; choose the model"
                + " gmp.");
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    List<FrailtySurfaces.Surface> surfaces =
        fit.flatMap(one -> one.as(FrailtySurfaces.class)).orElseThrow().surfaces();
    return Result.of(
            List.of(
                table(PERIODS, OF_PERIODS, surfaces, Course::periods),
                table(COHORTS, OF_COHORTS, surfaces, Course::cohorts)))
        .withCharts(
            surfaces.stream().flatMap(surface -> DecompositionCharts.of(surface).stream()).toList())
        .withWarnings(
            surfaces.stream()
                .filter(surface -> Course.cohorts(surface).isEmpty())
                .map(
                    surface ->
                        surface.stratum()
                            + ": cohorts need two periods in a row, so there are no cohort terms.")
                .toList());
  }

  private static TableLayout layout(String id, String title, List<Quantity> quantities) {
    return new TableLayout(
        id,
        title,
        Stream.concat(Stream.of(AgingRate.AGE), quantities.stream().map(Quantity::column))
            .toList());
  }

  private static Table table(
      TableLayout layout,
      List<Quantity> quantities,
      List<FrailtySurfaces.Surface> surfaces,
      Function<FrailtySurfaces.Surface, List<Course>> coursesOf) {
    TableBuilder table = Table.builder(layout);
    for (Course course : surfaces.stream().map(coursesOf).flatMap(List::stream).toList()) {
      for (Step step : course.steps()) {
        table.row(course.key()).add(step.age());
        quantities.forEach(quantity -> table.add(quantity.valueOf().applyAsDouble(step)));
      }
    }
    return table.build();
  }
}
