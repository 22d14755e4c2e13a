package org.graunt.runtime.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Option;
import org.graunt.core.plugin.Plugin;
import org.graunt.core.result.TableLayout;
import org.graunt.report.Numbers;

/**
 * A headed list on a plugin's page, which the terminal, the workbench and the reference each lay
 * out in their own way.
 *
 * @param subject what each term is, as the heading of a column
 */
record HelpSection(String heading, String subject, List<Entry> entries) {
  /** Something that the user types or reads, with its meaning. */
  record Entry(String term, String explanation) {}

  /** A law's parameters, the options, and each table's columns; none is empty. */
  static List<HelpSection> of(Plugin plugin) {
    List<HelpSection> sections = new ArrayList<>();
    if (plugin instanceof Law law) {
      sections.add(
          new HelpSection(
              "Parameters",
              "parameter",
              law.parameters().stream()
                  .map(one -> new Entry(one.name(), one.description() + bounds(one)))
                  .toList()));
    }
    sections.add(options("Options", plugin.options()));
    for (TableLayout table : plugin.tables()) {
      sections.add(
          new HelpSection(
              "Table " + table.id() + ": " + table.title(),
              "column",
              table.columns().stream()
                  .map(column -> new Entry(column.name(), column.description()))
                  .toList()));
    }
    sections.removeIf(section -> section.entries().isEmpty());
    return sections;
  }

  static HelpSection options(String heading, List<Option<?>> options) {
    return new HelpSection(heading, "option", options.stream().map(HelpSection::entry).toList());
  }

  private static Entry entry(Option<?> option) {
    boolean flag = option.type().isFlag();
    // The unit goes before a default that the help gives in words.
    String unit = option.unit().map(name -> " In " + name + ".").orElse("");
    String help = option.help().replaceFirst("(?= Default: )|\\z", Matcher.quoteReplacement(unit));
    return new Entry(
        "--" + option.id() + (flag ? "" : " " + option.type().syntax()),
        help
            + (option.isRequired() ? " Required." : "")
            + option
                .defaultText()
                .filter(given -> !flag)
                .map(given -> " Default: " + given + ".")
                .orElse(""));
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
}
