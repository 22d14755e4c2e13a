package org.graunt.runtime;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.runtime.selection.Selection;

/** The platform's own options, which the command line and study files share. */
public final class Settings {
  public static final Option<String> IMPORTER =
      Option.of(
          "importer",
          "Importer",
          OptionType.text(),
          "Reads the data with this importer. Default: the one that recognises each file.");
  public static final Option<String> MODEL =
      Option.of(
          "model",
          "Model",
          OptionType.text(),
          "Fits this model first, with the fit options given, and analyses the fit.");
  public static final Option<Map<String, Double>> PARAMETERS =
      Option.of(
          "parameters",
          "Given parameters",
          OptionType.named(OptionType.number()),
          "With a model and in place of data: analyses the law at these values.");
  public static final Option<Integer> SEED =
      Option.of(
              "seed",
              "Seed",
              OptionType.integer(Integer.MIN_VALUE, Integer.MAX_VALUE),
              "For plugins that draw random numbers.")
          .withDefault("1");

  private Settings() {}

  /** What no plugin may name an option, since flags and study keys share one list of names. */
  public static Set<String> reservedIds() {
    return Stream.concat(
            Selection.options().stream().map(Option::id),
            Stream.of(
                "importer",
                "model",
                "analysis",
                "parameters",
                "seed",
                "threads",
                "table",
                "out",
                "help",
                "input",
                "title",
                "description",
                "files",
                "force",
                "bootstrap",
                "slurm"))
        .collect(Collectors.toUnmodifiableSet());
  }

  /**
   * The given values that belong to some options.
   *
   * @throws UsageException if one is not valid
   */
  public static Options take(Map<String, String> given, List<Option<?>> declared) {
    Map<String, String> own = new HashMap<>();
    for (Option<?> option : declared) {
      if (given.containsKey(option.id())) {
        option.parse(given.get(option.id()));
        own.put(option.id(), given.get(option.id()));
      }
    }
    return Options.of(own);
  }

  /**
   * The known name nearest to a mistyped one, as the end of a sentence, or a full stop if none is
   * near.
   */
  public static String suggestion(String typed, Collection<String> known) {
    ToIntFunction<String> distance = name -> edits(typed.toLowerCase(Locale.ROOT), name);
    return known.stream()
        .sorted()
        .filter(name -> distance.applyAsInt(name) <= Math.min(2, name.length() / 2))
        .min(Comparator.comparingInt(distance))
        .map(name -> "; did you mean " + name + "?")
        .orElse(".");
  }

  /** Levenshtein's distance. */
  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int[] above = row.clone();
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        row[j] =
            Math.min(
                Math.min(above[j], row[j - 1]) + 1,
                above[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1));
      }
    }
    return row[to.length()];
  }
}
