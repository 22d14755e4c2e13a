package org.graunt.core.plugin;

import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;

/**
 * A model with values for its options, which an analysis may fit as often as it needs.
 *
 * @param label its name in tables and charts
 */
public record ChosenModel(String label, Model model, Options options) {
  /**
   * Fits it to any data.
   *
   * @throws UsageException if the model does not apply to the data
   */
  public Fit fit(Dataset data, Context context) {
    Optional<String> obstacle = model.obstacle(data);
    if (obstacle.isPresent()) {
      throw new UsageException(label + ": " + obstacle.get());
    }
    return model.fit(data, options, context);
  }
}
