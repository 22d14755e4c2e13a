package org.graunt.analysis.subgroupvariance;

import java.util.Optional;

/**
 * What one method says of one group.
 *
 * @param lifetime empty if its fit failed
 * @param errors standard errors, which only the observed, restricted moments have
 */
record Implied(
    int group,
    Method method,
    Optional<Lifetime> lifetime,
    Lifetime.Moments moments,
    Lifetime.Moments errors) {

  static Implied of(Subgroups groups, Models models, int group, Method method, boolean restricted) {
    Optional<Lifetime> lifetime = models.lifetime(method, group);
    return new Implied(
        group,
        method,
        lifetime,
        lifetime
            .map(restricted ? Lifetime::restricted : Lifetime::extrapolated)
            .orElse(Lifetime.Moments.NONE),
        lifetime
            .filter(one -> restricted && method == Method.OBSERVED)
            .map(one -> one.standardErrors(groups.observed().get(group)))
            .orElse(Lifetime.Moments.NONE));
  }

  /** The share alive at the end. */
  double surviving() {
    return lifetime.map(one -> one.survival(one.end())).orElse(Double.NaN);
  }

  boolean failed() {
    return Double.isNaN(moments.mean());
  }
}
