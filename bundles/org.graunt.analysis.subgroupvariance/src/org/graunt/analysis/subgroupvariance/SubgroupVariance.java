package org.graunt.analysis.subgroupvariance;

import java.util.List;
import java.util.Optional;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;
import org.graunt.survival.RecordOptions;
import org.graunt.survival.Sample;

/**
 * Tuljapurkar and Edwards's warning: a model that fits the groups' mean lives may miss their
 * variances.
 */
public final class SubgroupVariance implements Analysis {
  static final Option<Double> END_TIME =
      Option.of(
          "end-time",
          "End",
          OptionType.number(),
          "The age or time up to which the records' curves are used. Default: the last that every"
              + " group with survivors reaches.");
  static final Option<Tail> TAIL =
      Option.of(
              "tail",
              "Censored tail",
              OptionType.choice(Tail.class),
              "What becomes of those alive at the end: restrict counts them as dying then, and"
                  + " extrapolate lets them live on.")
          .withDefault("restrict");

  /** What becomes of those who are alive at the end. */
  enum Tail {
    RESTRICT,
    EXTRAPOLATE
  }

  @Override
  public About about() {
    return About.of(
            "Subgroup variance",
            "Each group's observed mean and standard deviation of the age at death, beside those"
                + " that survival models imply.")
        .withEquation(
            "mean = a + integral of S(t) dt; variance = integral of 2 (t - a) S(t) dt - (mean -"
                + " a)^2, from the start a, where S(a) = 1")
        .withNote(
            "Groups that die younger usually have a flatter age slope and a larger variance."
                + " Proportional hazards give all groups one slope, and accelerated failure time"
                + " gives the longer-lived the larger variance. The methods are: observed"
                + " (Kaplan-Meier); cox (proportional hazards); cox-stratified (a baseline for each"
                + " group); cox-varying (log hazard ratios linear in age); aft; and gompertz (a"
                + " level and a slope for each group). The group is the only covariate, and ties"
                + " are Efron's.")
        .withNote(
            "Late entry: every figure is for those alive at one start, by default the first age at"
                + " which all groups are observed. Only the records' time after it is fitted.")
        .withNote(
            "A censored tail: by default every method describes the age at death cut off at one"
                + " end, so that they compare like with like and nothing is extrapolated. That"
                + " understates both figures if many are alive then, and a warning says so. With"
                + " the tail extrapolate, aft and gompertz follow their own laws, cox goes on with"
                + " a Gompertz slope common to all groups, and the others with each group's own"
                + " Gompertz law.")
        .withNote(RecordOptions.NOTE + " So are exits at 0, which the aft model cannot use.")
        .withCitation(
            "Tuljapurkar, S. and Edwards, R. D. (2009). Variance in death and its implications for"
                + " modeling and forecasting mortality. NBER Working Paper 15288.");
  }

  @Override
  public List<Option<?>> options() {
    return RecordOptions.forSpells(
        RecordOptions.GROUP.asRequired(),
        RecordOptions.START_TIME,
        END_TIME,
        TAIL,
        RecordOptions.DISTRIBUTION,
        RecordOptions.CONFIDENCE);
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(Comparison.MOMENTS, Comparison.SLOPES, Comparison.TESTS);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return RecordOptions.obstacle(data, model);
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    Subgroups groups =
        Subgroups.of(Sample.ofPositiveTimes(data, options, List.of(RecordOptions.GROUP)), options);
    return new Comparison(
            groups, new Models(groups, options.get(RecordOptions.DISTRIBUTION), context), options)
        .result();
  }
}
