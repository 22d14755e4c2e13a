package org.graunt.model.gamma;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.aging.ByCause;
import org.graunt.aging.GroupRate;
import org.graunt.aging.HoriuchiWilmoth;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.Estimates;
import org.graunt.core.fit.Scores;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.graunt.fitting.LawFitting;

/** A gamma-Gompertz hazard for each cause of death, with independent frailties. */
public final class MultipleDecrement implements Model {
  private static final String TITLE = "Multiple-decrement gamma-Gompertz";
  private static final Option<List<String>> CAUSES =
      ByCause.option(
          "The causes to fit, which must not overlap; the remaining deaths are the cause other."
              + " Default: in the data's order, each that has 2% of the deaths and overlaps none"
              + " before it.");

  private record CausesFit(List<FittedLaw> laws, List<Estimate> estimates, Result result)
      implements Fit, FittedLaws, Estimates {}

  /** The causes of one schedule, which are fitted together. */
  private record Part(ScheduleKey key, List<Schedule> causes, Fit fit) {
    List<FittedLaw> laws() {
      return fit.as(FittedLaws.class).orElseThrow().laws();
    }

    CauseFit of(Schedule cause) {
      Table summary = fit.result().mainTable();
      return new CauseFit(
          cause,
          laws().stream().filter(law -> law.key().equals(cause.key())).findFirst(),
          fit.as(Scores.class).orElseThrow().scores().stream()
              .filter(score -> score.cells().get(0).key().equals(cause.key()))
              .findFirst(),
          summary,
          IntStream.range(0, summary.rowCount())
              .filter(row -> summary.text(row, "cause").equals(ByCause.causeOf(cause.key())))
              .findFirst()
              .orElseThrow());
    }
  }

  @Override
  public About about() {
    return About.of(
            TITLE, "Each cause of death decelerates as those who are prone to it die of it.")
        .withEquation(
            "mu(x) = sum over causes of m0 exp(beta x) / (1 + variance m0 (exp(beta x) - 1) /"
                + " beta)")
        .withNote(GammaLaw.CONVENTIONS)
        .withNote(
            "The frailties are independent, so each cause is fitted by itself, and the options fix,"
                + " bounds and start apply to each. Analyses get the sum of the causes as one law.")
        .withNote(
            "In a wide age group, a cause's hazard is averaged over survivors who fall at the"
                + " observed rate from all causes. The open group is left out, as the ages of its"
                + " members are unknown.")
        .withCitation(HoriuchiWilmoth.CITATION);
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(CAUSES), LawFitting.options().stream()).toList();
  }

  @Override
  public List<TableLayout> tables() {
    return CauseResults.layouts();
  }

  @Override
  public Optional<String> obstacle(Dataset data) {
    if (data.obstacleToRates().isPresent()) {
      return data.obstacleToRates();
    }
    if (ByCause.present(data).isEmpty()
        || !data.schedules().stream().allMatch(Schedule::hasCounts)) {
      return Optional.of(
          "It needs exposures and deaths by cause, which the selected data does not have;"
              + " gamma-gompertz fits all causes together.");
    }
    return data.schedules().stream()
        .filter(schedule -> schedule.ages().get(0).isOpen())
        .findFirst()
        .map(schedule -> schedule.key() + " has only an open age group; select younger ages.");
  }

  @Override
  public boolean offers(Class<?> capability) {
    return capability.isAssignableFrom(CausesFit.class);
  }

  @Override
  public Fit fit(Dataset data, Options options, Context context) {
    Decrements decrements = new Decrements(data, options.find(CAUSES));
    SumOfCauses sum = new SumOfCauses(decrements.names());
    List<Part> parts =
        data.schedules().stream()
            .map(all -> part(all, decrements.of(all), options, context))
            .toList();
    List<FittedLaw> laws =
        parts.stream()
            .filter(part -> part.laws().size() == part.causes().size())
            .map(part -> sum.join(part.key(), part.laws()))
            .toList();
    Result result =
        CauseResults.of(
                parts.stream().flatMap(part -> part.causes().stream().map(part::of)).toList())
            .withWarnings(doubts(data))
            .withWarnings(decrements.warnings());
    for (Part part : parts) {
      result =
          result
              .withWarnings(part.fit().result().warnings())
              .withFailures(part.fit().result().failures());
    }
    return new CausesFit(laws, Estimates.of(laws), result);
  }

  private static Part part(Schedule all, List<Schedule> causes, Options options, Context context) {
    CauseLaw law =
        new CauseLaw(
            GroupRate.of(all).stream().collect(Collectors.toMap(GroupRate::age, GroupRate::rate)));
    return new Part(
        all.key(), causes, LawFitting.fit(law, TITLE, Dataset.of(causes), options, context));
  }

  private static List<String> doubts(Dataset data) {
    Remarks remarks = new Remarks();
    for (Schedule schedule : data.schedules()) {
      List<AgeGroup> ages = schedule.ages();
      if (ages.get(0).start() < GammaGompertz.YOUNGEST_AGE) {
        remarks.add(
            schedule.key(),
            "the model describes ages from about "
                + GammaGompertz.YOUNGEST_AGE
                + ", and younger ones are selected; the option ages leaves them out");
      }
      if (ages.get(ages.size() - 1).isOpen()) {
        remarks.add(
            schedule.key(),
            "the open group " + ages.get(ages.size() - 1) + " is left out of the fit");
      }
    }
    return remarks.sentences();
  }
}
