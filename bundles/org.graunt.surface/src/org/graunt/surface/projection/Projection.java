package org.graunt.surface.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.YearSpan;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.Ranges;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.surface.FittedSurface;

/**
 * One stratum's fitted surface, carried forward. A path keeps only its indexes, and its rates are
 * computed for one period at a time.
 */
public final class Projection {
  private final FittedSurface surface;
  private final Simulation settings;
  private final List<AgeGroup> ages;
  private final ScheduleKey jumpOff;
  private final int width;
  private final RandomWalk walk;
  private final Optional<CohortProcess> cohorts;
  private final double[] jumpOffRatios;
  private final List<String> warnings;
  private final List<String> failures = new ArrayList<>();
  private final Optional<Closing> closing;
  private final List<Indicator> indicators;

  private Projection(
      FittedSurface surface, History history, Simulation settings, List<String> warnings) {
    this.surface = surface;
    this.settings = settings;
    this.warnings = warnings;
    ages = surface.ages();
    List<ScheduleKey> periods = surface.periods();
    jumpOff = periods.get(periods.size() - 1);
    // The last period may be short, as pooling leaves it.
    width = Math.max(jumpOff.years().width(), periods.get(periods.size() - 2).years().width());
    walk = new RandomWalk(surface);
    cohorts = surface.cohortEffects().map(effects -> CohortProcess.of(effects, width));
    jumpOffRatios = settings.fromObserved() ? ratiosToObserved(history) : new double[0];
    closing = tryClosing(history);
    indicators = closing.map(one -> settings.indicatorsFor(one.ages())).orElse(List.of());
  }

  /**
   * Of one stratum of a fit.
   *
   * @throws ComputationException with a clause, if the fit gives it no forecast
   */
  public static Projection of(Fit fit, Stratum stratum, History history, Simulation settings) {
    List<String> warnings = new ArrayList<>();
    FittedSurface surface = Surfaces.of(fit, stratum, warnings::add);
    if (surface.periods().size() < RandomWalk.FEWEST_PERIODS) {
      throw new ComputationException(
          "under three years were fitted, which is too few for a trend; select more");
    }
    return new Projection(surface, history, settings, warnings);
  }

  public FittedSurface surface() {
    return surface;
  }

  public RandomWalk walk() {
    return walk;
  }

  /** Empty if there can be no life tables, for which {@link #failures} has the reason. */
  public Optional<Closing> closing() {
    return closing;
  }

  public List<Indicator> indicators() {
    return List.copyOf(indicators);
  }

  /** Clauses on the forecast up to a step, in lower case and without a full stop. */
  public List<String> warnings(int steps) {
    List<String> all = new ArrayList<>(warnings);
    if (surface instanceof LawSurface law) {
      all.addAll(law.doubts(central(steps).indexes(steps)));
    }
    return all;
  }

  public List<String> failures() {
    return List.copyOf(failures);
  }

  /** The cohorts whose effects are projected up to a step. */
  public List<Integer> projectedCohorts(int steps) {
    return cohorts.stream()
        .flatMap(
            process ->
                Stream.iterate(
                    process.lastKnown() + width,
                    cohort -> cohort <= youngestCohort(steps),
                    cohort -> cohort + width))
        .toList();
  }

  /** The period this many steps after the last fitted one. */
  public ScheduleKey period(int step) {
    int first = jumpOff.year() + step * width;
    return step == 0 ? jumpOff : jumpOff.stratum().in(new YearSpan(first, first + width - 1));
  }

  /** The step whose period holds a year; 0 or less for a fitted year. */
  public int stepOf(int year) {
    return Math.floorDiv(year - jumpOff.year(), width);
  }

  /** The path with no shocks. */
  public Scenario central(int steps) {
    return scenario(steps, 0, 0);
  }

