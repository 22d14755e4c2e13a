package org.graunt.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * The OSGi framework's jar without its signature. Java archives lambdas only for the class path,
 * and nothing from a signed jar there.
 */
final class FrameworkCopy {
  /** The time of a finished copy. Any later write changes it. */
  private static final long WHOLE = 1_000_000_000_000L;

  private FrameworkCopy() {}

  /** A copy's name must end in the original's, which holds its exact version. */
  static boolean isOf(Path copy, Path original) {
    return copy.toString().endsWith(String.valueOf(original.getFileName()))
        && copy.toFile().lastModified() == WHOLE;
  }

  static void write(Path original, Path copy) throws IOException {
    try (ZipFile in = new ZipFile(original.toFile());
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (ZipEntry entry : Collections.list(in.entries())) {
        if (!entry.getName().matches("META-INF/[^/]*\\.(SF|RSA)")) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          try (InputStream content = in.getInputStream(entry)) {
            if (JarFile.MANIFEST_NAME.equals(entry.getName())) {
              Manifest manifest = new Manifest(content);
              // These are the signature's digests, which are slow to parse.
              manifest.getEntries().clear();
              manifest.write(out);
            } else {
              content.transferTo(out);
            }
          }
        }
      }
    }
    Files.setLastModifiedTime(copy, FileTime.fromMillis(WHOLE));
  }
}
