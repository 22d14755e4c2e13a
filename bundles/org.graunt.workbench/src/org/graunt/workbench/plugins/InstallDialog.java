package org.graunt.workbench.plugins;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.graunt.installer.Installer;
import org.graunt.launcher.setup.Configuration;
import org.graunt.launcher.setup.Scope;
import org.graunt.workbench.common.FormDialog;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;

/** Asks where to install plugins from, and for whom. */
final class InstallDialog extends FormDialog {
  private Text source;
  private Button site;
  private Optional<Installer.Order> order = Optional.empty();

  private InstallDialog() {
    super("Install Plugins", "Continue");
  }

  static Optional<Installer.Order> ask() {
    InstallDialog dialog = new InstallDialog();
    dialog.open();
    return dialog.order;
  }

  @Override
  protected void createFields(Composite parent) {
    Composite row = Widgets.row(parent, 4);
    source = field(row, "&Source", Configuration.read().updateSite().orElse(""));
    Widgets.button(row, "&File\u2026", () -> take(chooseFile(source.getText(), SWT.OPEN)));
    Widgets.button(row, "F&older\u2026", () -> take(chooseFolder(source.getText())));
    site =
        Widgets.button(
            parent,
            SWT.CHECK,
            "For &everyone on this machine (needs an administrator's rights)",
            this::validate);
    Widgets.note(
        parent,
        "A plugin is a program, and can do all that you can. Install only what you trust.",
        Theme.quiet());
  }

  @Override
  protected Optional<String> obstacle() {
    String text = source.getText().strip();
    return Configuration.isUrl(text) || Path.of(text).isAbsolute() && Files.exists(Path.of(text))
        ? Optional.empty()
        : Optional.of(
            "Give the whole path of a jar, or an update site's folder, zip archive or https"
                + " address.");
  }

  @Override
  protected boolean finish() {
    order =
        Optional.of(
            new Installer.Order(
                List.of(source.getText().strip()),
                List.of(),
                site.getSelection() ? Scope.SITE : Scope.USER,
                false));
    return true;
  }

  /** A chooser gives null if it is cancelled. */
  private void take(String chosen) {
    Optional.ofNullable(chosen).ifPresent(source::setText);
  }
}
