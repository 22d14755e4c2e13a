package org.graunt.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.graunt.core.DataException;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Test;

class CsvTest {
  private static final TableLayout LAYOUT =
      TableLayout.of("sample", "Sample", Column.text("label", ""), Column.number("value", ""));

  static Table sample(String label, double value) {
    return Table.builder(LAYOUT).row().add(label).add(value).build();
  }

  private static String csv(Table table) throws IOException {
    StringBuilder text = new StringBuilder();
    Csv.write(table, text);
    return text.toString();
  }

  @Test
  void missingValuesAreEmptyCells() throws IOException {
    assertEquals("label,value\n,\n", csv(sample("", Double.NaN)));
  }

  @Test
  void aFormulaStaysTextAndANegativeNumberANumber() throws IOException {
    assertEquals("label,value\n'=1+1,-2.5\n", csv(sample("=1+1", -2.5)));
  }

  @Test
  void numbersHaveTheirShortestExactForm() {
    assertEquals(
        List.of("1900", "0.1", "1e-5", "2e23", "0.30000000000000004"),
        DoubleStream.of(1900, 0.1, 1e-5, 2e23, 0.1 + 0.2).mapToObj(Numbers::exact).toList());
  }

  @Test
  void roundingKeepsSixDigitsAndTheWholePart() {
    assertEquals(
        List.of("82.0158", "1234568", "1.23457e-7"),
        DoubleStream.of(82.01579826, 1234567.8, 1.2345678e-7).mapToObj(Numbers::rounded).toList());
  }

  @Property(seed = "1", tries = 300)
  void anyRowReadsBackTheSame(
      @ForAll @Chars({'a', ',', '"', '\n', '\r', '=', '\'', ' ', '\u00e9'}) @StringLength(max = 6)
          String label,
      @ForAll long bits)
      throws IOException {
    Table written = sample(label, Double.longBitsToDouble(bits));
    Table read = Csv.read(LAYOUT, new StringReader(csv(written)), "sample.csv");
    assertEquals(label, read.text(0, 0));
    assertEquals(written.number(0, 1), read.number(0, 1));
  }

  @Test
  void aDamagedRowIsNamedByItsLine() {
    DataException failure =
        assertThrows(
            DataException.class,
            () -> Csv.read(LAYOUT, new StringReader("label,value\na,1\nb,x\n"), "sample.csv"));
    assertEquals(3, failure.problems().get(0).line());
  }
}
