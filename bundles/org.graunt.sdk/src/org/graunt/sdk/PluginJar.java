package org.graunt.sdk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.graunt.core.ComputationException;
import org.graunt.runtime.catalogue.Declaration;

/** Reads what a built plugin holds. */
final class PluginJar {
  private PluginJar() {}

  /** Nothing if the jar has no plugin.xml. */
  static List<Declaration> declarations(Path jar) throws IOException {
    try (ZipFile archive = new ZipFile(jar.toFile())) {
      ZipEntry entry = archive.getEntry(Declaration.FILE);
      if (entry == null) {
        return List.of();
      }
      try (InputStream in = archive.getInputStream(entry)) {
        return Declaration.parse(in.readAllBytes());
      } catch (IllegalArgumentException e) {
        throw new ComputationException(jar + ": " + e.getMessage() + ".", e);
      }
    }
  }

  /** Copies out the jars inside it, which a plain class loader cannot read in place. */
  static List<Path> unpackLibraries(Path jar, Path folder) throws IOException {
    List<Path> copies = new ArrayList<>();
    BundleManifest manifest = BundleManifest.ofJar(jar);
    try (ZipFile archive = new ZipFile(jar.toFile())) {
      for (String library : manifest.libraries()) {
        ZipEntry entry = archive.getEntry(library);
        if (entry == null) {
          throw manifest.fault(
              library
                  + " is on its Bundle-ClassPath but not in the jar; add it to bin.includes in"
                  + " build.properties");
        }
        try (InputStream in = archive.getInputStream(entry)) {
          Path copy = folder.resolve(copies.size() + ".jar");
          Files.copy(in, copy);
          copies.add(copy);
        }
      }
    }
    return copies;
  }
}
