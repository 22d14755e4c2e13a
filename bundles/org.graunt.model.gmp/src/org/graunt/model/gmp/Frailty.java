package org.graunt.model.gmp;

/** What differs between people (Horiuchi and Wilmoth, Appendix B). */
enum Frailty {
  A,
  B,
  THETA,
  AB,
  ABTHETA;

  /** As the paper names it. */
  String id() {
    return name().replace("THETA", "theta");
  }

  boolean inBackground() {
    return this == A || this == AB || this == ABTHETA;
  }

  boolean inLevel() {
    return this == B || this == AB || this == ABTHETA;
  }

  boolean inSlope() {
    return this == THETA || this == ABTHETA;
  }
}
