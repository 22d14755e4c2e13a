package org.graunt.analysis.perturbation;

import java.util.Locale;

/** What the chain tells about the remaining lifetime. */
enum Moment {
  STEPS("the mean number of steps"),
  VARIANCE("the variance"),
  SD("the standard deviation");

  private final String phrase;

  Moment(String phrase) {
    this.phrase = phrase;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  String phrase() {
    return phrase;
  }
}
