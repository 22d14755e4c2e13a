package org.graunt.runtime.study;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.core.DataException;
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

  static void write(
      StudyLocation location, Study study, List<StepStatus> statuses, Catalogue catalogue)
      throws IOException {
    List<ReportSection> sections =
        statuses.stream().map(status -> section(location, status, catalogue)).toList();
    String html =
        HtmlReport.of(
            study.header().get(StudyPlanner.TITLE).orElse(location.name()),
            study.header().get("description").orElse(""),
            sections);
    // An unchanged report keeps its date, so that backups and version control see no change.
    if (!Files.isRegularFile(location.report())
        || !Hashes.of(location.report()).equals(Hashes.of(html))) {
      AtomicFile.write(location.report(), AtomicFile.text(html));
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
    if (status.error().isPresent() && stored.isPresent()) {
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
