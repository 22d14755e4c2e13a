package org.graunt.importer.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.core.DataException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;

class RecordsTest {
  private static Dataset read(byte[] bytes) throws IOException {
    return new TableImporter()
        .read(List.of(Source.of("people.csv", bytes)), Options.NONE, Context.standard());
  }

  @Property(tries = 100, seed = "1")
  void everyNumberIsRoundedAsJavaRoundsIt(@ForAll long seed) {
    Random random = new Random(seed);
    PlainNumber number = new PlainNumber();
    for (int i = 0; i < 1000; i++) {
      double value = Math.scalb(random.nextGaussian(), random.nextInt(-70, 70));
      // Half way between two doubles, the last of many digits decides.
      BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      for (String text :
          List.of(
              Double.toString(value),
              tie.round(new MathContext(random.nextInt(2, 22))).toString())) {
        if (text.contains(".")) {
          assertTrue(number.read(text.toCharArray(), 0, text.length()), text);
          assertEquals(Double.parseDouble(text), number.value(), text);
        }
      }
    }
  }

  @Property(tries = 20, seed = "1")
  void aLongFileComesBackCellForCell(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    List<String> names = List.of("plain", "a, b", "say \"so\"", "two\nlines");
    double[] exits = random.doubles(4000, 0, 100).toArray();
    int[] levels = random.ints(exits.length, 0, names.size()).toArray();
    StringBuilder text = new StringBuilder("exit,event,group\n");
    for (int row = 0; row < exits.length; row++) {
      text.append(exits[row] + ",1,\"" + names.get(levels[row]).replace("\"", "\"\"") + "\"\n");
    }

    Table records = Invented.read(text.toString().replace("\n", lineEnd)).records().orElseThrow();

    assertEquals(exits.length, records.rowCount());
    int line = 2;
    for (int row = 0; row < exits.length; row++) {
      assertEquals(exits[row], records.number(row, "exit"));
      assertEquals(names.get(levels[row]), records.text(row, "group"));
      assertEquals(line, records.number(row, "(line)"));
      line += (int) names.get(levels[row]).lines().count();
    }
  }

  @Test
  void aWordFarDownMakesItsWholeColumnText() throws IOException {
    Dataset data = Invented.read("exit,event,score\n" + "60,1,2.50\n".repeat(5000) + "61,0,high\n");

    assertEquals("2.50", data.records().orElseThrow().text(0, "score"));
    assertTrue(data.warnings().get(0).contains("5002"), data.warnings().toString());
  }

  @Test
  void aLegacyCodePageGetsAWarning() throws IOException {
    Dataset data = read("exit,event,town\n60,1,Ume\u00e5\n".getBytes(StandardCharsets.ISO_8859_1));

    assertEquals("Ume\u00e5", data.records().orElseThrow().text(0, "town"));
    assertTrue(data.warnings().get(0).contains("Windows-1252"), data.warnings().toString());
  }

  @Test
  void twoEncodingsOfOneNameAreRefused() {
    byte[] mixed =
        "exit,event,town\n60,1,Ume\u00c3\u00a5\n61,1,Ume\u00e5\n"
            .getBytes(StandardCharsets.ISO_8859_1);

    assertEquals(3, assertThrows(DataException.class, () -> read(mixed)).problems().get(0).line());
  }
}
