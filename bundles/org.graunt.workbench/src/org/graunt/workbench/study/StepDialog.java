package org.graunt.workbench.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.graunt.core.GrauntException;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Option;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.Plugin;
import org.graunt.runtime.Request;
import org.graunt.runtime.Settings;
import org.graunt.runtime.bootstrap.Bootstrap;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.catalogue.Kind;
import org.graunt.runtime.selection.Selection;
import org.graunt.runtime.study.PlannedStep;
import org.graunt.runtime.study.StudyPlanner;
import org.graunt.workbench.common.FormDialog;
import org.graunt.workbench.common.Icon;
import org.graunt.workbench.common.Plugins;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;

/**
 * Chooses a model or an analysis for a step. One that does not apply says why, and cannot be
 * chosen.
 */
public final class StepDialog extends FormDialog {

  /**
   * What the user chose.
   *
   * @param keys the step's, in the order in which they are written
   * @param selection the study's, if the dialog asked for it
   * @param needsOptions whether the step cannot run until its form is filled in
   */
  public record Choice(
      String id,
      String title,
      Map<String, String> keys,
      Map<String, String> selection,
      boolean needsOptions) {
    public Choice {
      keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
      selection = Collections.unmodifiableMap(new LinkedHashMap<>(selection));
    }
  }

  /** What an analysis works on, with the key that says so. */
  private record Basis(String label, Map<String, String> keys, Optional<Model> model) {}

  private record Offer(Installed<?> installed, Optional<String> obstacle) {}

  private final List<Installed<?>> candidates;
  private final Dataset data;
  private final List<Basis> bases =
      new ArrayList<>(List.of(new Basis("The data itself", Map.of(), Optional.empty())));
  private final Map<String, String> selection;
  private final Predicate<Choice> accept;
  private boolean startsRun;
  private String replicates = "";
  private int basis;
  private TableViewer offers;
  private Label explanation;

  private StepDialog(
      String title,
      String verb,
      List<Installed<?>> candidates,
      Dataset data,
      Map<String, String> selection,
      Predicate<Choice> accept) {
    super(title, verb);
    this.candidates = candidates;
    this.data = data;
    this.selection = new LinkedHashMap<>(selection);
    this.accept = accept;
  }

  /** Asks for a model or an analysis, and for the given keys of the selection. */
  public static void forNewStudy(
      Kind kind, Dataset data, Map<String, String> selection, Predicate<Choice> accept) {
    boolean fits = kind == Kind.MODEL;
    StepDialog dialog =
        new StepDialog(
            fits ? "Fit a Model" : "Run an Analysis",
            fits ? "Fit" : "Run",
            ofKind(kind),
            data,
            selection,
            accept);
    dialog.startsRun = true;
    if (!fits) {
      Plugins.catalogue().models().stream()
          .filter(model -> dialog.obstacleTo(model).isEmpty())
          .forEach(
              model ->
                  dialog.bases.add(
                      new Basis(
                          "A fit of " + model.plugin().about().title(),
                          Map.of(Settings.MODEL.id(), model.id()),
                          Optional.of(model.plugin()))));
    }
    dialog.open();
  }

  /** An analysis is offered the latest of the study's fits first. */
  static void forStudy(Kind kind, Dataset data, List<PlannedStep> steps, Predicate<Choice> accept) {
    StepDialog dialog =
        new StepDialog(
            kind == Kind.MODEL ? "Add a Model" : "Add an Analysis",
            "Add",
            ofKind(kind),
            data,
            Map.of(),
            accept);
    steps.stream()
        .filter(
            step -> kind == Kind.ANALYSIS && step.section().get(Settings.MODEL.id()).isPresent())
        .forEach(
            step ->
                step.request()
                    .flatMap(Request::model)
                    .ifPresent(
                        model ->
                            dialog.bases.add(
                                new Basis(
                                    "The fit of step " + step.name(),
                                    Map.of(StudyPlanner.INPUT, step.name()),
                                    Optional.of(model.plugin())))));
    dialog.basis = dialog.bases.size() - 1;
    dialog.open();
  }

  @Override
  protected void createFields(Composite parent) {
    if (bases.size() > 1) {
      Combo combo =
          Widgets.choice(
              Widgets.row(parent, 2), "&Works on:", bases.stream().map(Basis::label).toList());
      combo.select(basis);
      combo.addListener(
          SWT.Selection,
          event -> {
            basis = combo.getSelectionIndex();
            offer();
          });
    }
    offers =
        Widgets.table(
                parent,
                Offer.class,
                offer ->
                    offer.obstacle().isPresent()
                        ? Icon.NOT_APPLICABLE
                        : Icon.of(offer.installed().kind()))
            .column("", 3, offer -> offer.installed().plugin().about().title())
            .column("", 2, this::remark)
            .viewer();
    ((GridData) Widgets.named(offers.getTable(), "Plugins").getParent().getLayoutData())
            .heightHint =
        convertHeightInCharsToPixels(18);
    explanation = Widgets.note(parent, "", Theme.quiet());
    ((GridData) explanation.getLayoutData()).heightHint = convertHeightInCharsToPixels(3);
    offers.addSelectionChangedListener(
        event -> {
          Widgets.setText(
              explanation,
              chosen()
                  .map(offer -> offer.installed().plugin().about())
                  .map(about -> about.summary() + "\n" + about.equation().orElse(""))
                  .orElse(""));
          validate();
        });
    offers.addOpenListener(
        event -> {
          if (obstacle().isEmpty()) {
            okPressed();
          }
        });
    if (!selection.isEmpty()) {
      addSelectionFields(Widgets.row(parent, 2 * selection.size()));
    }
    if (startsRun) {
      addReplicatesField(Widgets.row(parent, 3));
    }
    offer();
    offers.getControl().setFocus();
  }

