package org.graunt.sdk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.graunt.core.ComputationException;
import org.graunt.runtime.catalogue.Declaration;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** An installed Graunt, as what a plugin is built against. */
final class Install {
  private final Path home;
  private final Map<Path, BundleManifest> bundles;

  private Install(Path home, Map<Path, BundleManifest> bundles) {
    this.home = home;
    this.bundles = bundles;
  }

  static Install at(Path home) throws IOException {
    Map<Path, BundleManifest> bundles = new LinkedHashMap<>();
    for (Path jar : jarsIn(home.resolve("plugins"))) {
      bundles.put(jar, BundleManifest.ofJar(jar));
    }
    return new Install(home, bundles);
  }

  Path home() {
    return home;
  }

  List<Path> jars() {
    return List.copyOf(bundles.keySet());
  }

  /** The contracts and JUnit. */
  List<Path> testJars() throws IOException {
    return jarsIn(home.resolve("sdk"));
  }

  List<BundleManifest.Export> api() {
    return exports()
        .filter(one -> one.name().startsWith("org.graunt.") && one.isPublic())
        .sorted(Comparator.comparing(BundleManifest.Export::name))
        .toList();
  }

  boolean offers(String packageName) {
    return exports().anyMatch(one -> one.name().equals(packageName) && one.isPublic());
  }

  /** The plugins that come with Graunt, but for those of the named bundle. */
  List<Declaration> declarationsBesides(String bundle) throws IOException {
    List<Declaration> declarations = new ArrayList<>();
    for (Map.Entry<Path, BundleManifest> one : bundles.entrySet()) {
      String name = one.getValue().name();
      if (name.startsWith("org.graunt.") && !name.equals(bundle)) {
        declarations.addAll(PluginJar.declarations(one.getKey()));
      }
    }
    return declarations;
  }

  /**
   * The packages that a bundle will see when it is installed.
   *
   * @throws ComputationException if Graunt would not load it
   */
  Set<String> packagesSeenBy(BundleManifest plugin) {
    if (!plugin.isSingleton()) {
      throw plugin.fault(
          "its Bundle-SymbolicName must end with ;singleton:=true, or plugin.xml is ignored");
    }
    Set<String> seen = new HashSet<>();
    for (ManifestElement clause : plugin.clauses("Import-Package")) {
      for (String name : clause.getValueComponents()) {
        if (!isInJava(name)) {
          require(
              plugin,
              clause,
              name,
              "version",
              exports()
                  .filter(one -> one.name().equals(name))
                  .map(BundleManifest.Export::version)
                  .toList());
        }
        if (offers(name)) {
          seen.add(name);
        }
      }
    }
    for (ManifestElement clause : plugin.clauses("Require-Bundle")) {
      List<BundleManifest> named =
          bundles.values().stream().filter(one -> one.name().equals(clause.getValue())).toList();
      require(
          plugin,
          clause,
          clause.getValue(),
          "bundle-version",
          named.stream().map(BundleManifest::version).toList());
      named.stream()
          .flatMap(one -> one.exports().stream())
          .filter(BundleManifest.Export::isPublic)
          .forEach(one -> seen.add(one.name()));
    }
    return seen;
  }

  private static void require(
      BundleManifest plugin,
      ManifestElement clause,
      String name,
      String attribute,
      List<Version> present) {
    String wanted = Objects.requireNonNullElse(clause.getAttribute(attribute), "0");
    VersionRange range;
    try {
      range = new VersionRange(wanted);
    } catch (IllegalArgumentException e) {
      throw plugin.fault(
          "the version of " + name + " must be a range such as \"[1.0,2.0)\", not " + wanted);
    }
    if (present.stream().noneMatch(range::includes)
        && !"optional".equals(clause.getDirective("resolution"))) {
      throw plugin.fault(
          present.isEmpty()
              ? "it needs "
                  + name
                  + ", which Graunt does not have; put a library of your own on the"
                  + " Bundle-ClassPath"
              : "it needs " + name + " " + wanted + ", but this Graunt has " + present.get(0));
    }
  }

  private static boolean isInJava(String packageName) {
    return ModuleLayer.boot().modules().stream().anyMatch(module -> module.isExported(packageName));
  }

  private Stream<BundleManifest.Export> exports() {
    return bundles.values().stream().flatMap(bundle -> bundle.exports().stream());
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }
}
