package org.graunt.analysis.difference;

import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.OptionType;

/** Life expectancy at an age, such as e0, or the standard deviation from an age, such as s10. */
record Statistic(boolean isSpread, int age) {
  static final OptionType<Statistic> TYPE = OptionType.of("eAGE|sAGE", Statistic::parse);

  private static Statistic parse(String text) {
    if (!text.matches("[esES]\\d{1,3}")) {
      throw new IllegalArgumentException("it takes e or s with an age, as in e0, e65 or s10");
    }
    return new Statistic(text.matches("[sS].*"), Integer.parseInt(text.substring(1)));
  }

  /** As the life table has it; NaN if that lacks the age. */
  double of(LifeTable table) {
    return table.at(age).map(row -> isSpread ? row.sd() : row.ex()).orElse(Double.NaN);
  }

  /** Over a stretch that runs from its age to the end of life. */
  double of(Stretch life) {
    return isSpread
        ? Math.sqrt(Math.max(0, life.squares() - life.years() * life.years()))
        : life.years();
  }

  @Override
  public String toString() {
    return (isSpread ? "s" : "e") + age;
  }
}
