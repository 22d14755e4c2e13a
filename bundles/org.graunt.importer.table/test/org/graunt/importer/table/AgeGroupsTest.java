package org.graunt.importer.table;

import static org.graunt.importer.table.Invented.HEADER;
import static org.graunt.importer.table.Invented.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgeGroupsTest {
  /** A slash separates years, and a question mark shows an age whose value is missing. */
  @ParameterizedTest
  @CsvSource({
    "0 1 2, 0 1 2, 0",
    "0 1 2+, 0 1 2+, 0",
    "0 1 5 10, 0 1-4 5-9 10+, 1",
    "0 1 5 10+, 0 1-4 5-9 10+, 0",
    "0 1-4 5-9, 0 1-4 5-9, 0",
    "0 1-4 5-9 10, 0 1-4 5-9 10+, 1",
    "0 1 3 4, 0 1 2? 3 4, 1",
    "0 1 2 4, 0 1 2 3? 4, 1",
    "0 1 2 3 4 5 10 15+, 0 1 2 3 4 5-9 10-14 15+, 0",
    "0 1 2/0 2, 0 1 2/0 1? 2, 1",
    "0 1 2 3 4/0 2 4, 0 1 2 3 4/0 1? 2 3? 4, 1",
    "0 1 2 3+/0 1, 0 1 2 3+/0 1 2? 3+?, 1",
    "0 1 5 10 15+/0 1 10 15+, 0 1-4 5-9 10-14 15+/0 1-4 5-9? 10-14 15+, 1",
    "0 1 5 10 15+/0 1, 0 1-4 5-9 10-14 15+/0 1-4 5-9? 10-14? 15+?, 1",
    "0 1 2 3 4 5 6+/0 1 5+, 0 1 2 3 4 5 6+/0 1-4 5+, 0",
    "50 55 65 70+, 50-54 55-64 65-69 70+, 1",
    "0 5-9 10-14 15+, 0 1-4? 5-9 10-14 15+, 1"
  })
  void agesBecomeGroups(String given, String expected, int warnings) throws IOException {
    StringBuilder text = new StringBuilder(HEADER);
    int year = 2000;
    for (String ages : given.split("/")) {
      for (String age : ages.split(" ")) {
        text.append(year).append(',').append(age).append(",1,100\n");
      }
      year++;
    }
    Dataset data = read(text.toString());
    assertEquals(
        expected,
        data.schedules().stream().map(AgeGroupsTest::ages).collect(Collectors.joining("/")));
    assertEquals(warnings, data.warnings().size(), data.warnings().toString());
  }

  @Test
  void aLastAgeThatLooksOpenIsPointedOut() throws IOException {
    assertTrue(
        read(HEADER + "2000,84,9,100\n2000,85,90,600\n").warnings().get(0).contains("open group"));
  }

  private static String ages(Schedule schedule) {
    return IntStream.range(0, schedule.size())
        .mapToObj(
            i ->
                schedule.ages().get(i) + (Double.isNaN(schedule.value(Measure.RATE, i)) ? "?" : ""))
        .collect(Collectors.joining(" "));
  }
}
