package org.graunt.workbench;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Icon;
import org.graunt.workbench.common.PathEditor;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.project.PapersDialog;
import org.graunt.workbench.project.ProjectDialogs;

/** The first page: three ways to begin. */
public final class WelcomeEditor extends PathEditor {
  private Button first;

  @Override
  protected void createContent(Composite parent) {
    Composite page = Widgets.column(parent, 24);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(page);
    Widgets.banner(
        page,
        "Life tables, laws of mortality and their analysis,\n"
            + "in projects that you can keep for years.");
    Composite choices = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 18).margins(0, 24).applyTo(choices);
    first =
        choice(
            choices,
            "Open the &example",
            Icon.STUDY,
            "Mortality in Denmark, 1974-2012: life tables, a Siler fit\n"
                + "and a perturbation analysis, with their charts.",
            ProjectDialogs::openExample);
    choice(
        choices,
        "&New project\u2026",
        Icon.NEW_PROJECT,
        "Start with your own data: files from the Human Mortality\n"
            + "Database, or a table of deaths and exposures.",
        ProjectDialogs::create);
    choice(
        choices,
        "&Open a folder\u2026",
        Icon.PROJECT,
        "Go on with a project that you have, or that a colleague\n"
            + "sent. A project is a plain folder.",
        ProjectDialogs::open);
    PapersDialog.link(page);
    Link catalogue = new Link(page, SWT.NONE);
    catalogue.setText("The <a>catalogue</a> lists every model and analysis with its equation.");
    catalogue.addListener(SWT.Selection, event -> Editors.openCatalogue());
  }

  @Override
  public void setFocus() {
    first.setFocus();
  }

  private static Button choice(
      Composite parent, String text, Icon icon, String explanation, Runnable work) {
    Button button = Widgets.button(parent, text, work);
    button.setImage(icon.image());
    GridDataFactory.fillDefaults().hint(210, 46).applyTo(button);
    new Label(parent, SWT.NONE).setText(explanation);
    return button;
  }
}
