package org.graunt.core.plugin;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Finds a text file's encoding. */
final class TextDecoding {
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private TextDecoding() {}

  static BufferedReader open(Source source) throws IOException {
    Charset charset = charsetOf(source);
    BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(), charset));
    try {
      reader.mark(1);
      if (reader.read() != BYTE_ORDER_MARK) {
        reader.reset();
      }
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  private static Charset charsetOf(Source source) throws IOException {
    String head;
    try (InputStream in = source.open()) {
      head = HexFormat.of().formatHex(in.readNBytes(4));
    }
    if (head.equals("fffe0000") || head.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    // Without a mark, UTF-16 shows in the zero half of its first Latin letters.
    if (head.matches("fffe.*|..00..00")) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.matches("feff.*|00..00..")) {
      return StandardCharsets.UTF_16BE;
    }
    return head.startsWith("efbbbf") || isUtf8(source)
        ? StandardCharsets.UTF_8
        : Charset.forName("windows-1252");
  }

  /** Reads to the end, since the only accent may be in the last row. */
  private static boolean isUtf8(Source source) throws IOException {
    try (Reader reader =
        new InputStreamReader(source.open(), StandardCharsets.UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
