package org.graunt.core.plugin;

import java.util.Optional;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.result.Result;

/**
 * A fitted model. What analyses can do with it is told by the capability interfaces that it
 * implements, such as {@link FittedLaws}.
 */
public interface Fit {

  /** The tables and charts of the fit itself. */
  Result result();

  /** This fit as the capability, if it has it. */
  default <T> Optional<T> as(Class<T> capability) {
    return Optional.<Fit>of(this).filter(capability::isInstance).map(capability::cast);
  }
}
