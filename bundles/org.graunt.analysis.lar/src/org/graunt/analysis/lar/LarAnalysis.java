package org.graunt.analysis.lar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.aging.AgingRate;
import org.graunt.aging.ByCause;
import org.graunt.aging.HoriuchiWilmoth;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.option.Ranges;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;

/** The life-table aging rate of observed death rates, of a fitted law, or of both. */
public final class LarAnalysis implements Analysis {
  private static final String NO_NEIGHBOURS =
      "an aging rate needs two closed age groups that follow each other and have rates";

  @Override
  public About about() {
    return About.of(
            "Life-table aging rate",
            "The relative rise of the death rate with age, which shows where mortality accelerates"
                + " and decelerates.")
        .withEquation("k(x) = (ln M2 - ln M1) / h, with standard error sqrt(1/D1 + 1/D2) / h")
        .withNote(
            "M1 and M2 are the death rates of the groups that meet at age x, D1 and D2 their"
                + " deaths, and h the distance between their middles. An open group has no middle"
                + " and is left out. Between unequal groups the rate is centred between their"
                + " middles, a little off x.")
        .withNote(
            "The option cohorts takes cohort files, or else the diagonals of period data, and the"
                + " column basis says which. A quasi-cohort born in the n years from c takes its"
                + " n-year age group from age x from the 2n calendar years from c + x. Horiuchi and"
                + " Wilmoth's have an age-width of 5.")
        .withNote(
            "The option adjust-trend subtracts (ln Ms(t) - ln Ms(t - n)) / n (their equation 4). Ms"
                + " is the death rate of the same cause, standardised to the mean of the selected"
                + " periods' age distributions. The standard errors take Ms as exact.")
        .withNote(
            "The peak is looked for in the moving average of single years, and in the rates"
                + " themselves for wider groups. With few deaths it is mostly noise, as a wide"
                + " plausible range shows.")
        .withNote(
            "With a model, lar is still the observed rate, and the law's is beside it. With given"
                + " parameters, lar is the law's. A law in whole years has no derivative, so it"
                + " gives the difference of its log rates.")
        .withCitation(HoriuchiWilmoth.CITATION);
  }

  @Override
  public List<Option<?>> options() {
    return LarOptions.all();
  }

  @Override
  public List<TableLayout> tables() {
    return LarTables.layouts();
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return model.isPresent() ? FittedLaws.obstacle(model.get()) : data.obstacleToRates();
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    if (fit.isPresent() && LarOptions.births(options).isPresent()) {
      throw new UsageException(
          "A law is fitted to the selected periods, not to quasi-cohorts; leave out the model, or"
              + " select cohorts without quasi-cohorts and adjust-trend.");
    }
    List<FittedLaw> laws =
        fit.flatMap(one -> one.as(FittedLaws.class)).map(FittedLaws::laws).orElse(List.of());
    if (data.schedules().isEmpty()) {
      options.find(LarOptions.CAUSES).ifPresent(names -> ByCause.spelt(names, data));
      return result(laws.stream().map(Profile::of).toList(), options);
    }
    Map<ScheduleKey, FittedLaw> byKey = new HashMap<>();
    for (FittedLaw law : laws) {
      byKey.put(
          options.find(LarOptions.CAUSES).isPresent()
              ? ByCause.key(law.key(), ByCause.ALL)
              : law.key(),
          law);
    }
    Trajectories trajectories = new Trajectories(data, options);
    int points = options.get(LarOptions.MOVING_AVERAGE);
    List<Profile> profiles =
        context.map(
            "Aging rates",
            trajectories.all(context),
            source ->
                Profile.observed(source, points, Optional.ofNullable(byKey.get(source.key()))));
    if (profiles.stream().allMatch(profile -> profile.rates().isEmpty())) {
      throw new UsageException(
          "Nothing can be computed, as "
              + NO_NEIGHBOURS
              + "; select a range of ages, such as 50-99.");
    }
    return result(profiles, options).withWarnings(trajectories.warnings());
  }

  private static Result result(List<Profile> profiles, Options options) {
    Ranges peakAges = options.get(LarOptions.PEAK_AGES);
    boolean adjusted = options.get(LarOptions.ADJUST_TREND);
    List<Profile> computed =
        profiles.stream().filter(profile -> !profile.rates().isEmpty()).toList();
    Remarks remarks = new Remarks();
    profiles.forEach(
        profile -> doubts(profile).forEach(clause -> remarks.add(profile.key(), clause)));
    Table peaks = LarTables.peaks(computed, peakAges);
    return Result.of(List.of(LarTables.rates(computed, adjusted), peaks))
        .withCharts(LarCharts.of(computed, peakAges, adjusted))
        .withWarnings(remarks.sentences())
        .withWarnings(
            peaks.rowCount() > 0
                ? List.of()
                : List.of(
                    "No peak is given, as fewer than three aging rates lie at the ages "
                        + peakAges
                        + " of the option peak-ages."));
  }

  private static List<String> doubts(Profile profile) {
    if (profile.rates().isEmpty()) {
      return List.of("there are no results, as " + NO_NEIGHBOURS);
    }
    List<String> doubts = new ArrayList<>();
    if (!profile.rates().stream().allMatch(AgingRate::isKnown)) {
      doubts.add("lar is empty where it rests on a death rate that is zero or missing");
    }
    if (profile.isObserved()
        && profile.source().rates().stream().allMatch(group -> Double.isNaN(group.deaths()))) {
      doubts.add("the data has no numbers of deaths, so there are no standard errors");
    }
    return doubts;
  }
}
