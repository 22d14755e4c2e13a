package org.graunt.core.plugin;

import java.util.Map;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;

/** A law of age, a surface of age and time, or a regression on individual records. */
public interface Model extends Plugin {

  /** Why it cannot be fitted to this data, as a sentence; empty if it can. */
  default Optional<String> obstacle(Dataset data) {
    return Optional.empty();
  }

  /** Whether its fits have this capability, which is known before anything is fitted. */
  default boolean offers(Class<?> capability) {
    return false;
  }

  /** Fits the selected data. Parts that fail belong in the result, beside those that do not. */
  Fit fit(Dataset data, Options options, Context context);

  /** The model at parameter values that the user gives, with no data. */
  default Fit at(Map<String, Double> parameters, Options options) {
    throw new UsageException(
        about().title() + " cannot be made from parameters alone; give it data.");
  }
}
