package org.graunt.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.graunt.workbench.common.Plugins;
import org.graunt.workbench.common.Widgets;

/** Name, version, licence and the credits. */
final class AboutDialog extends Dialog {

  AboutDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("About Graunt");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Widgets.banner(
        area,
        "Version "
            + Plugins.catalogue().platformVersion()
            + "\nNamed for John Graunt, who made the first life table in 1662.");
    Text notices = Widgets.readOnlyText(area);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(115), 260)
        .applyTo(notices);
    notices.setText(notices());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Close", true).setFocus();
  }

  private static String notices() {
    try {
      return Files.readString(
          new File(Platform.getInstallLocation().getURL().getPath(), "NOTICE").toPath());
    } catch (IOException e) {
      return "Graunt is licensed under the Apache License, Version 2.0.";
    }
  }
}
