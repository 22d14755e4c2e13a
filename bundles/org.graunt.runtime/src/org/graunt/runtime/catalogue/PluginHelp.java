package org.graunt.runtime.catalogue;

import java.util.List;
import java.util.stream.Collectors;
import org.graunt.core.option.Option;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Plugin;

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
    HelpSection.of(plugin).forEach(section -> text.append(text(section)));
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
    return options.isEmpty() ? "" : text(HelpSection.options(heading, options));
  }

  private static String text(HelpSection section) {
    return section.entries().stream()
        .map(one -> entry(one.term(), one.explanation()))
        .collect(Collectors.joining("", "\n" + section.heading() + "\n", ""));
  }

  /** A term with its explanation beside it, or below it if the term is long. */
  public static String entry(String term, String explanation) {
    int indent = 26;
    String body = wrap(explanation, indent);
    return "  "
        + term
        + (term.length() + 4 > indent ? "\n" + body : body.substring(term.length() + 2));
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
