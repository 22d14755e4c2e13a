package org.graunt.importer.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.DataException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
  private static final String BY_CAUSE =
      "year,age,cause,deaths,population\n2000,0+,a,1,100\n2000,0+,b,2,100\n";

  /** A slash ends a line, and the options are written as id:value. */
  private static Dataset read(String text, String option) throws IOException {
    Options options =
        option.isEmpty()
            ? Options.NONE
            : Options.NONE.with(option.split(":")[0], option.split(":")[1]);
    return new TableImporter()
        .read(List.of(Invented.source(text.replace('/', '\n'))), options, Context.standard());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Age,Deaths 2000,Population 2000/<1,1,100/1 and over,9,90/Total,10,190/Source:"
            + " invented|total 2000 [0, 1+] [0.01, 0.1]",
        "Invented, 2000/Age,Males,,Females,/,Deaths,Exposure,Deaths,Exposure/0+,2,10,1,10|female"
            + " 2000 [0+] [0.1] male 2000 [0+] [0.2]",
        "Death rates per 1000 of women/Age,2000,2001/60+,20,30|female 2000 [60+] [0.02] female 2001"
            + " [60+] [0.03]",
        "Death rates/Year,0,1-4,5+/2000,0.1,0.2,0.3|total 2000 [0, 1-4, 5+] [0.1, 0.2, 0.3]",
        ";mx/2000/0 Jahre;0,5/1 Jahr und mehr;0,25|total 2000 [0, 1+] [0.5, 0.25]",
        "year,age,mx/2000,0-1,0.1/2000,1-5,0.2/2000,5+,0.3|total 2000 [0, 1-4, 5+] [0.1, 0.2, 0.3]",
        "year,age,mx/2000,0-1,1/2000,2-3,2/2000,4+,3/2001,0,1/2001,1,1/2001,2,2/2001,3,2/2001,4+,3"
            + "|total 2000 [0-1, 2-3, 4+] [1.0, 2.0, 3.0] total 2001 [0, 1, 2, 3, 4+] [1.0, 1.0,"
            + " 2.0, 2.0, 3.0]",
        "year,age,mx/Males/2000,0+,0.2/Females/2000,0+,0.1|female 2000 [0+] [0.1] male 2000 [0+]"
            + " [0.2]",
        "year,age,measure,value/2000,0+,deaths,1/2000,0+,exposure,4|total 2000 [0+] [0.25]",
        "year,age,Dx,Ex/2000,0+,1,4|total 2000 [0+] [0.25]"
      })
  void readsEachLayout(String text, String expected) throws IOException {
    assertEquals(
        expected,
        read(text, "").schedules().stream()
            .map(
                one ->
                    one.key().stratum().sex().id()
                        + " "
                        + one.key().years()
                        + " "
                        + one.ages()
                        + " "
                        + Arrays.toString(one.values(Measure.RATE)))
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "year,age,sex,mx/2000,0+,1,0.5|sex-codes:1=male|0.5",
        "year;age;deaths;exposure/2000;0+;1;2.000|decimal-mark:comma|0.0005",
        "Invented for 2000 or 2001/age,mx/0+,0.5|constants:year=2000|0.5",
        "age,2000,2001/0+,0.5,0.4|constants:measure=rate|0.5",
        "year,age,qx/2000,5,400|rate-per:1000|0.5",
        "a,b,c/2000,0+,0.5|columns:a=year,b=age,3=rate|0.5",
        "year,age,band,mx/2000,0+,p,0.5/2000,0+,q,0.4|columns:band=group|0.5",
        "year,age,cause,deaths,exposure/2000,0+,a,1,6/2000,0+,b,2,6/2000,0+,c,3,6|all-causes:c|0.5"
      })
  void anAmbiguityNamesTheOptionThatSettlesIt(String text, String option, double rate)
      throws IOException {
    String message = assertThrows(DataException.class, () -> read(text, "")).getMessage();
    assertTrue(message.contains(option.split(":")[0]), message);
    assertEquals(rate, read(text, option).schedules().get(0).value(Measure.RATE, 0), 1e-12);
  }

  @Test
  void allCausesAreCountedOnce() throws IOException {
    assertEquals(3, Invented.first(BY_CAUSE).value(Measure.DEATHS, 0));
    Schedule schedule = Invented.first(BY_CAUSE + "2000,0+,All causes,5,100\n");
    assertEquals(5, schedule.value(Measure.DEATHS, 0));
    assertEquals(100, schedule.value(Measure.EXPOSURE, 0));
    assertEquals(List.of("a", "b"), schedule.causes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"qx", "lx"})
  void aLifeTableIsRebuilt(String column) throws IOException {
    List<AgeGroup> ages = new ArrayList<>(List.of(AgeGroup.of(0, 1), AgeGroup.of(1, 4)));
    IntStream.range(1, 20).forEach(i -> ages.add(AgeGroup.of(5 * i, 5)));
    ages.add(AgeGroup.openFrom(100));
    double[] rates =
        ages.stream().mapToDouble(age -> 0.002 + 3e-5 * Math.exp(0.1 * age.position())).toArray();
    StringBuilder text = new StringBuilder("year,age," + column + ",ex\n");
    for (LifeTable.Row row : LifeTable.ofRates(ScheduleKey.NONE, ages, rates).rows()) {
      text.append(
          "2000,"
              + row.age()
              + ","
              + ("qx".equals(column) ? row.qx() : row.lx())
              + ","
              + row.ex()
              + "\n");
    }
    assertArrayEquals(rates, Invented.first(text.toString()).values(Measure.RATE), 1e-9);
  }

  @Test
  void recordsHaveTypedColumns() throws IOException {
    Table records =
        read("id,exit,event,score/007,61.5,TRUE,-2/008,70,FALSE,NA", "").records().orElseThrow();
    assertEquals("007", records.text(0, "id"));
    assertEquals(1, records.number(0, "event"));
    assertEquals(-2, records.number(0, "score"));
    assertEquals(Double.NaN, records.number(1, "score"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Country,Admin1,SubDiv,Year,Age,Deaths\n1,,,2000,0,1\n",
        "country,name\n1,Utopia\n",
        "group,list,codes\na,9,001-139\n",
        "Write it so:\n```\nyear,age,mx\n2000,0,0.1\n```\n"
      })
  void leavesOtherFilesAlone(String text) throws IOException {
    assertFalse(new TableImporter().recognises(Invented.source(text)));
  }
}
