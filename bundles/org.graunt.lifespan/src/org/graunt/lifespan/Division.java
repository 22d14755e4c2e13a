package org.graunt.lifespan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.core.data.Population;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;

/** One respect in which schedules differ: population, sex, year, or the label with this name. */
public record Division(String name) {
  public static final Division POPULATION = new Division("population");
  public static final Division SEX = new Division("sex");
  public static final Division YEAR = new Division("year");

  private static final String ALL = "all";
  private static final Pattern TOTAL =
      Pattern.compile(
          "|all|both|combined|overall|total( population)?|(all|both) (?!other)\\w+s( .*)?",
          Pattern.CASE_INSENSITIVE);

  /** Population, each label that these schedules have, and sex. */
  public static List<Division> ofPeople(List<ScheduleKey> keys) {
    Stream<Division> labels =
        keys.stream()
            .flatMap(key -> key.stratum().labels().keySet().stream())
            .distinct()
            .sorted()
            .map(Division::new);
    return Stream.concat(Stream.concat(Stream.of(POPULATION), labels), Stream.of(SEX)).toList();
  }

  /** The key that is shared by the schedules that differ only in these respects. */
  public static ScheduleKey pooled(ScheduleKey key, List<Division> divisions) {
    ScheduleKey pooled = key;
    for (Division division : divisions) {
      pooled = division.pooled(pooled);
    }
    return pooled;
  }

  /** The key that is shared by the schedules that differ only in this respect. */
  public ScheduleKey pooled(ScheduleKey key) {
    Stratum people = key.stratum();
    if (equals(YEAR)) {
      return people.in(ScheduleKey.NONE.years());
    }
    if (equals(SEX)) {
      return people.withSex(Sex.TOTAL).in(key.years());
    }
    Map<String, String> labels = new HashMap<>(people.labels());
    if (!equals(POPULATION)) {
      labels.put(name, ALL);
    }
    Population population = equals(POPULATION) ? Population.of(ALL) : people.population();
    return new Stratum(population, people.sex(), people.timeline(), labels).in(key.years());
  }

  /** As result tables write it; empty for a label that the schedule lacks. */
  public String valueOf(ScheduleKey key) {
    if (equals(YEAR)) {
      return Integer.toString(key.year());
    }
    if (equals(SEX)) {
      return key.stratum().sex().id();
    }
    return equals(POPULATION)
        ? key.stratum().population().name()
        : key.stratum().labels().getOrDefault(name, "");
  }

  /** Whether the user's text, in any letter case, is the schedule's value or population code. */
  public boolean matches(ScheduleKey key, String text) {
    return equals(POPULATION)
        ? key.stratum().population().answersTo(text)
        : valueOf(key).equalsIgnoreCase(text);
  }

  /** Whether the schedule's value is a word for everybody, such as total or all races. */
  public boolean isTotal(ScheduleKey key) {
    return TOTAL.matcher(valueOf(key)).matches();
  }
}
