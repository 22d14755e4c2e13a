package org.graunt.runtime.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.core.Problem;
import org.graunt.core.chart.Axis;
import org.graunt.report.PublishedValue;
import org.graunt.runtime.Settings;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a study's exhibits. A key of an exhibit holds for each of its entries that lacks it. */
final class ExhibitParser {
  private static final List<String> OWN_KEYS =
      List.of("title", "text", "needs", "charts", "draw", "published");
  private static final List<String> DRAW_KEYS =
      List.of(
          "from",
          "where",
          "x",
          "y",
          "as",
          "errors",
          "error-factor",
          "chart",
          "panel",
          "label",
          "x-label",
          "y-label",
          "y-min",
          "y-max",
          "log");
  private static final List<String> PUBLISHED_KEYS =
      List.of("from", "where", "label", "values", "within", "times", "note");

  private final String file;
  private final Consumer<Problem> problems;

  /** An entry of a list, with the exhibit that it falls back on. */
  private record Entry(TomlTable own, TomlTable exhibit, int line) {
    Optional<Object> value(String key) {
      return Optional.ofNullable(own.get(List.of(key)))
          .or(() -> Optional.ofNullable(exhibit.get(List.of(key))));
    }

    String text(String key, String otherwise) {
      return value(key).map(StudyParser::text).orElse(otherwise);
    }
  }

  ExhibitParser(String file, Consumer<Problem> problems) {
    this.file = file;
    this.problems = problems;
  }

  List<Exhibit> exhibits(TomlTable all) {
    List<Exhibit> exhibits = new ArrayList<>();
    for (String name : inOrder(all)) {
      int line = StudyParser.line(all, name);
      if (all.get(List.of(name)) instanceof TomlTable table) {
        exhibits.add(exhibit(name, new Entry(table, table, line)));
      } else {
        report(line, name + " must be a table, as in [exhibits." + name + "].");
      }
    }
    return exhibits;
  }

  private Exhibit exhibit(String name, Entry exhibit) {
    check(
        exhibit.own(),
        Stream.of(OWN_KEYS, DRAW_KEYS, PUBLISHED_KEYS).flatMap(List::stream).toList());
    int chartsLine = StudyParser.line(exhibit.own(), "charts");
    return new Exhibit(
        name,
        exhibit.text("title", name),
        exhibit.text("text", "").strip(),
        exhibit.text("needs", "").strip(),
        Stream.of(exhibit.text("charts", "").split(",", -1))
            .filter(chart -> !chart.isBlank())
            .map(chart -> part(chart, chartsLine, Map.of()))
            .toList(),
        entries(exhibit.own(), "draw", DRAW_KEYS).stream().map(this::drawing).toList(),
        entries(exhibit.own(), "published", PUBLISHED_KEYS).stream()
            .flatMap(entry -> published(entry).stream())
            .toList());
  }

  private List<Entry> entries(TomlTable exhibit, String key, List<String> known) {
    if (!exhibit.contains(List.of(key))) {
      return List.of();
    }
    if (!(exhibit.get(List.of(key)) instanceof TomlArray array
        && array.toList().stream().allMatch(TomlTable.class::isInstance))) {
      report(
          StudyParser.line(exhibit, key),
          key + " is a list of tables, as in " + key + " = [{ from = \"STEP/TABLE\" }].");
      return List.of();
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      TomlTable own = array.getTable(i);
      check(own, known);
      entries.add(
          new Entry(
              own,
              exhibit,
              own.keySet().stream()
                  .mapToInt(one -> StudyParser.line(own, one))
                  .min()
                  .orElse(StudyParser.line(exhibit, key))));
    }
    return entries;
  }

  private Exhibit.Drawing drawing(Entry entry) {
    String x = required(entry, "x");
    String y = required(entry, "y");
    String upward = entry.text("y-label", y);
    return new Exhibit.Drawing(
        rows(entry),
        x,
        y,
        Exhibit.Mark.valueOf(
            choice(entry, "as", "line", "dashed", "points").toUpperCase(Locale.ROOT)),
        entry.text("errors", ""),
        number(entry, "error-factor").orElse(1),
        number(entry, "y-min").orElse(Double.NEGATIVE_INFINITY),
        number(entry, "y-max").orElse(Double.POSITIVE_INFINITY),
        new Exhibit.Layout(
            entry.text("chart", ""),
            entry.text("panel", ""),
            entry.text("label", ""),
            Axis.linear(
                entry.text(
                    "x-label", x.equals("age") ? Axis.AGE.label() : x.equals("year") ? "Year" : x)),
            choice(entry, "log", "false", "true").equals("true")
                ? Axis.log(upward)
                : Axis.linear(upward)));
  }

