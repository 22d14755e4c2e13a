package org.graunt.sdk;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graunt.core.GrauntException;
import org.graunt.core.UsageException;
import org.graunt.runtime.Failures;
import org.graunt.runtime.catalogue.Kind;

/** Started by the command line with the install's folder, a command, and checked arguments. */
public final class Main {
  private static final PrintStream OUT = utf8(FileDescriptor.out);
  private static final PrintStream ERR = utf8(FileDescriptor.err);

  private Main() {}

  public static void main(String[] arguments) {
    // Whatever a plugin prints must not end up in the report.
    System.setOut(ERR);
    int status;
    try {
      status =
          run(Install.at(Path.of(arguments[0])), List.of(arguments).subList(1, arguments.length))
              ? 0
              : 1;
    } catch (GrauntException e) {
      ERR.print("Error: " + e.getMessage() + "\n");
      status = e instanceof UsageException ? 2 : 1;
    } catch (IOException e) {
      ERR.print("Error: " + Failures.describe(e) + ".\n");
      status = 1;
    } catch (UncheckedIOException e) {
      ERR.print("Error: " + Failures.describe(e.getCause()) + ".\n");
      status = 1;
    }
    // A plugin's test may have left a thread running.
    System.exit(status);
  }

  private static boolean run(Install install, List<String> words) throws IOException {
    Path path = Path.of(words.get(1));
    switch (words.get(0)) {
      case "new" ->
          new Scaffold(
                  install,
                  Kind.valueOf(words.get(2)),
                  words.get(3),
                  words.stream().skip(4).findFirst())
              .write(path);
      case "build" -> OUT.print(new Project(install, path, ERR).build() + "\n");
      default -> {
        Check check = new Check(install, new CheckReport(OUT));
        return Files.isDirectory(path)
            ? check.project(new Project(install, path, ERR))
            : check.jar(path, words.stream().skip(2).findFirst());
      }
    }
    return true;
  }

  private static PrintStream utf8(FileDescriptor stream) {
    return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
