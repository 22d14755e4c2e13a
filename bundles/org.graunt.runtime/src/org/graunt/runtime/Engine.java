package org.graunt.runtime;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graunt.core.DataException;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.Plugin;
import org.graunt.core.result.Result;
import org.graunt.runtime.bootstrap.BootstrapRun;
import org.graunt.runtime.catalogue.Catalogue;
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
    return run(request, BootstrapRun::complete);
  }

  /** The same, where the caller finishes a bootstrap, as from replicates computed elsewhere. */
  public Result run(Request request, Function<BootstrapRun, Result> finish) {
    Context seeded = context.withSeed(request.seed());
    Dataset selected = Selection.apply(files(request.data()).read(seeded), request.selection());
    Result result =
        request.bootstrap().isPresent()
            ? finish.apply(bootstrap(request))
            : new Computation(request, catalogue)
                .on(selected, seeded, fitting -> shared(request, fitting))
                .result();
    return result.withTables(DataTable.attachedTo(selected));
  }

  /** Computes the estimate of a request that asks for a bootstrap, and no replicate yet. */
  public BootstrapRun bootstrap(Request request) {
    Context seeded = context.withSeed(request.seed());
    Dataset data = files(request.data()).read(seeded);
    if (data.records().isPresent() && request.methods().isEmpty()) {
      throw new UsageException("The bootstrap of records needs a model or an analysis.");
    }
    Computation computation = new Computation(request, catalogue);
    return new BootstrapRun(
        request.bootstrap().orElseThrow(),
        request.seed(),
        Selection.whole(data, request.selection()),
        whole -> Selection.narrow(whole, request.selection()),
        (selected, lent) -> computation.on(selected, lent, Supplier::get),
        seeded);
  }

  private Fit shared(Request request, Supplier<Fit> fitting) {
    return fits.computeIfAbsent(
        new FitKey(
            request.data(),
            request.selection(),
            request.model().orElseThrow(),
            request.parameters(),
            request.seed()),
        absent -> fitting.get());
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
}