  /**
   * A simulated path. Paths come in mirrored pairs, which steadies the median, and more steps
   * lengthen a path without changing it.
   */
  public Scenario simulated(int path, int steps, long seed) {
    // Generators with neighbouring seeds start alike, unless the seeds are mixed first.
    long mixed = new SplittableRandom(seed * Integer.MAX_VALUE + path / 2).nextLong();
    return scenario(steps, mixed, path % 2 == 0 ? 1 : -1);
  }

  /** The rate of each of the surface's ages. */
  public double[] rates(Scenario scenario, int step) {
    double[] rates = modelRates(scenario, step);
    for (int x = 0; x < jumpOffRatios.length; x++) {
      rates[x] *= jumpOffRatios[x];
    }
    return rates;
  }

  /** Every path, up to a step. */
  public List<Scenario> simulate(int steps, Context context) {
    return IntStream.range(0, settings.paths())
        .mapToObj(path -> simulated(path, steps, context.seed()))
        .toList();
  }

  public Outlook outlook(List<Scenario> scenarios, int step, Context context) {
    ScheduleKey key = period(step);
    double[][] byAge = new double[ages.size()][scenarios.size()];
    double[][] byIndicator = new double[indicators.size()][scenarios.size()];
    for (int path = 0; path < scenarios.size(); path++) {
      context.checkCancelled();
      double[] rates = rates(scenarios.get(path), step);
      for (int x = 0; x < rates.length; x++) {
        byAge[x][path] = rates[x];
      }
      if (closing.isPresent()) {
        LifeTable table = closing.get().table(key, rates);
        for (int i = 0; i < byIndicator.length; i++) {
          byIndicator[i][path] = indicators.get(i).of(table);
        }
      }
    }
    return new Outlook(key, spreads(byAge), spreads(byIndicator));
  }

  private List<Spread> spreads(double[][] samples) {
    return Stream.of(samples).map(values -> Spread.of(values, settings.interval())).toList();
  }

  private Scenario scenario(int steps, long seed, int sign) {
    double[] years = new double[steps];
    Arrays.setAll(years, t -> RandomWalk.time(period(t + 1)) - RandomWalk.time(period(t)));
    return new Scenario(
        walk.path(years, new Shocks(seed, sign), settings.uncertainDrift()),
        cohorts
            .map(
                process ->
                    process.path(
                        youngestCohort(steps),
                        new Shocks(Long.reverse(seed), sign),
                        settings.uncertainDrift()))
            .orElse(cohort -> 0));
  }

  private int youngestCohort(int steps) {
    return period(steps).year() - ages.get(0).start();
  }

  private double[] modelRates(Scenario scenario, int step) {
    double[] rates = surface.rates(scenario.indexes(step));
    if (cohorts.isPresent()) {
      int year = period(step).year();
      for (int x = 0; x < rates.length; x++) {
        rates[x] *= Math.exp(scenario.cohortEffect(year - ages.get(x).start()));
      }
    }
    return rates;
  }

  private double[] ratiosToObserved(History history) {
    double[] ratios = modelRates(central(0), 0);
    List<Integer> withoutDeaths = new ArrayList<>();
    for (int x = 0; x < ratios.length; x++) {
      double ratio = history.rate(jumpOff, ages.get(x)) / ratios[x];
      ratios[x] = ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
      if (ratio == 0) {
        withoutDeaths.add(ages.get(x).start());
      }
    }
    if (!withoutDeaths.isEmpty()) {
      warnings.add(
          "nobody died at the ages "
              + Ranges.of(withoutDeaths.stream().mapToInt(age -> age))
              + " in "
              + jumpOff.years()
              + ", so they start from their fitted rates");
    }
    return ratios;
  }

  private Optional<Closing> tryClosing(History history) {
    try {
      return Optional.of(Closing.of(surface, history, jumpOff, settings.closingAge()));
    } catch (ComputationException e) {
      failures.add(e.getMessage());
      return Optional.empty();
    }
  }
}
