package org.graunt.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.graunt.launcher.setup.AddOn;
import org.graunt.launcher.setup.AddOns;
import org.graunt.launcher.setup.Configuration;
import org.graunt.launcher.setup.Installation;

/** Starts the workbench if there are no arguments, and otherwise the command line. */
public final class Launcher {
  private Launcher() {}

  /** Returns the exit status. */
  public static int launch(List<String> given) throws IOException, InterruptedException {
    Configuration configuration = Configuration.read();
    List<AddOn> candidates = AddOns.onTrial(configuration);
    boolean workbench = given.isEmpty() && candidates.isEmpty();
    if (!ChildJava.isThis()) {
      warn(configuration.warnings());
      if (workbench && lacksDisplay()) {
        System.err.println(
            "Error: The workbench needs a display; 'graunt help' lists the commands that do not.");
        return 2;
      }
      if (workbench || configuration.memory().isPresent() && !hasOwnMemoryLimit()) {
        return ChildJava.run(javaOptions(configuration, workbench), given);
      }
    }
    List<String> arguments = ChildJava.isThis() ? ChildJava.join(given) : given;
    AddOns addOns = AddOns.read(configuration).with(candidates);
    warn(addOns.warnings());
    Equinox.Application application =
        workbench
            ? Equinox.Application.WORKBENCH
            : candidates.isEmpty() ? Equinox.Application.COMMAND_LINE : Equinox.Application.TRIAL;
    List<Installation.Part> parts = Installation.parts();
    if (application == Equinox.Application.COMMAND_LINE) {
      ClassArchive.renew(parts);
    }
    OptionalInt status =
        new Equinox(
                application,
                parts,
                addOns.bundles(parts.stream().map(Installation.Part::bundle).toList()))
            .run(arguments);
    // Equinox remembers a damaged cache for as long as its Java lives.
    return status.isPresent()
        ? status.getAsInt()
        : ChildJava.run(javaOptions(configuration, workbench), arguments);
  }

  static void warn(List<String> sentences) {
    sentences.forEach(sentence -> System.err.println("Warning: " + sentence));
  }

  private static boolean lacksDisplay() {
    return System.getProperty("os.name").equals("Linux")
        && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty());
  }

  private static boolean hasOwnMemoryLimit() {
    return ownOptions().stream().anyMatch(option -> option.matches("-Xmx.*|-XX:Max(Heap|RAM).*"));
  }

  private static List<String> javaOptions(Configuration configuration, boolean workbench) {
    List<String> options = new ArrayList<>(ownOptions());
    if (!hasOwnMemoryLimit()) {
      configuration.memory().ifPresent(size -> options.add("-Xmx" + size));
    }
    if (workbench) {
      // Without it, Java 24 and later warn of SWT's native code.
      options.add("--enable-native-access=ALL-UNNAMED");
    }
    if (workbench && System.getProperty("os.name").startsWith("Mac")) {
      options.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Graunt"));
    }
    return options;
  }

  private static List<String> ownOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }
}
