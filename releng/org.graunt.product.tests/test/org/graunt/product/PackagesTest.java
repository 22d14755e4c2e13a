package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the archives and Debian packages hold, and that those for this machine run. */
@Execution(ExecutionMode.CONCURRENT)
class PackagesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64.tar.gz, graunt/graunt, gtk.linux.x86_64",
    "linux-aarch64.tar.gz, graunt/graunt, gtk.linux.aarch64",
    "macos-x86_64.tar.gz, Graunt.app/Contents/MacOS/graunt, cocoa.macosx.x86_64",
    "macos-aarch64.tar.gz, Graunt.app/Contents/MacOS/graunt, cocoa.macosx.aarch64",
    "windows-x86_64.zip, graunt/graunt.cmd, win32.win32.x86_64"
  })
  void anArchiveHasItsLauncherAndExactlyItsBundles(String archive, String script, String swt)
      throws IOException {
    extract(Packages.named(archive), folder);
    Path launcher = folder.resolve(script).toRealPath();
    assertTrue(
        script.endsWith(".cmd")
            ? Files.readString(launcher).contains("\r\n")
            : Files.isExecutable(launcher));
    Set<String> listed =
        Files.readAllLines(
                launcher.resolveSibling(
                    "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
            .stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> Path.of(line.split(",")[2]).getFileName().toString())
            .collect(Collectors.toSet());
    assertEquals(Set.of(launcher.resolveSibling("plugins").toFile().list()), listed);
    assertEquals(
        List.of("org.eclipse.swt." + swt),
        listed.stream()
            .filter(name -> name.matches("org\\.eclipse\\.swt\\.(gtk|cocoa|win32).*"))
            .map(name -> name.replaceFirst("_\\d+\\..*", ""))
            .toList());
  }

  @Test
  void noPackageHoldsAPathOfThisMachine() throws IOException {
    List<String> paths =
        List.of(
            Product.checkout().normalize() + "/",
            System.getProperty("user.home") + "/.m2",
            System.getProperty("java.io.tmpdir") + "/tmp.");
    Set<String> searched = new HashSet<>();
    for (Path archive : Packages.all()) {
      Path content = Files.createDirectory(folder.resolve("content"));
      extract(archive, content);
      for (Map.Entry<String, String> file : Folders.hashes(content).entrySet()) {
        if (searched.add(file.getValue())) {
          assertEquals(
              List.of(),
              holders(file.getKey(), Files.readAllBytes(content.resolve(file.getKey())), paths),
              archive.toString());
        }
      }
      Packages.tool("rm", "-r", content.toString()).succeeded();
    }
    // The search does find what p2 leaves in the built product, which is packed with gzip.
    List<String> left = new ArrayList<>();
    for (Path file : Folders.files(Product.launcher().resolveSibling("p2"))) {
      left.addAll(holders(file.toString(), Files.readAllBytes(file), paths));
    }
    assertFalse(left.isEmpty());
  }

  @Test
  void theArchiveWithItsOwnRuntimeRunsTheDemoWithNoOtherJava() throws IOException {
    Path tools = Files.createDirectory(folder.resolve("bin"));
    Files.copy(
        Path.of("/usr/bin/locale"), tools.resolve("locale"), StandardCopyOption.COPY_ATTRIBUTES);
    Path launcher = Packages.unpack("-with-java", folder);
    Product product =
        Packages.product(launcher, folder.resolve("home"), folder.resolve("site"))
            .through("env", "-u", "JAVA_HOME", "LC_ALL=C", "PATH=" + tools);
    assertRunsTheDemo(product);
    assertEquals(
        launcher.resolveSibling("runtime").toRealPath().toString(),
        product.run("settings").table().by("setting").get("java").text("value"));
  }

  @Test
  void theDebianPackageInstallsRunsTheDemoAndLeavesNothingBehind() throws IOException {
    Packages.assumeRoot();
    assumeTrue(
        Packages.has("dpkg") && Packages.tool("dpkg", "-s", "graunt").status() != 0,
        "Notice: there is no dpkg, or Graunt is installed, so the Debian package is not tried.");
    Path deb = Packages.named(Packages.tool("dpkg", "--print-architecture").out().strip() + ".deb");
    try {
      Packages.tool("dpkg", "--install", deb.toString()).succeeded();
      assertRunsTheDemo(
          Packages.product(Path.of("graunt"), folder.resolve("home"), folder.resolve("site")));
      assertTrue(
          Files.readAllLines(Path.of("/usr/share/applications/graunt.desktop"))
              .contains("Exec=graunt"));
      assertTrue(Files.exists(Path.of("/usr/share/icons/hicolor/scalable/apps/graunt.svg")));
    } finally {
      Packages.tool("dpkg", "--purge", "graunt").succeeded();
    }
    assertFalse(Files.exists(Path.of("/usr/lib/graunt")));
  }

  private void assertRunsTheDemo(Product product) throws IOException {
    product.run("demo").succeeded();
    Path result = folder.resolve("home/graunt-example/results/denmark/perturbation");
    Folders.assertWhole(result);
    assertTrue(Folders.files(result).stream().anyMatch(file -> file.toString().endsWith(".png")));
  }

  private static void extract(Path archive, Path into) {
    String name = archive.toString();
    if (name.endsWith(".deb")) {
      Packages.tool("dpkg-deb", "--raw-extract", name, into.toString()).succeeded();
    } else if (name.endsWith(".zip")) {
      Product.in(into)
          .through(Path.of(System.getProperty("java.home"), "bin", "jar"))
          .run("xf", archive)
          .succeeded();
    } else {
      Packages.tool("tar", "-xzf", name, "-C", into.toString()).succeeded();
    }
  }

  /** The names of this file, and of those packed in it, that hold one of the paths. */
  private static List<String> holders(String name, byte[] content, List<String> paths)
      throws IOException {
    if (name.endsWith(".gz")) {
      return holders(
          name + "!", new GZIPInputStream(new ByteArrayInputStream(content)).readAllBytes(), paths);
    }
    List<String> found = new ArrayList<>();
    String text = new String(content, StandardCharsets.ISO_8859_1);
    if (paths.stream()
        .map(path -> new String(path.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1))
        .anyMatch(text::contains)) {
      found.add(name);
    }
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        found.addAll(holders(name + "!" + entry.getName(), zip.readAllBytes(), paths));
      }
    }
    return found;
  }
}
