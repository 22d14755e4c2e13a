package org.graunt.runtime.catalogue;

import java.util.List;
import java.util.Locale;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Plugin;

/**
 * Plugins' help pages as Markdown. They hold no version, so they change only with what they say.
 */
public final class ReferencePages {
  /** The first line of every page, by which it is known to be nobody's own writing. */
  public static final String MARK =
      "<!-- Written by 'graunt plugin docs' from the plugins' declarations. Edits here are lost."
          + " -->";

  public static final String INDEX = "README.md";

  private ReferencePages() {}

  public static String fileName(Installed<?> installed) {
    return installed.id() + ".md";
  }

  public static String index(List<Installed<Plugin>> plugins) {
    StringBuilder page =
        new StringBuilder(MARK)
            .append(
                """


                # Plugin reference

                `graunt help ID` and the workbench's catalogue show the same pages. An option is also a key of a study
                file, without its dashes. `graunt help` lists the options that all plugins share, such as the selection.
                A plugin's first table is its main one, and rows of schedules start with `population`, `sex`, and `year` or
                `cohort`.
                """);
    for (Kind kind : Kind.values()) {
      List<Installed<Plugin>> listed = plugins.stream().filter(one -> one.kind() == kind).toList();
      if (!listed.isEmpty()) {
        String plural = kind.plural();
        page.append(heading(plural.substring(0, 1).toUpperCase(Locale.ROOT) + plural.substring(1)))
            .append("| id | name | summary |\n|---|---|---|\n");
        for (Installed<Plugin> one : listed) {
          About about = one.plugin().about();
          page.append(
              row(
                  "[" + code(one.id()) + "](" + fileName(one) + ")",
                  text(about.title()),
                  text(about.summary())));
        }
      }
    }
    return page.toString();
  }

  public static String page(Installed<? extends Plugin> installed) {
    About about = installed.plugin().about();
    StringBuilder page =
        new StringBuilder(MARK + "\n\n# " + text(about.title()) + "\n")
            .append("\nThe " + installed.kind().id() + " " + code(installed.id()) + ". ")
            .append(text(about.summary()))
            .append('\n');
    about.equation().ifPresent(equation -> page.append('\n').append(equation.indent(4)));
    about.notes().forEach(note -> page.append('\n').append(text(note)).append('\n'));
    for (HelpSection section : HelpSection.of(installed.plugin())) {
      page.append(heading(section.heading()))
          .append(row(section.subject(), "meaning"))
          .append("|---|---|\n");
      section.entries().forEach(one -> page.append(row(code(one.term()), text(one.explanation()))));
    }
    if (!about.citations().isEmpty()) {
      page.append(heading("Cite"));
      about.citations().forEach(citation -> page.append("- ").append(text(citation)).append('\n'));
    }
    return page.append("\n[All plugins](" + INDEX + ")\n").toString();
  }

  private static String heading(String words) {
    return "\n## " + text(words) + "\n\n";
  }

  private static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  /** One line in which nothing is markup: no emphasis, link, tag, formula, cell or list. */
  private static String text(String plain) {
    return oneLine(plain)
        .replaceAll("[\\\\`*_\\[\\]<>|&~$#]", "\\\\$0")
        .replaceFirst("^([-+=])", "\\\\$1")
        .replaceFirst("^(\\d+)([.)])(?= |$)", "$1\\\\$2");
  }

  /** A bar ends a table's cell even within code. */
  private static String code(String plain) {
    String fence = "`";
    while (plain.contains(fence)) {
      fence += "`";
    }
    String padding = fence.length() > 1 ? " " : "";
    return fence + padding + oneLine(plain).replace("|", "\\|") + padding + fence;
  }

  private static String oneLine(String plain) {
    return plain.strip().replaceAll("\\s+", " ");
  }
}
