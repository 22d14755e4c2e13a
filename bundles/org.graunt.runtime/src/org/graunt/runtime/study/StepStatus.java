package org.graunt.runtime.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graunt.core.GrauntException;

/**
 * How a step stands.
 *
 * @param ran whether it was computed just now
 * @param error why it has no current result, if it was tried or cannot be
 * @param failures what its current result could not compute
 */
public record StepStatus(
    PlannedStep step,
    State state,
    boolean ran,
    Optional<GrauntException> error,
    List<String> warnings,
    List<String> failures) {

  /** Whether the stored result is what the study asks for. */
  public enum State {
    CURRENT,
    NOT_RUN,
    OUT_OF_DATE,
    SUBMITTED,
    FAILED;

    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  public StepStatus {
    warnings = List.copyOf(warnings);
    failures = List.copyOf(failures);
  }

  public static StepStatus of(PlannedStep step, State state) {
    return new StepStatus(step, state, false, Optional.empty(), List.of(), List.of());
  }

  public static StepStatus failed(PlannedStep step, GrauntException error) {
    return new StepStatus(step, State.FAILED, false, Optional.of(error), List.of(), List.of());
  }
}
