package org.graunt.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.core.UsageException;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.launcher.setup.Configuration;
import org.graunt.launcher.setup.Installation;
import org.graunt.launcher.setup.Scope;

/** The command that shows the settings in force, and where each comes from. */
final class SettingsCommand {
  private static final TableLayout SETTINGS =
      TableLayout.of(
          "settings",
          "Settings in force",
          Column.text("setting", "Its name").asKey(),
          Column.text("value", "Its value"),
          Column.text("from", "site or user, if a settings file gives it"));

  private SettingsCommand() {}

  static int show(List<String> arguments, Terminal terminal) {
    if (!arguments.isEmpty()) {
      throw new UsageException(
          "The command settings takes no arguments; edit the files that it names.");
    }
    Configuration configuration = Configuration.read();
    TableBuilder table = Table.builder(SETTINGS);
    configuration
        .inForce()
        .forEach(one -> table.row().add(one.key()).add(one.value()).add(one.scope().id()));
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("memory-in-use", (Runtime.getRuntime().maxMemory() >> 20) + "m");
    facts.put(
        "threads-in-use",
        configuration.threads().orElseGet(Runtime.getRuntime()::availableProcessors));
    for (Scope scope : Scope.values()) {
      facts.put(scope.id() + "-settings", configuration.file(scope));
      facts.put(scope.id() + "-plugins", configuration.pluginFolder(scope));
    }
    facts.put("installation", Installation.folder());
    facts.put("java", System.getProperty("java.home"));
    facts.forEach((name, value) -> table.row().add(name).add(value.toString()).add(""));
    terminal.print(table.build());
    return ExitStatus.DONE;
  }
}
