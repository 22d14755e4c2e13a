package org.graunt.runtime.bootstrap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graunt.core.GrauntException;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Result;

/**
 * The bootstrap of one request. It knows no plugin: it carries out the whole request on each
 * resampled dataset, and finds the estimate's figures again in what comes back.
 */
public final class BootstrapRun {
  /** With fewer beyond each end of an interval, the ends are mostly noise. */
  private static final double FEWEST_IN_TAIL = 2.5;

  /** Where a replicate's data comes from. */
  private record Source(Computed estimate, IntFunction<Dataset> draw, List<String> doubts) {}

  private final Bootstrap settings;
  private final int seed;
  private final UnaryOperator<Dataset> narrowing;
  private final BiFunction<Dataset, Context, Computed> computation;
  private final Context context;
  private final Source source;
  private final boolean ofRecords;
  private Figures figures;

  /**
   * Computes the estimate.
   *
   * @param data with all the ages and sexes, which a life table reads even if they are not selected
   * @param narrowing selects from it
   */
  public BootstrapRun(
      Bootstrap settings,
      int seed,
      Dataset data,
      UnaryOperator<Dataset> narrowing,
      BiFunction<Dataset, Context, Computed> computation,
      Context context) {
    this.settings = settings;
    this.seed = seed;
    this.narrowing = narrowing;
    this.computation = computation;
    this.context = context;
    ofRecords = data.records().isPresent();
    source = ofRecords ? ofRecords(data) : ofDeaths(data);
    figures = new Figures(source.estimate().result(), settings.tables(), ofRecords);
  }

  /**
   * Spares the work and the warnings of tables that nobody will see. No interval changes.
   *
   * @param shown the one table that is wanted; empty for the main one
   */
  public void restrictTo(Optional<String> shown) {
    Result estimate = source.estimate().result();
    String id = shown.orElse(estimate.mainTable().id());
    if (settings.tables().isEmpty() && estimate.table(id).isPresent()) {
      figures = new Figures(estimate, Optional.of(List.of(id)), ofRecords);
    }
  }

  /** The figures of the estimate, in the order that a replicate has them. */
  public Values estimates() {
    return Values.of(figures.estimates());
  }

  /** Computes every replicate here, and returns the estimate with its intervals. */
  public Result complete() {
    return summarise(sink -> compute(0, settings.replicates(), sink));
  }

  /** Hands over, in order, the replicates from one number up to another; the first of all is 0. */
  public void compute(int from, int end, Consumer<Replicate> sink) {
    Context single =
        context.withThreads(1).withMonitor((task, done, total) -> context.checkCancelled());
    InOrder<Replicate> ordered = new InOrder<>(from, sink);
    context.map(
        "Bootstrap",
        IntStream.range(from, end).boxed().toList(),
        number -> {
          ordered.add(number, replicate(number, single));
          return number;
        });
  }

  /**
   * The estimate with its intervals.
   *
   * @param replicates hands every replicate, in order, to what it is given
   */
  public Result summarise(Consumer<Consumer<Replicate>> replicates) {
    Tally tally = new Tally(figures.estimates(), settings.replicates(), settings.tail());
    Outcomes outcomes = new Outcomes();
    replicates.accept(
        replicate -> {
          outcomes.add(replicate);
          if (replicate.outcome() != Replicate.Outcome.FAILED) {
            tally.add(replicate.values()::get);
          }
        });
    long enough = Math.round(FEWEST_IN_TAIL / settings.tail());
    return outcomes
        .addTo(figures.withIntervals(tally, settings.level(), outcomes.finished()))
        .withWarnings(source.doubts())
        .withWarnings(
            settings.replicates() + 1 < enough
                ? List.of(
                    settings.replicates()
                        + " replicates are too few for "
                        + settings.level()
                        + " intervals; use at least "
                        + enough
                        + ", and ten times that to publish.")
                : List.of());
  }

  private Replicate replicate(int number, Context single) {
    try {
      return figures.of(
          computation.apply(narrowing.apply(source.draw().apply(number)), single).result());
    } catch (GrauntException e) {
      return Replicate.failed(e.getMessage());
    }
  }

  private Source ofRecords(Dataset data) {
    if (settings.isDispersionGiven()) {
      throw new UsageException(
          "The option bootstrap-dispersion applies to counts of deaths; for clustered records, use"
              + " bootstrap-by.");
    }
    RecordResampler resampler =
        new RecordResampler(data.records().orElseThrow(), settings.clusterColumn());
    return new Source(
        computation.apply(narrowing.apply(data), context),
        number -> resampler.draw(seed, number),
        resampler
            .repeatedId()
            .filter(id -> settings.clusterColumn().isEmpty())
            .map(
                id ->
                    "Rows share values of "
                        + id
                        + ", but each is resampled by itself; the option bootstrap-by draws a"
                        + " person's rows together.")
            .stream()
            .toList());
  }

  private Source ofDeaths(Dataset data) {
    if (settings.clusterColumn().isPresent()) {
      throw new UsageException("The option bootstrap-by applies only to individual records.");
    }
    List<Schedule> selected = narrowing.apply(data).schedules();
    List<String> doubts = new ArrayList<>(DeathChecks.doubts(selected));
    DeathResampler resampler = new DeathResampler(data);
    Computed estimate = computation.apply(narrowing.apply(resampler.observed()), context);
    Dispersions dispersions = new Dispersions(settings, estimate.fit());
    dispersions.doubt().ifPresent(doubts::add);
    return new Source(estimate, number -> resampler.draw(seed, number, dispersions::of), doubts);
  }
}
