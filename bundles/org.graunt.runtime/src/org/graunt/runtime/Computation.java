package org.graunt.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Dataset;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.ChosenModel;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.runtime.bootstrap.Computed;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.data.DataTable;
import org.graunt.runtime.selection.Selection;

/** A request's model and analysis, to be applied to its data or to any resampling of it. */
final class Computation {
  private static final String FIT_PREFIX = "fit-";

  /** Below this age, too few die within an age group for the other causes to matter. */
  private static final int OLD_AGE = 85;

  private final Request request;
  private final List<ChosenModel> lent;
  private final List<Installed<Model>> models;

  Computation(Request request, Catalogue catalogue) {
    this.request = request;
    Map<String, Call<Model>> named = NamedModels.of(request, catalogue);
    lent = NamedModels.chosen(request, named);
    models =
        Stream.concat(request.model().stream(), named.values().stream())
            .map(Call::installed)
            .toList();
  }

  /** The memory is given the fitting, and may return an earlier fit in its place. */
  Computed on(Dataset selected, Context context, Function<Supplier<Fit>, Fit> memory) {
    if (request.model().isEmpty() && request.analysis().isEmpty()) {
      return new Computed(
          withSentences(DataTable.of(selected), selected.warnings(), List.of()), Optional.empty());
    }
    Dataset data = Selection.withoutMissing(selected).withWarnings(competingRisks(selected));
    Engine.requireApplicable(request, data);
    Optional<Fit> fit = request.model().map(model -> memory.apply(() -> fit(model, data, context)));
    context.checkCancelled();
    Result result =
        request
            .analysis()
            .map(call -> analyse(call, data, fit, context.withModels(lent)))
            .orElseGet(() -> resultOf(fit.orElseThrow()));
    return new Computed(withSentences(result, data.warnings(), List.of()), fit);
  }

  private Fit fit(Call<Model> call, Dataset data, Context context) {
    Optional<Map<String, Double>> given = request.parameters();
    return call.installed()
        .call(
            model ->
                given.isPresent()
                    ? model.at(given.get(), call.options())
                    : model.fit(data, call.options(), context));
  }

  private Result analyse(Call<Analysis> call, Dataset data, Optional<Fit> fit, Context context) {
    Result result =
        Scrutiny.ofTable(
            call.installed(),
            call.installed()
                .call(analysis -> analysis.run(data, fit, call.options(), context), models));
    if (fit.isEmpty()) {
      return result;
    }
    Result fitted = resultOf(fit.get());
    return withSentences(
        request.includesFit() ? joined(result, fitted) : result,
        fitted.warnings(),
        fitted.failures());
  }

  private Result resultOf(Fit fit) {
    return Scrutiny.ofFit(request.model().orElseThrow().installed(), fit);
  }

  private List<String> competingRisks(Dataset data) {
    boolean affected =
        Selection.isByCause(request.selection())
            && request.model().filter(call -> call.plugin().offers(FittedLaws.class)).isPresent()
            && data.schedules().stream()
                .flatMap(schedule -> schedule.ages().stream())
                .anyMatch(age -> !age.isSingleYear() && age.end() > OLD_AGE);
    return affected
        ? List.of(
            "A law meets a wide or open age group as if nobody died of the causes that are left"
                + " out, which biases its fit at old ages, and most in the open group; the option"
                + " ages leaves those groups out.")
        : List.of();
  }

  private static Result joined(Result analysis, Result fit) {
    return Result.of(
            Stream.concat(
                    analysis.tables().stream(),
                    fit.tables().stream().map(table -> table.withId(FIT_PREFIX + table.id())))
                .toList())
        .withCharts(analysis.charts())
        .withCharts(
            fit.charts().stream()
                .map(
                    chart ->
                        new Chart(
                            FIT_PREFIX + chart.id(),
                            chart.title(),
                            chart.caption(),
                            chart.panels()))
                .toList())
        .withWarnings(analysis.warnings())
        .withFailures(analysis.failures());
  }

  /** The sentences of an earlier stage come first. */
  private static Result withSentences(Result result, List<String> warnings, List<String> failures) {
    return Result.of(result.tables())
        .withCharts(result.charts())
        .withWarnings(warnings)
        .withWarnings(result.warnings())
        .withFailures(failures)
        .withFailures(result.failures());
  }
}
