package org.graunt.product;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The real data, which is not ours to ship. A test that asks for it is skipped without it. */
final class RealData {
  private static final String NOTICE =
      "Notice: GRAUNT_TEST_DATA is not set, so a test on real data is skipped.";

  private RealData() {}

  static Path path(String name) {
    String folder = System.getenv().getOrDefault("GRAUNT_TEST_DATA", "");
    if (folder.isEmpty()) {
      System.err.println(NOTICE);
      Assumptions.abort(NOTICE);
    }
    return Path.of(folder).toAbsolutePath().resolve(name);
  }

  static Csv reference(String name) throws IOException {
    return Csv.read(path("../reference").resolve(name));
  }
}
