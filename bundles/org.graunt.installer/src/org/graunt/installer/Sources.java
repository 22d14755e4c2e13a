package org.graunt.installer;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Monitor;
import org.graunt.launcher.setup.AddOn;
import org.graunt.launcher.setup.AddOns;
import org.graunt.launcher.setup.BundleFile;
import org.graunt.launcher.setup.Configuration;
import org.graunt.runtime.Failures;
import org.graunt.runtime.store.Folders;

/**
 * The bundles in the jars, folders, zip archives and update sites that the user named. Closing it
 * deletes what was unpacked or downloaded.
 */
final class Sources implements AutoCloseable {
  private final Set<String> builtIn;
  private final Path scratch;
  private final Downloads downloads;
  private final List<Jar> named = new ArrayList<>();
  private final List<Jar> nearby = new ArrayList<>();
  private final Set<String> passedOver = new TreeSet<>();

  /** Bundles with the names of Graunt's own are never plugins to install. */
  Sources(Set<String> builtIn, Monitor monitor) throws IOException {
    this.builtIn = builtIn;
    scratch = Files.createTempDirectory("graunt-plugins");
    downloads = new Downloads(scratch, monitor);
  }

  /** Adds a path, which starts from the base, or an address. */
  void add(String source, Path base) {
    try {
      if (!Configuration.isUrl(source)) {
        addLocal(base.resolve(source).toAbsolutePath().normalize());
        return;
      }
      URI address = URI.create(source.replace(" ", "%20"));
      if (!Downloads.isRemote(address)) {
        addLocal(Path.of(address));
      } else if (String.valueOf(address.getPath()).matches(".*\\.(jar|zip)")) {
        addFile(downloads.fetch(address).orElseThrow(() -> new NoSuchFileException(source)));
      } else if (!addSite(address)) {
        throw new IOException(
            "there is no update site here, as it has no artifacts.jar or artifacts.xml");
      }
    } catch (IOException e) {
      throw new DataException(Problem.of(source, Failures.cause(e) + "."), e);
    } catch (IllegalArgumentException e) {
      throw new DataException(
          Problem.of(source, "it is or holds an address that is not valid."), e);
    }
  }

  /** The highest version of each bundle that declares a plugin and is not one of Graunt's own. */
  List<Jar> plugins() {
    Map<String, Jar> highest = new TreeMap<>();
    named.stream()
        .filter(jar -> !jar.plugins().isEmpty())
        .forEach(
            jar ->
                highest.merge(jar.file().name(), jar, BinaryOperator.maxBy(Libraries.BY_VERSION)));
    return List.copyOf(highest.values());
  }

  /** Where a plugin's libraries may be: in what was named, and beside a jar that was named. */
  List<Jar> all() {
    return Stream.concat(named.stream(), nearby.stream()).toList();
  }

  /** The names of Graunt's own bundles that were met. */
  List<String> passedOver() {
    return List.copyOf(passedOver);
  }

  @Override
  public void close() throws IOException {
    Folders.delete(scratch);
  }

  private void addLocal(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      if (!addSite(path.toUri())) {
        addLoose(jarsIn(path), named);
      }
    } else if (!Files.isRegularFile(path)) {
      throw new NoSuchFileException(path.toString());
    } else if (addFile(path)) {
      addLoose(jarsIn(path.resolve("..").normalize()), nearby);
    }
  }

  /** Returns whether it is a bundle, as against an archive of bundles. */
  private boolean addFile(Path file) throws IOException {
    if (BundleFile.headers(file).getValue("Bundle-SymbolicName") == null && addArchive(file)) {
      return false;
    }
    BundleFile bundle = BundleFile.read(file);
    if (isWanted(bundle.name())) {
      named.add(Jar.read(bundle));
    }
    return true;
  }

  private boolean addArchive(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      // People zip either a site's folder or what is in it.
      Optional<String> root =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches("([^/]+/)?(a|compositeA)rtifacts\\.(jar|xml)"))
              .map(name -> name.substring(0, name.indexOf('/') + 1))
              .min(Comparator.comparingInt(String::length));
      if (root.isPresent()) {
        String folder = URLEncoder.encode(root.get(), StandardCharsets.UTF_8);
        return addSite(
            URI.create(
                "jar:"
                    + file.toUri().toString().replace("!", "%21")
                    + "!/"
                    + folder.replace("+", "%20").replace("%2F", "/")));
      }
      List<Path> jars = new ArrayList<>();
      for (ZipEntry entry : zip.stream().filter(one -> one.getName().endsWith(".jar")).toList()) {
        jars.add(downloads.save(zip.getInputStream(entry)));
      }
      addLoose(jars, named);
      return !jars.isEmpty();
    }
  }

  private boolean addSite(URI address) throws IOException {
    Optional<List<Path>> jars = new UpdateSite(downloads, this::isWanted).bundles(address);
    for (Path jar : jars.orElse(List.of())) {
      named.add(Jar.read(BundleFile.read(jar)));
    }
    return jars.isPresent();
  }

  private void addLoose(List<Path> jars, List<Jar> into) {
    jars.stream()
        .flatMap(jar -> Jar.tryRead(jar).stream())
        .filter(jar -> isWanted(jar.file().name()))
        .forEach(into::add);
  }

  /** A plugin may bring another version of a library, but not of Graunt or of Eclipse. */
  private boolean isWanted(String name) {
    boolean own = builtIn.contains(name) && name.matches("org\\.(graunt|eclipse|osgi)\\..*");
    if (own) {
      passedOver.add(name);
    }
    return !own;
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String part : List.of("", "plugins", "target", AddOn.LIBRARIES)) {
      if (Files.isReadable(folder.resolve(part))) {
        jars.addAll(AddOns.entries(folder.resolve(part)));
      }
    }
    return jars.stream().filter(path -> path.toString().endsWith(".jar")).toList();
  }
}
