package org.graunt.workbench;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.graunt.workbench.project.ExplorerView;
import org.graunt.workbench.project.ProblemsView;

/**
 * The one layout: projects at the left, problems below when there are any, and editors in the rest.
 */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.graunt.workbench.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.addView(ExplorerView.ID, IPageLayout.LEFT, 0.2f, layout.getEditorArea());
    layout.addPlaceholder(ProblemsView.ID, IPageLayout.BOTTOM, 0.8f, layout.getEditorArea());
  }
}
