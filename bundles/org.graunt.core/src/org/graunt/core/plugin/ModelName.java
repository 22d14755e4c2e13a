package org.graunt.core.plugin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;

/**
 * A model as the user names it in an analysis's option: its id, and options of its own after
 * colons, as in {@code heterogeneous:subpopulations=4}.
 *
 * @param text as it was written, which tells it from the same model with other options
 */
public record ModelName(String text, String id, Options options) {
  /** The type of an option that names several models, with commas between them. */
  public static OptionType<List<ModelName>> listType() {
    return OptionType.listOf(OptionType.of("ID[:OPTION=VALUE]", ModelName::parse));
  }

  /** An option that is repeated has several values, since a comma would start the next model. */
  private static ModelName parse(String text) {
    // A colon inside a value, as in bounds=beta=0.05:0.2, is not followed by a name.
    String[] parts = text.split(":(?=[a-z][a-z0-9-]*(=|:|$))", -1);
    if (!parts[0].matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException(
          "it takes the ids of models, each with any options after colons, as in"
              + " gompertz,makeham:fix=background=0.001");
    }
    Map<String, String> given = new HashMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] sides = parts[i].split("=", 2);
      given.merge(
          sides[0], sides.length == 2 ? sides[1] : "true", (first, next) -> first + "," + next);
    }
    return new ModelName(text, parts[0], Options.of(given));
  }
}
