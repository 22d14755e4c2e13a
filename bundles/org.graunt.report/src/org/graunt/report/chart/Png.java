package org.graunt.report.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes an image as PNG. ImageIO tries five filters on every row, which took most of a study's
 * time; a chart is mostly flat colour, and packs nearly as well with none.
 */
final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte BITS_PER_SAMPLE = 8;
  private static final byte TRUE_COLOUR = 2;
  private static final int EFFORT = 3;

  private Png() {}

  /** The image is of the type {@code TYPE_3BYTE_BGR}. */
  static byte[] of(BufferedImage image) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(SIGNATURE);
    // The header ends with three zeros: deflate, the usual filters, and no interlacing.
    ByteBuffer header = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
    file.write(chunk("IHDR", header.put(BITS_PER_SAMPLE).put(TRUE_COLOUR).array()));
    file.write(chunk("IDAT", packedRows(image)));
    file.write(chunk("IEND", new byte[0]));
    return file.toByteArray();
  }

  private static byte[] packedRows(BufferedImage image) throws IOException {
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    int length = 3 * image.getWidth();
    // A row starts with its filter, which is 0 for none.
    byte[] row = new byte[1 + length];
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(EFFORT);
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      for (int start = 0; start < pixels.length; start += length) {
        for (int at = 0; at < length; at += 3) {
          row[at + 1] = pixels[start + at + 2];
          row[at + 2] = pixels[start + at + 1];
          row[at + 3] = pixels[start + at];
        }
        out.write(row);
      }
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static byte[] chunk(String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, data.length + 4);
    return chunk.putInt((int) check.getValue()).array();
  }
}
