package org.graunt.analysis.modalvariance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Column;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The variance of the age at death from the curvature at the mode, beside the exact one. */
public final class ModalVariance implements Analysis {
  private static final int ADULT_AGE = 10;
  private static final int OLD_AGE = 110;
  private static final int LARGEST_VARIANCE = 10;

  private static final Option<Integer> CUTOFF =
      Option.of(
              "cutoff",
              "Cutoff age",
              OptionType.integer(0, OLD_AGE),
              "Only the deaths from this exact age on count. Default: 10, or the youngest age"
                  + " fitted if that is later.")
          .withUnit("years");
  private static final Option<List<Double>> VARIANCES =
      Option.of(
          "frailty-variance",
          "Variance of frailty",
          OptionType.listOf(OptionType.of("X", ModalVariance::parseVariance)),
          "Takes the law as the baseline under a frailty with mean 1 and this variance, from 0 to"
              + " 10. Several values give a row each. Default: no frailty.");
  private static final Option<Frailty.Family> FAMILY =
      Option.of(
              "frailty-distribution",
              "Distribution of frailty",
              OptionType.choice(Frailty.Family.class),
              "The shape of the frailty that frailty-variance adds.")
          .withDefault("gamma");
  private static final Option<Integer> ORIGIN =
      Option.of(
              "frailty-age",
              "Frailty from age",
              OptionType.integer(0, OLD_AGE),
              "The age at which frailty has its stated mean and variance; at most the cutoff.")
          .withDefault("0")
          .withUnit("years");

  private static final Column VARIANCE =
      Column.number("frailty_variance", "Variance of frailty; 0 for the law by itself").asKey();
  private static final Column MODAL_VARIANCE =
      Column.number(
          "modal_variance", "The approximation from the curvature there, in years squared");
  private static final Column MODAL_SD = Column.number("modal_sd", "Its square root, in years");

  private static final TableLayout MAIN =
      TableLayout.of(
          "modal-variance",
          "Variance from the curvature at the mode, and the exact moments",
          VARIANCE,
          Column.number("cutoff", "Only the deaths from this exact age on count"),
          Column.number("mode", "Age at the highest peak of the density of deaths"),
          MODAL_VARIANCE,
          MODAL_SD,
          Column.number("exact_mean", "Mean age at death, by integration"),
          Column.number("exact_variance", "Variance of the age at death, by integration"),
          Column.number("exact_sd", "Its square root, in years; S10 if the cutoff is 10"));

  private static final TableLayout PEAKS =
      TableLayout.of(
          "peaks",
          "Every peak of the density of deaths after the cutoff",
          VARIANCE,
          Column.number("age", "Exact age at the peak").asKey(),
          Column.number("density", "Deaths per year of age there, per person at the cutoff"),
          MODAL_VARIANCE,
          MODAL_SD);

