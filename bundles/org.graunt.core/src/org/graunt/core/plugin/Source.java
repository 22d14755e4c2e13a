package org.graunt.core.plugin;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graunt.core.DataException;

/** A file to import, on disk or inside an archive. It can be opened any number of times. */
public interface Source {

  /** Its path as the user knows it, with forward slashes, for messages. */
  String name();

  /** A new stream of its bytes, which the caller closes. */
  InputStream open() throws IOException;

  /**
   * Opens it as text without a byte-order mark: UTF-8, UTF-16 or UTF-32, or else Windows-1252,
   * which is what a file that is not valid UTF-8 most often is.
   */
  default BufferedReader openText() throws IOException {
    return TextDecoding.open(this);
  }

  /**
   * Reads the text through without holding it, as an importer should before it holds its lines.
   *
   * @throws DataException if it has over 256 MB, or a line of over a million characters
   */
  default void requireTextWithinLimits() throws IOException {
    TextLimits.check(this);
  }

  /** A file on disk. */
  static Source of(Path file) {
    return new Source() {
      @Override
      public String name() {
        return file.toString().replace(File.separatorChar, '/');
      }

      @Override
      public InputStream open() throws IOException {
        return Files.newInputStream(file);
      }
    };
  }

  /** A file that is held in memory. */
  static Source of(String name, byte[] content) {
    byte[] copy = content.clone();
    return new Source() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public InputStream open() {
        return new ByteArrayInputStream(copy);
      }
    };
  }
}
