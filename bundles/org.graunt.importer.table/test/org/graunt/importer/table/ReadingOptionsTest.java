package org.graunt.importer.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingOptionsTest {
  private static final String SINGLE_YEARS =
      Invented.HEADER + "2000,0,5,100\n2000,1,2,100\n2000,2,9,100\n";

  private static Dataset read(Map<String, String> options, Source... sources) throws IOException {
    return new TableImporter().read(List.of(sources), Options.of(options), Context.standard());
  }

  @ParameterizedTest
  @CsvSource({"open, 2+", "closed, 2"})
  void theLastPlainAgeIsAsTheOptionSays(String choice, String group) throws IOException {
    assertEquals(
        group,
        read(Map.of("last-age", choice), Invented.source(SINGLE_YEARS))
            .schedules()
            .get(0)
            .ages()
            .get(2)
            .toString());
  }

  @Test
  void anyTableCanBeReadAsRecords() throws IOException {
    assertEquals(
        9,
        read(Map.of("table-content", "records"), Invented.source(SINGLE_YEARS))
            .records()
            .orElseThrow()
            .number(2, "deaths"));
  }

  @Test
  void deathsAndExposuresInTwoFilesArePaired() throws IOException {
    Source deaths =
        Source.of(
            "a.csv",
            "country,year,age,deaths\nUtopia,2000,0,5\nUtopia,2000,1+,8\n"
                .getBytes(StandardCharsets.UTF_8));
    Source exposures =
        Source.of(
            "b.csv",
            "country,year,age,exposure\nUtopia,2000,1+,400\nUtopia,2000,0,100\n"
                .getBytes(StandardCharsets.UTF_8));
    assertArrayEquals(
        new double[] {0.05, 0.02},
        read(Map.of(), deaths, exposures).schedules().get(0).values(Measure.RATE));
  }

  @Test
  void aFilesOwnAxIsKept() throws IOException {
    Dataset data = Invented.read("year,age,mx,ax\n2000,0,0.1,0.4\n2000,1+,0.02,50\n");
    LifeTable.Row infancy =
        LifeTables.of(data, Optional.empty(), Options.NONE, Context.standard())
            .tables()
            .get(0)
            .rows()
            .get(0);
    assertEquals(0.4, infancy.ax(), 1e-12);
    assertEquals(0.1 / 1.06, infancy.qx(), 1e-12);
  }

  @Test
  void aRowOfTooManyCellsIsRefused() {
    assertTrue(
        Invented.problems(Invented.HEADER + "1,".repeat(17_000) + "\n")
            .get(0)
            .cause()
            .contains("16,384 columns"));
  }
}
