package org.graunt.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.Plugin;
import org.graunt.core.result.Result;
import org.graunt.runtime.Call;
import org.graunt.runtime.Engine;
import org.graunt.runtime.Request;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.catalogue.Kind;
import org.graunt.runtime.data.DataFiles;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.selection.Selection;
import org.graunt.testkit.ClassPathPlugins;

/** A job with its plugins loaded and its untimed part done. */
final class Workload {
  private final Job job;
  private final Catalogue catalogue = catalogue();
  private final Request request;
  private final Optional<Dataset> data;
  private final Optional<Fit> fit;

  Workload(Job job) {
    this.job = job;
    request =
        Request.of(
            new DataRequest(List.of(job.data().toString()), Optional.empty(), Options.NONE),
            Optional.of(catalogue.model(job.model())),
            Optional.empty(),
            job.given());
    Context context = Context.standard();
    boolean analyses = job.stage() == Job.Stage.PERTURBATION;
    data =
        analyses || job.stage() == Job.Stage.FIT
            ? Optional.of(selected(context))
            : Optional.empty();
    fit = analyses ? Optional.of(fit(data.orElseThrow(), context)) : Optional.empty();
  }

  /** What a run leaves, which stays on the heap while that is measured. */
  record Output(Optional<Dataset> imported, Optional<Result> result) {
    static Output of(Result result) {
      return new Output(Optional.empty(), Optional.of(result));
    }
  }

  /** The timed part, for one run. */
  Supplier<Output> prepare(int threads) {
    Context context = Context.standard().withThreads(threads);
    return switch (job.stage()) {
      case IMPORT -> () -> new Output(Optional.of(read(context)), Optional.empty());
      case FIT -> () -> Output.of(fit(data.orElseThrow(), context).result());
      case IMPORT_AND_FIT -> () -> Output.of(fit(selected(context), context).result());
      case PERTURBATION -> {
        Analysis analysis = catalogue.analysis("perturbation").plugin();
        yield () -> Output.of(analysis.run(data.orElseThrow(), fit, Options.NONE, context));
      }
      case ENGINE -> {
        // An engine remembers its fits, so each run needs a new one.
        Engine engine = new Engine(catalogue, Path.of(""), context);
        engine.files(request.data()).read(context);
        yield () -> Output.of(engine.run(request));
      }
    };
  }

  private Dataset read(Context context) {
    return DataFiles.find(catalogue, Path.of(""), request.data()).read(context);
  }

  private Dataset selected(Context context) {
    return Selection.withoutMissing(Selection.apply(read(context), request.selection()));
  }

  private Fit fit(Dataset selected, Context context) {
    Call<Model> call = request.model().orElseThrow();
    return call.plugin().fit(selected, call.options(), context);
  }

  private static Catalogue catalogue() {
    List<Installed<Plugin>> plugins = new ArrayList<>();
    Map.of(
            Kind.IMPORTER, ClassPathPlugins.importers(),
            Kind.MODEL, ClassPathPlugins.models(),
            Kind.ANALYSIS, ClassPathPlugins.analyses())
        .forEach(
            (kind, found) ->
                found.forEach(
                    (id, plugin) -> plugins.add(new Installed<>(kind, id, id, "0", plugin))));
    return new Catalogue(plugins, List.of(), "0");
  }
}
