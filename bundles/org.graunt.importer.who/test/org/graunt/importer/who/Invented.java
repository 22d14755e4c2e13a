package org.graunt.importer.who;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;

/** Files in WHO's layout for the country 9001. Every count is invented. */
final class Invented {
  static final String DEATHS =
      "Country,Admin1,SubDiv,Year,List,Cause,Sex,Frmat,IM_Frmat,"
          + numbered("Deaths", 26)
          + ","
          + numbered("IM_Deaths", 4)
          + "\n";
  static final String POP = "Country,Admin1,SubDiv,Year,Sex,Frmat," + numbered("Pop", 26) + ",Lb\n";
  static final String GROUPS = "group,lists,codes,note\n";

  /** Which of the columns 2 to 25 each format fills, from WHO's documentation. */
  private static final List<String> FILLED =
      List.of(
          "xxxxxxxxxxxxxxxxxxxxxxxx",
          "xxxxxxxxxxxxxxxxxxxxxx..",
          "xx...xxxxxxxxxxxxxxxxx..",
          "xxxxxxxxxxxxxxxxxxxx....",
          "xx...xxxxxxxxxxxxxxx....",
          "xx...xxxxxxxxxxxxxx.....",
          "xx...xxxxxxxxxxxxx......",
          "xx...x.x.x.x.x.x.x.x....",
          "xx...x.x.x.x.x.x.x......",
          "........................");

  private Invented() {}

  /** The same count in each of the 24 finest ages, merged as the format says. */
  static String counts(int format, int each, int unknown) {
    String filled = FILLED.get(format) + "x";
    StringJoiner cells = new StringJoiner(",").add(Integer.toString(24 * each + unknown));
    for (int i = 0; i < 24; i++) {
      cells.add(
          filled.charAt(i) == 'x' ? Integer.toString(each * (filled.indexOf('x', i + 1) - i)) : "");
    }
    return cells.add(format == 9 ? "" : Integer.toString(unknown)).toString();
  }

  static String row(int year, String list, String cause, int sex, int format, String counts) {
    return "9001,,," + year + "," + list + "," + cause + "," + sex + ",0" + format + ",09," + counts
        + ",,,,\n";
  }

  /** Males in format 00, from codes and their deaths at each age, as in "AAA=5 I219=5". */
  static String year(int year, String list, String causes) {
    return Stream.of(causes.split(" "))
        .map(pair -> pair.split("="))
        .map(pair -> row(year, list, pair[0], 1, 0, counts(0, Integer.parseInt(pair[1]), 0)))
        .collect(Collectors.joining());
  }

  static String residents(int year, int sex, int format, int each) {
    return "9001,,," + year + "," + sex + ",0" + format + "," + counts(format, each, 0) + ",1\n";
  }

  static Dataset read(String... files) {
    return read(Options.NONE, files);
  }

  static Dataset read(Options options, String... files) {
    return read(
        options,
        IntStream.range(0, files.length)
            .mapToObj(i -> Source.of("file" + i, files[i].getBytes(StandardCharsets.UTF_8)))
            .toList());
  }

  static Dataset read(Options options, List<Source> sources) {
    try {
      return new WhoImporter().read(sources, options, Context.standard());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Schedule only(String... files) {
    List<Schedule> schedules = read(files).schedules();
    assertEquals(1, schedules.size());
    return schedules.get(0);
  }

  /** The deaths from a cause at age 0. */
  static double infants(Schedule schedule, String cause) {
    return schedule.deathsFrom(cause).orElseThrow()[0];
  }

  static void assertSays(String part, Object said) {
    assertTrue(said.toString().contains(part), said::toString);
  }

  private static String numbered(String name, int last) {
    return IntStream.rangeClosed(1, last).mapToObj(n -> name + n).collect(Collectors.joining(","));
  }
}
