package org.graunt.runtime;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.ChosenModel;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.ModelName;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;

/** Finds the models that an analysis names in its options. */
public final class NamedModels {
  private NamedModels() {}

  /**
   * By the text that names each. A model also gets those of the analysis's options that it
   * declares.
   *
   * @throws UsageException if one is not installed, or has a wrong option
   */
  public static Map<String, Call<Model>> of(Request request, Catalogue catalogue) {
    Map<String, Call<Model>> calls = new LinkedHashMap<>();
    if (request.analysis().isEmpty()) {
      return calls;
    }
    Call<Analysis> analysis = request.analysis().get();
    for (ModelName name : analysis.installed().call(one -> one.models(analysis.options()))) {
      Installed<Model> model = catalogue.model(name.id());
      List<String> known = model.plugin().options().stream().map(Option::id).toList();
      for (String id : new TreeSet<>(name.options().given().keySet())) {
        if (!known.contains(id)) {
          throw new UsageException(
              "The model " + name.id() + " has no option " + id + Settings.suggestion(id, known));
        }
      }
      Map<String, String> given = new HashMap<>(analysis.options().given());
      given.putAll(name.options().given());
      if (calls.put(name.text(), Call.of(model, given)) != null) {
        throw new UsageException("The model " + name.text() + " is named twice.");
      }
    }
    return calls;
  }

  /** The request's own model, if it is fitted, and then the named ones. */
  static List<ChosenModel> chosen(Request request, Map<String, Call<Model>> named) {
    Map<String, Call<Model>> calls = new LinkedHashMap<>();
    request
        .model()
        .filter(call -> request.parameters().isEmpty())
        .ifPresent(call -> calls.put(call.installed().id(), call));
    named.forEach(
        (text, call) -> {
          if (calls.put(text, call) != null) {
            throw new UsageException("The model " + text + " is named twice.");
          }
        });
    return calls.entrySet().stream()
        .map(
            one -> new ChosenModel(one.getKey(), one.getValue().plugin(), one.getValue().options()))
        .toList();
  }
}
