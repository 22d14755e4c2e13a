package org.graunt.workbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.store.ResultWriter;
import org.graunt.runtime.store.StoredResult;
import org.graunt.runtime.study.StepStatus;
import org.graunt.runtime.study.Study;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.workbench.common.Icon;

/**
 * An entry of the explorer.
 *
 * @param path its file or folder; for a step, that of its result
 */
record Node(Type type, Project project, Path path) {

  enum Type {
    PROJECT,
    DATA,
    STUDIES,
    RESULTS,
    DATA_FOLDER,
    DATA_FILE,
    STUDY,
    STEP,
    STUDY_RESULTS,
    RESULT,
    REPORT
  }

  static Node of(Project project) {
    return new Node(Type.PROJECT, project, project.folder());
  }

  String fileName() {
    return String.valueOf(path.getFileName());
  }

  Optional<StudyLocation> study() {
    return switch (type) {
      case STUDY -> Optional.of(new StudyLocation(path));
      case STUDY_RESULTS -> Optional.of(project.study(fileName()));
      case STEP, RESULT, REPORT ->
          Optional.of(project.study(path.getName(path.getNameCount() - 2).toString()));
      default -> Optional.empty();
    };
  }

  List<Node> children() {
    return switch (type) {
      case PROJECT ->
          Files.isDirectory(path)
              ? List.of(
                  child(Type.DATA, StudyLocation.DATA),
                  child(Type.STUDIES, StudyLocation.STUDIES),
                  child(Type.RESULTS, StudyLocation.RESULTS))
              : List.of();
      case DATA, DATA_FOLDER ->
          members(
              member -> true,
              member -> member instanceof IContainer ? Type.DATA_FOLDER : Type.DATA_FILE);
      case STUDIES ->
          members(member -> member.getName().endsWith(Study.SUFFIX), member -> Type.STUDY).stream()
              .sorted(Comparator.comparing(Node::label, String.CASE_INSENSITIVE_ORDER))
              .toList();
      case STUDY ->
          Statuses.steps(new StudyLocation(path)).stream()
              .map(
                  status ->
                      new Node(
                          Type.STEP,
                          project,
                          new StudyLocation(path).step(status.step().name()).path()))
              .toList();
      case RESULTS -> members(IContainer.class::isInstance, member -> Type.STUDY_RESULTS);
      case STUDY_RESULTS ->
          members(
                  member ->
                      member instanceof IContainer folder
                              && folder.findMember(StoredResult.INDEX) != null
                          || member.getName().equals(ResultWriter.REPORT),
                  member -> member instanceof IContainer ? Type.RESULT : Type.REPORT)
              .stream()
              .sorted(Comparator.comparing(Node::type))
              .toList();
      default -> List.of();
    };
  }

  String label() {
    return switch (type) {
      case DATA -> "Data";
      case STUDIES -> "Studies";
      case RESULTS -> "Results";
      case STUDY -> new StudyLocation(path).name();
      case REPORT -> "Report";
      default -> fileName();
    };
  }

  /** A few words beside the label, so that colour is never the only sign. */
  String remark() {
    if (type == Type.PROJECT) {
      return Files.isDirectory(path) ? "" : "folder not found";
    }
    if (type == Type.STEP
        && study()
            .flatMap(Runs::progress)
            .filter(progress -> progress.step().equals(fileName()))
            .isPresent()) {
      return "running";
    }
    return state()
        .filter(state -> type == Type.STEP || state != StepStatus.State.CURRENT)
        .map(StepStatus.State::words)
        .orElse("");
  }

  Icon icon() {
    return switch (type) {
      case PROJECT -> Icon.PROJECT;
      case DATA, DATA_FILE -> Icon.DATA;
      case STUDIES, STUDY -> Icon.STUDY;
      case RESULTS, RESULT -> Icon.CHART;
      case DATA_FOLDER, STUDY_RESULTS -> Icon.FOLDER;
      case STEP -> state().map(Icon::of).orElse(Icon.NOT_RUN);
      case REPORT -> Icon.REPORT;
    };
  }

  private Optional<StepStatus.State> state() {
    return study()
        .filter(study -> type == Type.STEP || type == Type.RESULT)
        .flatMap(study -> Statuses.step(study, fileName()))
        .map(StepStatus::state);
  }

  private List<Node> members(Predicate<IResource> shown, Function<IResource, Type> typeOf) {
    return Projects.members(project, path).stream()
        .filter(shown)
        .map(member -> child(typeOf.apply(member), member.getName()))
        .toList();
  }

  private Node child(Type kind, String name) {
    return new Node(kind, project, path.resolve(name));
  }
}
