package org.graunt.installer;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.graunt.runtime.Hashes;
import org.w3c.dom.Element;

/** Reads the bundles of a p2 repository, simple or composite, from its index of artifacts. */
final class UpdateSite {
  private static final String USUAL_RULE = "${repoUrl}/plugins/${id}_${version}.jar";

  private final Downloads downloads;
  private final Predicate<String> wanted;
  private final Set<URI> visited = new HashSet<>();

  /** Only the bundles whose names are wanted are fetched. */
  UpdateSite(Downloads downloads, Predicate<String> wanted) {
    this.downloads = downloads;
    this.wanted = wanted;
  }

  /** The jars, as local files; empty if there is no repository at this address. */
  Optional<List<Path>> bundles(URI address) throws IOException {
    URI site = URI.create(address.toString().replaceFirst("/*$", "/"));
    if (!visited.add(site)) {
      return Optional.of(List.of());
    }
    Optional<Element> simple = index(site, "artifacts");
    if (simple.isPresent()) {
      return Optional.of(artifacts(site, simple.get()));
    }
    Optional<Element> composite = index(site, "compositeArtifacts");
    if (composite.isEmpty()) {
      return Optional.empty();
    }
    List<Path> jars = new ArrayList<>();
    for (Element child : Xml.below(composite.get(), "child")) {
      URI part = within(site, child.getAttribute("location"));
      jars.addAll(
          bundles(part).orElseThrow(() -> new IOException("its part " + part + " is missing")));
    }
    return Optional.of(jars);
  }

  private Optional<Element> index(URI site, String name) throws IOException {
    String xml = name + ".xml";
    Optional<Path> packed = downloads.fetch(within(site, name + ".jar"));
    if (packed.isPresent()) {
      try (ZipFile zip = new ZipFile(packed.get().toFile())) {
        ZipEntry entry = zip.getEntry(xml);
        if (entry != null) {
          return Optional.of(Xml.parse(zip.getInputStream(entry), xml));
        }
      }
    }
    Optional<Path> plain = downloads.fetch(within(site, xml));
    if (plain.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(plain.get())) {
      return Optional.of(Xml.parse(in, xml));
    }
  }

  private List<Path> artifacts(URI site, Element index) throws IOException {
    String rule =
        Xml.below(index, "rule").stream()
            .filter(
                one -> one.getAttribute("filter").matches("\\(& *\\(classifier=osgi.bundle\\)\\)"))
            .map(one -> one.getAttribute("output"))
            .findFirst()
            .orElse(USUAL_RULE);
    List<Path> jars = new ArrayList<>();
    for (Element artifact : Xml.below(index, "artifact")) {
      Map<String, String> properties = new HashMap<>();
      Xml.below(artifact, "property")
          .forEach(one -> properties.put(one.getAttribute("name"), one.getAttribute("value")));
      // An artifact with a format is a second, packed copy.
      if (artifact.getAttribute("classifier").equals("osgi.bundle")
          && !properties.containsKey("format")
          && wanted.test(artifact.getAttribute("id"))) {
        String name =
            rule.replace("${repoUrl}/", "")
                .replace("${id}", artifact.getAttribute("id"))
                .replace("${version}", artifact.getAttribute("version"));
        jars.add(fetch(site, name, properties.getOrDefault("download.checksum.sha-256", "")));
      }
    }
    return jars;
  }

  private Path fetch(URI site, String name, String checksum) throws IOException {
    Path jar =
        downloads
            .fetch(within(site, name))
            .orElseThrow(() -> new IOException("it lists " + name + ", which is missing"));
    if (!checksum.isEmpty() && !checksum.equalsIgnoreCase(Hashes.of(jar))) {
      throw new IOException("its " + name + " is damaged, as the checksum is not the listed one");
    }
    return jar;
  }

  /** A site on disk never leads to the network, nor one on the network to the disk. */
  private static URI within(URI site, String reference) throws IOException {
    URI relative = URI.create(reference.replace(" ", "%20"));
    URI address =
        relative.isAbsolute()
            ? relative
            : new URL(site.toURL(), relative.toString()).toString().transform(URI::create);
    boolean allowed =
        Downloads.isRemote(site)
            ? Downloads.isRemote(address)
            : address.toString().matches("(jar:)?file:(/|///)[^/].*")
                || address.toString().startsWith(site.toString());
    if (!allowed) {
      throw new IOException("it refers to " + address + "; name that address if you want it");
    }
    return address;
  }
}
