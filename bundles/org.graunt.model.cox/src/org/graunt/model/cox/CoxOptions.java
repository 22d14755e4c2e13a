package org.graunt.model.cox;

import java.util.List;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.survival.RecordOptions;
import org.graunt.survival.Sample;
import org.graunt.survival.Ties;
import org.graunt.survival.TimeScale;
import org.graunt.survival.Variation;

/** The options that only the Cox model has. */
final class CoxOptions {
  /** How an effect varies with time. */
  enum Form {
    LINEAR,
    LOG
  }

  static final Option<List<String>> STRATA =
      Option.of(
          "strata",
          "Strata",
          OptionType.listOf(OptionType.text()),
          "Each combination of these columns' values has a baseline of its own.");
  static final Option<Ties> TIES =
      Option.of(
              "ties",
              "Tied deaths",
              OptionType.choice(Ties.class),
              "The approximation for deaths at one time.")
          .withDefault("efron");
  static final Option<List<String>> VARYING =
      Option.of(
          "varying",
          "Effects that vary with age",
          OptionType.listOf(OptionType.text()),
          "The covariates whose effects vary with the age or time of the exit column.");
  static final Option<Form> VARYING_FORM =
      Option.of(
          "varying-form",
          "Form of the variation",
          OptionType.choice(Form.class),
          "b + c t, in terms such as sex=male and sex=male:exit, or b + c log t. Default: linear.");
  static final Option<List<Double>> VARYING_BREAKS =
      Option.of(
          "varying-breaks",
          "Breaks of the variation",
          OptionType.listOf(OptionType.number()),
          "In place of a form: a constant effect in each interval that these ages or times mark"
              + " off.");
  static final Option<TimeScale> SCHOENFELD_TIME =
      Option.of(
              "schoenfeld-time",
              "Time in the Schoenfeld test",
              OptionType.choice(TimeScale.class),
              "Along what it looks for a trend: the share dead by Kaplan-Meier, the rank of the"
                  + " exit, time, or its logarithm.")
          .withDefault("km");

  private CoxOptions() {}

  static Variation variation(Sample sample, Options options) {
    List<String> varying = sample.columns(VARYING);
    Optional<List<Double>> breaks = options.find(VARYING_BREAKS);
    Optional<Form> form = options.find(VARYING_FORM);
    if (varying.isEmpty()) {
      if (breaks.isPresent() || form.isPresent()) {
        throw new UsageException(
            "The form or the breaks of a variation are given, but no covariate varies; name it with"
                + " the option varying.");
      }
      return Variation.NONE;
    }
    for (String name : varying) {
      if (!sample.columns(RecordOptions.COVARIATES).contains(name)) {
        throw new UsageException(
            "The effect of '"
                + name
                + "' is to vary, but it is not among the covariates; add it to them.");
      }
    }
    if (breaks.isEmpty()) {
      return form.orElse(Form.LINEAR) == Form.LOG
          ? Variation.logarithmic(varying, sample.timeName())
          : Variation.linear(varying, sample.timeName());
    }
    if (form.isPresent()) {
      throw new UsageException("Give varying-form or varying-breaks, not both.");
    }
    return Variation.steps(
        varying, sample.timeName(), breaks.get().stream().distinct().sorted().toList());
  }
}
