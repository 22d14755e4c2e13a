package org.graunt.launcher.setup;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** An OSGi bundle on disk. */
public record BundleFile(String name, Version version, Path path) {

  /** Throws, with a clause as its message, unless the file is a jar with a bundle's manifest. */
  public static BundleFile read(Path jar) throws IOException {
    Attributes headers = headers(jar);
    String name =
        Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
            .split(";", 2)[0]
            .strip();
    if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
      throw new IOException("it is not an OSGi bundle, as it has no valid Bundle-SymbolicName");
    }
    try {
      return new BundleFile(
          name, Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)), jar);
    } catch (IllegalArgumentException e) {
      throw new IOException("its Bundle-Version is not of the form 1.2.3", e);
    }
  }

  public static Attributes headers(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      return Objects.requireNonNullElseGet(file.getManifest(), Manifest::new).getMainAttributes();
    } catch (ZipException | EOFException e) {
      throw new IOException("it is not a whole jar or zip archive", e);
    }
  }

  /** What the framework knows it by. It is used where it lies. */
  public String location() {
    return "reference:" + path.toFile().toURI().toASCIIString().replace("+", "%2B");
  }

  public String label() {
    return name + " " + version;
  }
}
