package org.graunt.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.graunt.runtime.catalogue.Extensions;

/** The headless application, which the launcher starts when it is given arguments. */
public final class Application implements IApplication {
  /** The launcher puts this before each argument, or Equinox would take some for its own. */
  private static final String SHIELD = ":";

  @Override
  public Object start(IApplicationContext context) {
    List<String> arguments =
        Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .map(argument -> argument.substring(SHIELD.length()))
            .toList();
    Terminal terminal =
        new Terminal(
            new FileOutputStream(FileDescriptor.out),
            Boolean.getBoolean("graunt.out.terminal"),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("graunt.err.terminal"));
    // Whatever a plugin prints must not end up in the table.
    System.setOut(System.err);
    return new Cli(Extensions.load(), terminal, Path.of("")).execute(arguments);
  }

  @Override
  public void stop() {
    // A command holds nothing that outlives the process.
  }
}
