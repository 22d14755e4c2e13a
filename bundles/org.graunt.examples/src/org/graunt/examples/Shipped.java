package org.graunt.examples;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.graunt.runtime.store.AtomicFile;

/** The files that this bundle carries. */
final class Shipped {
  private Shipped() {}

  static String text(String resource) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Shipped.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** A file that is there may hold the user's work, and stays. */
  static void writeIfAbsent(String resource, Path file) throws IOException {
    if (!Files.exists(file)) {
      Files.createDirectories(file.resolve("..").normalize());
      AtomicFile.write(file, AtomicFile.text(text(resource)));
    }
  }
}
