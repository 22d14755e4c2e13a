package org.graunt.workbench.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Plugin;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.runtime.Engine;
import org.graunt.runtime.Request;
import org.graunt.runtime.Settings;
import org.graunt.runtime.bootstrap.Bootstrap;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.data.Coverage;
import org.graunt.runtime.data.DataFiles;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.selection.Selection;
import org.graunt.runtime.study.PlannedStep;
import org.graunt.runtime.study.Section;
import org.graunt.runtime.study.Study;
import org.graunt.runtime.study.StudyPlanner;
import org.graunt.runtime.study.StudyText;
import org.graunt.workbench.common.Loader;
import org.graunt.workbench.common.Plugins;
import org.graunt.workbench.common.ScrolledForm;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;

/**
 * The form of one step, or of what all steps share, made from the options that its plugins declare.
 */
final class StepForm {
  private static final Option<String> TITLE =
      Option.of(StudyPlanner.TITLE, "Title", OptionType.text(), "The heading in the report.");
  private static final Option<String> DESCRIPTION =
      Option.of(
          "description", "Description", OptionType.text(), "The opening paragraph of the report.");
  private static final Set<String> STRUCTURE =
      Set.of(Settings.MODEL.id(), StudyPlanner.ANALYSIS, StudyPlanner.INPUT);

  private static final int MOST_COLUMNS = 40;

  private final StudyDocument model;
  private final StudyData data;
  private final ScrolledForm body;
  private final Loader detector;
  private final Loader checker;
  private final List<OptionField> fields = new ArrayList<>();
  private final List<Runnable> updaters = new ArrayList<>();
  private Optional<Label> verdict = Optional.empty();
  private List<String> shape = List.of("none");

  StepForm(Composite parent, StudyDocument model) {
    this.model = model;
    data = new StudyData(model.location().project());
    body = new ScrolledForm(parent);
    detector = new Loader(parent);
    checker = new Loader(parent);
  }

  StudyData data() {
    return data;
  }

  /** Keeps the controls, and so the caret, for as long as the same step has the same plugins. */
  void show(Optional<PlannedStep> step) {
    List<String> wanted =
        model.study().isEmpty()
            ? List.of()
            : step.map(
                    one ->
                        Stream.concat(
                                Stream.of(one.name()),
                                STRUCTURE.stream().map(key -> one.section().get(key).orElse("")))
                            .toList())
                .orElse(List.of(""));
    if (!wanted.equals(shape)) {
      shape = wanted;
      body.clear();
      fields.clear();
      updaters.clear();
      verdict = Optional.empty();
      if (model.study().isEmpty()) {
        body.note(
            model.isFromLaterRelease()
                ? "This study is left as it is."
                : "The forms come back when the text in the Source tab is a study again.",
            Theme.quiet());
      } else {
        step.ifPresentOrElse(this::buildStep, this::buildShared);
      }
    }
    model
        .study()
        .ifPresent(
            study -> {
              fields.forEach(field -> field.update(study));
              updaters.forEach(Runnable::run);
              check(study, step);
            });
    body.reflow();
  }

  private void buildShared() {
    body.heading("Data and selection");
    verdict = Optional.of(body.note("", Theme.quiet()));
    updaters.add(new FileChoice(group("Data"), model)::update);
    addFields(group("Selection, for every step"), StudyText.SELECTION, Selection.options());
    addFields(group("Reading the files"), StudyText.DATA, List.of(Settings.IMPORTER));
    Map<Installed<Importer>, Composite> readers = new LinkedHashMap<>();
    for (Installed<Importer> importer : Plugins.catalogue().importers()) {
      readers.put(importer, body.fields());
      addFields(readers.get(importer), StudyText.DATA, importer.plugin().options());
      Widgets.setVisible(readers.get(importer), false);
    }
    updaters.add(() -> showOptionsOfReaders(readers));
    addFields(group("Study"), StudyText.HEADER, List.of(TITLE, DESCRIPTION, Settings.SEED));
  }

  /** An importer's options are shown if it reads the study's files, or if the study sets one. */
  private void showOptionsOfReaders(Map<Installed<Importer>, Composite> groups) {
    Study study = model.study().orElseThrow();
    DataRequest request =
        new DataRequest(study.files(), study.data().get(Settings.IMPORTER.id()), Options.NONE);
    Consumer<List<Installed<Importer>>> show =
        readers -> {
          groups.forEach(
              (importer, group) -> {
                if (!group.isDisposed()) {
                  Widgets.setVisible(
                      group,
                      readers.contains(importer)
                          || importer.plugin().options().stream()
                              .anyMatch(option -> study.data().get(option.id()).isPresent()));
                }
              });
          body.reflow();
        };
    detector.load(
        "Recognising data",
        monitor -> DataFiles.readers(Plugins.catalogue(), model.location().project(), request),
        show,
        failure -> show.accept(List.of()));
  }

