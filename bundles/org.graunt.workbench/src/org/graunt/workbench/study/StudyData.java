package org.graunt.workbench.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Monitor;
import org.graunt.runtime.Defaults;
import org.graunt.runtime.Settings;
import org.graunt.runtime.data.DataFiles;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.selection.Selection;
import org.graunt.runtime.study.Study;
import org.graunt.runtime.study.StudyPlanner;
import org.graunt.workbench.common.Plugins;

/**
 * The data of the study in an editor, read once and again only when its files change. Call it in a
 * job.
 */
final class StudyData {
  private record Read(DataRequest request, List<Long> stamps, DataFiles files) {}

  private final Path project;
  private Optional<Read> last = Optional.empty();

  StudyData(Path project) {
    this.project = project;
  }

  /** The study's data under the selection among these values. */
  Dataset selected(Study study, Map<String, String> values, Monitor monitor) {
    if (study.files().isEmpty()) {
      throw new UsageException(
          "The study has no data yet; choose its files under Data and selection.");
    }
    return selected(
        StudyPlanner.dataRequest(study, Plugins.catalogue()),
        Settings.take(values, Selection.options()),
        monitor);
  }

  synchronized Dataset selected(DataRequest request, Options selection, Monitor monitor) {
    DataFiles found = DataFiles.find(Plugins.catalogue(), project, request);
    List<Long> stamps = found.paths().stream().map(path -> path.toFile().lastModified()).toList();
    Read read =
        last.filter(earlier -> earlier.request().equals(request) && earlier.stamps().equals(stamps))
            .orElse(new Read(request, stamps, found));
    last = Optional.of(read);
    return Selection.withoutMissing(
        Selection.apply(read.files().read(Defaults.context().withMonitor(monitor)), selection));
  }
}
