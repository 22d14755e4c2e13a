package org.graunt.runtime.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.core.Problem;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Model;
import org.graunt.runtime.NamedModels;
import org.graunt.runtime.Request;
import org.graunt.runtime.Settings;
import org.graunt.runtime.bootstrap.Bootstrap;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.selection.Selection;

/** Turns each step of a study into a request. A fault in one step leaves the others runnable. */
public final class StudyPlanner {
  public static final String ANALYSIS = "analysis";
  public static final String INPUT = "input";
  public static final String TITLE = "title";
  private static final String FILES = "files";

  private final Study study;
  private final Catalogue catalogue;
  private final Map<String, PlannedStep> planned = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  private StudyPlanner(Study study, Catalogue catalogue) {
    this.study = study;
    this.catalogue = catalogue;
  }

  public static List<PlannedStep> plan(Study study, Catalogue catalogue) {
    StudyPlanner planner = new StudyPlanner(study, catalogue);
    for (Section step : study.steps()) {
      planner.problems.clear();
      Optional<Request> request =
          step.get(INPUT).isPresent() ? planner.following(step) : planner.fromData(step);
      request = request.flatMap(one -> planner.withModelsChecked(step, one));
      planner.planned.put(step.name(), new PlannedStep(step, request, planner.problems));
    }
    return List.copyOf(planner.planned.values());
  }

  /** The options of every importer, since a file's is known only once the file is seen. */
  public static List<Option<?>> importerOptions(Catalogue catalogue) {
    return catalogue.importers().stream()
        .<Option<?>>flatMap(importer -> importer.plugin().options().stream())
        .toList();
  }

  public static DataRequest dataRequest(Study study, Catalogue catalogue) {
    return new DataRequest(
        study.files(),
        study.data().get(Settings.IMPORTER.id()),
        Settings.take(study.data().values(), importerOptions(catalogue)),
        study.hasOptionalData());
  }

  /** A step with files of its own takes nothing from the study's data. */
  private DataRequest ownData(Section step) {
    return new DataRequest(
        study.stepFiles().get(step.name()),
        step.get(Settings.IMPORTER.id()),
        Settings.take(step.values(), importerOptions(catalogue)),
        study.hasOptionalData());
  }

  /** The id is not reserved, so a plugin that has such an option keeps the key. */
  private static boolean hasOwnFiles(Section step, List<Option<?>> options) {
    return step.get(FILES).isPresent() && options.stream().map(Option::id).noneMatch(FILES::equals);
  }

  /** The faults outside the steps, which every step that reads data has too. */
  public static List<Problem> sharedProblems(Study study, Catalogue catalogue) {
    StudyPlanner planner = new StudyPlanner(study, catalogue);
    planner.check(
        study.header(),
        List.of(Settings.SEED),
        List.of("format", TITLE, "description", Study.OPTIONAL_DATA));
    planner.check(study.selection(), Selection.options(), List.of());
    planner.check(study.data(), importerOptions(catalogue), List.of(Settings.IMPORTER.id(), FILES));
    planner.plugin(study.data(), Settings.IMPORTER.id(), catalogue::importer);
    return List.copyOf(planner.problems);
  }

  private Optional<Request> fromData(Section step) {
    Optional<Installed<Model>> model = plugin(step, Settings.MODEL.id(), catalogue::model);
    Optional<Installed<Analysis>> analysis = plugin(step, ANALYSIS, catalogue::analysis);
    if (step.get(Settings.MODEL.id()).isEmpty() && step.get(ANALYSIS).isEmpty()) {
      report(step.line(), "The step " + step.name() + " needs a model or an analysis.");
    }
    if (!problems.isEmpty()) {
      return Optional.empty();
    }
    List<Option<?>> options = new ArrayList<>(Selection.options());
    options.addAll(List.of(Settings.MODEL, Settings.PARAMETERS, Settings.SEED));
    model.ifPresent(one -> options.addAll(one.plugin().options()));
    analysis.ifPresent(one -> options.addAll(one.plugin().options()));
    boolean ownFiles = hasOwnFiles(step, options);
    if (ownFiles) {
      options.add(Settings.IMPORTER);
      options.addAll(importerOptions(catalogue));
      plugin(step, Settings.IMPORTER.id(), catalogue::importer);
    }
    options.addAll(Bootstrap.optionsBeside(options));
    check(step, options, List.of(ANALYSIS, TITLE, FILES));
    problems.addAll(sharedProblems(study, catalogue));
    if (!problems.isEmpty()) {
      return Optional.empty();
    }

    boolean usesData = step.get(Settings.PARAMETERS.id()).isEmpty();
    Map<String, String> given = new HashMap<>(usesData ? study.selection().values() : Map.of());
    if (step.get(Selection.YEARS.id()).isPresent()
        || step.get(Selection.COHORTS.id()).isPresent()) {
      given.keySet().removeAll(List.of(Selection.YEARS.id(), Selection.COHORTS.id()));
    }
    study.header().get(Settings.SEED.id()).ifPresent(seed -> given.put(Settings.SEED.id(), seed));
    given.putAll(step.values());
    DataRequest data =
        usesData
            ? dataRequest(study, catalogue)
            : new DataRequest(List.of(), Optional.empty(), Options.NONE);
    return attempt(
        step.line(), () -> Request.of(ownFiles ? ownData(step) : data, model, analysis, given));
  }

