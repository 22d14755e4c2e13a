package org.graunt.importer.hmd;

import static org.graunt.importer.hmd.Invented.DEATHS;
import static org.graunt.importer.hmd.Invented.LIFE_TABLE;
import static org.graunt.importer.hmd.Invented.contents;
import static org.graunt.importer.hmd.Invented.file;
import static org.graunt.importer.hmd.Invented.grid;
import static org.graunt.importer.hmd.Invented.problems;
import static org.graunt.importer.hmd.Invented.read;
import static org.graunt.importer.hmd.Invented.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;
import org.junit.jupiter.api.Test;

class DamagedFileTest {
  private static List<Integer> badLines(String text) {
    return problems(text).stream().map(Problem::line).toList();
  }

  @Test
  void everyCutWithinAYearIsOneProblemOnItsLine() {
    for (int length = DEATHS.indexOf("  2000"); length < DEATHS.length() - 1; length++) {
      String cut = DEATHS.substring(0, length);
      if (!cut.stripTrailing().endsWith("39.00")) {
        List<Problem> found = problems(cut);
        assertEquals(1, found.size(), cut);
        assertEquals(cut.stripTrailing().lines().count(), found.get(0).line(), cut);
        assertTrue(found.get(0).cause().contains("truncated"), cut);
      }
    }
  }

  @Test
  void agesCutOnPurposeAreAccepted() throws IOException {
    assertEquals(
        2, read(grid("Utopia, Deaths (1x1)", "2000 2001", "0 1", 1)).schedules().get(0).size());
    assertEquals(
        3,
        read(
                grid("Utopia, Deaths (1x1)", "2000", "0 1", 1),
                grid("Utopia, Exposure to risk (1x1)", "2000", "0 1", 9))
            .schedules()
            .size());
  }

  @Test
  void cohortsMayStartLateOrEndEarlyButHaveNoHoles() throws IOException {
    String ragged =
        file(
            "Utopia, Death rates (cohort 1x1)",
            "1900 1 1 1 1\n1900 2 1 1 1\n1901 0 1 1 1\n1901 1 1 1 1\n1901 2 1 1 1\n1902 0 1 1 1\n");
    assertEquals(9, read(ragged).schedules().size());
    assertFalse(problems(ragged.replace("1901 1 1 1 1\n", "")).isEmpty());
  }

  @Test
  void notesThatQuoteATitleAreNotClaimed() throws IOException {
    assertFalse(
        new HmdImporter().recognises(source("notes", "My data\nUtopia, Deaths (period 1x1)\n")));
  }

  @Test
  void everyBadRowIsReported() {
    assertEquals(
        List.of(5, 6, 9, 10), badLines(DEATHS.replace("11.00", "-11.00").replace("24.00", "NaN")));
    assertEquals(List.of(12), badLines(DEATHS + "2000 1 1.00 1.00 2.00\n"));
    assertEquals(List.of(6), badLines(DEATHS.replace("2000  1 ", "2000  1-2 ")));
    assertEquals(List.of(5), badLines(DEATHS.replace("  2000  1  11.00  22.00  33.00\n", "")));
    assertEquals(List.of(8), badLines(DEATHS.replace("2000 ", "2000-2004 ")));
  }

  @Test
  void theWayAFileWasSavedChangesNothing() throws IOException {
    String expected = contents(read(DEATHS));
    for (String text :
        List.of(
            DEATHS.strip(),
            "\ufeff" + DEATHS,
            DEATHS.replace("\n", " \r\n\r\n"),
            DEATHS.replace('\n', '\r'),
            DEATHS.replace("  ", "\t"),
            DEATHS.replace("Year  Age  Female", "YEAR  age  FEMALE"))) {
      assertEquals(expected, contents(read(text)), text);
    }
    Source wide = Source.of("wide.txt", DEATHS.getBytes(StandardCharsets.UTF_16));
    assertEquals(
        expected,
        contents(new HmdImporter().read(List.of(wide), Options.NONE, Context.standard())));
  }

  @Test
  void claimsItsDamagedFilesButNotATableThatCreditsIt() throws IOException {
    HmdImporter importer = new HmdImporter();
    assertTrue(importer.recognises(source("a", DEATHS.substring(0, 40))));
    assertTrue(importer.recognises(source("a", DEATHS.substring(DEATHS.indexOf("Year")))));
    assertFalse(
        importer.recognises(
            source("a", "# Utopia, Deaths (period 1x1)\nyear,age,deaths,exposure\n")));
  }

  @Property(tries = 1500, seed = "1")
  void aMutatedFileIsReadOrRefused(
      @ForAll @IntRange(max = 1000) int position,
      @ForAll @IntRange(max = 30) int removed,
      @ForAll
          @StringLength(max = 3)
          @Chars({'0', '1', '9', '.', '-', '+', ' ', '\n', ',', 'e', '"'})
          String inserted)
      throws IOException {
    for (String valid : List.of(DEATHS, LIFE_TABLE, DEATHS.replace("Deaths", "Population size"))) {
      int at = position % valid.length();
      try {
        Dataset data =
            read(
                valid.substring(0, at)
                    + inserted
                    + valid.substring(Math.min(valid.length(), at + removed)),
                DEATHS.replace("Deaths", "Exposure"));
        assertFalse(data.schedules().isEmpty());
      } catch (DataException e) {
        assertFalse(e.problems().isEmpty());
      }
    }
  }

  @Property(tries = 500, seed = "1")
  void numbersAreRoundedAsJavaRoundsThem(
      @ForAll @LongRange(max = Long.MAX_VALUE) long digits,
      @ForAll @IntRange(max = 8) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    assertEquals(Double.parseDouble(text), new Fields(';').split(text).number(0));
  }
}
