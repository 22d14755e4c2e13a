package org.graunt.workbench.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.report.FileNames;
import org.graunt.runtime.catalogue.Kind;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.selection.Selection;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyText;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.project.Runs;
import org.graunt.workbench.study.StepDialog;
import org.graunt.workbench.study.StudyEditor;

/**
 * Makes a study of one step from the data on screen, and shows its result, or its form if it needs
 * options.
 */
final class NewStudy {
  private NewStudy() {}

  static void from(
      Project project, DataRequest source, Dataset data, Optional<Stratum> stratum, Kind kind) {
    Map<String, String> selection = new LinkedHashMap<>();
    stratum.ifPresent(
        people -> {
          List<Schedule> series = data.surfaces().get(people);
          boolean several =
              data.surfaces().keySet().stream().map(Stratum::population).distinct().count() > 1;
          if (several) {
            selection.put(Selection.POPULATION.id(), people.population().name());
          }
          selection.put(Selection.SEX.id(), people.sex().id());
          selection.put(
              (people.timeline() == Timeline.PERIOD ? Selection.YEARS : Selection.COHORTS).id(),
              new YearSpan(series.get(0).key().year(), series.get(series.size() - 1).key().year())
                  .toString());
          selection.put(Selection.AGES.id(), "");
        });
    StepDialog.forNewStudy(
        kind,
        data,
        selection,
        choice ->
            Tasks.attempt(
                () -> {
                  String subject =
                      stratum
                          .map(people -> people.population().name())
                          .orElse(source.paths().get(0).replaceAll(".*/|(?<=[^/])\\.\\w+$", ""));
                  StudyText text = DataStudies.blank(choice.title() + ": " + subject, source);
                  for (Map.Entry<String, String> key : choice.selection().entrySet()) {
                    text = text.with(StudyText.SELECTION, key.getKey(), key.getValue());
                  }
                  StudyLocation study =
                      project.addStudy(
                          FileNames.slug(subject + " " + choice.id()),
                          text.withStep(choice.id(), choice.keys()));
                  ((StudyEditor) Editors.openStudy(study)).showStep(choice.id());
                  if (!choice.needsOptions()) {
                    Runs.start(study, Optional.of(choice.id()));
                  }
                }));
  }
}
