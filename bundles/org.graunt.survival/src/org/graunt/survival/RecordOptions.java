package org.graunt.survival;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.plugin.Model;

/** The options and help that the plugins on individual records share. */
public final class RecordOptions {
  static final Option<String> ENTRY =
      Option.of(
          "entry",
          "Entry column",
          OptionType.text(),
          "The column with the age or time at which observation begins. Default: everybody is"
              + " observed from 0.");
  static final Option<String> EXIT =
      Option.of(
              "exit",
              "Exit column",
              OptionType.text(),
              "The column with the age or time of death or censoring.")
          .asRequired();
  static final Option<String> EVENT =
      Option.of(
              "event",
              "Event column",
              OptionType.text(),
              "The column that says whether the spell ends in death: 1 or 0, true or false, yes or"
                  + " no, dead or alive.")
          .asRequired();
  static final Option<List<String>> EVENT_VALUES =
      Option.of(
          "event-values",
          "Values that mean death",
          OptionType.listOf(OptionType.text()),
          "For any other coding, such as 2 where 1 is censored. All other values count as"
              + " censored.");
  static final Option<List<String>> CATEGORIES =
      Option.of(
          "categories",
          "Numbers that are categories",
          OptionType.listOf(OptionType.text()),
          "The covariates whose numbers are codes. A column of text is always a category.");
  static final Option<Map<String, String>> REFERENCE_LEVELS =
      Option.of(
          "reference-levels",
          "Reference levels",
          OptionType.named(OptionType.text()),
          "The level that a category's others are set against, as in sex=male. Default: the first"
              + " in sorted order.");

  public static final Option<List<String>> COVARIATES =
      Option.of(
          "covariates",
          "Covariates",
          OptionType.listOf(OptionType.text()),
          "The columns whose effects are estimated. A level's term is named column=level.");
  public static final Option<List<String>> GROUP =
      Option.of(
          "group",
          "Group columns",
          OptionType.listOf(OptionType.text()),
          "Each combination of these columns' values is a group, named column=level.");
  public static final Option<Double> START_TIME =
      Option.of(
          "start-time",
          "Start",
          OptionType.number(),
          "Describes those who reach this age or time. Default: the first at which records are"
              + " observed.");
  public static final Option<Confidence> CONFIDENCE =
      Option.of(
              "confidence",
              "Confidence level",
              OptionType.of("X", text -> new Confidence(OptionType.number().parse(text))),
              "Of the intervals, as a share.")
          .withDefault("0.95");
  public static final Option<ErrorDistribution> DISTRIBUTION =
      Option.of(
              "distribution",
              "Distribution",
              OptionType.choice(ErrorDistribution.class),
              "Of the age at death in the accelerated failure time model.")
          .withDefault("weibull");

  /** The paragraph of each help page on how records are read. */
  public static final String NOTE =
      "A record is at risk after its entry, up to and including its exit, in the file's own unit of"
          + " time. Records with a missing value in a column that is used, or whose exit equals"
          + " their entry, are left out with a warning. An exit before the entry is an error.";

  private RecordOptions() {}

  /** The options that say what a spell is, followed by a plugin's own. */
  public static List<Option<?>> forSpells(Option<?>... more) {
    return Stream.concat(Stream.<Option<?>>of(ENTRY, EXIT, EVENT, EVENT_VALUES), Stream.of(more))
        .toList();
  }

  /** The options of spells and of covariates, required or not, followed by a model's own. */
  public static List<Option<?>> forRegression(Option<List<String>> covariates, Option<?>... more) {
    return Stream.concat(
            forSpells(covariates, CATEGORIES, REFERENCE_LEVELS).stream(), Stream.of(more))
        .toList();
  }

  /** Why a plugin on records cannot run on this data. */
  public static Optional<String> obstacle(Dataset data) {
    return data.records().isPresent()
        ? Optional.empty()
        : Optional.of(
            "It needs individual records, a row for each person or spell; if the file holds them,"
                + " give --table-content records.");
  }

  /** The same for an analysis, which works on the records alone. */
  public static Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return obstacle(data)
        .or(() -> model.map(given -> "It works on the records themselves; leave out the model."));
  }
}
