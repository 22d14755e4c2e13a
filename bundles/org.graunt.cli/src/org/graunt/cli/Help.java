package org.graunt.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.plugin.Plugin;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.runtime.Settings;
import org.graunt.runtime.bootstrap.Bootstrap;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.catalogue.Kind;
import org.graunt.runtime.catalogue.PluginHelp;
import org.graunt.runtime.selection.Selection;

/** The commands that describe Graunt and its plugins: help and list. */
final class Help {
  private record Command(String name, String arguments, String purpose) {}

  private static final List<Command> COMMANDS =
      List.of(
          new Command(
              "demo",
              "[DIR]",
              "Writes the example project, runs it, and says where the report is."),
          new Command("show", "DATA...", "Prints the data as read."),
          new Command("fit", "MODEL DATA...", "Fits a model."),
          new Command("analyse", "ANALYSIS DATA...", "Runs an analysis; also spelled analyze."),
          new Command("run", "PROJECT|STUDY", "Runs the steps that are out of date."),
          new Command("list", "", "Lists the importers, models and analyses."),
          new Command("plugin", "COMMAND", "Writes, checks, installs, lists and removes plugins."),
          new Command("settings", "", "Shows the site's and the user's settings, and their files."),
          new Command(
              "help", "[ID|COMMAND]", "Gives a plugin's equation, options, tables and citation."));

  private static final String CLOSING =
      """

      DATA is files, folders or zip archives, or library:NAME/PATH in a shared data library. The
      table goes to standard output: aligned on a terminal, and otherwise CSV at full precision.
      Exit status: 0 done, 1 a computation failed, 2 wrong usage, 3 unreadable data.
      """;

  private final Catalogue catalogue;
  private final Terminal terminal;

  Help(Catalogue catalogue, Terminal terminal) {
    this.catalogue = catalogue;
    this.terminal = terminal;
  }

  static List<String> commands() {
    return COMMANDS.stream().map(Command::name).toList();
  }

  int list(List<String> arguments) {
    if (!arguments.isEmpty()) {
      throw new UsageException("The command list takes no arguments.");
    }
    TableBuilder table =
        Table.builder(
            TableLayout.of(
                "plugins",
                "Installed plugins",
                Column.text("id", "Its permanent name").asKey(),
                Column.text("kind", "importer, model or analysis"),
                Column.text("summary", "What it does")));
    catalogue
        .all()
        .forEach(
            one ->
                table.row().add(one.id()).add(one.kind().id()).add(one.plugin().about().summary()));
    terminal.print(table.build());
    catalogue.broken().forEach(broken -> terminal.warn(broken.toString()));
    return ExitStatus.DONE;
  }

  int version() {
    terminal.print("Graunt " + catalogue.platformVersion() + "\n");
    return ExitStatus.DONE;
  }

  int show(List<String> topics) {
    if (topics.size() > 1) {
      throw new UsageException("The command help takes one id or command.");
    }
    terminal.print(
        topics.isEmpty()
            ? overview()
            : page(topics.get(0).equals("analyze") ? "analyse" : topics.get(0)));
    return ExitStatus.DONE;
  }

  private String overview() {
    return "Graunt fits and analyses models of mortality.\n\n"
        + PluginHelp.entry("graunt", "Opens the workbench.")
        + COMMANDS.stream().map(Help::usage).collect(Collectors.joining())
        + shared(true)
        + CLOSING;
  }

  private String page(String topic) {
    return catalogue
        .find(topic)
        .map(this::page)
        .or(
            () ->
                COMMANDS.stream()
                    .filter(command -> command.name().equals(topic))
                    .findFirst()
                    .map(this::page))
        .orElseThrow(
            () ->
                new UsageException(
                    catalogue.broken().stream()
                        .filter(broken -> broken.id().equals(topic))
                        .findFirst()
                        .map(Catalogue.Broken::toString)
                        .orElse(
                            "There is no plugin or command '"
                                + topic
                                + "'"
                                + Settings.suggestion(
                                    topic,
                                    Stream.concat(
                                            commands().stream(),
                                            catalogue.all().stream().map(Installed::id))
                                        .toList()))));
  }

  private String page(Installed<Plugin> installed) {
    return PluginHelp.of(installed)
        + (installed.kind() == Kind.IMPORTER ? "" : shared(installed.kind() == Kind.ANALYSIS));
  }

  private String page(Command command) {
    return usage(command)
        + switch (command.name()) {
          case "run" -> PluginHelp.options("Options", RunCommand.OPTIONS_OF_RUN);
          case "demo" -> PluginHelp.options("Options", RunCommand.OPTIONS);
          case "show" -> shared(false) + CLOSING;
          case "fit" -> plugins("Models", catalogue.models()) + shared(false) + CLOSING;
          case "analyse" -> plugins("Analyses", catalogue.analyses()) + shared(true) + CLOSING;
          case "plugin" -> PluginCommand.help();
          default -> "";
        };
  }

  private static String plugins(String heading, List<? extends Installed<?>> installed) {
    return "\n"
        + heading
        + "\n"
        + installed.stream()
            .map(one -> PluginHelp.entry(one.id(), one.plugin().about().summary()))
            .collect(Collectors.joining());
  }

  private static String shared(boolean analyses) {
    return PluginHelp.options(
            "Options of every analysis", analyses ? ComputeCommand.OF_ANALYSES : List.of())
        + PluginHelp.options("Selection", Selection.options())
        + PluginHelp.options("Uncertainty", Bootstrap.options())
        + PluginHelp.options("Input and output", ComputeCommand.GENERAL);
  }

  private static String usage(Command command) {
    return PluginHelp.entry(
        ("graunt " + command.name() + " " + command.arguments()).strip(), command.purpose());
  }
}
