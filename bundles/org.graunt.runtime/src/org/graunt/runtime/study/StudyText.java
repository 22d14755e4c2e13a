package org.graunt.runtime.study;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Edits a study's text in place, so that the user's comments and layout stay as they are. */
public final class StudyText {
  public static final List<String> HEADER = List.of();
  public static final List<String> DATA = List.of("data");
  public static final List<String> SELECTION = List.of("selection");

  private final String text;
  private final TomlParseResult toml;
  private final String newline;

  public StudyText(String text) {
    this.text = text;
    toml = Toml.parse(text);
    newline = text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** A study of these files with no steps yet. */
  public static StudyText create(String title, List<String> files) {
    return new StudyText(
        "format = "
            + Study.FORMAT
            + "\ntitle = "
            + quoted(title)
            + "\n\n[data]\nfiles = "
            + array(files)
            + "\n\n[selection]\n");
  }

  public static List<String> step(String name) {
    return List.of("steps", name);
  }

  public String text() {
    return text;
  }

  /**
   * Sets a key of a table to the text that the command line would take, or removes it if that is
   * empty.
   *
   * @throws UsageException if the table is laid out in a way that cannot be edited safely
   */
  public StudyText with(List<String> table, String key, String value) {
    if (value.isEmpty()) {
      return without(table, key);
    }
    return put(table, key, value.matches("true|false|0|-?[1-9]\\d{0,8}") ? value : quoted(value));
  }

  public StudyText withFiles(List<String> files) {
    return put(DATA, "files", array(files));
  }

  /** Adds a step at the end, with its keys in the map's order. */
  public StudyText withStep(String name, Map<String, String> keys) {
    StudyText edited = withTable(step(name), text.length());
    for (Map.Entry<String, String> key : keys.entrySet()) {
      edited = edited.with(step(name), key.getKey(), key.getValue());
    }
    return edited;
  }

  /** Removes a step from its heading to its last key. The comments around it stay. */
  public StudyText withoutStep(String name) {
    int start = lineStart(offset(step(name)));
    int end = endOfTable(step(name));
    StudyText edited =
        replace(
            text.startsWith(newline + newline, start - 2 * newline.length())
                ? start - newline.length()
                : start,
            end,
            "");
    return checked(edited, step(name), edited.toml.get(step(name)) == null);
  }

  /** A step name that is not in use, made from a plugin's id. */
  public String freeStepName(String id) {
    Set<String> used =
        toml.get(List.of("steps")) instanceof TomlTable steps ? steps.keySet() : Set.of();
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> number == 1 ? id : id + "-" + number)
        .filter(
            name -> StudyParser.isStepName(name) && used.stream().noneMatch(name::equalsIgnoreCase))
        .findFirst()
        .orElseThrow();
  }

  private StudyText put(List<String> table, String key, String literal) {
    List<String> path = path(table, key);
    if (!table.isEmpty() && toml.get(table) == null) {
      return withTable(
              table,
              table.size() == 1
                  ? endOfTable(toml.get(DATA) == null ? HEADER : DATA)
                  : text.length())
          .put(table, key, literal);
    }
    StudyText edited;
    if (toml.get(path) == null) {
      int end = endOfTable(table);
      edited = replace(end, end, lineBreakBefore(end) + key + " = " + literal + newline);
    } else {
      int start = valueStart(offset(path));
      edited = replace(start, valueEnd(start), literal);
    }
    return checked(edited, path, edited.toml.get(path) != null);
  }

  private StudyText without(List<String> table, String key) {
    List<String> path = path(table, key);
    if (toml.get(path) == null) {
      return this;
    }
    int start = offset(path);
    int end = valueEnd(valueStart(start));
    String comment = text.substring(end, lineEnd(end)).strip();
    StudyText edited =
        replace(lineStart(start), lineEnd(end), comment.isEmpty() ? "" : comment + newline);
    return checked(edited, path, edited.toml.get(path) == null);
  }

