package org.graunt.workbench.common;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.graunt.core.option.Option;

/** One option on screen: its label, a control that suits its type, and its help or its fault. */
public final class OptionControl {
  public static final int LABEL_WIDTH = 150;
  private static final int CONTROL_WIDTH = 190;

  private final Option<?> option;
  private final Consumer<String> changed;
  private final Control control;
  private final Label help;
  private boolean updating;

  private OptionControl(Composite parent, Option<?> option, Consumer<String> changed) {
    this.option = option;
    this.changed = changed;
    Label label = new Label(parent, SWT.WRAP);
    Widgets.setText(
        label, option.label() + option.unit().map(unit -> " (" + unit + ")").orElse(""));
    GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
    control = Widgets.named(create(parent), option.label());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(CONTROL_WIDTH, SWT.DEFAULT)
        .applyTo(control);
    help = Widgets.note(parent, option.help(), Theme.quiet());
  }

  /**
   * Takes three cells of the parent. The consumer hears the user's text, which is empty for the
   * default.
   */
  public static OptionControl add(Composite parent, Option<?> option, Consumer<String> changed) {
    return new OptionControl(parent, option, changed);
  }

  /** The inherited text is what holds when the value is empty, if the option has no default. */
  public void show(String value, String inherited) {
    updating = true;
    if (control instanceof Text text) {
      String syntax = option.type().syntax().contains("=") ? option.type().syntax() : "";
      String pattern = option.isRequired() ? "required" : syntax;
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
  }

  public void showFault(Optional<String> fault) {
    help.setForeground(fault.isPresent() ? Theme.error() : Theme.quiet());
    Widgets.setText(help, fault.orElse(option.help()));
    help.requestLayout();
  }

  public void onFocus(Runnable gained, Runnable lost) {
    control.addListener(SWT.FocusIn, event -> gained.run());
    control.addListener(SWT.FocusOut, event -> lost.run());
  }

  private Control create(Composite parent) {
    if (option.type().isFlag()) {
      Button box = new Button(parent, SWT.CHECK);
      box.addListener(
          SWT.Selection,
          event ->
              tell(
                  Optional.of(String.valueOf(box.getSelection()))
                      .filter(value -> !option.defaultText().equals(Optional.of(value)))
                      .orElse("")));
      return box;
    }
    if (!option.type().choices().isEmpty()) {
      Combo combo = new Combo(parent, SWT.READ_ONLY);
      combo.add(
          (option.isRequired() ? "required" : "default")
              + option.defaultText().map(text -> " (" + text + ")").orElse(""));
      option.type().choices().forEach(combo::add);
      combo.addListener(
          SWT.Selection, event -> tell(combo.getSelectionIndex() == 0 ? "" : combo.getText()));
      // Scrolling the form past it must not change the value.
      combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
      return combo;
    }
    Text text = new Text(parent, SWT.BORDER);
    text.setToolTipText(option.id() + " = " + option.type().syntax());
    text.addModifyListener(event -> tell(text.getText().strip()));
    return text;
  }

  private void tell(String value) {
    if (!updating) {
      changed.accept(value);
    }
  }
}
