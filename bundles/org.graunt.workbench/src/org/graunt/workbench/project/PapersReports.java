package org.graunt.workbench.project;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.graunt.examples.Paper;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.study.Comparisons;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.common.Widgets;

/** How each paper compares, with a link to its report. */
final class PapersReports extends MessageDialog {
  private final Project project;

  PapersReports(String title, Project project, List<String> warnings) {
    super(
        Editors.shell(),
        title,
        null,
        Stream.concat(
                Stream.of("The published values beside ours, from each study's last complete run:"),
                warnings.stream().limit(5))
            .collect(Collectors.joining("\n\n"))
            .replace("&", "&&"),
        NONE,
        0,
        IDialogConstants.CLOSE_LABEL);
    this.project = project;
    setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  @Override
  protected Control createCustomArea(Composite parent) {
    Composite rows = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(24, 8).applyTo(rows);
    for (Paper paper : Paper.values()) {
      StudyLocation study = project.study(paper.id());
      boolean written = Files.isRegularFile(study.report());
      Link link = new Link(rows, SWT.NONE);
      link.setText(written ? "<a>" + paper.authors() + "</a>" : paper.authors());
      link.addListener(SWT.Selection, event -> Editors.openOutside(study.report()));
      Label tally = Widgets.label(rows, "no report yet");
      if (written) {
        Tasks.attempt(() -> tally.setText(Comparisons.tally(study)));
      }
    }
    return rows;
  }
}
