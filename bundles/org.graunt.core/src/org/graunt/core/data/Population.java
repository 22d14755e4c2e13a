package org.graunt.core.data;

/**
 * A country, region or other population.
 *
 * @param name as it appears in results
 * @param code a short name that also selects it; the name again where the source has none
 */
public record Population(String name, String code) {

  /** One whose code is its name. */
  public static Population of(String name) {
    return new Population(name, name);
  }

  /** Whether the text is its name or its code, in any letter case. */
  public boolean answersTo(String text) {
    return name.equalsIgnoreCase(text) || code.equalsIgnoreCase(text);
  }
}
