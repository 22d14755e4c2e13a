package org.graunt.importer.who;

import static org.graunt.importer.who.Invented.DEATHS;
import static org.graunt.importer.who.Invented.POP;
import static org.graunt.importer.who.Invented.assertSays;
import static org.graunt.importer.who.Invented.infants;
import static org.graunt.importer.who.Invented.read;
import static org.graunt.importer.who.Invented.residents;
import static org.graunt.importer.who.Invented.year;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.option.Options;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;

class RevisionsTest {
  private static final Options ADJUSTED = Options.NONE.with("who-comparability", "true");

  /** Two years of each revision, with 100 deaths at each age, of which these are from stroke. */
  private static String[] files(int... strokes) {
    List<String> lists =
        List.of("07A A000 A070 A138", "08A A000 A085 A138", "09B B00 B29 B50", "104 AAA I64 W190");
    StringBuilder deaths = new StringBuilder(DEATHS);
    StringBuilder population = new StringBuilder(POP);
    for (int i = 0; i < 8; i++) {
      String[] codes = lists.get(i / 2).split(" ");
      deaths.append(
          year(
              1990 + i,
              codes[0],
              codes[1]
                  + "=100 "
                  + codes[2]
                  + "="
                  + strokes[i]
                  + " "
                  + codes[3]
                  + "="
                  + (100 - strokes[i])));
      population.append(residents(1990 + i, 1, 0, 1000));
    }
    return new String[] {deaths.toString(), population.toString()};
  }

  private static double[] series(Dataset data, String cause) {
    return data.schedules().stream().mapToDouble(one -> infants(one, cause)).toArray();
  }

  @Test
  void fourRevisionsGiveOneContinuousSeries() {
    Dataset data = read(files(48, 47, 46, 45, 44, 43, 42, 41));
    assertEquals(1, data.surfaces().size());
    for (String cause : List.of("cerebrovascular", "circulatory", "intrinsic")) {
      assertArrayEquals(new double[] {48, 47, 46, 45, 44, 43, 42, 41}, series(data, cause), cause);
    }
    assertTrue(
        data.schedules().stream().allMatch(one -> one.notes().isEmpty() && one.tables().isEmpty()));
  }

  @Test
  void ratiosAreChainedToTheLastRevisionAndReported() {
    Dataset data = read(ADJUSTED, files(22, 18, 40, 40, 50, 50, 25, 25));
    assertArrayEquals(
        new double[] {27.5, 22.5, 25, 25, 25, 25, 25, 25}, series(data, "cerebrovascular"), 1e-9);
    assertEquals(100, series(data, "intrinsic")[0] + series(data, "extrinsic")[0], 1e-9);
    assertEquals(100, data.schedules().get(0).value(Measure.DEATHS, 0));
    Table table = data.schedules().get(0).tables().get(0);
    assertEquals(
        List.of("1992.0 2.0", "1994.0 1.25", "1996.0 0.5"),
        IntStream.range(0, table.rowCount())
            .filter(
                i ->
                    table.text(i, "cause").equals("cerebrovascular")
                        && table.number(i, "age") == 50)
            .mapToObj(i -> table.number(i, "year") + " " + table.number(i, "ratio"))
            .toList());
  }

  @Test
  void fewDeathsTakeTheRatioOfAllAgesAndNoneAreLeftAlone() {
    Dataset data = read(ADJUSTED, files(1, 1, 2, 2, 2, 2, 2, 2));
    assertEquals(2, series(data, "cerebrovascular")[0], 1e-9);
    assertSays("not adjusted", data.schedules().get(0).cause("suicide").orElseThrow().notes());
  }
}
