package org.graunt.installer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.osgi.util.ManifestElement;
import org.graunt.launcher.setup.BundleFile;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/**
 * What a bundle declares.
 *
 * @param plugins the ids of its importers, models and analyses; none for a library
 * @param hosts the bundle that it is a fragment of, if it is one
 */
record Jar(
    BundleFile file, List<String> plugins, List<Need> needs, List<Need> hosts, List<Offer> offers) {

  /** A bundle or a package, in a range of versions. */
  record Need(boolean isBundle, String name, VersionRange range) {}

  /** A bundle or a package, in one version. */
  record Offer(boolean isBundle, String name, Version version) {}

  static Jar read(BundleFile file) throws IOException {
    Attributes headers = BundleFile.headers(file.path());
    try {
      List<Need> needs = new ArrayList<>(needs(headers, Constants.REQUIRE_BUNDLE, true));
      needs.addAll(needs(headers, Constants.IMPORT_PACKAGE, false));
      List<Offer> offers = new ArrayList<>(List.of(new Offer(true, file.name(), file.version())));
      for (ManifestElement clause : clauses(headers, Constants.EXPORT_PACKAGE)) {
        Version version = Version.parseVersion(clause.getAttribute(Constants.VERSION_ATTRIBUTE));
        Stream.of(clause.getValueComponents())
            .forEach(name -> offers.add(new Offer(false, name, version)));
      }
      return new Jar(
          file, plugins(file.path()), needs, needs(headers, Constants.FRAGMENT_HOST, true), offers);
    } catch (BundleException | IllegalArgumentException e) {
      throw new IOException("its manifest is not valid (" + e.getMessage() + ")", e);
    }
  }

  /** Empty if the file is not a sound bundle. */
  static Optional<Jar> tryRead(Path jar) {
    try {
      return Optional.of(read(BundleFile.read(jar)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  boolean meets(Need need) {
    return offers.stream()
        .anyMatch(
            offer ->
                offer.isBundle() == need.isBundle()
                    && offer.name().equals(need.name())
                    && need.range().includes(offer.version()));
  }

  /** Users know a bundle by its own name or by the id of a plugin in it. */
  boolean isCalled(String name) {
    return file.name().equals(name) || plugins.contains(name);
  }

  private static List<Need> needs(Attributes headers, String header, boolean ofBundles)
      throws BundleException {
    List<Need> needs = new ArrayList<>();
    for (ManifestElement clause : clauses(headers, header)) {
      String range =
          clause.getAttribute(
              ofBundles ? Constants.BUNDLE_VERSION_ATTRIBUTE : Constants.VERSION_ATTRIBUTE);
      for (String name : clause.getValueComponents()) {
        needs.add(
            new Need(ofBundles, name, new VersionRange(Objects.requireNonNullElse(range, "0"))));
      }
    }
    return needs;
  }

  private static List<ManifestElement> clauses(Attributes headers, String header)
      throws BundleException {
    ManifestElement[] clauses = ManifestElement.parseHeader(header, headers.getValue(header));
    return clauses == null ? List.of() : List.of(clauses);
  }

  private static List<String> plugins(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry("plugin.xml");
      if (entry == null) {
        return List.of();
      }
      return Xml.below(Xml.parse(zip.getInputStream(entry), "plugin.xml"), "extension").stream()
          .filter(extension -> extension.getAttribute("point").startsWith("org.graunt.core."))
          .flatMap(extension -> Xml.below(extension, "*").stream())
          .map(element -> element.getAttribute("id"))
          .toList();
    }
  }
}
