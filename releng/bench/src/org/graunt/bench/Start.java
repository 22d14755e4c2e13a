package org.graunt.bench;

import java.util.ArrayList;
import java.util.List;
import org.graunt.testkit.ClassPathPlugins;

/** The whole process of a command that computes nothing. */
record Start(String id, String title, String against) implements Case {
  private static final List<String> COMMAND = List.of("list");

  private static final int RUNS = 15;

  @Override
  public Outcome measure(Site site, Timings timings) {

    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    for (int run = 0; run < (site.isQuick() ? 1 : RUNS); run++) {
      Run list = site.graunt("", COMMAND).succeeded();
      Run empty = site.rscript("-e", "0").succeeded();
      if (!ClassPathPlugins.models().keySet().stream().allMatch(list.out()::contains)) {
        throw new BenchException("the list lacks some of the product's models.");
      }
      ours.add(list.seconds());
      theirs.add(empty.seconds());
    }
    double rival = Run.median(theirs);
    double own = Run.median(ours);
    return new Outcome(rival, own, Double.NaN, 0.5, rival, own, "every model is listed");
  }

  @Override
  public String profile(Site site) {
    return Profile.ofProcess(site, COMMAND);
  }
}
