package org.graunt.core.result;

/**
 * A column of a table.
 *
 * @param name permanent, since scripts read it
 * @param description its meaning and unit
 * @param isKey whether it tells rows apart, as an age does, or holds something computed
 */
public record Column(String name, Type type, String description, boolean isKey) {

  public static final Column AGE = number("age", "The first age of the group, in years").asKey();
  public static final Column WIDTH =
      number("width", "Years in the age group; empty for an open group").asKey();

  /** What the cells hold. */
  public enum Type {
    TEXT,
    NUMBER
  }

  public static Column number(String name, String description) {
    return new Column(name, Type.NUMBER, description, false);
  }

  public static Column text(String name, String description) {
    return new Column(name, Type.TEXT, description, false);
  }

  /** The same column as a key. */
  public Column asKey() {
    return new Column(name, type, description, true);
  }
}
