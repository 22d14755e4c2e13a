package org.graunt.survival;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.UsageException;
import org.graunt.core.option.Options;

/** Decides which values of the event column are deaths. Where people differ, it asks. */
final class EventCoding {
  private static final Set<String> AFFIRMATIVE = Set.of("1", "true", "t", "yes", "y");
  private static final Set<String> NEGATIVE = Set.of("0", "false", "f", "no", "n");
  private static final Set<String> DEAD =
      Set.of("dead", "died", "death", "deceased", "event", "failed", "failure");
  private static final Set<String> ALIVE =
      Set.of("alive", "living", "survived", "censored", "censor");

  /** Under such a heading, 1 is a death in some files and a survivor in others. */
  private static final Pattern INVERTED =
      Pattern.compile("(?i)(.*[^a-z])?(is|right)?(cens|cnsr|alive|living|survive).*");

  private final RecordTable table;
  private final Variable event;
  private final int[] rows;
  private final List<Double> values;

  EventCoding(RecordTable table, Variable event, int[] rows) {
    this.table = table;
    this.event = event;
    this.rows = rows;
    values = DoubleStream.of(event.levels(rows)).boxed().toList();
  }

  /** Whether each of the rows ends in death. */
  boolean[] deaths(Options options, Consumer<String> warn) {
    double[] fatal =
        options
            .find(RecordOptions.EVENT_VALUES)
            .map(words -> given(words, warn))
            .orElseGet(this::usual)
            .stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    boolean[] died = new boolean[rows.length];
    for (double value : fatal) {
      for (int i = 0; i < rows.length; i++) {
        died[i] |= event.value(rows[i]) == value;
      }
    }
    return died;
  }

  private List<Double> given(List<String> words, Consumer<String> warn) {
    for (String word : words) {
      if (values.stream().noneMatch(value -> event.answersTo(value, word))) {
        throw new UsageException(
            "The column '"
                + event.name()
                + "' has no value '"
                + word
                + "' for the option event-values; it has "
                + labels(values)
                + ".");
      }
    }
    Map<Boolean, List<Double>> fatal =
        values.stream()
            .collect(
                Collectors.partitioningBy(
                    value -> words.stream().anyMatch(word -> event.answersTo(value, word))));
    if (fatal.get(false).size() > 1) {
      warn.accept(
          "These values of '"
              + event.name()
              + "' all count as censored: "
              + labels(fatal.get(false))
              + ".");
    }
    return fatal.get(true);
  }

  private List<Double> usual() {
    for (double value : values) {
      if (Stream.of(AFFIRMATIVE, NEGATIVE, DEAD, ALIVE)
          .noneMatch(words -> words.contains(word(value)))) {
        int row =
            IntStream.of(rows).filter(one -> event.value(one) == value).findFirst().orElseThrow();
        throw new DataException(
            table.problem(
                row,
                "It is not clear whether '"
                    + event.label(value)
                    + "' under "
                    + event.name()
                    + " is a death, since the column holds "
                    + labels(values)
                    + "; correct it, or name the values that mean death with --event-values"
                    + ("1, 2".equals(labels(values)) ? " (2 in R's coding)." : ".")));
      }
    }
    if (INVERTED.matcher(event.name()).matches()
        && values.stream()
            .map(this::word)
            .anyMatch(word -> AFFIRMATIVE.contains(word) || NEGATIVE.contains(word))) {
      throw new UsageException(
          "The heading '"
              + event.name()
              + "' leaves open which of its values ("
              + labels(values)
              + ") is a death; name that one with --event-values.");
    }
    return values.stream()
        .filter(value -> AFFIRMATIVE.contains(word(value)) || DEAD.contains(word(value)))
        .toList();
  }

  private String word(double value) {
    return event.label(value).toLowerCase(Locale.ROOT);
  }

  private String labels(List<Double> some) {
    return Wording.list(some.stream().map(event::label).toList());
  }
}
