package org.graunt.importer.hmd;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The line that names the columns.
 *
 * @param names in lower case; since lx and Lx then look alike, a life table is read by position
 */
record Header(int line, char separator, List<String> names) {
  private static final List<String> LIFE_TABLE =
      List.of("mx", "qx", "ax", "lx", "dx", "lx", "tx", "ex");
  private static final Set<String> KEYS = Set.of("popname", "sex", "year", "age", "cohort");
  private static final Set<String> SEXES = Set.of("female", "male", "total", "females", "males");

  static Header of(int line, String text) {
    char separator = Fields.separatorOf(text);
    List<String> names = new ArrayList<>();
    Fields fields = new Fields(separator).split(text);
    for (int field = 0; field < fields.size(); field++) {
      names.add(fields.text(field).toLowerCase(Locale.ROOT).replaceAll("[()]", ""));
    }
    while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
      names.remove(names.size() - 1);
    }
    return new Header(line, separator, List.copyOf(names));
  }

  boolean has(String name) {
    return names.contains(name);
  }

  /** Whether these are the columns of an HMD file by year and age. */
  boolean isByAge() {
    List<String> keys = names.subList(0, firstValue());
    return (has("year") || has("cohort"))
        && has("age")
        && Set.copyOf(keys).size() == keys.size()
        && (isLifeTable() || isBySex());
  }

  boolean isLifeTable() {
    return values().equals(LIFE_TABLE);
  }

  boolean isLexis() {
    return has("year") && has("cohort");
  }

  boolean isInputDatabase() {
    return has("popname") && (has("refcode") || has("ldb"));
  }

  /** The index of the first column of numbers, which follow the keys. */
  int firstValue() {
    return (int) names.stream().takeWhile(KEYS::contains).count();
  }

  List<String> values() {
    return names.subList(firstValue(), names.size());
  }

  private boolean isBySex() {
    return !values().isEmpty()
        && !has("sex")
        && SEXES.containsAll(values())
        && values().stream().map(Labels::sex).distinct().count() == values().size();
  }
}
