package org.graunt.runtime.study;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Source;
import org.graunt.report.Numbers;
import org.graunt.runtime.Failures;
import org.graunt.runtime.Settings;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a study file's TOML and checks its shape. */
public final class StudyParser {
  private static final List<String> HEADER_KEYS =
      List.of("format", "title", "description", "seed", Study.OPTIONAL_DATA);
  private static final List<String> TABLES = List.of("data", "selection", "steps", "exhibits");

  /** A step's name is a folder's name, on every system. */
  private static final Pattern STEP_NAME =
      Pattern.compile(
          "(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-z0-9][a-z0-9_-]{0,63}", Pattern.CASE_INSENSITIVE);

  private final String file;
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, List<String>> stepFiles = new HashMap<>();

  private StudyParser(String file) {
    this.file = file;
  }

  /** The text of the file with this name. */
  public static String textOf(Path path, String name) {
    try (Reader in = Source.of(path).openText()) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw new DataException(Problem.of(name, Failures.cause(e) + "."), e);
    }
  }

  /**
   * Parses the text of the file with this name.
   *
   * @throws DataException with every fault of its shape
   */
  public static Study parse(String text, String file) {
    return new StudyParser(file).study(Toml.parse(text));
  }

  /** Whether a later release wrote the text, which must then be left as it is. */
  public static boolean isNewer(String text) {
    return isNewer(Toml.parse(text));
  }

  private static boolean isNewer(TomlTable toml) {
    return toml.get(List.of("format")) instanceof Long version && version > Study.FORMAT;
  }

  public static boolean isStepName(String name) {
    return STEP_NAME.matcher(name).matches();
  }

  private Study study(TomlParseResult toml) {
    Object format = toml.get(List.of("format"));
    if (isNewer(toml)) {
      throw new DataException(
          new Problem(
              file,
              line(toml, "format"),
              "it has format " + format + ", from a later release of Graunt; upgrade to use it."));
    }
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new DataException(
          new Problem(
              file,
              error.position().line(),
              "this is not valid TOML at column "
                  + error.position().column()
                  + " ("
                  + error.getMessage()
                  + "); text and ranges need quotes, as in years = \"1900-2007\"."));
    }
    if (!Long.valueOf(Study.FORMAT).equals(format)) {
      problems.add(
          new Problem(
              file,
              line(toml, "format"),
              "a study starts with the line format = " + Study.FORMAT + "."));
    }
    Section header = section("", 1, toml, TABLES);
    header.keys().stream()
        .filter(key -> !HEADER_KEYS.contains(key))
        .forEach(
            key ->
                problems.add(
                    new Problem(
                        file,
                        header.lineOf(key),
                        "a study has no key or table '"
                            + key
                            + "'"
                            + Settings.suggestion(
                                key,
                                Stream.concat(HEADER_KEYS.stream(), TABLES.stream()).toList()))));
    if (!header.get(Study.OPTIONAL_DATA).orElse("true").matches("true|false")) {
      problems.add(
          new Problem(
              file,
              header.lineOf(Study.OPTIONAL_DATA),
              Study.OPTIONAL_DATA + " is true or false."));
    }
    TomlTable data = table(toml, "data");
    Study study =
        new Study(
            file,
            header,
            files(data),
            section("data", line(toml, "data"), data, List.of("files")),
            section("selection", line(toml, "selection"), table(toml, "selection"), List.of()),
            steps(table(toml, "steps")),
            stepFiles,
            new ExhibitParser(file, problems::add).exhibits(table(toml, "exhibits")));
    if (!problems.isEmpty()) {
      throw new DataException(problems);
    }
    return study;
  }

  private List<String> files(TomlTable data) {
    if (!listedFiles(data).stream().allMatch(String.class::isInstance)) {
      problems.add(
          new Problem(
              file,
              line(data, "files"),
              "files takes paths in quotes, as in files = [\"data/SWE\"]."));
    }
    return paths(data);
  }

  private static List<String> paths(TomlTable table) {
    return listedFiles(table).stream().map(path -> path.toString().replace('\\', '/')).toList();
  }

  private static List<?> listedFiles(TomlTable table) {
    Object files = Objects.requireNonNullElse(table.get(List.of("files")), List.of());
    return files instanceof TomlArray array
        ? array.toList()
        : files instanceof List<?> none ? none : List.of(files);
  }

  private List<Section> steps(TomlTable steps) {
    List<Section> sections = new ArrayList<>();
    Set<String> folders = new HashSet<>();
    for (String name :
        steps.keySet().stream().sorted(Comparator.comparingInt(key -> line(steps, key))).toList()) {
      if (!isStepName(name) || !folders.add(name.toLowerCase(Locale.ROOT))) {
        problems.add(
            new Problem(
                file,
                line(steps, name),
                "the step name '"
                    + name
                    + "' cannot be a folder of its own on every system; use another, of letters,"
                    + " digits and hyphens."));
      }
      TomlTable step = table(steps, name);
      sections.add(section(name, line(steps, name), step, List.of()));
      if (step.contains(List.of("files"))) {
        // Of any type, since the key may be an option of the step's plugin.
        stepFiles.put(name, paths(step));
      }
    }
    return sections;
  }

  private TomlTable table(TomlTable parent, String key) {
    Object value = parent.get(List.of(key));
    if (value instanceof TomlTable table) {
      return table;
    }
    if (value != null) {
      problems.add(
          new Problem(
              file,
              line(parent, key),
              key + " must be a table, such as [data], [selection] or [steps.NAME]."));
    }
    return Toml.parse("");
  }

  private static Section section(String name, int line, TomlTable table, List<String> except) {
    Map<String, String> values = new HashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      lines.put(entry.getKey(), line(table, entry.getKey()));
      if (!except.contains(entry.getKey())) {
        values.put(entry.getKey(), text(entry.getValue()));
      }
    }
    return new Section(name, line, values, lines);
  }

  /** An array is a list with commas, and an inline table a list of NAME=VALUE. */
  static String text(Object value) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(StudyParser::text).collect(Collectors.joining(","));
    }
    if (value instanceof TomlTable table) {
      return table.entrySet().stream()
          .map(entry -> entry.getKey() + "=" + text(entry.getValue()))
          .sorted()
          .collect(Collectors.joining(","));
    }
    return value instanceof Double number && Double.isFinite(number)
        ? Numbers.exact(number)
        : value.toString();
  }

  static int line(TomlTable table, String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? 1 : position.line();
  }
}
