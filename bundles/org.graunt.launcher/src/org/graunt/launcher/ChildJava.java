package org.graunt.launcher;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.graunt.launcher.setup.Installation;

/**
 * Graunt in a second Java, for what a running one cannot do: change its memory limit, or start the
 * workbench afresh.
 */
final class ChildJava {
  private static final String PARENT = "graunt.parent";

  /** With these exit statuses Eclipse asks to be started again. */
  private static final Set<Integer> RESTART = Set.of(23, 24);

  private ChildJava() {}

  static boolean isThis() {
    return System.getProperty(PARENT) != null;
  }

  /** Returns the child's exit status. */
  static int run(List<String> javaOptions, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> options = new ArrayList<>(javaOptions);
    options.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
    List<String> command =
        new ArrayList<>(
            Installation.frameworkCopy()
                .map(copy -> Installation.command(options, copy))
                .orElseGet(() -> Installation.command(options)));
    // Windows would take quotes and wildcards apart a second time, and drop an empty argument.
    arguments.forEach(
        argument ->
            command.add(
                ":" + URLEncoder.encode(argument, StandardCharsets.UTF_8).replace("*", "%2A")));
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
    int status;
    do {
      status = new ProcessBuilder(command).inheritIO().start().waitFor();
    } while (arguments.isEmpty() && RESTART.contains(status));
    return status;
  }

  /** Ties the child's life to its parent's, and returns the arguments that the parent was given. */
  static List<String> join(List<String> encoded) {
    ProcessHandle.of(Long.getLong(PARENT))
        .map(ProcessHandle::onExit)
        .orElseGet(() -> CompletableFuture.completedFuture(ProcessHandle.current()))
        .thenRun(() -> Runtime.getRuntime().halt(1));
    return encoded.stream()
        .map(argument -> URLDecoder.decode(argument.substring(1), StandardCharsets.UTF_8))
        .toList();
  }
}
