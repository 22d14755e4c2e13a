package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The sweep of the manual, on a sample small enough for every build. */
@Execution(ExecutionMode.CONCURRENT)
class SweepTest {
  @TempDir Path folder;

  @Test
  void noLawFailsOrIsBeatenOnIcelandIn1900() throws IOException {
    Path sample = Files.createDirectory(folder.resolve("ISL"));
    for (String name : List.of("Deaths_1x1.txt", "Exposures_1x1.txt")) {
      List<String> lines = Files.readAllLines(RealData.path("hmd/ISL").resolve(name));
      Files.write(
          sample.resolve(name),
          lines.stream().filter(line -> !line.matches("\\s*(?!1900)\\d{4}\\s.*")).toList());
    }
    String table =
        Product.in(folder)
            .through(Product.checkout().resolve("releng/sweep/run"))
            .run("ISL 4")
            .succeeded()
            .out();
    List<String[]> laws = table.lines().skip(2).map(line -> line.split("\\s*\\|\\s*")).toList();
    assertTrue(laws.size() >= 15, table);
    laws.forEach(cells -> assertEquals("0", cells[6], "failed fits of " + cells[1]));
  }
}
