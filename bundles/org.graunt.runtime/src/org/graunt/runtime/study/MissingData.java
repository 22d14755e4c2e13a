package org.graunt.runtime.study;

import java.util.List;
import java.util.Optional;
import org.graunt.core.DataException;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.plugin.Context;
import org.graunt.runtime.Engine;
import org.graunt.runtime.Request;
import org.graunt.runtime.selection.Selection;

/** Tells which steps of a study with optional data cannot be run on the data that is there. */
final class MissingData {
  private MissingData() {}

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
    Dataset all = engine.files(request.data()).read(context.withSeed(request.seed()));
    try {
      Engine.requireApplicable(
          request, Selection.withoutMissing(Selection.apply(all, request.selection())));
      return Optional.empty();
    } catch (UsageException | DataException e) {
      return Optional.of(status(step, e.getMessage()));
    }
  }

  static String absent(List<String> paths) {
    return "The project has no " + String.join(", ", paths) + ".";
  }

  private static StepStatus status(PlannedStep step, String lack) {
    return new StepStatus(
        step, StepStatus.State.NO_DATA, false, Optional.empty(), List.of(lack), List.of());
  }
}
