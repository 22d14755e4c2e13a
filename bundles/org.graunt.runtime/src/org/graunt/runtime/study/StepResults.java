package org.graunt.runtime.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.runtime.Settings;
import org.graunt.runtime.selection.Selection;
import org.graunt.runtime.store.StoredResult;

/** The results that a run has left current, each read once. An outdated one is never given out. */
final class StepResults {
  private final StudyLocation location;
  private final Map<String, StepStatus> statuses = new HashMap<>();
  private final Map<String, Optional<Result>> results = new HashMap<>();

  StepResults(StudyLocation location, List<StepStatus> statuses) {
    this.location = location;
    statuses.forEach(status -> this.statuses.put(status.step().name(), status));
  }

  /**
   * The status of the part's step.
   *
   * @throws DataException if the study has no such step
   */
  StepStatus status(Exhibit.Part part) {
    if (!statuses.containsKey(part.step())) {
      throw part.fault(
          "the study has no step '"
              + part.step()
              + "'"
              + Settings.suggestion(part.step(), statuses.keySet()));
    }
    return statuses.get(part.step());
  }

  Optional<Result> result(Exhibit.Part part) {
    StepStatus status = status(part);
    return status.error().isPresent() || status.state() == StepStatus.State.NO_DATA
        ? Optional.empty()
        : results.computeIfAbsent(
            part.step(),
            step -> location.step(step).result().map(StoredResult::read).map(StoredResult::result));
  }

  /**
   * The chosen rows of the part's table; empty if there is no result, or none of its rows is
   * chosen.
   */
  Optional<Rows> rows(Exhibit.Part part) {
    return result(part)
        .map(
            result ->
                result
                    .table(part.id())
                    .orElseThrow(
                        () ->
                            part.fault(
                                "the step "
                                    + part.step()
                                    + " has no table '"
                                    + part.id()
                                    + "'; it has "
                                    + result.tables().stream()
                                        .map(Table::id)
                                        .collect(Collectors.joining(", "))
                                    + ".")))
        .filter(table -> table.rowCount() > 0)
        .map(table -> new Rows(table, part))
        .filter(rows -> !rows.indexes().isEmpty());
  }

  /** Sentences on what the part's step asks for and the data lacks. */
  List<String> lacks(Exhibit.Part part) {
    StepStatus status = status(part);
    if (status.state() == StepStatus.State.NO_DATA) {
      return status.warnings();
    }
    return Stream.concat(
            status
                .step()
                .request()
                .map(request -> request.data().absent(location.project()))
                .filter(paths -> !paths.isEmpty())
                .map(MissingData::absent)
                .stream(),
            result(part).stream()
                .flatMap(result -> result.warnings().stream())
                .filter(Selection::isShortfall))
        .toList();
  }
}
