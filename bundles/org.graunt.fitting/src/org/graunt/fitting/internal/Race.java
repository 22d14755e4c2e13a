package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.graunt.core.plugin.Context;

/**
 * Searches from many starts at little cost: all take a few steps, and only the leaders go on. No
 * runner is dropped within a heat for being slow: that halves the time, but misses the best optimum
 * of about one mixture in fifty.
 */
final class Race {
  /** The runners that may go on after so many more steps: a share of them, but at least a few. */
  private record Heat(int steps, double share, int atLeast) {}

  private static final List<Heat> HEATS =
      List.of(new Heat(15, 0.33, 24), new Heat(30, 0.33, 8), new Heat(100, 0, 3));

  /** Runners whose losses differ by less than this share are taken to be at one optimum. */
  private static final double TIE = 1e-5;

  private Race() {}

  /** The leaders' optima, the best first. */
  static List<Descent> run(LossSurface surface, List<double[]> starts, Context context) {
    List<Minimiser> runners =
        starts.stream().map(start -> Minimiser.wary(surface, start, context)).toList();
    for (Heat heat : HEATS) {
      runners.forEach(runner -> runner.approach(heat.steps()));
      runners = leaders(runners, Math.max(heat.atLeast(), (int) (heat.share() * runners.size())));
    }
    return runners.stream()
        .map(Minimiser::run)
        .sorted(Comparator.comparingDouble(Descent::loss))
        .toList();
  }

  private static List<Minimiser> leaders(List<Minimiser> runners, int places) {
    List<Minimiser> leaders = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (Minimiser runner :
        runners.stream().sorted(Comparator.comparingDouble(Minimiser::loss)).toList()) {
      if (leaders.size() < places
          && Double.isFinite(runner.loss())
          && runner.loss() > last * (1 + TIE)) {
        leaders.add(runner);
        last = runner.loss();
      }
    }
    return leaders;
  }
}
