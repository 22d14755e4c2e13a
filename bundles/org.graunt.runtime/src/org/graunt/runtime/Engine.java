package org.graunt.runtime;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Dataset;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.Plugin;
import org.graunt.core.result.Result;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.data.DataFiles;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.data.DataTable;
import org.graunt.runtime.selection.Selection;
import org.graunt.runtime.store.Provenance;

/**
 * Carries out requests: import, selection, fit, analysis. It remembers the data and the fits, so
 * that the steps of one run share them; a new run needs a new engine.
 */
public final class Engine {
  private static final String FIT_PREFIX = "fit-";

  /** Below this age, too few die within an age group for the other causes to matter. */
  private static final int OLD_AGE = 85;

  private record FitKey(
      DataRequest data,
      Options selection,
      Call<Model> model,
      Optional<Map<String, Double>> parameters,
      int seed) {}

  private final Catalogue catalogue;
  private final Path base;
  private final Context context;
  private final Map<DataRequest, DataFiles> files = new HashMap<>();
  private final Map<FitKey, Fit> fits = new HashMap<>();

  /** Relative paths start from the base. */
  public Engine(Catalogue catalogue, Path base, Context context) {
    this.catalogue = catalogue;
    this.base = base;
    this.context = context;
  }

  public DataFiles files(DataRequest data) {
    return files.computeIfAbsent(data, key -> DataFiles.find(catalogue, base, key));
  }

  public Provenance provenance(Request request) {
    return Provenance.of(request, files(request.data()), catalogue);
  }

  public Result run(Request request) {
    Context seeded = context.withSeed(request.seed());
    Dataset selected = Selection.apply(files(request.data()).read(seeded), request.selection());
    return compute(request, selected, seeded).withTables(DataTable.attachedTo(selected));
  }

  private Result compute(Request request, Dataset selected, Context seeded) {
    if (request.model().isEmpty() && request.analysis().isEmpty()) {
      return withSentences(DataTable.of(selected), selected.warnings(), List.of());
    }
    Dataset data =
        Selection.withoutMissing(selected).withWarnings(competingRisks(request, selected));
    requireApplicable(request, data);
    Optional<Fit> fit = request.model().map(model -> fit(request, model, data, seeded));
    context.checkCancelled();
    if (request.analysis().isEmpty()) {
      return withSentences(resultOf(request, fit.orElseThrow()), data.warnings(), List.of());
    }
    Call<Analysis> call = request.analysis().get();
    Context lending = seeded.withModels(NamedModels.chosen(request, catalogue));
    List<Installed<Model>> models =
        Stream.concat(
                request.model().stream(), NamedModels.of(request, catalogue).values().stream())
            .map(Call::installed)
            .toList();
    Result result =
        Scrutiny.ofTable(
            call.installed(),
            call.installed()
                .call(analysis -> analysis.run(data, fit, call.options(), lending), models));
    if (fit.isPresent()) {
      Result fitted = resultOf(request, fit.get());
      result =
          withSentences(
              request.includesFit() ? joined(result, fitted) : result,
              fitted.warnings(),
              fitted.failures());
    }
    return withSentences(result, data.warnings(), List.of());
  }

  private static Result resultOf(Request request, Fit fit) {
    return Scrutiny.ofFit(request.model().orElseThrow().installed(), fit);
  }

  private static List<String> competingRisks(Request request, Dataset data) {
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

  private Fit fit(Request request, Call<Model> call, Dataset data, Context seeded) {
    Optional<Map<String, Double>> given = request.parameters();
    Function<Model, Fit> work =
        model ->
            given.isPresent()
                ? model.at(given.get(), call.options())
                : model.fit(data, call.options(), seeded);
    FitKey key = new FitKey(request.data(), request.selection(), call, given, request.seed());
    return fits.computeIfAbsent(key, absent -> call.installed().call(work));
  }

  /** Throws, with the reason, if the request's model or analysis does not apply to this data. */
  public static void requireApplicable(Request request, Dataset data) {
    obstacle(request, data)
        .ifPresent(
            sentence -> {
              boolean lacksRates =
                  !data.schedules().isEmpty()
                      && data.obstacleToRates().filter(sentence::endsWith).isPresent();
              throw lacksRates ? new DataException(sentence) : new UsageException(sentence);
            });
  }

  private static Optional<String> obstacle(Request request, Dataset data) {
    Optional<Model> model = request.model().map(Call::plugin);
    Optional<Call<Model>> toFit = request.model().filter(call -> request.parameters().isEmpty());
    Optional<String> ofModel = toFit.flatMap(call -> ask(call, plugin -> plugin.obstacle(data)));
    if (ofModel.isPresent()) {
      return ofModel;
    }
    return request.analysis().flatMap(call -> ask(call, plugin -> plugin.obstacle(data, model)));
  }

  /** The plugin's answer, with its id before it. */
  private static <P extends Plugin> Optional<String> ask(
      Call<P> call, Function<P, Optional<String>> question) {
    return call.installed().call(question).map(sentence -> call.installed().id() + ": " + sentence);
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
