package org.graunt.core.law;

import java.util.List;

/** The capability of a law that holds hazards of the form level exp(slope x). */
public interface GompertzTerms {
  /**
   * One such hazard, by the indexes of its parameters. A level that is not declared positive is a
   * logarithm.
   */
  record Term(String name, int level, int slope) {}

  List<Term> gompertzTerms();
}
