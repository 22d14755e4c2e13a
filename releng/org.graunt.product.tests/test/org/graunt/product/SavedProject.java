package org.graunt.product;

import java.io.IOException;
import java.nio.file.Path;

/** The project that a release of format 1 saved. It is never regenerated. */
final class SavedProject {
  private SavedProject() {}

  static Path copyTo(Path folder) throws IOException {
    return Folders.copy(
        Product.checkout().resolve("releng/org.graunt.product.tests/fixtures/format-1"), folder);
  }
}
