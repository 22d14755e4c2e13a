package org.graunt.core.option;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.UsageException;

/** The values given for some options, kept as text by id and read through their declarations. */
public final class Options {
  /** No values, so that every option has its default. */
  public static final Options NONE = new Options(Map.of());

  private final Map<String, String> given;

  private Options(Map<String, String> given) {
    this.given = given;
  }

  /** From each option's id, without dashes, and its text. */
  public static Options of(Map<String, String> given) {
    return new Options(Map.copyOf(given));
  }

  /** A copy with one more value, or with one replaced. */
  public Options with(String id, String text) {
    Map<String, String> more = new HashMap<>(given);
    more.put(id, text);
    return of(more);
  }

  /** The given value, or else the default, if the option has one. */
  public <T> Optional<T> find(Option<T> option) {
    return Optional.ofNullable(given.get(option.id())).or(option::defaultText).map(option::parse);
  }

  /**
   * The given value, or else the default.
   *
   * @throws UsageException if there is neither
   */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(
            () ->
                new UsageException(
                    "The option "
                        + option.id()
                        + " is needed: give "
                        + option.type().syntax()
                        + "."));
  }

  /** What was given, without the defaults. */
  public Map<String, String> given() {
    return Map.copyOf(given);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Options that && given.equals(that.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }
}
