package org.graunt.runtime.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.core.UsageException;

/** The options that a site or a user passes on to sbatch. They never meet a shell. */
public final class SbatchOptions {
  private static final Pattern WORD =
      Pattern.compile("\\G\\s*((?:[^\\s'\"]++|'[^']*+'|\"[^\"]*+\")++)");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

  /** Those with which Graunt builds its jobs and finds them again. */
  private static final Pattern OURS =
      Pattern.compile(
          "--(array|chdir|clusters?|dependency|error|job-name|output|test-only|wait|wrap)(=.*)?|-[aDMdeJoW].*");

  private SbatchOptions() {}

  /**
   * Splits a text at the spaces outside quotes.
   *
   * @throws UsageException if a quote is left open, or an option is Graunt's to set
   */
  public static List<String> parse(String text) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    int end = 0;
    while (word.find()) {
      words.add(QUOTED.matcher(word.group(1)).replaceAll("$1$2"));
      end = word.end();
    }
    if (!text.substring(end).isBlank()) {
      throw new UsageException(
          "A quote is left open in the options for sbatch: " + text.strip() + ".");
    }
    for (String option : words) {
      if (OURS.matcher(option).matches()) {
        throw new UsageException(
            "The options for sbatch cannot hold "
                + option
                + ", since Graunt lays out the jobs itself"
                + (option.matches("--cluster.*|-M.*")
                    ? "; choose a cluster with the variable SLURM_CLUSTERS."
                    : "."));
      }
    }
    if (!words.isEmpty() && !words.get(0).startsWith("-")) {
      throw new UsageException(
          "The options for sbatch start with dashes, as in --partition=long, and '"
              + words.get(0)
              + "' does not.");
    }
    return words;
  }
}
