package org.graunt.product;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The packages that ./package makes, assembled once for all the tests. */
final class Packages {
  private static final Path FOLDER =
      Product.checkout().resolve("releng/org.graunt.product.tests/target/packages");

  private static boolean assembled;

  private Packages() {}

  static synchronized List<Path> all() throws IOException {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"),
        "Notice: the packages are tested on Linux only.");
    if (!assembled) {
      tool(Product.checkout().resolve("releng/packaging/assemble").toString(), FOLDER.toString())
          .succeeded();
      assembled = true;
    }
    return Folders.files(FOLDER);
  }

  static Path named(String ending) throws IOException {
    return all().stream()
        .filter(file -> file.toString().endsWith(ending))
        .findFirst()
        .orElseThrow();
  }

  /** This machine's part of the Linux archives' names. */
  static String linux() {
    return "linux-" + System.getProperty("os.arch").replace("amd64", "x86_64");
  }

  /**
   * Unpacks this machine's archive below a name with a space and an accent. Returns the launcher.
   */
  static Path unpack(String variant, Path parent) throws IOException {
    Path folder = Files.createDirectories(parent.resolve("Institut d\u00e9mo"));
    tool("tar", "-xzf", named(linux() + variant + ".tar.gz").toString(), "-C", folder.toString())
        .succeeded();
    return folder.resolve("graunt/graunt");
  }

  /** Graunt for a user with this home folder, on a site with this folder. */
  static Product product(Path launcher, Path home, Path site) throws IOException {
    return Product.in(Files.createDirectories(home))
        .through(launcher)
        .withEnvironment("HOME", home.toString())
        .withEnvironment("GRAUNT_HOME", "")
        .withEnvironment("GRAUNT_SITE", site.toString());
  }

  /** Runs a program of the system. */
  static Run tool(String program, String... arguments) {
    return Product.in(Product.checkout()).through(Path.of(program)).run(List.of(arguments));
  }

  static boolean has(String program) {
    return tool("sh", "-c", "command -v " + program).status() == 0;
  }

  static void assumeRoot() {
    assumeTrue(
        tool("id", "-u").out().strip().equals("0"),
        "Notice: this test needs root, so it is skipped.");
  }
}
