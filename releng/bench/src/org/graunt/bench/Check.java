package org.graunt.bench;

import java.util.function.Supplier;

/** How the two sides' answers must agree. */
enum Check {
  /** The tolerance is a hundredth of a unit of deviance, or a tenth of a standard error. */
  SILER {
    @Override
    String judge(Answer ours, Answer theirs, Supplier<Answer> verified) {
      ours.requireClose(verified.get(), "deviance", 0.01, 0);
      ours.requireNoHigher(theirs, "deviance", 1e-6);
      return "all within 0.01 of the optimal deviance; Nelder-Mead misses it in %d"
          .formatted(ours.countBelow(theirs, "deviance", 0.01, 0));
    }
  },
  SURFACE {
    @Override
    String judge(Answer ours, Answer theirs, Supplier<Answer> verified) {
      ours.requireClose(theirs, "deviance", 0, 1e-8);
      ours.requireClose(theirs, "parameters", 0, 0);
      return "the same deviance within 1e-8, and the same rank";
    }
  },
  MIXTURE {
    @Override
    String judge(Answer ours, Answer theirs, Supplier<Answer> verified) {
      ours.requireClose(verified.get(), "rss", 0, 1e-8);
      ours.requireNoHigher(theirs, "rss", 1e-6);
      return "no RSS is higher than R's, and %d are lower by over 0.1%%"
          .formatted(ours.countBelow(theirs, "rss", 0, 1e-3));
    }
  },
  COX {
    @Override
    String judge(Answer ours, Answer theirs, Supplier<Answer> verified) {
      ours.requireClose(theirs, "estimate", 1e-6, 0);
      ours.requireClose(theirs, "se", 0, 1e-6);
      ours.requireClose(theirs, "log_likelihood", 0, 1e-10);
      return "the same estimates and errors within 1e-6";
    }
  },
  PERTURBATION {
    @Override
    String judge(Answer ours, Answer theirs, Supplier<Answer> verified) {
      ours.requireClose(theirs, "variance", 1e-9, 1e-8);
      ours.requireClose(theirs, "variance_sensitivity", 1e-9, 1e-8);
      return "the same variances and sensitivities within 1e-8";
    }
  };

  /**
   * Says what agrees, or throws.
   *
   * @param verified what the function verify of R's script makes of our answer
   */
  abstract String judge(Answer ours, Answer theirs, Supplier<Answer> verified);
}
