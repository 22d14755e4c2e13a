package org.graunt.workbench.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graunt.core.DataException;
import org.graunt.core.UsageException;
import org.graunt.core.option.Options;
import org.graunt.runtime.Settings;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyPlanner;
import org.graunt.runtime.study.StudyText;
import org.graunt.workbench.common.Plugins;

/** How a project's data is read is saved in the studies of that data, and nowhere else. */
final class DataStudies {
  private DataStudies() {}

  /** A study with no steps, which reads the data in this way. */
  static StudyText blank(String title, DataRequest data) {
    StudyText text =
        StudyText.create(title, data.paths())
            .with(StudyText.DATA, Settings.IMPORTER.id(), data.importer().orElse(""));
    for (Map.Entry<String, String> option : new TreeMap<>(data.options().given()).entrySet()) {
      text = text.with(StudyText.DATA, option.getKey(), option.getValue());
    }
    return text;
  }

  /** As the first study of just this data reads it, or else with no options. */
  static DataRequest requestFor(Project project, Path data) {
    List<String> paths = List.of(project.relative(data));
    return project.studies().stream()
        .flatMap(study -> requestOf(study).stream())
        .filter(request -> request.paths().equals(paths))
        .findFirst()
        .orElseGet(() -> new DataRequest(paths, Optional.empty(), Options.NONE));
  }

  private static Optional<DataRequest> requestOf(StudyLocation study) {
    try {
      return Optional.of(StudyPlanner.dataRequest(study.read(), Plugins.catalogue()));
    } catch (DataException | UsageException e) {
      // The Problems view tells of a faulty study.
      return Optional.empty();
    }
  }
}
