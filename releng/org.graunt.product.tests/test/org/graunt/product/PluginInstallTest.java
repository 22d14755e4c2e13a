package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The commands plugin install, list and remove, on the unpacked archive. */
@Execution(ExecutionMode.CONCURRENT)
class PluginInstallTest {
  @TempDir static Path shared;
  private static Path launcher;
  private static InventedBundles bundles;
  private static Path data;

  @TempDir Path folder;
  private Path home;
  private Product product;

  @BeforeAll
  static void unpack() throws IOException {
    launcher = Packages.unpack("", shared);
    bundles = new InventedBundles(shared.resolve("classes"));
    data = InventedBundles.data(shared.resolve("invented.csv"));
  }

  @BeforeEach
  void beANewUser() throws IOException {
    home = folder.resolve("Zo\u00eb L");
    product = Packages.product(launcher, home, folder.resolve("site"));
  }

  @Test
  void aJarBringsItsLibraryAndSurvivesTheReplacementOfGraunt() throws IOException {
    Path downloads = folder.resolve("downloads");
    bundles.library(downloads);
    bundles.law(downloads, "unasked", "1.0.0");
    // Graunt imports picocli in any version, so it would break if it were wired to this one.
    InventedBundles.hollow(downloads, "org.example.hollow", "picocli;version=99");
    Path jar = bundles.law(downloads, "steep", "1.0.0", "picocli;version=99");
    Path first = Packages.unpack("", folder);
    String said = product.through(first).run("plugin install", jar).succeeded().out();
    assertTrue(said.contains("with org.example.hollow 99.0.0 and org.example.powers 1.0.0"), said);

    Packages.tool("rm", "-r", downloads.toString(), first.getParent().toString()).succeeded();
    Product fresh = product.through(Packages.unpack("", folder));
    assertFits(fresh, "steep");
    assertEquals(List.of("org.example.steep,1.0.0,user,steep,in use"), listed(fresh));
    fresh.run("plugin remove steep").succeeded();
    fresh.run("fit steep", data).assertError(2, "steep");
    assertEquals(Set.of(".lock"), plugins().keySet());
  }

  @Test
  void aVersionReplacesTheLastAndTheUsersCopyHidesTheSites() throws IOException {
    bundles.library(folder);
    product.run("plugin install --site", bundles.law(folder, "steep", "3.0.0")).succeeded();
    product.run("plugin install", bundles.law(folder, "steep", "2.0.0")).succeeded();
    Run downgrade =
        product.run("plugin install", bundles.law(folder, "steep", "1.0.0")).succeeded();
    assertTrue(downgrade.out().contains("in place of 2.0.0"), downgrade.out());
    assertEquals(
        List.of(
            "org.example.steep,3.0.0,site,steep,hidden by the user's 1.0.0",
            "org.example.steep,1.0.0,user,steep,in use"),
        listed(product));
    product.run("plugin remove org.example.steep").succeeded();
    assertEquals(List.of("org.example.steep,3.0.0,site,steep,in use"), listed(product));
    product.run("plugin remove steep").assertError(2, "with --site");
    product.run("plugin remove siler").assertError(2, "part of Graunt");
  }

  @Test
  void aFailedInstallChangesNothing() throws IOException {
    Path site = bundles.site(folder.resolve("updates"), "steep");
    product.run("plugin install", site).succeeded();
    Map<String, String> before = plugins();

    Path sound = bundles.law(folder, "sound", "1.0.0");
    Path needy = bundles.law(folder, "steep", "2.0.0", "org.graunt.core.law;version=9");
    product.run("plugin install", sound, needy).assertError(1, "org.graunt.core.law");
    product
        .run("plugin install", bundles.law(folder, "siler", "1.0.0"))
        .assertError(1, "Nothing was installed");
    product.run("plugin install", data).assertError(3, "not a whole jar");
    product.run("plugin install --only flat", site).assertError(2, "it has steep");
    bundles.law(site.resolve("plugins"), "steep", "1.0.0", "altered.since");
    product.run("plugin install", site).assertError(3, "checksum");
    assertEquals(before, plugins());
    assertFits(product, "steep");
  }

