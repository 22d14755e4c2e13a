package org.graunt.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.graunt.core.GrauntException;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.plugin.Context;
import org.graunt.runtime.Defaults;
import org.graunt.runtime.Failures;
import org.graunt.runtime.catalogue.Catalogue;

/**
 * The command line: finds the command, and turns every failure into a sentence and an exit status.
 */
final class Cli {
  static final Option<Integer> THREADS =
      Option.of(
          "threads",
          "Threads",
          OptionType.integer(1, 4096),
          "Default: as in the settings, or one for each processor. Results are the same at any"
              + " number.");

  private final Catalogue catalogue;
  private final Terminal terminal;
  private final Path directory;

  /** Relative paths start from the directory. */
  Cli(Catalogue catalogue, Terminal terminal, Path directory) {
    this.catalogue = catalogue;
    this.terminal = terminal;
    this.directory = directory;
  }

  static Context context(Arguments arguments) {
    return arguments
        .options()
        .find(THREADS)
        .map(Context.standard()::withThreads)
        .orElseGet(Defaults::context);
  }

  int execute(List<String> arguments) {
    try {
      return dispatch(
          arguments.isEmpty() ? "help" : arguments.get(0), arguments.stream().skip(1).toList());
    } catch (GrauntException e) {
      terminal.error(e.getMessage());
      return ExitStatus.of(e);
    } catch (InvalidPathException e) {
      terminal.error("'" + e.getInput() + "' is not a valid path.");
      return ExitStatus.WRONG_USAGE;
    } catch (OutOfMemoryError e) {
      terminal.error(
          "Graunt ran out of memory; select less, or allow more with GRAUNT_OPTS=-Xmx8g.");
      return ExitStatus.COMPUTATION_FAILED;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      terminal.error(Failures.fault("Graunt", e).getMessage());
      return ExitStatus.COMPUTATION_FAILED;
    }
  }

  private int dispatch(String command, List<String> rest) {
    Help help = new Help(catalogue, terminal);
    if (rest.contains("--help") || rest.contains("-h")) {
      return help.show(List.of(catalogue.find(rest.get(0)).isPresent() ? rest.get(0) : command));
    }
    ComputeCommand compute = new ComputeCommand(catalogue, terminal, directory);
    RunCommand run = new RunCommand(catalogue, terminal, directory);
    return switch (command) {
      case "show" -> compute.show(rest);
      case "fit" -> compute.fit(rest);
      case "analyse", "analyze" -> compute.analyse(rest);
      case "run" -> run.run(rest);
      case "demo" -> run.demo(rest);
      case "papers" -> new PapersCommand(catalogue, terminal, directory).execute(rest);
      case "list" -> help.list(rest);
      case "plugin" -> new PluginCommand(catalogue, terminal, directory).execute(rest);
      case "settings" -> SettingsCommand.show(rest, terminal);
      case "help", "--help", "-h" -> help.show(rest);
      case "--version" -> help.version();
      default ->
          throw new UsageException(
              "There is no command '"
                  + command
                  + "'; the commands are "
                  + String.join(", ", Help.commands())
                  + ".");
    };
  }
}
