package org.graunt.workbench.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.graunt.core.Problem;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.runtime.study.Section;
import org.graunt.runtime.study.Study;
import org.graunt.runtime.study.StudyText;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;

/** One option in a form: its label, a control that suits its type, and its help or its fault. */
final class OptionField {
  private static final int LABEL_WIDTH = 150;
  private static final int CONTROL_WIDTH = 190;

  private final StudyDocument model;
  private final List<String> table;
  private final Option<?> option;
  private final Control control;
  private final Label help;
  private boolean updating;

  /** Takes three cells of the parent. */
  OptionField(Composite parent, StudyDocument model, List<String> table, Option<?> option) {
    this.model = model;
    this.table = table;
    this.option = option;
    Label label = new Label(parent, SWT.WRAP);
    Widgets.setText(
        label, option.label() + option.unit().map(unit -> " (" + unit + ")").orElse(""));
    GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
    control = Widgets.named(create(parent), option.label());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(CONTROL_WIDTH, SWT.DEFAULT)
        .applyTo(control);
    control.addListener(SWT.FocusIn, event -> model.history().beginCompoundChange());
    control.addListener(SWT.FocusOut, event -> model.history().endCompoundChange());
    help = Widgets.note(parent, "", Theme.quiet());
  }

  String id() {
    return option.id();
  }

  void update(Study study) {
    Section section =
        table.isEmpty()
            ? study.header()
            : table.equals(StudyText.DATA)
                ? study.data()
                : table.equals(StudyText.SELECTION)
                    ? study.selection()
                    : study.step(table.get(1)).orElseThrow();
    String value = section.get(option.id()).orElse("");
    updating = true;
    if (control instanceof Text text) {
      String inherited = table.size() == 2 ? study.selection().get(option.id()).orElse("") : "";
      String pattern = option.type().syntax().contains("=") ? option.type().syntax() : "";
      text.setMessage(option.defaultText().orElse(inherited.isEmpty() ? pattern : inherited));
      if (!text.getText().strip().equals(value)) {
        text.setText(value);
      }
    } else if (control instanceof Combo combo) {
      combo.select(option.type().choices().indexOf(value.toLowerCase(Locale.ROOT)) + 1);
    } else if (control instanceof Button box) {
      box.setSelection(
          Boolean.parseBoolean(value.isEmpty() ? option.defaultText().orElse("") : value));
    }
    updating = false;
    showFault(
        model.problems().stream()
            .filter(problem -> !value.isEmpty() && problem.line() == section.lineOf(option.id()))
            .map(Problem::cause)
            .findFirst());
  }

  private Control create(Composite parent) {
    if (option.type().isFlag()) {
      Button box = new Button(parent, SWT.CHECK);
      box.addListener(
          SWT.Selection,
          event ->
              write(
                  Optional.of(String.valueOf(box.getSelection()))
                      .filter(value -> !option.defaultText().equals(Optional.of(value)))
                      .orElse("")));
      return box;
    }
    if (!option.type().choices().isEmpty()) {
      Combo combo = new Combo(parent, SWT.READ_ONLY);
      combo.add("default" + option.defaultText().map(text -> " (" + text + ")").orElse(""));
      option.type().choices().forEach(combo::add);
      combo.addListener(
          SWT.Selection, event -> write(combo.getSelectionIndex() == 0 ? "" : combo.getText()));
      // Scrolling the form past it must not change the study.
      combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
      return combo;
    }
    Text text = new Text(parent, SWT.BORDER);
    text.setToolTipText(option.id() + " = " + option.type().syntax());
    text.addModifyListener(event -> write(text.getText().strip()));
    return text;
  }

  private void write(String value) {
    try {
      if (!updating) {
        model.edit(text -> text.with(table, option.id(), value));
      }
    } catch (UsageException e) {
      showFault(Optional.of(e.getMessage()));
      help.requestLayout();
    }
  }

  private void showFault(Optional<String> fault) {
    help.setForeground(fault.isPresent() ? Theme.error() : Theme.quiet());
    Widgets.setText(help, fault.orElse(option.help()));
  }
}
