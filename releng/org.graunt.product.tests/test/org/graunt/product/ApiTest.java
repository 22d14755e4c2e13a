package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graunt.api.Baseline;
import org.junit.jupiter.api.Test;

class ApiTest {
  private final Path product = Product.launcher().resolveSibling("");

  @Test
  void theReleasedApiIsKept() throws IOException, ClassNotFoundException {
    Baseline baseline = Baseline.read(Product.checkout().resolve(Baseline.FILE));
    assertTrue(baseline.lines().contains("org.graunt.core.law.Law can be extended"));
    assertEquals("", String.join("\n", baseline.breachesIn(product)));
  }

  @Test
  void theApiAloneHasJavadocInTheProduct() throws IOException {
    List<String> documented = Files.readAllLines(product.resolve("sdk/javadoc/element-list"));
    Baseline.read(Product.checkout().resolve(Baseline.FILE)).lines().stream()
        .filter(line -> line.contains(" has version "))
        .forEach(line -> assertTrue(documented.contains(line.split(" ")[0]), line));
    assertFalse(String.join(" ", documented).contains("internal"));
  }
}
