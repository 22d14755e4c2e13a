package org.graunt.surface.projection;

import org.graunt.core.lifetable.LifeTable;

/**
 * A figure from a life table, named as {@code e65} or {@code s10}.
 *
 * @param isSpread true for the standard deviation of the age at death, false for life expectancy
 * @param age the exact age that those concerned have reached
 */
public record Indicator(boolean isSpread, int age) {
  public static Indicator expectancy(int age) {
    return new Indicator(false, age);
  }

  static Indicator spread(int age) {
    return new Indicator(true, age);
  }

  static Indicator parse(String text) {
    if (!text.matches("[eEsS]\\d{1,3}")) {
      throw new IllegalArgumentException("it takes e or s followed by an age, as in e0,e65,s10");
    }
    return new Indicator(
        text.regionMatches(true, 0, "s", 0, 1), Integer.parseInt(text.substring(1)));
  }

  public String id() {
    return (isSpread ? "s" : "e") + age;
  }

  public String title() {
    return (isSpread ? "Spread of the age at death above " : "Life expectancy at ") + age;
  }

  /** NaN if no row of the table starts at its age. */
  public double of(LifeTable table) {
    for (LifeTable.Row row : table.rows()) {
      if (row.age().start() == age) {
        return isSpread ? row.sd() : row.ex();
      }
    }
    return Double.NaN;
  }
}
