package org.graunt.workbench;

import java.io.IOException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.graunt.workbench.common.Home;
import org.graunt.workbench.common.Theme;

/** The desktop application. */
public final class Application implements IApplication {

  @Override
  public Object start(IApplicationContext context) throws IOException {
    Display.setAppName("Graunt");
    WorkspaceFolder workspace = WorkspaceFolder.claim(Home.folder().resolve("workspace"));
    Display display = PlatformUI.createDisplay();
    try {
      Theme.apply();
      int outcome = PlatformUI.createAndRunWorkbench(display, new Lifecycle(workspace));
      return outcome == PlatformUI.RETURN_RESTART
              || outcome != PlatformUI.RETURN_OK && workspace.deservesFreshStart()
          ? EXIT_RESTART
          : EXIT_OK;
    } catch (RuntimeException e) {
      if (workspace.deservesFreshStart()) {
        return EXIT_RESTART;
      }
      throw e;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