  @Override
  public About about() {
    return About.of(
            "Modal variance",
            "A law's modal age at death and the variance from the curvature there, beside the"
                + " exact moments, with or without frailty.")
        .withEquation(
            "phi(a) = mu(a) E[Z exp(-Z M(a))];  phi'(mode) = 0;  modal variance = phi / |phi''| at"
                + " the mode")
        .withNote(
            "The curvature ignores the long tail of early deaths, so it is no estimate of S10. For"
                + " Gompertz it gives 1 / beta, and the exact value is near 1.28 / beta. The exact"
                + " moments integrate the hazard over exact age, with no open group, so they differ"
                + " a little from a life table's.")
        .withNote(
            "Frailty Z multiplies the whole hazard for life. It is added to the law as it stands,"
                + " and not estimated. The paper's equation 19 should have the exponent -k w, and"
                + " its equation 22 the divisor (1 + s^2 M)^2.")
        .withNote(
            "Deaths that fall from the cutoff on, as infants' do, are no peak. For a law in whole"
                + " years, mode and curvature come from a parabola through the log deaths of three"
                + " years.")
        .withCitation(
            "Tuljapurkar, S. and Edwards, R. D. (2009). Variance in death and its implications for"
                + " modeling and forecasting mortality. NBER Working Paper 15288.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CUTOFF, VARIANCES, FAMILY, ORIGIN);
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(MAIN, PEAKS);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return model.isPresent()
        ? FittedLaws.obstacle(model.get())
        : Optional.of("It needs a law of mortality; name one with --model, such as gompertz.");
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    List<Double> variances = variances(options);
    Remarks warnings = new Remarks();
    Remarks failures = new Remarks();
    List<FittedLaw> laws = new ArrayList<>();
    for (FittedLaw law : fit.flatMap(one -> one.as(FittedLaws.class)).orElseThrow().laws()) {
      if (isUsable(
          law, origin(law, variances.get(variances.size() - 1), options), warnings, failures)) {
        laws.add(law);
      }
    }
    List<Spread> spreads =
        context.map("Modes", laws, law -> spreads(law, variances, options)).stream()
            .flatMap(List::stream)
            .toList();
    for (Spread spread : spreads) {
      if (spread.isDefined()) {
        spread.doubts().forEach(clause -> warnings.add(spread.key(), clause));
      } else {
        failures.add(
            spread.key(),
            "the law's hazard is negative or undefined at some age, or leaves nobody alive at the"
                + " cutoff, so there are no results");
      }
    }
    List<Chart> charts = new ArrayList<>();
    ScheduleKey.byStratum(spreads.stream().filter(Spread::isDefined).toList(), Spread::key)
        .forEach((stratum, own) -> charts.addAll(ModalCharts.of(stratum, own)));
    return Result.of(List.of(moments(spreads), peaks(spreads)))
        .withCharts(charts)
        .withWarnings(warnings.sentences())
        .withFailures(failures.sentences());
  }

  /** A fit meets the infant rate at one age, which leaves the hazard free to soar before it. */
  private static boolean isUsable(FittedLaw law, int origin, Remarks warnings, Remarks failures) {
    law.doubts(origin, OLD_AGE).forEach(clause -> warnings.add(law.key(), clause));
    AgeGroup infancy = AgeGroup.of(0, 1);
    if (origin > 0 || law.law().isInWholeYears() || !law.ages().contains(infancy)) {
      return true;
    }
    double excess = law.law().cumulativeHazard(0, 1, law.theta()) / law.rate(infancy);
    String clause =
        "the law met the infant rate at a single age, and its integral over the first year is ";
    if (excess > 2) {
      failures.add(
          law.key(),
          clause
              + "over twice that rate, so there are no results; set cutoff, and with frailty also"
              + " frailty-age, to 1 or more");
      return false;
    }
    if (Math.abs(excess - 1) > 0.1) {
      warnings.add(law.key(), clause + "over 10% from that rate");
    }
    return true;
  }

  private static double parseVariance(String text) {
    double variance = OptionType.number().parse(text);
    if (variance < 0 || variance > LARGEST_VARIANCE) {
      throw new IllegalArgumentException(
          "a variance of frailty lies from 0 to " + LARGEST_VARIANCE);
    }
    return Math.abs(variance);
  }

  private static List<Double> variances(Options options) {
    Optional<List<Double>> given = options.find(VARIANCES);
    for (Option<?> option : List.of(FAMILY, ORIGIN)) {
      if (given.isEmpty() && options.given().containsKey(option.id())) {
        throw new UsageException(
            "The option " + option.id() + " needs frailty-variance; give one such as 0.2.");
      }
    }
    return given.orElse(List.of(0.0)).stream().distinct().sorted().toList();
  }

  private static List<Spread> spreads(FittedLaw law, List<Double> variances, Options options) {
    List<Spread> spreads = new ArrayList<>();
    for (double variance : variances) {
      Frailty frailty = options.get(FAMILY).withVariance(variance);
      Cohort cohort =
          new Cohort(law, frailty, origin(law, variance, options), cutoff(law, options));
      spreads.add(Spread.of(law.key(), variance, cohort));
    }
    return spreads;
  }

  private static int cutoff(FittedLaw law, Options options) {
    int youngest = law.ages().isEmpty() ? 0 : law.ages().get(0).start();
    return options.find(CUTOFF).orElse(Math.max(ADULT_AGE, youngest));
  }

  /** The youngest age whose hazard matters: without frailty, earlier deaths select nobody. */
  private static int origin(FittedLaw law, double variance, Options options) {
    int cutoff = cutoff(law, options);
    if (options.get(ORIGIN) > cutoff) {
      throw new UsageException(
          "The option frailty-age cannot be later than the cutoff, "
              + cutoff
              + "; lower it, or raise the cutoff.");
    }
    return variance > 0 ? options.get(ORIGIN) : cutoff;
  }

  private static Table moments(List<Spread> spreads) {
    TableBuilder rows = Table.builder(MAIN);
    for (Spread spread : spreads) {
      rows.row(spread.key())
          .add(spread.frailtyVariance())
          .add(spread.firstAge())
          .add(spread.mode().age())
          .add(spread.mode().variance())
          .add(spread.modalSd())
          .add(spread.mean())
          .add(spread.variance())
          .add(spread.exactSd());
    }
    return rows.build();
  }

  private static Table peaks(List<Spread> spreads) {
    TableBuilder rows = Table.builder(PEAKS);
    for (Spread spread : spreads) {
      for (Peak peak : spread.peaks()) {
        rows.row(spread.key())
            .add(spread.frailtyVariance())
            .add(peak.age())
            .add(peak.density())
            .add(peak.variance())
            .add(Math.sqrt(peak.variance()));
      }
    }
    return rows.build();
  }
}