  @Override
  protected Optional<String> obstacle() {
    try {
      Selection.withoutMissing(Selection.apply(data, Settings.take(given(), Selection.options())));
      Bootstrap.of(bootstrap(), List.of());
    } catch (UsageException e) {
      return Optional.of(e.getMessage());
    }
    return chosen().map(Offer::obstacle).orElse(Optional.of("Choose one from the list."));
  }

  @Override
  protected boolean finish() {
    Installed<?> installed = chosen().orElseThrow().installed();
    Map<String, String> keys = new LinkedHashMap<>(Map.of(installed.kind().id(), installed.id()));
    keys.putAll(bases.get(basis).keys());
    keys.putAll(bootstrap());
    return accept.test(
        new Choice(
            installed.id(), installed.plugin().about().title(), keys, given(), needsOptions()));
  }

  /**
   * The whole form is shown for those, since the rest, such as a record's entry, matter as much.
   */
  private boolean needsOptions() {
    Optional<Model> fitted = bases.get(basis).model().filter(model -> startsRun);
    return Stream.<Plugin>concat(
            chosen().stream().map(offer -> offer.installed().plugin()), fitted.stream())
        .flatMap(plugin -> plugin.options().stream())
        .anyMatch(Option::isRequired);
  }

  @Override
  protected String verb() {
    return startsRun && needsOptions() ? "Set Options\u2026" : super.verb();
  }

  private Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>(selection);
    given.values().removeIf(String::isEmpty);
    return given;
  }

  private void addSelectionFields(Composite row) {
    for (Option<?> option :
        Selection.options().stream().filter(one -> selection.containsKey(one.id())).toList()) {
      Text text = Widgets.field(row, option.label() + ":", selection.get(option.id()));
      text.setMessage("all");
      text.setToolTipText(option.help());
      text.addModifyListener(
          event -> {
            selection.put(option.id(), text.getText().strip());
            validate();
          });
    }
  }

  private void addReplicatesField(Composite row) {
    Text text = Widgets.field(row, "&Bootstrap replicates:", "");
    GridDataFactory.swtDefaults().hint(convertWidthInCharsToPixels(10), SWT.DEFAULT).applyTo(text);
    text.setMessage("none");
    text.addModifyListener(
        event -> {
          replicates = text.getText().strip();
          validate();
        });
    Widgets.note(row, "For an interval on every figure; each repeats the work.", Theme.quiet());
  }

  private Map<String, String> bootstrap() {
    return replicates.isEmpty() ? Map.of() : Map.of(Bootstrap.REPLICATES.id(), replicates);
  }

  /** Those that apply come first, and the choice stays if it still applies. */
  private void offer() {
    Optional<Installed<?>> before = chosen().map(Offer::installed);
    List<Offer> all =
        candidates.stream()
            .map(installed -> new Offer(installed, obstacleTo(installed)))
            .sorted(Comparator.comparing(offer -> offer.obstacle().isPresent()))
            .toList();
    offers.setInput(all);
    offers.setSelection(
        new StructuredSelection(
            Stream.concat(
                    all.stream().filter(offer -> before.equals(Optional.of(offer.installed()))),
                    all.stream())
                .limit(1)
                .toList()));
  }

  private String remark(Offer offer) {
    if (offer.obstacle().isEmpty()) {
      return "";
    }
    boolean suitsAFit =
        basis == 0
            && bases.stream().anyMatch(other -> obstacleTo(offer.installed(), other).isEmpty());
    return suitsAFit ? "works on a fit: choose one above" : "does not apply";
  }

  private Optional<String> obstacleTo(Installed<?> installed) {
    return obstacleTo(installed, bases.get(basis));
  }

  private Optional<String> obstacleTo(Installed<?> installed, Basis on) {
    try {
      return installed.call(
          plugin ->
              plugin instanceof Analysis analysis && installed.kind() == Kind.ANALYSIS
                  ? analysis.obstacle(data, on.model())
                  : ((Model) plugin).obstacle(data));
    } catch (GrauntException e) {
      return Optional.of(e.getMessage());
    }
  }

  private Optional<Offer> chosen() {
    return Widgets.selected(offers, Offer.class);
  }

  private static List<Installed<?>> ofKind(Kind kind) {
    return Plugins.catalogue().all().stream()
        .filter(one -> one.kind() == kind)
        .sorted(
            Comparator.comparing(
                one -> one.plugin().about().title(), String.CASE_INSENSITIVE_ORDER))
        .<Installed<?>>map(one -> one)
        .toList();
  }
}
