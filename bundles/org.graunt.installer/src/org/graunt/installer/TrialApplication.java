package org.graunt.installer;

import java.io.IOException;
import java.io.PrintStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.graunt.launcher.setup.AddOn;
import org.graunt.launcher.setup.AddOns;
import org.graunt.launcher.setup.Configuration;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Extensions;

/** The other side of {@link Trial}: prints what is wrong with the add-ons on trial. */
public final class TrialApplication implements IApplication {

  @Override
  public Object start(IApplicationContext context) throws IOException {
    PrintStream report = System.out;
    // Whatever a plugin prints must not end up in the report.
    System.setOut(System.err);
    Catalogue catalogue = Extensions.load();
    for (AddOn candidate : AddOns.onTrial(Configuration.read())) {
      Faults.of(candidate, catalogue)
          .forEach(fault -> report.println(Trial.FAULT + fault.replace('\n', ' ')));
    }
    report.println(Trial.FINISHED);
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // It holds nothing that outlives the process.
  }
}
