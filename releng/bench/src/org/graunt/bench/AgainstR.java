package org.graunt.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * A job beside the R script that has the case's id for its name.
 *
 * @param target NaN for a row that only informs
 */
record AgainstR(
    String id, String title, String against, double target, Function<Site, Job> job, Check check)
    implements Case {
  /** R's warm runs take about this long in all. A run that takes longer needs no warming. */
  private static final double WARM_SECONDS = 10;

  @Override
  public Outcome measure(Site site, Timings timings) {
    Job work = job.apply(site);
    Timings.Timing ours = timings.of(work);
    Path input =
        work.stage() == Job.Stage.PERTURBATION
            ? timings.of(work.at(Job.Stage.FIT)).answer()
            : work.data();
    List<Run> cold = timings.repeated(() -> site.driver(id, input, "1", "1"));
    Run warm = cold.get(0);
    double first = Run.readings(warm.err(), "seconds", 1).get(0);
    int failed = discarded(warm).size();
    if (!site.isQuick() && first < WARM_SECONDS) {
      // It starts from the first seed that converged.
      warm = site.driver(id, input, first < WARM_SECONDS / 5 ? "5" : "3", "" + (failed + 1));
      failed += discarded(warm).size();
    }
    Bench.note("R", Run.readings(warm.err(), "seconds", 2));
    String agreement =
        check.judge(
            new Answer("Graunt", Timings.read(ours.answer())),
            new Answer("R", warm.out()),
            () ->
                new Answer(
                    "R's check", site.driver(id, input, "verify", ours.answer().toString()).out()));
    List<Double> times = Run.readings(warm.err(), "seconds", 1);
    return new Outcome(
        Run.median(times),
        ours.oneThread(),
        ours.twoThreads(),
        target,
        Run.median(cold.stream().map(AgainstR::withoutDiscarded).toList()),
        ours.process(),
        failed == 0
            ? agreement
            : agreement
                + "; R failed to converge in %d of %d runs"
                    .formatted(failed, failed + times.size()));
  }

  @Override
  public String profile(Site site) {
    return Profile.ofWarm(site, job.apply(site));
  }

  private static double withoutDiscarded(Run run) {
    return run.seconds() - discarded(run).stream().mapToDouble(time -> time).sum();
  }

  private static List<Double> discarded(Run run) {
    return Run.readings(run.err(), "discarded", 1);
  }
}
