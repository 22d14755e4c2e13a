package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** One read-only installation, with the site's settings, plugins and data, for several users. */
@Execution(ExecutionMode.CONCURRENT)
class SharedInstallTest {
  private static final String STUDY =
      "format = 1\n"
          + "[data]\n"
          + "files = [\"library:shared/invented.csv\"]\n"
          + "[steps.fit]\n"
          + "model = \"gompertz\"\n";

  @TempDir static Path installation;
  private static Path launcher;
  private static Map<String, String> unpacked;

  @TempDir Path folder;
  private Path site;
  private Product product;

  @BeforeAll
  static void unpack() throws IOException {
    launcher = Packages.unpack("", installation);
    Packages.tool("chmod", "-R", "a+rX,a-w", installation.toString()).succeeded();
    unpacked = Folders.hashes(installation);
  }

  @AfterAll
  static void nothingWasWrittenIntoTheInstallation() throws IOException {
    Packages.tool("chmod", "-R", "u+w", installation.toString()).succeeded();
    assertEquals(unpacked, Folders.hashes(installation));
  }

  @BeforeEach
  void beANewSite() throws IOException {
    site = Files.createDirectory(folder.resolve("site"));
    product =
        Packages.product(launcher, folder.resolve("home"), site)
            .through("env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY");
  }

  @Test
  void eightCommandsStartAtOnceOnTheFirstStart() {
    List<Run> runs = atOnce(Collections.nCopies(8, () -> product.run("list")));
    Run warm = product.run("list").succeeded();
    assertTrue(warm.out().contains("siler"));
    assertEquals(Collections.nCopies(8, new Run(0, warm.out(), "")), runs);
  }

  @Test
  void twoUsersWorkAtOnceWithTheSitesPluginAndDataAndKeepTheirOwnApart() throws IOException {
    Packages.assumeRoot();
    InventedBundles bundles = new InventedBundles(folder.resolve("classes"));
    Path updates = bundles.site(folder.resolve("updates"), "steep", "flat");
    InventedBundles.data(site.resolve("data/invented.csv"));
    Files.writeString(site.resolve("settings.conf"), "library.shared = data\nplugins = added\n");
    Packages.tool("chmod", "-R", "a+rX", folder.toString()).succeeded();
    product
        .through("sh", "-c", "umask 077; exec \"$0\" \"$@\"")
        .run("plugin install --site --only steep", updates)
        .succeeded();
    Product ada = user("ada", 61001);
    Product bo = user("bo", 61002);

    String fit = "fit steep library:shared/invented.csv --out result";
    for (Run run : atOnce(List.of(() -> ada.run(fit), () -> bo.run(fit)))) {
      assertEquals(7, run.table().rows().get(0).number("power"), 1e-6);
    }
    ada.run("plugin install --only flat", updates).succeeded();
    assertEquals(Set.of("flat", "steep"), ada.run("plugin list").table().by("plugins").keySet());
    assertEquals(Set.of("steep"), bo.run("plugin list").table().by("plugins").keySet());
    bo.run("plugin remove --site steep").assertError(1, "administrator");
    bo.run(List.of()).assertError(2, "needs a display");
  }

  @Test
  void theUserOverridesTheSitesDefaultsAndAFaultyLineStopsNothing() throws IOException {
    Files.writeString(site.resolve("settings.conf"), "memory = 300m\nthreads = 7\nthreds = 1\n");
    Files.writeString(
        Files.createDirectory(folder.resolve("home/.graunt")).resolve("settings.conf"),
        "threads = 3\n");
    Run run = product.run("settings");
    Map<String, Csv.Row> settings = run.table().by("setting");
    assertEquals(300, megabytes(run), 15);
    assertEquals("3", settings.get("threads-in-use").text("value"));
    assertTrue(run.err().matches("Warning: .*settings.conf, line 3 .*\n"), run.err());
    assertEquals(
        200, megabytes(product.withEnvironment("GRAUNT_OPTS", "-Xmx200m").run("settings")), 15);
    // A memory limit puts the command in a second Java, which must get its arguments as typed.
    Run odd = product.run(List.of("-data \"\u00e9\" * 100%+"));
    assertEquals(2, odd.status());
    assertTrue(odd.err().contains("no command '-data \"\u00e9\" * 100%+'"), odd.err());
  }

  @Test
  void aResultStaysCurrentWhenTheLibraryMovesAndNotWhenItsDataChanges() throws IOException {
    Path project = folder.resolve("project");
    Files.writeString(
        Files.createDirectories(project.resolve("studies")).resolve("a.study.toml"), STUDY);
    Run missing = product.run("run", project);
    assertEquals(3, missing.status());
    assertTrue(missing.err().contains("there is no data library 'shared'"), missing.err());

    InventedBundles.data(site.resolve("here/invented.csv"));
    Files.writeString(site.resolve("settings.conf"), "library.shared = here");
    assertEquals("ran", status(project));
    String provenance = Files.readString(project.resolve("results/a/fit/provenance.json"));
    assertTrue(provenance.contains("\"library:shared/invented.csv\""), provenance);

    Path there = Files.move(site.resolve("here"), folder.resolve("there"));
    Files.writeString(site.resolve("settings.conf"), "library.shared = " + there);
    assertEquals("current", status(project));
    Files.writeString(
        there.resolve("invented.csv"), "2000,90,100,1000\n", StandardOpenOption.APPEND);
    assertEquals("ran", status(project));
  }

  @Test
  void aDamagedOrUnwritableCacheStopsNothing() throws IOException {
    Run first = product.run("list").succeeded();
    Path cache = folder.resolve("home/.graunt/cache");
    for (Path file : Folders.files(cache)) {
      if (!file.endsWith("bundles.txt")) {
        Files.writeString(file, "noise");
      }
    }
    assertEquals(first, product.run("list"));
    Files.move(cache, folder.resolve("aside"));
    Files.writeString(cache, "a file where the folder was");
    assertEquals(first, product.run("list"));
  }

  /** A user who is in no password file, as on many cluster nodes. */
  private Product user(String name, int id) throws IOException {
    Path home = folder.resolve(name);
    Product own = Packages.product(launcher, home, site);
    Packages.tool("chown", id + ":" + id, home.toString()).succeeded();
    return own.through(
        "env",
        "-u",
        "DISPLAY",
        "-u",
        "WAYLAND_DISPLAY",
        "setpriv",
        "--reuid=" + id,
        "--regid=" + id,
        "--clear-groups");
  }

  private String status(Path project) {
    return product.run("run", project).table().rows().get(0).text("status");
  }

  private static double megabytes(Run settings) {
    return Double.parseDouble(
        settings.table().by("setting").get("memory-in-use").text("value").replace("m", ""));
  }

  private static List<Run> atOnce(List<Supplier<Run>> commands) {
    List<CompletableFuture<Run>> started =
        commands.stream()
            .map(
                command -> CompletableFuture.supplyAsync(command, work -> new Thread(work).start()))
            .toList();
    return started.stream().map(CompletableFuture::join).toList();
  }
}
