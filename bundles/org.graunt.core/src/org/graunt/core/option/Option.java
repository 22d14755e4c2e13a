package org.graunt.core.option;

import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.internal.Ids;

/**
 * A setting of a plugin. Its id is the command-line flag, without the dashes, and the study key.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  private final String id;
  private final String label;
  private final String help;
  private final OptionType<T> type;
  private final Optional<String> defaultText;
  private final Optional<String> unit;
  private final boolean required;

  private Option(
      String id,
      String label,
      String help,
      OptionType<T> type,
      Optional<String> defaultText,
      Optional<String> unit,
      boolean required) {
    this.id = id;
    this.label = label;
    this.help = help;
    this.type = type;
    this.defaultText = defaultText;
    this.unit = unit;
    this.required = required;
  }

  /**
   * An option with no default.
   *
   * @param id permanent: lower-case letters, digits and hyphens
   * @param label a few words for a form
   * @param help one or two sentences
   */
  public static <T> Option<T> of(String id, String label, OptionType<T> type, String help) {
    return new Option<>(
        Ids.checked(id), label, help, type, Optional.empty(), Optional.empty(), false);
  }

  /** A copy with a default, written as the user would write it. */
  public Option<T> withDefault(String text) {
    parse(text);
    return new Option<>(id, label, help, type, Optional.of(text), unit, false);
  }

  /** A copy with a unit, such as {@code years}, for its help. */
  public Option<T> withUnit(String name) {
    return new Option<>(id, label, help, type, defaultText, Optional.of(name), required);
  }

  /**
   * A copy with no default, without which the plugin cannot run. Its help says so, and the
   * workbench asks for it before a first run. The plugin itself still refuses to go on without it,
   * as {@link Options#get} does.
   */
  public Option<T> asRequired() {
    return new Option<>(id, label, help, type, Optional.empty(), unit, true);
  }

  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  public OptionType<T> type() {
    return type;
  }

  /** The default, as the user would write it. */
  public Optional<String> defaultText() {
    return defaultText;
  }

  public Optional<String> unit() {
    return unit;
  }

  public boolean isRequired() {
    return required;
  }

  /**
   * Reads a value as the user wrote it.
   *
   * @throws UsageException naming the option, the text and what was expected
   */
  public T parse(String text) {
    try {
      return type.parse(text.strip());
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "The option " + id + " cannot be '" + text + "': " + e.getMessage() + ".", e);
    }
  }
}
