package org.graunt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.installer.Installer;
import org.graunt.installer.Listing;
import org.graunt.launcher.setup.Configuration;
import org.graunt.launcher.setup.Scope;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.PluginHelp;

/** The commands that start with {@code graunt plugin}. */
final class PluginCommand {
  private static final Option<Boolean> SITE =
      flag(
          "site",
          "Whole site",
          "For every user of this machine. It needs the right to write the site's plugin folder.");
  private static final Option<Boolean> UPDATE_SITE =
      flag("update-site", "Update site", "Takes the update site of the settings as the SOURCE.");
  private static final Option<Boolean> FORCE =
      flag("force", "Force", "Installs a plugin even if it does not load.");
  private static final Option<String> ONLY =
      Option.of(
          "only",
          "Only",
          OptionType.text(),
          "The plugins or bundles to install, with commas between them. Default: all in the"
              + " SOURCE.");

  private static final String HELP_COMMAND = "graunt help plugin";

  private static final TableLayout BUNDLES =
      TableLayout.of(
          "bundles",
          "Plugin bundles",
          Column.text("bundle", "Its symbolic name").asKey(),
          Column.text("version", "Its version").asKey(),
          Column.text("scope", "user or site; empty if it is only on offer").asKey(),
          Column.text("plugins", "The ids of its importers, models and analyses"),
          Column.text("status", "Whether it is in use, and if not, why"));

  private final Catalogue catalogue;
  private final Terminal terminal;
  private final Path directory;

  PluginCommand(Catalogue catalogue, Terminal terminal, Path directory) {
    this.catalogue = catalogue;
    this.terminal = terminal;
    this.directory = directory;
  }

  static String help() {
    return "\n"
        + AuthorCommand.help()
        + PluginHelp.entry(
            "graunt plugin docs DIR [ID...]",
            "Writes the help pages of these plugins, or of all, as Markdown with an index.")
        + PluginHelp.entry(
            "graunt plugin install SOURCE...",
            "Installs from a jar, or from an update site: a folder, a zip archive or an https"
                + " address. The libraries that a plugin needs come with it.")
        + PluginHelp.entry(
            "graunt plugin list [SOURCE...]",
            "Lists the plugins that were added to Graunt, or those that a SOURCE offers.")
        + PluginHelp.entry("graunt plugin remove ID...", "Removes plugins, by id or by bundle.")
        + PluginHelp.options(
            "Options", List.of(SITE, ONLY, UPDATE_SITE, FORCE, AuthorCommand.PACKAGE));
  }

  int execute(List<String> arguments) {
    List<String> rest = arguments.stream().skip(1).toList();
    AuthorCommand author = new AuthorCommand(catalogue, terminal, directory);
    return switch (arguments.isEmpty() ? "" : arguments.get(0)) {
      case "new" -> author.create(rest);
      case "build" -> author.build(rest);
      case "check" -> author.check(rest);
      case "docs" ->
          DocsCommand.execute(
              Arguments.parse(rest, List.of(), HELP_COMMAND).words(),
              catalogue,
              terminal,
              directory);
      case "install" -> install(rest);
      case "list" -> list(rest);
      case "remove" -> remove(rest);
      default ->
          throw new UsageException(
              "Write 'graunt plugin' and then new, build, check, docs, install, list or remove; '"
                  + HELP_COMMAND
                  + "' describes them.");
    };
  }

  private int install(List<String> words) {
    Arguments arguments =
        Arguments.parse(words, List.of(SITE, ONLY, UPDATE_SITE, FORCE), HELP_COMMAND);
    List<String> sources = sources(arguments);
    if (sources.isEmpty()) {
      throw new UsageException(
          "Write 'graunt plugin install SOURCE', with a jar or an update site, or give"
              + " --update-site.");
    }
    List<String> only =
        arguments
            .options()
            .find(ONLY)
            .map(ids -> List.of(ids.strip().split("\\s*,\\s*")))
            .orElse(List.of());
    return report(
        installer()
            .install(
                new Installer.Order(
                    sources, only, scope(arguments), arguments.options().get(FORCE))));
  }

  private int list(List<String> words) {
    List<String> sources = sources(Arguments.parse(words, List.of(UPDATE_SITE), HELP_COMMAND));
    TableBuilder table = Table.builder(BUNDLES);
    for (Listing one :
        sources.isEmpty() ? installer().installed(catalogue) : installer().offered(sources)) {
      table
          .row()
          .add(one.bundle())
          .add(one.version())
          .add(one.scope().map(Scope::id).orElse(""))
          .add(String.join(" ", one.plugins()))
          .add(one.status());
    }
    terminal.print(table.build());
    return ExitStatus.DONE;
  }

  private int remove(List<String> words) {
    Arguments arguments = Arguments.parse(words, List.of(SITE), HELP_COMMAND);
    if (arguments.words().isEmpty()) {
      throw new UsageException(
          "Write 'graunt plugin remove ID'; 'graunt plugin list' gives the ids.");
    }
    return report(installer().remove(arguments.words(), scope(arguments)));
  }

  private int report(Installer.Outcome outcome) {
    outcome.done().forEach(sentence -> terminal.print(Terminal.printable(sentence) + "\n"));
    outcome.warnings().forEach(terminal::warn);
    return ExitStatus.DONE;
  }

  private Installer installer() {
    return Installer.in(directory, terminal);
  }

  private static List<String> sources(Arguments arguments) {
    List<String> sources = new ArrayList<>(arguments.words());
    if (arguments.options().get(UPDATE_SITE)) {
      Configuration configuration = Configuration.read();
      sources.add(
          configuration
              .updateSite()
              .orElseThrow(
                  () ->
                      new UsageException(
                          "No update site is set; name one as the SOURCE, or add 'update-site ="
                              + " ADDRESS' to "
                              + configuration.file(Scope.USER)
                              + ".")));
    }
    return sources;
  }

  private static Scope scope(Arguments arguments) {
    return arguments.options().get(SITE) ? Scope.SITE : Scope.USER;
  }

  private static Option<Boolean> flag(String id, String label, String help) {
    return Option.of(id, label, OptionType.flag(), help).withDefault("false");
  }
}
