package org.graunt.workbench.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Monitor;
import org.graunt.runtime.Defaults;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.study.StepStatus;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyRunner;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Plugins;

/** How every study of the open projects stands, kept up to date in the background. */
public final class Statuses {

  /** A problem of a study, at a line of it. */
  public record Finding(StudyLocation study, int line, String message) {}

  private record Inspection(List<StepStatus> steps, List<Finding> findings) {}

  private static final Map<Project, Map<StudyLocation, Inspection>> INSPECTIONS =
      new ConcurrentHashMap<>();
  private static final Map<StudyLocation, List<Finding>> UNSAVED = new ConcurrentHashMap<>();
  private static final Set<Project> STALE = ConcurrentHashMap.newKeySet();
  private static final Job INSPECTOR = Job.createSystem("Checking studies", Statuses::inspectStale);

  private Statuses() {}

  public static void refresh(Project project) {
    STALE.add(project);
    INSPECTOR.schedule();
    Changes.announce();
  }

  static void stop() throws InterruptedException {
    STALE.clear();
    INSPECTOR.cancel();
    INSPECTOR.join();
  }

  public static List<StepStatus> steps(StudyLocation study) {
    return Optional.ofNullable(
            INSPECTIONS.getOrDefault(new Project(study.project()), Map.of()).get(study))
        .map(Inspection::steps)
        .orElse(List.of());
  }

  public static Optional<StepStatus> step(StudyLocation study, String name) {
    return steps(study).stream().filter(status -> status.step().name().equals(name)).findFirst();
  }

  /** While a study has unsaved changes, its editor's findings stand in for those of its file. */
  public static void setUnsaved(StudyLocation study, Optional<List<Finding>> findings) {
    UNSAVED.compute(study, (key, before) -> findings.orElse(null));
    Changes.announce();
  }

  static List<Finding> findings() {
    return Projects.all().stream()
        .flatMap(project -> INSPECTIONS.getOrDefault(project, Map.of()).entrySet().stream())
        .flatMap(
            entry -> UNSAVED.getOrDefault(entry.getKey(), entry.getValue().findings()).stream())
        .distinct()
        .toList();
  }

  public static List<Finding> findings(StudyLocation study, List<Problem> problems) {
    return problems.stream()
        .map(
            problem ->
                new Finding(
                    study,
                    Math.max(1, problem.line()),
                    Character.toUpperCase(problem.cause().charAt(0))
                        + problem.cause().substring(1)))
        .toList();
  }

  private static void inspectStale(IProgressMonitor monitor) {
    for (Project project : List.copyOf(STALE)) {
      STALE.remove(project);
      Map<StudyLocation, Inspection> inspections = new LinkedHashMap<>();
      try {
        project.studies().stream()
            .takeWhile(study -> !monitor.isCanceled())
            .forEach(study -> inspections.put(study, inspect(study)));
      } catch (DataException e) {
        // The folder cannot be listed, so the explorer shows no studies either.
        inspections.clear();
      }
      INSPECTIONS.put(project, inspections);
      Changes.announce();
    }
  }

  private static Inspection inspect(StudyLocation study) {
    try {
      List<StepStatus> steps =
          new StudyRunner(study, Plugins.catalogue(), Defaults.context(), Monitor.NONE).inspect();
      return new Inspection(
          steps, steps.stream().flatMap(status -> findings(study, status)).toList());
    } catch (DataException e) {
      return new Inspection(List.of(), findings(study, e.problems()));
    }
  }

  private static Stream<Finding> findings(StudyLocation study, StepStatus status) {
    if (!status.step().problems().isEmpty()) {
      return findings(study, status.step().problems()).stream();
    }
    return Stream.concat(
            status.error().stream().flatMap(error -> error.getMessage().lines()),
            status.failures().stream())
        .map(message -> new Finding(study, status.step().section().line(), message));
  }
}
