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
    List<Run> cold = timings.repeated(() -> site.driver(id, input, "1"));
    Run warm = cold.get(0);
    double first = Run.readings(warm.err(), "seconds", 1).get(0);
    if (!site.isQuick() && first < WARM_SECONDS) {
      warm = site.driver(id, input, first < WARM_SECONDS / 5 ? "5" : "3");
    }
    Bench.note("R", Run.readings(warm.err(), "seconds", 2));
    String agreement =
        check.judge(
            new Answer("Graunt", Timings.read(ours.answer())),
            new Answer("R", warm.out()),
            () ->
                new Answer(
                    "R's check", site.driver(id, input, "verify", ours.answer().toString()).out()));
    double rival = Run.median(Run.readings(warm.err(), "seconds", 1));
    return new Outcome(
        rival,
        ours.oneThread(),
        ours.twoThreads(),
        target,
        Run.median(cold.stream().map(AgainstR::withoutDiscarded).toList()),
        ours.process(),
        agreement + discarded(warm));
  }

  @Override
  public String profile(Site site) {
    return Profile.ofWarm(site, job.apply(site));
  }

  private static double withoutDiscarded(Run run) {
    return run.seconds()
        - Run.readings(run.err(), "discarded", 1).stream().mapToDouble(time -> time).sum();
  }

  private static String discarded(Run run) {
    int failed = Run.readings(run.err(), "discarded", 1).size();
    int all = failed + Run.readings(run.err(), "seconds", 1).size();
    return failed == 0
        ? ""
        : "; %d of R's %d runs did not converge, and are not counted".formatted(failed, all);
  }
}
