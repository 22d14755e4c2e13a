package org.graunt.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.plugin.Plugin;
import org.graunt.runtime.Failures;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Extensions;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.catalogue.Kind;
import org.graunt.runtime.catalogue.PluginHelp;

/**
 * The commands plugin new, build and check. The work is done in another JVM by the jars in the
 * install's sdk folder, so that they cost Graunt's start nothing, and a JDK is needed only here.
 */
final class AuthorCommand {
  private static final String HELP = "graunt help plugin";

  static final Option<String> PACKAGE =
      Option.of(
          "package",
          "Package",
          OptionType.text(),
          "With new: the Java package, which also names the bundle. Default: org.example and the"
              + " id.");

  private final Catalogue catalogue;
  private final Terminal terminal;
  private final Path directory;

  AuthorCommand(Catalogue catalogue, Terminal terminal, Path directory) {
    this.catalogue = catalogue;
    this.terminal = terminal;
    this.directory = directory;
  }

  static String help() {
    return PluginHelp.entry(
            "graunt plugin new model|analysis|importer ID [DIR]",
            "Writes a small project with a test, by default in the folder ID.")
        + PluginHelp.entry(
            "graunt plugin build [DIR]",
            "Builds a project's jar and prints its path. It needs a JDK.")
        + PluginHelp.entry(
            "graunt plugin check [DIR|JAR|ID]",
            "Runs the contract tests on a project, a jar or an installed plugin. A project is built"
                + " first, and its own tests run too.");
  }

  int create(List<String> rest) {
    Arguments arguments = Arguments.parse(rest, List.of(PACKAGE), HELP);
    List<String> words = arguments.words();
    Kind kind =
        Stream.of(Kind.values())
            .filter(
                one -> (words.size() == 2 || words.size() == 3) && one.id().equals(words.get(0)))
            .findFirst()
            .orElseThrow(
                () ->
                    new UsageException(
                        "Write 'graunt plugin new model|analysis|importer ID [DIR]'."));
    String id = words.get(1);
    if (!id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new UsageException(
          "The id '"
              + id
              + "' must be lower-case letters and digits, joined by hyphens, as in power-law.");
    }
    if (catalogue.find(id).isPresent()) {
      throw new UsageException(
          "The id "
              + id
              + " is taken by "
              + catalogue.find(id).orElseThrow().bundle()
              + "; choose another.");
    }
    String name = words.get(words.size() - 1);
    Path folder = absolute(name);
    String[] present = folder.toFile().list();
    if (Files.exists(folder) && (present == null || present.length > 0)) {
      throw new UsageException(
          folder + " is there already; name a new or empty folder after the id.");
    }
    List<String> order = new ArrayList<>(List.of("new", folder.toString(), kind.name(), id));
    arguments.options().find(PACKAGE).ifPresent(order::add);
    int status = tool(Jdk.ownJava(), directory, order);
    if (status == ExitStatus.DONE) {
      terminal.say(
          "The project is "
              + folder
              + "\n"
              + "Edit the class in its src folder; 'graunt plugin check' there builds and tests"
              + " it.");
    }
    return status;
  }

  int build(List<String> rest) {
    Path project = absolute(place(rest, "build [DIR]"));
    return tool(Jdk.java(), directory, List.of("build", project.toString()));
  }

  int check(List<String> rest) {
    String name = place(rest, "check [DIR|JAR|ID]");
    Path path = absolute(name);
    if (Files.isDirectory(path)) {
      // Tests find their files from the project's folder, as they do in Eclipse.
      return tool(Jdk.java(), path, List.of("check", path.toString()));
    }
    if (Files.exists(path)) {
      return tool(Jdk.ownJava(), directory, List.of("check", path.toString()));
    }
    Installed<Plugin> installed =
        catalogue
            .find(name)
            .orElseThrow(
                () ->
                    new UsageException(
                        catalogue
                            .whyMissing(name)
                            .orElse(
                                "There is no project, jar or installed plugin '" + name + "'.")));
    return tool(
        Jdk.ownJava(),
        directory,
        List.of("check", Extensions.fileOf(installed.bundle()).toString(), name));
  }

  private static String place(List<String> rest, String form) {
    List<String> words = Arguments.parse(rest, List.of(), HELP).words();
    if (words.size() > 1) {
      throw new UsageException("Write 'graunt plugin " + form + "'.");
    }
    return words.isEmpty() ? "." : words.get(0);
  }

  private Path absolute(String name) {
    return directory.resolve(name).toAbsolutePath().normalize();
  }

  private static int tool(Path java, Path workingDirectory, List<String> arguments) {
    Path home = Extensions.productFolder();
    if (!Files.isDirectory(home.resolve("sdk"))) {
      throw new ComputationException(home + " has no sdk folder; install Graunt again.");
    }
    String classPath =
        Stream.of("sdk", "plugins")
            .map(name -> home.resolve(name) + File.separator + "*")
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                java.toString(),
                "-XX:-UsePerfData",
                "-XX:+UseSerialGC",
                "-Djava.awt.headless=true",
                "-cp",
                classPath,
                "org.graunt.sdk.Main",
                home.toString()));
    command.addAll(arguments);
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(workingDirectory.toAbsolutePath().toFile())
              .inheritIO()
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      return process.waitFor();
    } catch (IOException e) {
      throw new ComputationException("Could not start " + java + ": " + Failures.cause(e) + ".", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return ExitStatus.COMPUTATION_FAILED;
    }
  }
}
