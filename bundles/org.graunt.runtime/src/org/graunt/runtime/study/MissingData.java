package org.graunt.runtime.study;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.GrauntException;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.plugin.Context;
import org.graunt.runtime.Engine;
import org.graunt.runtime.Failures;
import org.graunt.runtime.Request;
import org.graunt.runtime.selection.Selection;
import org.graunt.runtime.store.Provenance;
import org.graunt.runtime.store.StepFolder;

/** Tells which steps of a study with optional data cannot be run on the data that is there. */
final class MissingData {
  /** Tells a recorded lack from a recorded error. */
  private static final String LACK = "Lacking data: ";

  private MissingData() {}

  /** Keeps a lack that took reading the data to find, so that it can be shown without that. */
  static StepStatus recorded(StepStatus status, StepFolder folder, Provenance provenance) {
    if (status.state() == StepStatus.State.NO_DATA) {
      try {
        folder.recordError(provenance, LACK + String.join(" ", status.warnings()));
      } catch (IOException e) {
        throw Failures.writing(folder.path(), e);
      }
    }
    return status;
  }

  /** The status that a recorded message stands for, if that is a lack which the study allows. */
  static Optional<StepStatus> recalled(PlannedStep step, String message) {
    return step.request()
        .filter(request -> request.data().optional() && message.startsWith(LACK))
        .map(request -> status(step, message.substring(LACK.length())));
  }

  /** The status of a step none of whose files is there. */
  static Optional<StepStatus> files(PlannedStep step, StudyLocation location) {
    return step.request()
        .map(Request::data)
        .filter(
            data ->
                data.optional()
                    && !data.paths().isEmpty()
                    && data.absent(location.project()).equals(data.paths()))
        .map(data -> status(step, absent(data.paths())));
  }

  /** The status of a step whose data lacks what it selects, or what its plugins need. */
  static Optional<StepStatus> selection(PlannedStep step, Engine engine, Context context) {
    Request request = step.request().orElseThrow();
    if (!request.data().optional()) {
      return Optional.empty();
    }
    // Data that cannot be read is damaged, not lacking, and stays an error.
    Dataset all = read(request, engine, context);
    try {
      Engine.requireApplicable(
          request, Selection.withoutMissing(Selection.apply(all, request.selection())));
      return Optional.empty();
    } catch (UsageException | DataException e) {
      return Optional.of(status(step, e.getMessage()));
    }
  }

  /**
   * What a plugin refuses or cannot compute from only part of the selected data is put down to the
   * lack. A fault of the plugin's is not.
   */
  static StepStatus excused(StepStatus status, Engine engine, Context context) {
    Request request = status.step().request().orElseThrow();
    Optional<GrauntException> refusal = status.error().filter(UsageException.class::isInstance);
    if (!request.data().optional()
        || refusal.isEmpty() && status.failures().isEmpty()
        || !isIncomplete(Selection.apply(read(request, engine, context), request.selection()))) {
      return status;
    }
    return refusal
        .map(error -> status(status.step(), error.getMessage()))
        .orElseGet(
            () ->
                new StepStatus(
                    status.step(),
                    StepStatus.State.CURRENT,
                    status.ran(),
                    Optional.empty(),
                    Stream.concat(status.warnings().stream(), status.failures().stream()).toList(),
                    List.of()));
  }

  /** A cohort that is taken from periods has no deaths at the ages that those do not cover. */
  private static boolean isIncomplete(Dataset selected) {
    return selected.warnings().stream().anyMatch(Selection::isShortfall)
        || selected.schedules().stream()
            .anyMatch(
                one ->
                    one.has(Measure.DEATHS)
                        && Arrays.stream(one.values(Measure.DEATHS)).anyMatch(Double::isNaN));
  }

  private static Dataset read(Request request, Engine engine, Context context) {
    return engine.files(request.data()).read(context.withSeed(request.seed()));
  }

  static String absent(List<String> paths) {
    return "The project has no " + String.join(", ", paths) + ".";
  }

  private static StepStatus status(PlannedStep step, String lack) {
    return new StepStatus(
        step, StepStatus.State.NO_DATA, false, Optional.empty(), List.of(lack), List.of());
  }
}