  private List<Exhibit.Published> published(Entry entry) {
    Exhibit.Part row = rows(entry);
    Map<String, String> values = pairs(entry.value("values"), "values", entry.line());
    if (values.isEmpty()) {
      report(entry.line(), "this entry needs values, as in values = { beta = \"0.087\" }.");
    }
    List<Exhibit.Published> published = new ArrayList<>();
    OptionalDouble within = number(entry, "within");
    if (within.orElse(0) < 0) {
      report(entry.line(), "within cannot be negative.");
    }
    double times = number(entry, "times").orElse(1);
    values.forEach(
        (column, text) -> {
          try {
            published.add(
                new Exhibit.Published(
                    row,
                    column,
                    entry.text("label", ""),
                    PublishedValue.parse(text, within),
                    times,
                    entry.text("note", "")));
          } catch (NumberFormatException e) {
            report(entry.line(), "'" + text + "' is not a number, or a bound such as \"> 85\".");
          }
        });
    return published;
  }

  private Exhibit.Part rows(Entry entry) {
    Map<String, String> where = new HashMap<>();
    for (TomlTable table : List.of(entry.exhibit(), entry.own())) {
      where.putAll(pairs(Optional.ofNullable(table.get(List.of("where"))), "where", entry.line()));
    }
    return part(entry.text("from", ""), entry.line(), where);
  }

  private Exhibit.Part part(String text, int line, Map<String, String> where) {
    String[] names = text.strip().split("/", -1);
    if (names.length != 2) {
      report(
          line,
          "name a step and its table or chart, as in from = \"siler/parameters\" or charts ="
              + " [\"siler/rates\"].");
    }
    return new Exhibit.Part(new Problem(file, line, ""), names[0], names[names.length - 1], where);
  }

  private Map<String, String> pairs(Optional<Object> value, String key, int line) {
    Map<String, String> pairs = new LinkedHashMap<>();
    if (value.orElse("") instanceof TomlTable table) {
      inOrder(table)
          .forEach(column -> pairs.put(column, StudyParser.text(table.get(List.of(column)))));
    } else if (value.isPresent()) {
      report(line, key + " is a table of columns, as in " + key + " = { age = 65 }.");
    }
    return pairs;
  }

  private String required(Entry entry, String key) {
    if (entry.value(key).isEmpty()) {
      report(entry.line(), "this entry needs the column " + key + ".");
    }
    return entry.text(key, "");
  }

  /** The first choice is the default. */
  private String choice(Entry entry, String key, String... choices) {
    String chosen = entry.text(key, choices[0]);
    if (List.of(choices).contains(chosen)) {
      return chosen;
    }
    report(entry.line(), key + " is one of " + String.join(", ", choices) + ".");
    return choices[0];
  }

  private OptionalDouble number(Entry entry, String key) {
    Optional<Object> value = entry.value(key);
    if (value.orElse("") instanceof Number number && Double.isFinite(number.doubleValue())) {
      return OptionalDouble.of(number.doubleValue());
    }
    value.ifPresent(other -> report(entry.line(), key + " is a number, without quotes."));
    return OptionalDouble.empty();
  }

  private void check(TomlTable table, List<String> known) {
    inOrder(table).stream()
        .filter(key -> !known.contains(key))
        .forEach(
            key ->
                report(
                    StudyParser.line(table, key),
                    "there is no key '" + key + "' here" + Settings.suggestion(key, known)));
  }

  private static List<String> inOrder(TomlTable table) {
    return table.keySet().stream()
        .sorted(
            Comparator.comparing(
                (String key) -> Objects.requireNonNull(table.inputPositionOf(List.of(key))),
                Comparator.comparingInt(TomlPosition::line).thenComparingInt(TomlPosition::column)))
        .toList();
  }

  private void report(int line, String cause) {
    problems.accept(new Problem(file, line, cause));
  }
}
