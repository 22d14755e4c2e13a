package org.graunt.runtime.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.About;
import org.graunt.report.HtmlReport;
import org.graunt.report.ReportSection;
import org.graunt.runtime.Hashes;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Kind;
import org.graunt.runtime.store.AtomicFile;
import org.graunt.runtime.store.StoredResult;

/** The report of a whole study, made from its stored results. */
final class StudyReport {
  private StudyReport() {}

  /**
   * Steps that an exhibit shows, and their inputs, have no section of their own.
   *
   * @throws DataException once the report is written, if an exhibit names what no result has
   */
  static void write(
      StudyLocation location, Study study, List<StepStatus> statuses, Catalogue catalogue)
      throws IOException {
    StepResults results = new StepResults(location, statuses);
    List<Finding> findings =
        study.exhibits().stream().map(exhibit -> new Finding(exhibit, results)).toList();
    Set<String> used =
        findings.stream()
            .flatMap(finding -> finding.steps().stream())
            .flatMap(
                name ->
                    Stream.concat(
                        Stream.of(name),
                        study.step(name).flatMap(step -> step.get(StudyPlanner.INPUT)).stream()))
            .collect(Collectors.toSet());
    List<ReportSection> sections =
        statuses.stream()
            .filter(status -> !used.contains(status.step().name()))
            .map(status -> section(location, status, catalogue))
            .toList();
    update(
        location.report(),
        HtmlReport.of(
            study.header().get(StudyPlanner.TITLE).orElse(location.name()),
            study.header().get("description").orElse(""),
            findings.stream().map(Finding::forReport).toList(),
            sections));
    if (study.exhibits().stream().anyMatch(exhibit -> !exhibit.published().isEmpty())) {
      update(Comparisons.file(location), Comparisons.csv(findings));
    }
    List<Problem> faults = findings.stream().flatMap(finding -> finding.faults().stream()).toList();
    if (!faults.isEmpty()) {
      throw new DataException(faults);
    }
  }

  /** An unchanged file keeps its date, so that backups and version control see no change. */
  private static void update(Path file, String text) throws IOException {
    if (!Files.isRegularFile(file) || !Hashes.of(file).equals(Hashes.of(text))) {
      AtomicFile.write(file, AtomicFile.text(text));
    }
  }

  private static ReportSection section(
      StudyLocation location, StepStatus status, Catalogue catalogue) {
    List<String> notices = new ArrayList<>();
    Optional<StoredResult> stored = Optional.empty();
    try {
      stored = location.step(status.step().name()).result().map(StoredResult::read);
    } catch (DataException e) {
      notices.add(e.getMessage());
    }
    status
        .error()
        .ifPresent(error -> notices.add("This step could not be run. " + error.getMessage()));
    boolean lacksData = status.state() == StepStatus.State.NO_DATA;
    if (lacksData) {
      notices.addAll(status.warnings());
    }
    if ((lacksData || status.error().isPresent()) && stored.isPresent()) {
      notices.add("What follows is its last result, which is out of date.");
    }
    List<About> methods =
        stored.stream()
            .flatMap(one -> one.provenance().pluginIds().stream())
            .flatMap(id -> catalogue.find(id).stream())
            .filter(one -> one.kind() != Kind.IMPORTER)
            .map(one -> one.plugin().about())
            .toList();
    return new ReportSection(
        status.step().title(),
        status.step().name() + "/",
        stored.map(StoredResult::result),
        notices,
        methods,
        stored.map(one -> one.provenance().lines()).orElse(List.of()));
  }
}
