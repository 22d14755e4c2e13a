package org.graunt.sdk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.graunt.core.ComputationException;
import org.graunt.runtime.Failures;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;

/** The OSGi headers of a jar or a project. */
final class BundleManifest {
  /** A package that others may use. The API's have a version and no list of friends. */
  record Export(String name, Version version, boolean isPublic) {}

  private final Path file;
  private final Attributes headers;

  private BundleManifest(Path file, Manifest manifest) {
    this.file = file;
    headers = manifest.getMainAttributes();
  }

  static BundleManifest ofJar(Path jar) {
    try (JarFile archive = new JarFile(jar.toFile(), false)) {
      return new BundleManifest(
          jar, Objects.requireNonNullElseGet(archive.getManifest(), Manifest::new));
    } catch (IOException e) {
      throw new ComputationException(
          jar + " is not a whole jar (" + Failures.cause(e) + "); build or copy it again.", e);
    }
  }

  static BundleManifest ofFile(Path file) throws IOException {
    // Java drops a last line that has no line break.
    byte[] text = (Files.readString(file).strip() + "\n").getBytes(StandardCharsets.UTF_8);
    try {
      Manifest manifest = new Manifest(new ByteArrayInputStream(text));
      if (!manifest.getEntries().isEmpty()) {
        throw new IOException("a blank line");
      }
      return new BundleManifest(file, manifest);
    } catch (IOException e) {
      throw new ComputationException(
          file
              + " cannot be read: "
              + Failures.cause(e)
              + ". Each header is 'Name: value', a continued line starts with a space, and none is"
              + " blank.",
          e);
    }
  }

  List<ManifestElement> clauses(String header) {
    try {
      ManifestElement[] clauses = ManifestElement.parseHeader(header, headers.getValue(header));
      return clauses == null ? List.of() : List.of(clauses);
    } catch (BundleException e) {
      throw fault(
          "its header " + header + " is malformed; look for a stray comma or an open quote");
    }
  }

  String name() {
    return symbolicName().getValue();
  }

  boolean isSingleton() {
    return "true".equals(symbolicName().getDirective("singleton"));
  }

  Version version() {
    try {
      return Version.parseVersion(headers.getValue("Bundle-Version"));
    } catch (IllegalArgumentException e) {
      throw fault("its Bundle-Version must be numbers with dots, such as 1.0.0");
    }
  }

  List<Export> exports() {
    return clauses("Export-Package").stream()
        .flatMap(
            clause ->
                Stream.of(clause.getValueComponents())
                    .map(
                        name ->
                            new Export(
                                name,
                                Version.parseVersion(clause.getAttribute("version")),
                                clause.getDirective("x-friends") == null
                                    && !"true".equals(clause.getDirective("x-internal")))))
        .toList();
  }

  /** The jars inside the bundle that are on its class path. */
  List<String> libraries() {
    return clauses("Bundle-ClassPath").stream()
        .map(ManifestElement::getValue)
        .filter(entry -> !entry.equals("."))
        .toList();
  }

  Manifest withVersion(Version version) {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putAll(headers);
    manifest.getMainAttributes().putValue("Bundle-Version", version.toString());
    return manifest;
  }

  ComputationException fault(String clause) {
    return new ComputationException(file + ": " + clause + ".");
  }

  private ManifestElement symbolicName() {
    return clauses("Bundle-SymbolicName").stream()
        .findFirst()
        .orElseThrow(() -> fault("it has no Bundle-SymbolicName, so it is not a plugin"));
  }
}
