package org.graunt.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.graunt.runtime.catalogue.Extensions;

/**
 * Where the launcher enters the command line. It does so directly, as starting Eclipse's
 * application service would take longer than most commands do.
 */
public final class Entry {
  private Entry() {}

  /** Returns the exit status. */
  public static int run(List<String> arguments) {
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
}
