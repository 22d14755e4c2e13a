package org.graunt.aging;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.graunt.core.UsageException;
import org.graunt.core.data.Cause;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;

/** Schedules of single causes of death, told apart by a label that becomes a key column. */
public final class ByCause {
  public static final String ALL = "all";

  private static final String LABEL = "cause";

  private ByCause() {}

  /** The option that names causes, with the id that it has in every plugin. */
  public static Option<List<String>> option(String help) {
    return Option.of("cause-groups", "Causes", OptionType.listOf(OptionType.text()), help);
  }

  public static List<String> present(Dataset data) {
    return data.schedules().stream().flatMap(one -> one.causes().stream()).distinct().toList();
  }

  /** The data's own spelling of each name. */
  public static List<String> spelt(List<String> names, Dataset data) {
    List<String> present = present(data);
    Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    present.forEach(cause -> spellings.putIfAbsent(cause, cause));
    for (String name : names) {
      if (!spellings.containsKey(name)) {
        throw new UsageException(
            present.isEmpty()
                ? "The option cause-groups needs deaths by cause, which the selected data does not"
                    + " have."
                : "The data has no cause '"
                    + name
                    + "'; it has "
                    + String.join(", ", present)
                    + ".");
      }
    }
    return names.stream()
        .map(name -> present.contains(name) ? name : spellings.get(name))
        .distinct()
        .toList();
  }

  /** The cause's deaths, missing where the source has none, over everyone's exposure. */
  public static Schedule schedule(Schedule all, String cause) {
    double[] deaths =
        all.deathsFrom(cause)
            .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(all.size()).toArray());
    return schedule(all, cause, deaths)
        .withNotes(all.cause(cause).map(Cause::notes).orElse(List.of()));
  }

  public static Schedule schedule(Schedule all, String cause, double[] deaths) {
    return Schedule.of(key(all.key(), cause), all.ages())
        .with(Measure.DEATHS, deaths)
        .with(Measure.EXPOSURE, all.values(Measure.EXPOSURE));
  }

  public static ScheduleKey key(ScheduleKey key, String cause) {
    Map<String, String> labels = new HashMap<>(key.stratum().labels());
    labels.put(LABEL, cause);
    return relabelled(key, labels);
  }

  /** The key of the same people and years, with no cause. */
  public static ScheduleKey people(ScheduleKey key) {
    Map<String, String> labels = new HashMap<>(key.stratum().labels());
    labels.remove(LABEL);
    return relabelled(key, labels);
  }

  /** Empty text if the key names no cause. */
  public static String causeOf(ScheduleKey key) {
    return key.stratum().labels().getOrDefault(LABEL, "");
  }

  private static ScheduleKey relabelled(ScheduleKey key, Map<String, String> labels) {
    Stratum stratum = key.stratum();
    return new Stratum(stratum.population(), stratum.sex(), stratum.timeline(), labels)
        .in(key.years());
  }
}
