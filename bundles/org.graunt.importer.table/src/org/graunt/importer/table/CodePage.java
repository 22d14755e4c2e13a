package org.graunt.importer.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.graunt.core.plugin.Source;

/** Says when the names in a file depend on a guess at its encoding. */
final class CodePage {
  private CodePage() {}

  /** Whether the text has a character on which encodings differ. */
  static boolean matters(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7f) {
        return true;
      }
    }
    return false;
  }

  /**
   * Rejects a file that is only partly in UTF-8, as one name could then become two levels, and
   * warns of one that is taken for Windows-1252.
   *
   * @param example a name as it was read
   */
  static void check(Source source, String example, Findings findings) throws IOException {
    int unicode = 0;
    int other = 0;
    // In Latin-1, each character is one byte of the file.
    try (BufferedReader bytes =
        new BufferedReader(new InputStreamReader(source.open(), StandardCharsets.ISO_8859_1))) {
      int number = 1;
      for (String line = bytes.readLine(); line != null; line = bytes.readLine()) {
        if (number == 1 && isWide(line)) {
          return;
        }
        if (matters(line)) {
          boolean valid = isUtf8(line);
          unicode = unicode == 0 && valid ? number : unicode;
          other = other == 0 && !valid ? number : other;
        }
        number++;
      }
    }
    if (other > 0 && unicode > 0) {
      findings.reject(
          new Place(source.name(), "", other),
          "This line is not in UTF-8 but line "
              + unicode
              + " is, so names would be garbled; type it again, and save the file as UTF-8.");
    } else if (other > 0) {
      findings.warn(
          new Place(source.name(), "", other),
          "The file is not in UTF-8, so it is read as Windows-1252, which gives names such as '"
              + example
              + "'; if they are garbled, save it as UTF-8.");
    }
  }

  /** UTF-16 and UTF-32 begin with their mark, or have zeros in their first letters. */
  private static boolean isWide(String line) {
    return line.matches("(?s)(\\xff\\xfe|\\xfe\\xff|.?\\x00).*");
  }

  private static boolean isUtf8(String line) {
    byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
    return Arrays.equals(
        bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
  }
}