  private Optional<Request> following(Section step) {
    String input = step.get(INPUT).orElseThrow();
    Optional<PlannedStep> earlier = Optional.ofNullable(planned.get(input));
    if (earlier.flatMap(one -> one.section().get(Settings.MODEL.id())).isEmpty()) {
      report(
          step.lineOf(INPUT),
          "The input must be an earlier step with a model, and '" + input + "' is not.");
    } else if (earlier.get().request().isEmpty()) {
      report(step.lineOf(INPUT), "The step " + input + " must be mended first.");
    }
    if (step.get(ANALYSIS).isEmpty()) {
      report(step.line(), "The step " + step.name() + " has an input, so it needs an analysis.");
    }
    Optional<Installed<Analysis>> analysis = plugin(step, ANALYSIS, catalogue::analysis);
    List<String> inherited =
        Stream.concat(
                Selection.options().stream().map(Option::id),
                Stream.of(Settings.MODEL.id(), Settings.PARAMETERS.id(), Settings.SEED.id(), FILES))
            .filter(step.values()::containsKey)
            .filter(
                key ->
                    !key.equals(FILES)
                        || hasOwnFiles(
                            step, analysis.map(one -> one.plugin().options()).orElse(List.of())))
            .toList();
    inherited.forEach(
        key ->
            report(
                step.lineOf(key),
                "A step with an input takes its "
                    + key
                    + " from there; set it in the step "
                    + input
                    + "."));
    analysis.ifPresent(
        one ->
            check(
                step,
                Stream.concat(
                        one.plugin().options().stream(),
                        Bootstrap.optionsBeside(one.plugin().options()).stream())
                    .toList(),
                Stream.concat(Stream.of(ANALYSIS, INPUT, TITLE), inherited.stream()).toList()));
    return problems.isEmpty()
        ? earlier
            .flatMap(PlannedStep::request)
            .flatMap(
                request ->
                    attempt(
                        step.line(),
                        () -> request.followedBy(analysis.orElseThrow(), step.values())))
        : Optional.empty();
  }

  private Optional<Request> withModelsChecked(Section step, Request request) {
    return attempt(step.line(), () -> NamedModels.of(request, catalogue)).map(models -> request);
  }

  private <T> Optional<T> plugin(Section section, String key, Function<String, T> lookUp) {
    return section.get(key).flatMap(id -> attempt(section.lineOf(key), () -> lookUp.apply(id)));
  }

  private void check(Section section, List<Option<?>> options, List<String> otherKeys) {
    List<String> known =
        Stream.concat(options.stream().map(Option::id), otherKeys.stream()).toList();
    for (String key : section.keys()) {
      if (!known.contains(key)) {
        report(
            section.lineOf(key),
            "There is no option '" + key + "' here" + Settings.suggestion(key, known));
      }
      attempt(
          section.lineOf(key),
          () -> Settings.take(Map.of(key, section.values().get(key)), options));
    }
  }

  private <T> Optional<T> attempt(int line, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (UsageException e) {
      report(line, e.getMessage());
      return Optional.empty();
    }
  }

  private void report(int line, String sentence) {
    problems.add(new Problem(study.file(), line, sentence));
  }
}
