package org.graunt.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Model;
import org.graunt.runtime.bootstrap.Bootstrap;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.selection.Selection;

/**
 * One computation, whether it comes from a command or from a study's step. With neither a model nor
 * an analysis, it shows the data.
 *
 * @param parameters the model's, if they are given in place of data
 * @param includesFit whether an analysis's result also holds its model's tables and charts
 */
public record Request(
    DataRequest data,
    Options selection,
    Optional<Call<Model>> model,
    Optional<Map<String, Double>> parameters,
    Optional<Call<Analysis>> analysis,
    int seed,
    boolean includesFit,
    Optional<Bootstrap> bootstrap) {

  public Request {
    if (parameters.isPresent() && model.isEmpty()) {
      throw new UsageException("The option parameters needs a model to give them to.");
    }
    if (parameters.isPresent() && !data.paths().isEmpty()) {
      throw new UsageException(
          "Give data or parameters, not both; the option fix holds parameters during a fit.");
    }
    if (parameters.isPresent() && bootstrap.isPresent()) {
      throw new UsageException("The bootstrap resamples data, and given parameters have none.");
    }
    if (parameters.isEmpty() && data.paths().isEmpty()) {
      throw new UsageException(
          "No data is named; give one or more files, folders or zip archives.");
    }
  }

  /** Sorts a flat list of values out among the selection, the model and the analysis. */
  public static Request of(
      DataRequest data,
      Optional<Installed<Model>> model,
      Optional<Installed<Analysis>> analysis,
      Map<String, String> given) {
    Options all = Options.of(given);
    return new Request(
        data,
        Settings.take(given, Selection.options()),
        model.map(one -> Call.of(one, given)),
        all.find(Settings.PARAMETERS),
        analysis.map(one -> Call.of(one, given)),
        all.get(Settings.SEED),
        true,
        Bootstrap.of(
            given,
            Stream.concat(model.stream(), analysis.stream())
                .<Option<?>>flatMap(one -> one.plugin().options().stream())
                .toList()));
  }

  /** An analysis of this request's fit, which is a result of its own, with its own bootstrap. */
  public Request followedBy(Installed<Analysis> next, Map<String, String> given) {
    return new Request(
        data,
        selection,
        model,
        parameters,
        Optional.of(Call.of(next, given)),
        seed,
        false,
        Bootstrap.of(given, next.plugin().options()));
  }

  public String title() {
    Optional<String> law = model.map(call -> call.plugin().about().title());
    return analysis
        .map(call -> call.plugin().about().title() + law.map(name -> " (" + name + ")").orElse(""))
        .or(() -> law.map(name -> name + " fit"))
        .orElse("Data");
  }

  public List<About> methods() {
    return Stream.concat(analysis.stream(), model.stream())
        .map(call -> call.installed().plugin().about())
        .toList();
  }
}
