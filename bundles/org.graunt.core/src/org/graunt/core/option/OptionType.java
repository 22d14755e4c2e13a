package org.graunt.core.option;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * How an option's text becomes a value.
 *
 * @param <T> the type of the value
 */
public final class OptionType<T> {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final OptionType<Boolean> FLAG = oneOf(List.of(true, false), String::valueOf);

  private final String syntax;
  private final List<String> choices;
  private final Function<String, T> parser;

  private OptionType(String syntax, List<String> choices, Function<String, T> parser) {
    this.syntax = syntax;
    this.choices = choices;
    this.parser = parser;
  }

  /**
   * A type of the plugin's own.
   *
   * @param syntax a pattern for help pages, such as {@code LOW:HIGH}
   * @param parser throws IllegalArgumentException with a clause that says what it expects
   */
  public static <T> OptionType<T> of(String syntax, Function<String, T> parser) {
    return new OptionType<>(syntax, List.of(), parser);
  }

  /** True or false; on the command line, the flag alone means true. */
  public static OptionType<Boolean> flag() {
    return FLAG;
  }

  /** Any text but an empty one. */
  public static OptionType<String> text() {
    return of(
        "TEXT",
        text -> {
          require(!text.isEmpty(), "it is empty");
          return text;
        });
  }

  /** A whole number between two bounds, which are allowed. */
  public static OptionType<Integer> integer(int lowest, int highest) {
    String expected = "it takes a whole number from " + lowest + " to " + highest;
    return of(
        "N",
        text -> {
          require(text.matches("[+-]?\\d{1,18}"), expected);
          long value = Long.parseLong(text);
          require(value >= lowest && value <= highest, expected);
          return (int) value;
        });
  }

  /** A finite number, written with a decimal point. */
  public static OptionType<Double> number() {
    return of(
        "X",
        text -> {
          require(
              DECIMAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text)),
              "'" + text + "' is not a number such as 0.25 or 1e-5");
          return Double.valueOf(text);
        });
  }

  /**
   * One constant of an enum, written in lower case with hyphens: {@code LOG_LS} is {@code log-ls}.
   */
  public static <E extends Enum<E>> OptionType<E> choice(Class<E> type) {
    return oneOf(
        List.of(type.getEnumConstants()),
        constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** Years or ages, such as {@code 1900-2000/5,2007}. */
  public static OptionType<Ranges> ranges() {
    return of("RANGES", Ranges::parse);
  }

  /** Values with commas between them. */
  public static <T> OptionType<List<T>> listOf(OptionType<T> item) {
    return of(
        item.syntax + ",...",
        text -> Arrays.stream(text.split(",", -1)).map(part -> item.parse(part.strip())).toList());
  }

  /** Named values, such as {@code a=1,b=2}, in the order given. */
  public static <T> OptionType<Map<String, T>> named(OptionType<T> item) {
    return of(
        "NAME=" + item.syntax + ",...",
        text -> {
          Map<String, T> values = new LinkedHashMap<>();
          for (String pair : text.split(",", -1)) {
            String[] sides = pair.split("=", 2);
            require(
                sides.length == 2 && !sides[0].isBlank(),
                "it takes NAME=" + item.syntax + ", with commas between several");
            String name = sides[0].strip();
            require(
                values.put(name, item.parse(sides[1].strip())) == null, name + " is given twice");
          }
          return Collections.unmodifiableMap(values);
        });
  }

  /** A pattern for help pages. */
  public String syntax() {
    return syntax;
  }

  /** Every text that it accepts, or nothing if they cannot be listed. */
  public List<String> choices() {
    return List.copyOf(choices);
  }

  public boolean isFlag() {
    return this == FLAG;
  }

  /** Reads a value, or throws IllegalArgumentException with a clause that says what it expects. */
  public T parse(String text) {
    return parser.apply(text);
  }

  private static <T> OptionType<T> oneOf(List<T> values, Function<T, String> nameOf) {
    List<String> names = values.stream().map(nameOf).toList();
    return new OptionType<>(
        String.join("|", names),
        names,
        text -> {
          int index = names.indexOf(text.toLowerCase(Locale.ROOT));
          require(index >= 0, "choose from " + String.join(", ", names));
          return values.get(index);
        });
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
