package org.graunt.importer.who;

import static org.graunt.importer.who.Invented.DEATHS;
import static org.graunt.importer.who.Invented.GROUPS;
import static org.graunt.importer.who.Invented.POP;
import static org.graunt.importer.who.Invented.assertSays;
import static org.graunt.importer.who.Invented.infants;
import static org.graunt.importer.who.Invented.read;
import static org.graunt.importer.who.Invented.residents;
import static org.graunt.importer.who.Invented.year;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFileTest {
  private static final String VALID =
      DEATHS + year(2000, "104", "AAA=12 I219=7 X700=5") + year(1990, "09B", "B00=9 B47=9 B471=4");
  private static final String POPULATION =
      POP + residents(2000, 1, 2, 100) + residents(1990, 1, 0, 100);
  private static final String OWN_GROUPS = GROUPS + "mine,104,I20-I25 external except X70,\n";

  private static List<String> numbers(Dataset data) {
    return data.schedules().stream()
        .map(
            one ->
                one.key()
                    + Arrays.toString(one.values(Measure.RATE))
                    + Arrays.toString(one.deathsFrom("external").orElseThrow())
                    + one.notes())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "168,7,|168,-7,|cannot be negative",
        "168,7,|168,seven,|must be a number",
        "168,7,7,|168,7,,|needs a count there",
        "I219,1,00|I219,3,00|1, 2 or 9",
        "I219,1,00|I219,1,12|from 0 to 9",
        "I219,1,00,09,168|I219,1,02,09,100|in an earlier column",
        "168,7,|168,|has 38 cells",
        "I219|AAA|twice",
        "I219|<b>I219|not a code",
        "168,7,|168,\"1,234\",|decimals or thousands"
      })
  void aBadRowIsReportedByLine(String good, String bad, String cause) {
    List<Problem> problems =
        assertThrows(DataException.class, () -> read(VALID.replace(good, bad))).problems();
    assertEquals(List.of(3), problems.stream().map(Problem::line).toList());
    assertSays(cause, problems);
  }

  @Test
  void agesThatMissTheirTotalAreNotedByLine() {
    assertSays(
        "file0, line 3 add up to 168, not to its total of 170",
        read(VALID.replace("168,", "170,")).schedules().get(1).notes());
  }

  @Test
  void anOverlongLineIsRefused() {
    assertSays(
        "line 8: the line is longer than 10,000",
        assertThrows(DataException.class, () -> read(VALID + "9".repeat(10_001))).getMessage());
  }

  @Test
  void recognitionReadsOnlyTheHead() throws IOException {
    Source endless =
        new Source() {
          @Override
          public String name() {
            return "endless";
          }

          @Override
          public InputStream open() {
            return new InputStream() {
              @Override
              public int read() {
                return 'x';
              }
            };
          }
        };
    assertFalse(
        assertTimeoutPreemptively(
            Duration.ofSeconds(20), () -> new WhoImporter().recognises(endless)));
    assertFalse(
        new WhoImporter()
            .recognises(
                Source.of("table", "country,name,age,deaths\n".getBytes(StandardCharsets.UTF_8))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void filesSavedAgainGiveTheSameNumbers(String encoding) {
    List<String> expected = numbers(read(VALID, POPULATION));
    List<UnaryOperator<String>> changes =
        List.of(
            text -> text.replace("\n", "\r\n"),
            text -> text.replace('\n', '\r'),
            text -> text.replace(',', ';'),
            text -> text.replace(',', '\t'),
            text -> text.toUpperCase(Locale.ROOT),
            text -> text.toLowerCase(Locale.ROOT),
            text -> text.replace("\n", "\n\n,,,\n"),
            text -> "Invented d\u00e9c\u00e8s, by cause\n\n" + text,
            text -> text.replace(",00,", ",0,"),
            text -> text.replaceAll("([^,\n]+)", "\"$1\""),
            text -> text.replace(",", ", ").strip());
    for (UnaryOperator<String> change : changes) {
      assertEquals(
          expected,
          numbers(
              read(
                  Options.NONE,
                  Stream.of(VALID, POPULATION)
                      .map(change)
                      .map(text -> Source.of("saved", text.getBytes(Charset.forName(encoding))))
                      .toList())));
    }
  }

  @Property(tries = 300, seed = "20")
  void aMutatedFileGivesSoundNumbersOrAProblem(@ForAll long seed) {
    Random random = new Random(seed);
    String[] files = {VALID, POPULATION, OWN_GROUPS};
    int target = random.nextInt(files.length);
    StringBuilder text = new StringBuilder(files[target]);
    List<String> pieces =
        List.of(
            "", ",", "\n", "\"", "-", "0", "9", ".", "e9", "\u0000", "NaN", " ", "9".repeat(400));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
    }
    files[target] = text.toString();
    try {
      for (Schedule schedule :
          read(Options.NONE.with("who-comparability", "true"), files).schedules()) {
        for (String cause : schedule.causes()) {
          assertFalse(infants(schedule, cause) > schedule.value(Measure.DEATHS, 0));
        }
      }
    } catch (DataException e) {
      assertTrue(e.getMessage().startsWith("file"), e::getMessage);
    }
  }

  @Property(tries = 100, seed = "21")
  void aChangedCountNeverPassesInSilence(
      @ForAll @IntRange(min = 9, max = 34) int column,
      @ForAll @IntRange(min = 1, max = 3) int line) {
    String[] lines = VALID.split("\n");
    String[] cells = lines[line].split(",", -1);
    cells[column] = "1" + cells[column];
    lines[line] = String.join(",", cells);
    assertSays(
        "file0, line " + (line + 1),
        read(String.join("\n", lines), POPULATION).schedules().get(1).notes());
  }
}
