package org.graunt.runtime.catalogue;

import java.util.List;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Option;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Plugin;
import org.graunt.core.result.TableLayout;
import org.graunt.report.Numbers;

/** A plugin's help page as plain text, made from its declarations. */
public final class PluginHelp {
  private static final int WIDTH = 80;

  private PluginHelp() {}

  public static String of(Installed<? extends Plugin> installed) {
    Plugin plugin = installed.plugin();
    About about = plugin.about();
    StringBuilder text =
        new StringBuilder(
            about.title() + " (" + installed.kind().id() + " " + installed.id() + ")\n\n");
    text.append(wrap(about.summary(), 0));
    about.equation().ifPresent(equation -> text.append("\n    ").append(equation).append('\n'));
    about.notes().forEach(note -> text.append('\n').append(wrap(note, 0)));
    if (plugin instanceof Law law) {
      text.append("\nParameters\n");
      law.parameters()
          .forEach(
              parameter ->
                  text.append(
                      entry(parameter.name(), parameter.description() + bounds(parameter))));
    }
    text.append(options("Options", plugin.options()));
    for (TableLayout table : plugin.tables()) {
      text.append("\nTable ").append(table.id()).append(": ").append(table.title()).append('\n');
      table.columns().forEach(column -> text.append(entry(column.name(), column.description())));
    }
    if (!about.citations().isEmpty()) {
      text.append("\nCite\n");
      about.citations().forEach(citation -> text.append(wrap(citation, 2)));
    }
    return text.append("\nFrom ")
        .append(installed.bundle())
        .append(' ')
        .append(installed.version())
        .append('\n')
        .toString();
  }

  /** A headed list of options with their syntax, help and defaults; empty if there are none. */
  public static String options(String heading, List<Option<?>> options) {
    StringBuilder text = new StringBuilder(options.isEmpty() ? "" : "\n" + heading + "\n");
    for (Option<?> option : options) {
      String value = option.type().isFlag() ? "" : " " + option.type().syntax();
      String fallback =
          option
              .defaultText()
              .filter(given -> !option.type().isFlag())
              .map(given -> " Default: " + given + ".")
              .orElse("");
      text.append(
          entry(
              "--" + option.id() + value,
              option.help()
                  + option.unit().map(unit -> " In " + unit + ".").orElse("")
                  + fallback));
    }
    return text.toString();
  }

  /** A term with its explanation beside it, or below it if the term is long. */
  public static String entry(String term, String explanation) {
    int indent = 26;
    String body = wrap(explanation, indent);
    return "  "
        + term
        + (term.length() + 4 > indent ? "\n" + body : body.substring(term.length() + 2));
  }

  private static String bounds(Parameter parameter) {
    if (Double.isFinite(parameter.upper())) {
      return (Double.isFinite(parameter.lower())
              ? "; from " + Numbers.exact(parameter.lower()) + " to "
              : "; at most ")
          + Numbers.exact(parameter.upper());
    }
    if (parameter.isPositive() && parameter.lower() == 0) {
      return "; positive";
    }
    return Double.isFinite(parameter.lower())
        ? "; at least " + Numbers.exact(parameter.lower())
        : "";
  }

  /** A paragraph in indented lines, each ending with a line break. */
  public static String wrap(String paragraph, int indent) {
    StringBuilder text = new StringBuilder();
    StringBuilder line = new StringBuilder();
    for (String word : paragraph.split(" ")) {
      if (!line.isEmpty() && indent + line.length() + word.length() >= WIDTH) {
        text.append(" ".repeat(indent)).append(line).append('\n');
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    return text.append(" ".repeat(indent)).append(line).append('\n').toString();
  }
}
