package org.graunt.runtime.bootstrap;

import org.graunt.core.chart.Values;

/**
 * What one resampling gave.
 *
 * @param reason a sentence, unless it is complete
 * @param values each figure, or NaN; none if it failed
 */
public record Replicate(Outcome outcome, String reason, Values values) {
  /** How much of the estimate's figures it has. */
  public enum Outcome {
    COMPLETE,
    INCOMPLETE,
    FAILED
  }

  private static final int LONGEST_REASON = 2000;

  public Replicate {
    reason =
        reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "..." : reason;
  }

  static Replicate failed(String reason) {
    return new Replicate(Outcome.FAILED, reason, Values.of());
  }
}
