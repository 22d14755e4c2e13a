package org.graunt.analysis.subgroupvariance;

import java.util.Locale;

/** A way to a group's distribution of the age at death. */
enum Method {
  OBSERVED("Observed"),
  COX("Proportional hazards"),
  COX_STRATIFIED("Stratified Cox"),
  COX_VARYING("Age-varying Cox"),
  AFT("Accelerated failure time"),
  GOMPERTZ("Gompertz by group");

  private final String title;

  Method(String title) {
    this.title = title;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String title() {
    return title;
  }
}
