package org.graunt.examples;

import java.util.Locale;
import org.graunt.runtime.study.Study;

/** The papers that a shipped study repeats. */
public enum Paper {
  AVRAAM("Avraam, Arnold, Jones and Vasiev"),
  ENGELMAN("Engelman, Caswell and Agree"),
  HORIUCHI_WILMOTH("Horiuchi and Wilmoth"),
  LI_YANG("Li and Yang"),
  TULJAPURKAR_EDWARDS("Tuljapurkar and Edwards");

  private final String authors;

  Paper(String authors) {
    this.authors = authors;
  }

  public String authors() {
    return authors;
  }

  /** Its name in commands, and its study's. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String resource() {
    return "papers/" + id() + Study.SUFFIX;
  }
}
