package org.graunt.importer.hmd;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.data.Population;

/** The names and codes of the HMD's populations. */
final class Populations {
  /** A code, the usual title, and any other titles. */
  private static final String TABLE =
      """
      AUS|Australia
      AUT|Austria
      BEL|Belgium
      BGR|Bulgaria
      BLR|Belarus
      CAN|Canada
      CHE|Switzerland
      CHL|Chile
      CZE|Czechia|Czech Republic
      DEUTE|East Germany|Germany, East
      DEUTNP|Germany|Germany, Total Population
      DEUTW|West Germany|Germany, West
      DNK|Denmark
      ESP|Spain
      EST|Estonia
      FIN|Finland
      FRACNP|France, Civilian Population
      FRATNP|France, Total Population
      GBRCENW|England and Wales, Civilian Population|England and Wales, Civilian National Population
      GBRTENW|England and Wales, Total Population
      GBR_NIR|Northern Ireland
      GBR_NP|United Kingdom|U.K.|United Kingdom, Total Population
      GBR_SCO|Scotland
      GRC|Greece
      HKG|Hong Kong
      HRV|Croatia
      HUN|Hungary
      IRL|Ireland
      ISL|Iceland
      ISR|Israel|Israel, Total Population
      ITA|Italy
      JPN|Japan
      KOR|Republic of Korea|South Korea
      LTU|Lithuania
      LUX|Luxembourg
      LVA|Latvia
      NLD|Netherlands
      NOR|Norway
      NZL_MA|New Zealand, Maori
      NZL_NM|New Zealand, Non-Maori
      NZL_NP|New Zealand|New Zealand, Total Population
      POL|Poland
      PRT|Portugal
      RUS|Russia|Russian Federation
      SVK|Slovakia
      SVN|Slovenia
      SWE|Sweden
      TWN|Taiwan
      UKR|Ukraine
      USA|The United States of America|United States
      """;

  private static final Map<String, Population> KNOWN = index();

  private Populations() {}

  /** The population of a title line, which keeps the title's name. */
  static Population named(String name) {
    return find(name)
        .map(
            known ->
                known.name().equalsIgnoreCase(name) ? known : new Population(name, known.code()))
        .orElseGet(() -> Population.of(name));
  }

  /** The HMD's population with this code or name. */
  static Optional<Population> find(String text) {
    return Optional.ofNullable(KNOWN.get(key(text)));
  }

  private static Map<String, Population> index() {
    Map<String, Population> index = new HashMap<>();
    for (String line : TABLE.lines().toList()) {
      String[] names = line.split("\\|");
      for (String name : names) {
        index.put(key(name), new Population(names[1], names[0]));
      }
    }
    return Map.copyOf(index);
  }

  /** Punctuation and articles vary between releases. */
  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replace("&", "and").replaceAll("^the |[^\\p{L}\\d]", "");
  }
}
