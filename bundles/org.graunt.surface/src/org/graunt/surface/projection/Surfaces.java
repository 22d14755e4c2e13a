package org.graunt.surface.projection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.ComputationException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Ranges;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.surface.FittedSurface;
import org.graunt.core.surface.FittedSurfaces;

/** Finds what to forecast in a fit: its own surfaces, or else those of its laws. */
public final class Surfaces {
  private Surfaces() {}

  /** Why this data cannot be forecast, as a sentence; empty if it can. */
  public static Optional<String> obstacle(Dataset data) {
    if (data.schedules().stream()
        .anyMatch(one -> one.key().stratum().timeline() == Timeline.COHORT)) {
      return Optional.of("It projects calendar years; select years, not cohorts.");
    }
    return data.obstacleToRates()
        .or(
            () ->
                data.surfaces().values().stream()
                        .allMatch(series -> series.size() < RandomWalk.FEWEST_PERIODS)
                    ? Optional.of("It needs three or more years to find a trend in; select more.")
                    : Optional.empty());
  }

  /** Why this model cannot be forecast, as a sentence; empty if it can. */
  public static Optional<String> obstacle(Model model) {
    return model.offers(FittedSurfaces.class) || model.offers(FittedLaws.class)
        ? Optional.empty()
        : Optional.of(
            model.about().title()
                + " has nothing to carry forward in time; choose a model with period indexes, or a"
                + " law.");
  }

  /**
   * The surface of one stratum.
   *
   * @throws ComputationException with a clause, if the fit has none
   */
  static FittedSurface of(Fit fit, Stratum stratum, Consumer<String> warn) {
    Optional<FittedSurfaces> own = fit.as(FittedSurfaces.class);
    if (own.isEmpty()) {
      return ofLaws(
          fit.as(FittedLaws.class).orElseThrow().laws().stream()
              .filter(law -> law.key().stratum().equals(stratum))
              .toList(),
          warn);
    }
    return own.get().surfaces().stream()
        .filter(surface -> surface.periods().get(0).stratum().equals(stratum))
        .findFirst()
        .orElseThrow(
            () ->
                new ComputationException(
                    "the fit failed or left its terms undetermined, so there is no forecast"));
  }

  private static FittedSurface ofLaws(List<FittedLaw> laws, Consumer<String> warn) {
    if (laws.stream()
            .map(law -> law.law().parameters().stream().map(Parameter::name).toList())
            .distinct()
            .count()
        > 1) {
      throw new ComputationException(
          "the law has other parameters in some years than in others, so they have no trends; give"
              + " it the same form in all");
    }
    Map<Boolean, List<FittedLaw>> byUse =
        laws.stream()
            .collect(
                Collectors.partitioningBy(
                    law -> IntStream.range(0, law.theta().length).allMatch(law::isDetermined)));
    if (byUse.get(true).size() < RandomWalk.FEWEST_PERIODS) {
      throw new ComputationException(
          "under three years determine all of the law's parameters, so they have no trends; select"
              + " more years, or fix the parameters that are undetermined");
    }
    if (!byUse.get(false).isEmpty()) {
      warn.accept(
          "the trends leave out "
              + Ranges.of(byUse.get(false).stream().mapToInt(law -> law.key().year()))
              + ", where some of the law's parameters are undetermined");
    }
    return new LawSurface(byUse.get(true));
  }
}
