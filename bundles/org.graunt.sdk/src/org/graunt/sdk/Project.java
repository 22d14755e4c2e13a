package org.graunt.sdk;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.UsageException;
import org.graunt.runtime.catalogue.Declaration;
import org.osgi.framework.Version;

/**
 * A plugin's project in Eclipse PDE's layout, with its tests in test/. It is built into target/.
 */
final class Project {
  private static final DateTimeFormatter QUALIFIER =
      DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Install install;
  private final Path folder;
  private final PrintStream log;
  private final BundleManifest manifest;
  private final Properties settings = new Properties();

  Project(Install install, Path folder, PrintStream log) throws IOException {
    this.install = install;
    this.folder = folder;
    this.log = log;
    for (String file : List.of(JarFile.MANIFEST_NAME, Declaration.FILE, "build.properties")) {
      if (!Files.isRegularFile(folder.resolve(file))) {
        throw new UsageException(
            folder
                + " is not a plugin's project, since it has no "
                + file
                + "; 'graunt plugin new' writes one.");
      }
    }
    manifest = BundleManifest.ofFile(folder.resolve(JarFile.MANIFEST_NAME));
    try (InputStream in = Files.newInputStream(folder.resolve("build.properties"))) {
      settings.load(in);
    }
  }

  /** Returns the jar. After a failure there is none, so that a stale one is not installed. */
  Path build() throws IOException {
    Path jar = folder.resolve("target").resolve(manifest.name() + ".jar");
    Files.deleteIfExists(jar);
    Set<String> seen = install.packagesSeenBy(manifest);
    requireDeclarations();
    Path classes = emptied("classes");
    Map<String, Path> entries = new TreeMap<>();
    List<Path> sources = new ArrayList<>();
    for (Path root : listed("source..")) {
      entries.putAll(files(root, root));
    }
    entries.values().stream().filter(Project::isJava).forEach(sources::add);
    entries.values().removeIf(Project::isJava);
    if (sources.isEmpty()) {
      throw new ComputationException(
          folder + " has no Java file in the folders that build.properties names after source..");
    }
    new Compilation(install, seen::contains, log).run(sources, libraries(), classes);
    entries.putAll(files(classes, classes));
    for (Path included : listed("bin.includes")) {
      entries.putAll(files(included, folder));
    }
    entries.put(Declaration.FILE, folder.resolve(Declaration.FILE));
    entries.remove(JarFile.MANIFEST_NAME);
    write(jar, entries);
    return jar;
  }

  /**
   * Compiles the tests against the built jar, and returns their class path: classes, then
   * resources.
   */
  List<Path> buildTests(Path jar) throws IOException {
    Path root = folder.resolve("test");
    List<Path> sources =
        Files.isDirectory(root)
            ? files(root, root).values().stream().filter(Project::isJava).toList()
            : List.of();
    if (sources.isEmpty()) {
      return List.of();
    }
    Path classes = emptied("test-classes");
    new Compilation(install, name -> true, log)
        .run(
            sources,
            Stream.of(List.of(jar), libraries(), install.testJars()).flatMap(List::stream).toList(),
            classes);
    return List.of(classes, root);
  }

  private void requireDeclarations() throws IOException {
    Path file = folder.resolve(Declaration.FILE);
    try {
      if (Declaration.parse(Files.readAllBytes(file)).isEmpty()) {
        throw new IllegalArgumentException(Declaration.NONE);
      }
    } catch (IllegalArgumentException e) {
      throw new ComputationException(folder + ": " + e.getMessage() + ".", e);
    }
  }

  private void write(Path jar, Map<String, Path> entries) throws IOException {
    // A result records its plugin's version, so each build must have its own to outdate old ones.
    Version version = manifest.version();
    Version stamped =
        new Version(
            version.getMajor(),
            version.getMinor(),
            version.getMicro(),
            version.getQualifier().replace("qualifier", QUALIFIER.format(Instant.now())));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream out = new JarOutputStream(bytes, manifest.withVersion(stamped))) {
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        Files.copy(entry.getValue(), out);
      }
    }
    Files.write(jar, bytes.toByteArray());
  }

  private List<Path> libraries() {
    return manifest.libraries().stream().map(folder::resolve).toList();
  }

  /** The files and folders after a key of build.properties, where a dot stands for the classes. */
  private List<Path> listed(String key) {
    return Stream.of(settings.getProperty(key, "").split(","))
        .map(String::strip)
        .filter(name -> !name.isEmpty() && !name.equals("."))
        .map(folder::resolve)
        .toList();
  }

  private Path emptied(String name) throws IOException {
    Path output = Files.createDirectories(folder.resolve("target").resolve(name));
    for (Path stale : files(output, output).values()) {
      Files.delete(stale);
    }
    return output;
  }

  /** The files below a place, by their names in a jar that starts at the base. */
  private static Map<String, Path> files(Path place, Path base) throws IOException {
    try (Stream<Path> walk = Files.walk(place)) {
      return walk.filter(Files::isRegularFile)
          .collect(
              Collectors.toMap(
                  file -> base.relativize(file).toString().replace(File.separatorChar, '/'),
                  file -> file));
    }
  }

  private static boolean isJava(Path file) {
    return file.toString().endsWith(".java");
  }
}