  private StudyText withTable(List<String> table, int at) {
    StudyText edited =
        replace(
            at, at, lineBreakBefore(at) + newline + "[" + String.join(".", table) + "]" + newline);
    return checked(edited, table, edited.toml.isTable(table));
  }

  /** An edit stands only if it did what it should, and changed no other value. */
  private StudyText checked(StudyText edited, List<String> path, boolean done) {
    if (toml.hasErrors()
        || edited.toml.hasErrors()
        || !done
        || !valuesOutside(path).equals(edited.valuesOutside(path))) {
      throw new UsageException(
          "This part of the study is not laid out as one key to a line under its own heading; edit"
              + " it in the Source tab.");
    }
    return edited;
  }

  private Map<List<String>, String> valuesOutside(List<String> path) {
    return toml.entryPathSet().stream()
        .filter(entry -> Collections.indexOfSubList(entry.getKey(), path) != 0)
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                entry ->
                    entry.getValue() instanceof TomlArray array
                        ? array.toJson()
                        : entry.getValue().toString()));
  }

  /** The start of the line after the table's last key, or after its heading. */
  private int endOfTable(List<String> table) {
    TomlTable keys = table.isEmpty() ? toml : toml.getTableOrEmpty(table);
    return keys.keySet().stream()
        .filter(key -> !table.isEmpty() || !keys.isTable(List.of(key)))
        .mapToInt(key -> lineEnd(valueEnd(valueStart(offset(path(table, key))))))
        .max()
        .orElseGet(() -> table.isEmpty() ? 0 : lineEnd(offset(table)));
  }

  private int offset(List<String> path) {
    TomlPosition position = toml.inputPositionOf(path);
    if (position == null) {
      throw new UsageException("The study has no " + String.join(".", path) + ".");
    }
    int offset = 0;
    for (int line = 1; line < position.line(); line++) {
      offset = lineEnd(offset);
    }
    return text.offsetByCodePoints(offset, position.column() - 1);
  }

  private int valueStart(int keyOffset) {
    int start = text.indexOf('=', keyOffset) + 1;
    while (start < text.length() && " \t".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    return start;
  }

  /** Passes over strings, and over comments inside brackets. */
  private int valueEnd(int start) {
    int depth = 0;
    int at = start;
    while (at < text.length() && (depth > 0 || " \t\r\n#,}".indexOf(text.charAt(at)) < 0)) {
      char letter = text.charAt(at);
      depth += "[{".indexOf(letter) >= 0 ? 1 : "]}".indexOf(letter) >= 0 ? -1 : 0;
      at = letter == '"' || letter == '\'' ? stringEnd(at) : letter == '#' ? lineEnd(at) : at + 1;
    }
    return at;
  }

  private int stringEnd(int start) {
    String quote = text.substring(start, start + 1);
    String fence = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
    int at = start + fence.length();
    while (at < text.length() && !text.startsWith(fence, at)) {
      at += quote.equals("\"") && text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + fence.length());
  }

  private int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  private int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end + 1;
  }

  private String lineBreakBefore(int offset) {
    return offset == 0 || text.charAt(offset - 1) == '\n' ? "" : newline;
  }

  private StudyText replace(int start, int end, String with) {
    return new StudyText(text.substring(0, start) + with + text.substring(end));
  }

  private static List<String> path(List<String> table, String key) {
    return Stream.concat(table.stream(), Stream.of(key)).toList();
  }

  private static String array(List<String> texts) {
    return texts.stream().map(StudyText::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String quoted(String value) {
    return value
        .chars()
        .mapToObj(
            unit ->
                unit == '"' || unit == '\\'
                    ? "\\" + (char) unit
                    : unit < ' ' || unit == 0x7F
                        ? String.format(Locale.ROOT, "\\u%04X", unit)
                        : String.valueOf((char) unit))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
