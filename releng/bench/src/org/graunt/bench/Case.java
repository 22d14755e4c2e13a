package org.graunt.bench;

/** A row of the comparison. */
interface Case {
  /**
   * What was measured, in seconds; NaN where a column does not apply.
   *
   * @param own the time that is set against the rival's
   * @param target how many times as fast as its rival Graunt should be
   */
  record Outcome(
      double rival,
      double own,
      double twoThreads,
      double target,
      double rivalProcess,
      double process,
      String agreement) {
    boolean isMissed() {
      return rival / own < target;
    }
  }

  String id();

  String title();

  String against();

  Outcome measure(Site site, Timings timings);

  /** Its hottest methods, as Markdown. */
  String profile(Site site);
}
