package org.graunt.workbench.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A dialog of a few fields, whose button works only while they make sense. */
public abstract class FormDialog extends org.eclipse.jface.dialogs.Dialog {
  private final String title;
  private final String verb;
  private Label message;

  /** The verb is the text of its main button. */
  protected FormDialog(String title, String verb) {
    super(Editors.shell());
    this.title = title;
    this.verb = verb;
  }

  /** Fills a composite that has one column. */
  protected abstract void createFields(Composite parent);

  /** What keeps the user from going on, as a sentence. */
  protected abstract Optional<String> obstacle();

  /** Does or starts the work while the fields still exist; false keeps the dialog open. */
  protected abstract boolean finish();

  /** The text of its main button, as the fields stand. */
  protected String verb() {
    return verb;
  }

  protected final void validate() {
    Button button = getButton(IDialogConstants.OK_ID);
    if (button != null) {
      Optional<String> obstacle;
      try {
        obstacle = obstacle();
      } catch (InvalidPathException e) {
        obstacle = Optional.of("This is not a valid path.");
      }
      message.setForeground(Theme.error());
      Widgets.setText(message, obstacle.orElse(""));
      button.setEnabled(obstacle.isEmpty());
      if (!button.getText().equals(verb())) {
        button.setText(verb());
        setButtonLayoutData(button);
        button.requestLayout();
      }
    }
  }

  protected final Text field(Composite parent, String label, String value) {
    Text text = Widgets.field(parent, label, value);
    text.addModifyListener(event -> validate());
    return text;
  }

  /** A field with a Browse button, in three cells. The chooser returns null if it is cancelled. */
  protected final Text pathField(
      Composite parent, String label, String value, UnaryOperator<String> chooser) {
    Text text = field(parent, label, value);
    Widgets.button(
        parent,
        "Browse\u2026",
        () -> Optional.ofNullable(chooser.apply(text.getText())).ifPresent(text::setText));
    return text;
  }

  protected final String chooseFolder(String current) {
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setFilterPath(
        new File(current).isDirectory() ? current : System.getProperty("user.home"));
    return dialog.open();
  }

  protected final String chooseFile(String current, int style) {
    FileDialog dialog = new FileDialog(getShell(), style);
    dialog.setFilterPath(new File(current).getParent());
    dialog.setFileName(new File(current).getName());
    return dialog.open();
  }

  /** Why a file cannot be written at this path, as a sentence. */
  protected static Optional<String> obstacleToFile(String path) {
    if (!Path.of(path).isAbsolute() || Files.isDirectory(Path.of(path))) {
      return Optional.of("Give the whole path of a file.");
    }
    return Files.isDirectory(Path.of(path).resolve("..").normalize())
        ? Optional.empty()
        : Optional.of("There is no such folder.");
  }

  protected final boolean mayWrite(Path file) {
    return !Files.exists(file)
        || MessageDialog.openQuestion(
            getShell(), title, file.getFileName() + " exists already. Replace it?");
  }

  @Override
  protected final void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }

  @Override
  protected final Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridData) area.getLayoutData()).widthHint = convertWidthInCharsToPixels(104);
    createFields(area);
    message = Widgets.note(area, "", Theme.error());
    ((GridData) message.getLayoutData()).heightHint = convertHeightInCharsToPixels(2);
    return area;
  }

  @Override
  protected final void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, verb, true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
    // Before anything is typed it is a prompt, not a fault.
    message.setForeground(Theme.quiet());
  }

  @Override
  protected final void okPressed() {
    if (finish()) {
      super.okPressed();
    }
  }
}
