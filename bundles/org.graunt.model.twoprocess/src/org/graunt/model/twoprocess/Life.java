package org.graunt.model.twoprocess;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Draws lives from the process itself, equations S1 and S6, with no error from time steps.
 *
 * <p>Vitality jumps from one challenge to the next by its exact normal increment. Whether it
 * touched zero in between, and when, is drawn from the Brownian bridge.
 */
record Life(Vitality vitality, RandomGenerator random) {

  /** Nobody is followed beyond this age. */
  static final int HORIZON = 400;

  /**
   * @param cause empty for someone who reaches the horizon
   */
  record End(double age, Optional<Part> cause) {}

  /**
   * @param challenge its size, or NaN where there is none
   */
  record Moment(double age, double vitality, double challenge) {}

  /** A life whose vitality is looked at only when it is challenged. */
  End draw() {
    return draw(HORIZON, moment -> {});
  }

  /** A life whose vitality is also reported every {@code step} years. */
  End draw(double step, Consumer<Moment> watcher) {
    double age = 0;
    double level = 1;
    double nextLook = step;
    double nextChallenge = random.nextExponential() / vitality.lambda();
    watcher.accept(new Moment(age, level, Double.NaN));
    while (age < HORIZON) {
      double span = Math.min(nextLook, nextChallenge) - age;
      double variance = vitality.s() * vitality.s() * span;
      double next = level - vitality.r() * span + Math.sqrt(variance) * random.nextGaussian();
      // The bridge touches zero with probability exp(-2 level next / variance).
      if (2 * level * next <= variance * random.nextExponential()) {
        age += span * shareBeforePassage(level, Math.abs(next), variance);
        watcher.accept(new Moment(age, 0, Double.NaN));
        return new End(age, Optional.of(Part.INTRINSIC));
      }
      level = next;
      if (nextChallenge < nextLook) {
        age = nextChallenge;
        double challenge = vitality.beta() * random.nextExponential();
        watcher.accept(new Moment(age, level, challenge));
        if (challenge > level) {
          return new End(age, Optional.of(Part.EXTRINSIC));
        }
        nextChallenge += random.nextExponential() / vitality.lambda();
      } else {
        age = nextLook;
        watcher.accept(new Moment(age, level, Double.NaN));
        nextLook += step;
      }
    }
    return new End(HORIZON, Optional.empty());
  }

  /**
   * The share of a step that passes before a bridge first touches zero, given its distances from
   * zero at both ends. The odds of that share are inverse Gaussian with the mean from / to and the
   * shape from^2 / variance. Their reciprocal is drawn as by Michael, Schucany and Haas (1976).
   */
  private double shareBeforePassage(double from, double to, double variance) {
    double ratio = to / from;
    double noise = Math.pow(random.nextGaussian() / from, 2) * variance / 2;
    double root = ratio + noise + Math.sqrt(noise * (noise + 2 * ratio));
    return 1 / (1 + (random.nextDouble() * (root + ratio) <= root ? root : ratio * ratio / root));
  }
}
