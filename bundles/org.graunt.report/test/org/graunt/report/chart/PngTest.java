package org.graunt.report.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PngTest {
  @Property(seed = "3", tries = 30)
  void imageIoReadsBackEveryPixel(
      @ForAll @IntRange(min = 1, max = 40) int width,
      @ForAll @IntRange(min = 1, max = 40) int height,
      @ForAll long seed)
      throws IOException {
    int[] pixels = new Random(seed).ints(width * height).map(rgb -> rgb | 0xFF000000).toArray();
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(Png.of(image)));
    assertArrayEquals(pixels, read.getRGB(0, 0, width, height, null, 0, width));
  }

  /** ImageIO checks no checksum. Every PNG ends with these bytes. */
  @Test
  void aChunkHasItsChecksum() throws IOException {
    byte[] file = Png.of(new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR));
    assertEquals(
        "0000000049454e44ae426082", HexFormat.of().formatHex(file, file.length - 12, file.length));
  }
}
