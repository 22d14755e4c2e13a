package org.graunt.importer.hmd;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;

/** Small files in the HMD's layout. Every number in them is invented. */
final class Invented {
  static final String RELEASE = "\tLast modified: 01 Jan 2020;  Methods Protocol: v6 (2017)\n\n";
  static final String LIFE_TABLE =
      "Utopia, Total Population, Life tables (period 1x1), Females"
          + RELEASE
          + """
          Year Age mx qx ax lx dx Lx Tx ex
          2000 0 0.10526 0.10000 0.50 100000 10000 95000 275000 2.75
          2000 1+ 0.50000 1.00000 2.00 90000 90000 180000 180000 2.00
          """;
  static final String DEATHS = grid("Utopia, Deaths (period 1x1)", "2000 2001", "0 1 2 3+", 10);
  static final String EXPOSURES =
      grid("Utopia, Exposure to risk (period 1x1)", "2000 2001", "0 1 2 3+", 1000);

  private Invented() {}

  static String file(String title, String rows) {
    return title + ", " + RELEASE + "  Year  Age  Female  Male  Total\n" + rows;
  }

  /** Females have the base value plus the index of the age, and males twice that. */
  static String grid(String title, String years, String ages, double base) {
    StringBuilder rows = new StringBuilder();
    for (String year : years.split(" ")) {
      double value = base;
      for (String age : ages.split(" ")) {
        rows.append(
            String.format(
                Locale.ROOT,
                "  %s  %s  %.2f  %.2f  %.2f\n",
                year,
                age,
                value,
                2 * value,
                3 * value));
        value++;
      }
    }
    return file(title, rows.toString());
  }

  static Source source(String name, String text) {
    return Source.of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  static Dataset read(String... texts) throws IOException {
    return read(Options.NONE, texts);
  }

  /** The files are called 0.txt, 1.txt and so on, so that their names tell nothing. */
  static Dataset read(Options options, String... texts) throws IOException {
    List<Source> sources =
        IntStream.range(0, texts.length).mapToObj(i -> source(i + ".txt", texts[i])).toList();
    return new HmdImporter().read(sources, options, Context.standard().withThreads(1));
  }

  static List<Problem> problems(String... texts) {
    return assertThrows(DataException.class, () -> read(texts)).problems();
  }

  /** Everything that was read, as text to compare. */
  static String contents(Dataset data) {
    StringBuilder text = new StringBuilder();
    for (Schedule schedule : data.schedules()) {
      text.append(schedule.key()).append(schedule.ages());
      Stream.of(Measure.values())
          .forEach(measure -> text.append(Arrays.toString(schedule.values(measure))));
    }
    return text.toString();
  }
}
