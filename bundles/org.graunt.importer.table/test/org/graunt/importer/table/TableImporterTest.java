package org.graunt.importer.table;

import static org.graunt.importer.table.Invented.HEADER;
import static org.graunt.importer.table.Invented.badLines;
import static org.graunt.importer.table.Invented.first;
import static org.graunt.importer.table.Invented.problems;
import static org.graunt.importer.table.Invented.read;
import static org.graunt.importer.table.Invented.source;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableImporterTest {
  private static final String SHOWN = "population,sex,year,age,width,deaths,exposure,rate\n";
  private static final String VALID =
      """
      # Invented numbers, by year, age, sex
      Deaths by year, age, sex

      Exposure,SEX,Age,Year,Deaths
      1000.5,Women,0,2000-2004,5
      ,,,,
      4000,Women,1-4,2000-2004,2
      9000,Women,5+,2000-2004,90
      1100,m,0,2000-2004,7
      4100,m,1-4,2000-2004,3
      8000,m,5+,2000-2004,95
      """;

  @Test
  void readsColumnsInAnyOrderBelowATitle() throws IOException {
    Dataset data = read(VALID);
    assertEquals(
        "[utopia, female, 2000-2004, utopia, male, 2000-2004]",
        data.schedules().stream().map(Schedule::key).toList().toString());
    assertArrayEquals(
        new double[] {1000.5, 4000, 9000}, data.schedules().get(0).values(Measure.EXPOSURE));
    assertEquals(List.of(), data.warnings());
  }

  @Test
  void readsCohortRatesWithoutSex() throws IOException {
    Schedule schedule = first("cohort\tage\tmx\n1900\t0+\t1e-2\n");
    assertEquals(
        Stratum.of(Population.of("utopia"), Sex.TOTAL, Timeline.COHORT), schedule.key().stratum());
    assertEquals(0.01, schedule.value(Measure.RATE, 0));
  }

  @Test
  void readsWhatShowPrints() throws IOException {
    Dataset data =
        read(
            SHOWN
                + """
                "Utopia, North",male,2000,0,5,1,8,0.125
                "Utopia, North",male,2000,5,,1,0,
                "Utopia, North",male,2001,0,5,,,
                "Utopia, North",male,2001,5,,,,
                Erewhon,total,2000,0,,,,0.25
                """);
    assertEquals("[0-4, 5+]", data.schedules().get(0).ages().toString());
    assertTrue(data.schedules().get(1).hasCounts());
    assertFalse(data.schedules().get(2).hasCounts());
    assertEquals(0.25, data.schedules().get(2).value(Measure.RATE, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5|1,234|1.234",
        "1.5|1.234|1.234",
        "1|1.234,5|1234.5",
        "1|1 234|1234",
        "1.000.000|1.234|1234"
      })
  void otherValuesShowWhatAMarkMeans(String deaths, String exposure, double expected)
      throws IOException {
    assertEquals(
        expected,
        first("year;age;deaths;exposure\n2000;0;" + deaths + ";" + exposure)
            .value(Measure.EXPOSURE, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|1,234",
        "1|1.234",
        "1,5|1.234",
        "1.5|1,234",
        "1.5|2,5",
        "1|1d",
        "1|1e999",
        "1|-3"
      })
  void aDoubtfulNumberIsNamed(String deaths, String exposure) {
    Problem problem =
        problems("year;age;deaths;exposure\n2000;0;" + deaths + ";" + exposure).get(0);
    assertEquals(2, problem.line());
    assertTrue(problem.cause().contains("'" + exposure + "'"), problem.cause());
  }

  @Test
  void everyBadRowIsReportedOnItsOwnLine() {
    assertEquals(
        List.of(4, 6, 7, 8, 9, 10, 11, 12),
        badLines(
            "Title\n"
                + HEADER
                + """
                2000,0-4,1,10
                2000,5-9,-1,10

                2000,0-4,1,10
                2000,3-6,1,10
                2000,10-14,1,0
                2000,15-19,1,
                2000,20-24,1,10,5
                2000,25-29,1,"1,234"
                2000,30\
                """));
  }

  @Test
  void refusesWhatCouldBeMisread() {
    assertEquals(List.of(2), badLines("year,age,sex,rate\n2000,0,1,0.1\n"));
    assertEquals(List.of(3), badLines(HEADER + "2000-2004,0,1,10\n2002,0,1,10\n"));
    assertEquals(List.of(3), badLines(HEADER + "2000,0,1,10\n2000,1,1,\"10\n"));
    assertEquals(
        List.of(1), badLines("year,age,population,rate\n2000,0,512,0.1\n2000,1,498,0.1\n"));
    assertEquals(List.of(1), badLines("year,age,rate,mx\n2000,0,0.1,0.2\n"));
  }

  @Test
  void warnsOfRatesInAnotherUnit() throws IOException {
    assertEquals(1, read("year,age,rate\n2000,60,12.5\n").warnings().size());
    assertEquals(1, read("year,age,deaths,exposure,rate\n2000,60,1,100,10\n").warnings().size());
  }

  @Test
  void saysWhichColumnsAreLacking() throws IOException {
    String text = "age,deaths\n0,1\n";
    assertTrue(new TableImporter().recognises(source(text)));
    assertTrue(problems(text).get(0).cause().contains("for year or for exposure"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Utopia, Deaths (period 1x1)\n\nYear\tAge\tFemale\tMale\tTotal\n",
        "  Year  Age  Female  Male  Total\n",
        "PopName,Sex,Year,Age,mx,qx,ax,lx,dx,Lx,Tx,ex\n",
        "PopName,Area,Year,Sex,Age,RefCode,Deaths,LDB\n"
      })
  void leavesHmdFilesAlone(String text) throws IOException {
    assertFalse(new TableImporter().recognises(source(text)));
  }

  @Property(tries = 1500, seed = "1")
  void aMutatedTableIsReadOrRefused(
      @ForAll @IntRange(max = 1000) int position,
      @ForAll @IntRange(max = 20) int removed,
      @ForAll
          @StringLength(max = 3)
          @Chars({'0', '1', '9', '.', '-', '+', ' ', '\n', ',', ';', 'e', '"', '#'})
          String inserted)
      throws IOException {
    for (String valid : List.of(VALID, SHOWN + "A,f,2000,0,1,1,8,0.125\nA,f,2000,1,,1,4,0.25\n")) {
      int at = position % valid.length();
      try {
        Dataset data =
            read(
                valid.substring(0, at)
                    + inserted
                    + valid.substring(Math.min(valid.length(), at + removed)));
        assertFalse(data.schedules().isEmpty());
      } catch (DataException e) {
        assertFalse(e.problems().isEmpty());
      }
    }
  }
}
