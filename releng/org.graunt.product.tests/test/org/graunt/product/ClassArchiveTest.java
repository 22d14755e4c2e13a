package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive of classes shortens the start, and must never do more than that. */
class ClassArchiveTest {
  @TempDir Path folder;

  @Test
  void itIsUsedFromTheThirdCommandAndMayBeDamaged() throws IOException {
    Product product =
        Product.in(folder).withEnvironment("GRAUNT_HOME", folder.resolve("home").toString());
    String command = "analyse variability --model gompertz --parameters m0=5e-5,beta=0.087";
    Run first = product.run(command).succeeded();
    assertEquals(first, product.run(command));

    assertEquals(
        first,
        product.withEnvironment("GRAUNT_OPTS", "-Xlog:class+load:file=classes.log").run(command));
    assertTrue(
        Files.readString(folder.resolve("classes.log"))
            .contains("org.graunt.cli.Cli source: shared objects file"));

    for (String ending : List.of(".jsa", ".jar")) {
      Path file =
          Folders.files(folder.resolve("home/cache/classes")).stream()
              .filter(one -> one.toString().endsWith(ending))
              .max(Comparator.naturalOrder())
              .orElseThrow();
      byte[] bytes = Files.readAllBytes(file);
      Arrays.fill(bytes, bytes.length / 3, bytes.length / 2, (byte) 1);
      Files.write(file, bytes);
      assertEquals(first, product.run(command), ending);
    }
  }
}