  private void buildStep(PlannedStep step) {
    Section section = step.section();
    List<String> table = StudyText.step(step.name());
    List<String> ids =
        Stream.of(StudyPlanner.ANALYSIS, Settings.MODEL.id())
            .flatMap(key -> section.get(key).stream())
            .toList();
    List<Plugin> plugins =
        ids.stream()
            .flatMap(id -> Plugins.catalogue().find(id).stream())
            .map(Installed::plugin)
            .toList();
    body.heading(
        plugins.stream().findFirst().map(plugin -> plugin.about().title()).orElse(step.name())
            + section.get(StudyPlanner.INPUT).map(input -> " of step " + input).orElse(""));
    plugins.stream()
        .limit(1)
        .map(Plugin::about)
        .forEach(
            about ->
                body.note(
                    about.summary() + about.equation().map(equation -> "\n" + equation).orElse(""),
                    Theme.ink()));
    verdict = Optional.of(body.note("", Theme.quiet()));
    plugins.stream()
        .filter(plugin -> !plugin.options().isEmpty())
        .forEach(
            plugin ->
                addFields(group("Options of " + plugin.about().title()), table, plugin.options()));
    addUncertainty(step.name(), plugins);
    if (plugins.size() < ids.size()) {
      Set<String> known =
          Stream.concat(Settings.reservedIds().stream(), fields.stream().map(OptionField::id))
              .collect(Collectors.toSet());
      addFields(
          group("Settings of the missing plugin, which are kept"),
          table,
          section.keys().stream()
              .filter(key -> !known.contains(key) && key.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*"))
              .<Option<?>>map(key -> Option.of(key, key, OptionType.text(), ""))
              .toList());
    }
    if (section.get(StudyPlanner.INPUT).isEmpty()) {
      addFields(group("Selection, where it differs from the study's"), table, Selection.options());
    }
    addFields(
        group("Step"),
        table,
        section.get(Settings.MODEL.id()).isPresent()
            ? List.of(TITLE, Settings.PARAMETERS)
            : List.of(TITLE));
  }

  /** The bootstrap's lesser options are shown once the step has any of them, or replicates. */
  private void addUncertainty(String step, List<Plugin> plugins) {
    List<Option<?>> options =
        Bootstrap.optionsBeside(
            plugins.stream().flatMap(plugin -> plugin.options().stream()).toList());
    addFields(group("Uncertainty"), StudyText.step(step), List.of(Bootstrap.REPLICATES));
    Composite lesser = body.fields();
    addFields(
        lesser,
        StudyText.step(step),
        options.stream().filter(one -> !one.equals(Bootstrap.REPLICATES)).toList());
    updaters.add(
        () -> {
          Section section = model.study().flatMap(study -> study.step(step)).orElseThrow();
          Widgets.setVisible(
              lesser, options.stream().anyMatch(one -> section.get(one.id()).isPresent()));
        });
  }

  private Composite group(String title) {
    Label heading = body.note(title, Theme.accent());
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    ((GridData) heading.getLayoutData()).verticalIndent = 10;
    return body.fields();
  }

  private void addFields(Composite group, List<String> table, List<Option<?>> options) {
    options.forEach(option -> fields.add(new OptionField(group, model, table, option)));
  }

  /** Says what the selection holds, or why it holds nothing, once the data has been read. */
  private void check(Study study, Optional<PlannedStep> step) {
    Optional<String> problem =
        step.stream()
            .flatMap(one -> one.problems().stream())
            .findFirst()
            .map(one -> "Line " + one.line() + ": " + one.cause());
    String blank =
        fields.stream()
            .filter(field -> field.isMissing(study))
            .map(OptionField::label)
            .collect(Collectors.joining(", "));
    checker.load(
        "Checking the selection",
        monitor -> {
          if (problem.isPresent()) {
            throw new UsageException(problem.get());
          }
          Optional<Request> request = step.flatMap(PlannedStep::request);
          Dataset selected =
              request
                  .map(one -> data.selected(one.data(), one.selection(), monitor))
                  .orElseGet(() -> data.selected(study, study.selection().values(), monitor));
          request.ifPresent(one -> Engine.requireApplicable(one, selected));
          return Coverage.summary(selected) + selected.records().map(StepForm::columns).orElse("");
        },
        summary ->
            say(
                blank.isEmpty() ? summary : summary + "\nFill in before running: " + blank + ".",
                blank.isEmpty() ? Theme.quiet() : Theme.accent()),
        failure -> say(failure.getMessage().lines().findFirst().orElse(""), Theme.error()));
  }

  /** The options of records name these. */
  private static String columns(Table records) {
    List<String> names =
        records.columns().stream().filter(column -> !column.isKey()).map(Column::name).toList();
    return names.stream()
        .limit(MOST_COLUMNS)
        .collect(
            Collectors.joining(
                ", ", " Columns: ", names.size() > MOST_COLUMNS ? " and more." : "."));
  }

  private void say(String text, Color colour) {
    verdict.ifPresent(
        label -> {
          label.setForeground(colour);
          Widgets.setText(label, text);
          body.reflow();
        });
  }
}
