package org.graunt.importer.who;

import static org.graunt.importer.who.Invented.DEATHS;
import static org.graunt.importer.who.Invented.GROUPS;
import static org.graunt.importer.who.Invented.assertSays;
import static org.graunt.importer.who.Invented.counts;
import static org.graunt.importer.who.Invented.infants;
import static org.graunt.importer.who.Invented.only;
import static org.graunt.importer.who.Invented.read;
import static org.graunt.importer.who.Invented.year;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.plugin.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CauseGroupsTest {
  private static Schedule of(String list, String causes, String groups) {
    return only(DEATHS + year(2000, list, causes), GROUPS + groups);
  }

  private static List<String> notes(Schedule schedule, String cause) {
    return schedule.cause(cause).orElseThrow().notes();
  }

  /** Each has 3 infectious deaths, 7 external of which 2 suicides, and 10 from stroke. */
  @ParameterizedTest
  @CsvSource({
    "07A,A000=20 A001=3 A070=10 A138=5 A148=2 140=1 1550=1 CH17=7 S47=0",
    "07B,B000=20 B001=3 B022=10 B047=5 B049=2",
    "08A,A000=20 A044=3 A085=10 A138=5 A147=2 210+=4",
    "08B,B000=20 B018=3 B030=10 B047=5 B049=2",
    "09A,B00=20 B02=3 B29=10 B47=5 B54=2",
    "09B,B00=20 B02=3 B020=3 B29=10 B290=4 B47=5 B471=4 B54=2 420+=3 S47=5 CH17=7",
    "09C,C001=20 C002=3 C051=10 C089=7 C090=5 C102=2",
    "101,1000=20 1001=3 1005=3 1064=10 1069=10 1095=7 1096=5 1101=2",
    "103,AAA=20 A00=3 I64=10 V43=5 X84=2",
    "104,AAA=20 A000=2 B99=1 I699=10 V435=4 Y899=1 X600=2",
    "10M,AAA=20 B24=3 I639=10 V01=5 X70=2"
  })
  void everyListGivesTheSameGroupsWithoutItsSubtotals(String list, String causes) {
    Schedule schedule = of(list, causes, "");
    assertEquals(20, schedule.value(Measure.DEATHS, 0));
    assertEquals(
        List.of(3.0, 7.0, 2.0, 10.0, 10.0, 10.0),
        Stream.of("infectious", "external", "suicide", "cerebrovascular", "extrinsic", "intrinsic")
            .map(name -> infants(schedule, name))
            .toList());
    assertFalse(schedule.notes().toString().contains("add up"));
  }

  @ParameterizedTest
  @CsvSource({
    "09N,B00=20 CH01=3 B02=3 CH07=10 CH17=7 S47=5",
    "UE1,CH00=20 CH01=3 UE02=3 CH17=10 CH20=7",
    "09B,B00=20 B02=3 B29=10 CH17=7",
    "07A,A000=20 A001=3 A070=10 CH17=7",
    "104,AAA=20 A09=3 I64=10 Y349=7"
  })
  void externalCausesAsOneSumLeaveSuicideMissingNotZero(String list, String causes) {
    Schedule schedule = of(list, causes, "");
    assertEquals(
        List.of(7.0, 10.0, Double.NaN),
        Stream.of("external", "intrinsic", "suicide")
            .map(name -> infants(schedule, name))
            .toList());
    assertSays("its deaths are missing", notes(schedule, "suicide"));
  }

  @Test
  void aPartIsTakenFromItsParentAndIsMissingWhereNoPartsAreGiven() {
    Schedule schedule = of("09B", "B00=12 B18=3 B47=5 B471=4 B50=4", "");
    assertEquals(5, infants(schedule, "other-accidents"));
    assertEquals(Double.NaN, infants(schedule, "diabetes"));
    assertSays("only traffic accidents", notes(schedule, "motor-vehicle"));
    assertSays("lacks AIDS", notes(schedule, "intrinsic"));
  }

  @Test
  void aCodeThatIsTooShortForAGroupIsReported() {
    assertSays("not exact", notes(of("104", "AAA=3 V89=3", ""), "motor-vehicle"));
    assertEquals(List.of(), notes(of("104", "AAA=3 V892=3", ""), "motor-vehicle"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"07A", "08A", "09B", "101", "104"})
  void theChaptersHoldEveryCodeOnce(String id) throws IOException {
    CodeList list = CodeLists.of(id);
    List<Grouping.Group> chapters =
        new Grouping(list, GroupDefinitions.builtIn(new Rows(Context.standard())))
            .groups()
            .subList(0, 18);
    int[] counts = new int[list.size()];
    chapters.forEach(chapter -> chapter.codes().stream().forEach(code -> counts[code]++));
    assertEquals(1, Arrays.stream(counts).max().orElseThrow());
    // ICD-10 leaves some codes unused.
    assertTrue(list.isDetailed() || Arrays.stream(counts).skip(1).allMatch(count -> count == 1));
  }

  @Test
  void causesAreCheckedAgainstTheAllCausesRow() {
    assertSays(
        "add up to 216 deaths, but the all-causes row, which is used as the total, has 240",
        of("104", "AAA=10 I219=9", "").notes());
    assertEquals(Double.NaN, of("104", "I219=9", "").value(Measure.DEATHS, 0));
    assertEquals(Double.NaN, infants(of("104", "AAA=9", ""), "external"));
  }

  @Test
  void aUsersFileAddsAndReplacesGroups() {
    Dataset data =
        read(
            DEATHS + year(2000, "104", "AAA=10 C349=4 C33=1 U071=2 A419=3"),
            GROUPS + "lung,104 10M,C33-C34 C34.9,\ninfectious,104,A00-B99 U071\n");
    Schedule schedule = data.schedules().get(0);
    assertEquals(5, infants(schedule, "lung"));
    assertEquals(5, infants(schedule, "intrinsic"));
    assertEquals(
        Set.of("neoplasms", "malignant-neoplasms", "intrinsic"),
        schedule.cause("lung").orElseThrow().overlaps());
    assertSays("changes these built-in cause groups: infectious", data.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lung,104,C34-C33,|rising range",
        "lung,104,lung,|in terms of itself",
        "lung,105,C34,|lists is '105'",
        "=1+1,104,C34,|needs a name",
        "lung,104,,|neither a group"
      })
  void aWrongDefinitionIsReportedByLine(String line, String cause) {
    String message =
        assertThrows(DataException.class, () -> of("104", "AAA=1 C349=1", line)).getMessage();
    assertSays("file1, line 2: ", message);
    assertSays(cause, message);
  }
}
