package org.graunt.core.plugin;

import java.util.List;
import java.util.Optional;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.result.Result;

/** A computation on data, on a fitted model, or on both. */
public interface Analysis extends Plugin {

  /**
   * Why it cannot run, as a sentence; empty if it can. It is asked before the model is fitted.
   *
   * @param data holds nothing if the model's parameters are given
   */
  Optional<String> obstacle(Dataset data, Optional<Model> model);

  /** Runs on an input for which {@link #obstacle} was empty. */
  Result run(Dataset data, Optional<Fit> fit, Options options, Context context);

  /**
   * The models that its options name, which it fits itself. The platform checks them, records them
   * in the provenance, and lends them as {@link Context#models}.
   */
  default List<ModelName> models(Options options) {
    return List.of();
  }
}
