package org.graunt.importer.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a column means, and the headings that say so. */
enum Role {
  POPULATION("population", "popname", "country"),
  SEX("sex", "gender"),
  YEAR("year", "period"),
  COHORT("cohort"),
  AGE("age", "agegroup"),
  WIDTH("width"),
  DEATHS("deaths"),
  EXPOSURE("exposure", "exposures", "personyears"),
  RATE("rate", "mx"),
  AX("ax");

  private final List<String> headings;

  Role(String... headings) {
    this.headings = List.of(headings);
  }

  static Optional<Role> of(String heading) {
    String name = plain(heading);
    return Stream.of(values()).filter(role -> role.headings.contains(name)).findFirst();
  }

  /** A heading without its letter case, spacing and joining marks. */
  static String plain(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h_.()\"-]", "");
  }

  @Override
  public String toString() {
    return headings.get(0);
  }
}
