package org.graunt.cli;

import java.util.Arrays;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The command line as an Eclipse application, for starts that do not use Graunt's launcher. */
public final class Application implements IApplication {
  /** This stands before each argument, or Equinox would take some for its own. */
  private static final String SHIELD = ":";

  @Override
  public Object start(IApplicationContext context) {
    List<String> arguments =
        Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .map(argument -> argument.substring(SHIELD.length()))
            .toList();
    return Entry.run(arguments);
  }

  @Override
  public void stop() {
    // A command holds nothing that outlives the process.
  }
}