  @Test
  void aPluginIsInstalledFromTheBuiltUpdateSiteIntoAGrauntThatLacksIt() throws IOException {
    Path site = Packages.named("update-site.zip");
    Path lacking = Packages.unpack("", folder);
    Path list =
        lacking.resolveSibling("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    Files.write(
        list,
        Files.readAllLines(list).stream()
            .filter(line -> !line.startsWith("org.graunt.model.makeham,"))
            .toList());
    Product without = product.through(lacking);
    assertEquals(
        Set.of("makeham"), without.run("plugin list", site).table().by("plugins").keySet());
    without.run("plugin install", site).succeeded();
    assertEquals(
        product.run("fit makeham", data).succeeded().out(),
        without.run("fit makeham", data).succeeded().out());
    assertEquals(
        "hidden by Graunt's own", product.run("plugin list").table().rows().get(0).text("status"));
    product.run("plugin install", site).assertError(3, "part of Graunt");
  }

  @Test
  void theNetworkIsUsedOnlyWhenTheUpdateSiteIsAskedFor() throws IOException {
    assumeTrue(
        Packages.has("strace"), "Notice: there is no strace, so the network is not watched.");
    Path served = folder.resolve("served");
    bundles.site(served.resolve("1.0"), "steep", "flat");
    String composite = "<repository><children><child location='%s'/></children></repository>";
    Files.writeString(served.resolve("compositeArtifacts.xml"), composite.formatted("1.0"));
    HttpServer server = serve(served);
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
      Files.writeString(
          Files.createDirectory(folder.resolve("site")).resolve("settings.conf"),
          "update-site = " + address);
      Path local = Files.createDirectory(folder.resolve("local"));
      Files.writeString(local.resolve("compositeArtifacts.xml"), composite.formatted(address));
      Product watched = watched(product);
      watched.run("fit gompertz --out result", data).succeeded();
      watched.run("plugin install steep").assertError(3, "no such file");
      watched.run("plugin install", local).assertError(3, "name that address");
      assertEquals(List.of(), connections());

      watched.run("plugin install --update-site --only steep").succeeded();
      assertFalse(connections().isEmpty());
      assertTrue(
          connections().stream().allMatch(line -> line.contains("127.0.0.1")),
          connections().toString());
      assertEquals(List.of("org.example.steep,1.0.0,user,steep,in use"), listed(product));
    } finally {
      server.stop(0);
    }
  }

  @Test
  void theWorkbenchInstallsRestartsAndRemovesWithoutTheNetwork() throws IOException {
    assumeTrue(
        System.getenv("DISPLAY") != null && Packages.has("strace"),
        "Notice: this test needs a display and strace.");
    bundles.site(home.resolve("site"), "steep");
    // A jar that is copied into the plugin folder counts as installed.
    Files.copy(
        Product.checkout()
            .resolve("releng/org.graunt.probe/target/org.graunt.probe-1.0.0-SNAPSHOT.jar"),
        Files.createDirectories(home.resolve(".graunt/plugins")).resolve("probe.jar"));
    watched(product)
        .withEnvironment("GRAUNT_OPTS", "-XX:TieredStopAtLevel=1 -Dgraunt.script=installing")
        .run(List.of())
        .succeeded();
    assertEquals("passed", Files.readString(home.resolve("outcome.txt")));
    assertEquals(Set.of(".lock", "probe.jar"), plugins().keySet());
    assertTrue(
        Files.readString(folder.resolve("trace.txt")).contains("X11"), "The display is traced.");
    assertEquals(List.of(), connections());
  }

  private Product watched(Product plain) {
    return plain.through(
        "strace",
        "-f",
        "-qq",
        "--seccomp-bpf",
        "-e",
        "signal=none",
        "-e",
        "trace=connect,bind,sendto,sendmsg,sendmmsg",
        "-A",
        "-o",
        folder.resolve("trace.txt").toString());
  }

  private List<String> connections() throws IOException {
    return Files.readAllLines(folder.resolve("trace.txt")).stream()
        .filter(line -> line.contains("AF_INET"))
        .toList();
  }

  private Map<String, String> plugins() throws IOException {
    return Folders.hashes(home.resolve(".graunt/plugins"));
  }

  private static List<String> listed(Product product) {
    return product.run("plugin list").succeeded().out().lines().skip(1).toList();
  }

  private static void assertFits(Product product, String id) {
    assertEquals(7, product.run("fit " + id, data).table().rows().get(0).number("power"), 1e-6);
  }

  private static HttpServer serve(Path root) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            Path file = root.resolve(exchange.getRequestURI().getPath().substring(1));
            exchange.sendResponseHeaders(Files.isRegularFile(file) ? 200 : 404, 0);
            if (Files.isRegularFile(file)) {
              Files.copy(file, exchange.getResponseBody());
            }
          }
        });
    server.start();
    return server;
  }
}
