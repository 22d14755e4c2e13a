package org.graunt.bench;

import java.util.stream.Stream;

/** A bootstrap on two threads, beside itself on one. */
record TwoThreads(String id, String title, String against) implements Case {
  @Override
  public Outcome measure(Site site, Timings timings) {
    Job job = Jobs.bootstrap(site);
    Timings.Timing timing = timings.of(job);
    Run single =
        site.graunt("", Stream.concat(job.command().stream(), Stream.of("--threads", "1")).toList())
            .succeeded();
    if (!single.out().equals(Timings.read(timing.answer()))) {
      throw new BenchException("the launcher prints other bytes with one thread.");
    }
    return new Outcome(
        timing.oneThread(),
        timing.twoThreads(),
        timing.twoThreads(),
        1.8,
        single.seconds(),
        timing.process(),
        "the same bytes in every table");
  }

  @Override
  public String profile(Site site) {
    return Profile.ofWarm(site, Jobs.bootstrap(site));
  }
}
