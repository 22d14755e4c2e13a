package org.graunt.importer.table;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;

/** Reads small tables. Every number in this bundle's tests is invented. */
final class Invented {
  static final String HEADER = "year,age,deaths,exposure\n";

  private Invented() {}

  static Source source(String text) {
    return Source.of("data/utopia.csv", text.getBytes(StandardCharsets.UTF_8));
  }

  static Dataset read(String text) throws IOException {
    return new TableImporter().read(List.of(source(text)), Options.NONE, Context.standard());
  }

  static Schedule first(String text) throws IOException {
    return read(text).schedules().get(0);
  }

  static List<Problem> problems(String text) {
    return assertThrows(DataException.class, () -> read(text)).problems();
  }

  static List<Integer> badLines(String text) {
    return problems(text).stream().map(Problem::line).toList();
  }
}
