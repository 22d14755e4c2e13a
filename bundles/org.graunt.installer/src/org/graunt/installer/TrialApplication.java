package org.graunt.installer;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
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
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    System.setOut(System.err);
    Catalogue catalogue = Extensions.load();
    for (AddOn candidate : AddOns.onTrial(Configuration.read())) {
      Faults.of(candidate, catalogue)
          .forEach(fault -> out.println(Trial.FAULT + fault.replace('\n', ' ')));
    }
    out.println(Trial.FINISHED);
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // It holds nothing that outlives the process.
  }
}
