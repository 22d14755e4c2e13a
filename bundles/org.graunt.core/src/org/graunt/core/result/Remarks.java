package org.graunt.core.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.option.Ranges;

/**
 * Gathers remarks on schedules into few sentences, one for each remark and stratum: "Belgium,
 * female, 1914-1918: the data is missing." Not thread-safe, so that their order is always the same.
 */
public final class Remarks {
  private record Topic(Stratum stratum, String clause) {}

  private final Map<Topic, List<ScheduleKey>> keys = new LinkedHashMap<>();

  /** Adds a clause, in lower case and without a full stop. */
  public void add(ScheduleKey key, String clause) {
    keys.computeIfAbsent(new Topic(key.stratum(), clause), topic -> new ArrayList<>()).add(key);
  }

  /** In the order in which their remarks were first added. */
  public List<String> sentences() {
    return keys.entrySet().stream()
        .map(entry -> subject(entry.getValue()) + ": " + entry.getKey().clause() + ".")
        .toList();
  }

  private static String subject(List<ScheduleKey> keys) {
    if (keys.get(0).equals(ScheduleKey.NONE)) {
      return ScheduleKey.NONE.toString();
    }
    return keys.get(0).stratum()
        + ", "
        + Ranges.of(
            keys.stream()
                .flatMapToInt(
                    key -> IntStream.rangeClosed(key.years().first(), key.years().last())));
  }
}
