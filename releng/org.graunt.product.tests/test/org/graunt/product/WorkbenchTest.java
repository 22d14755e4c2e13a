package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built workbench, worked through its widgets by the probe bundle's scripts. */
class WorkbenchTest {
  @TempDir static Path installation;
  private static Path launcher;

  @TempDir Path temporary;
  private Path home;

  @BeforeAll
  static void install() throws IOException {
    assumeTrue(
        System.getenv("DISPLAY") != null,
        "Notice: there is no display, so the workbench's tests are skipped.");
    launcher = Probe.install(installation.resolve("graunt"));
  }

  @BeforeEach
  void makeAHomeWithAnAccent() throws IOException {
    home = Files.createDirectory(temporary.resolve("h\u00e9r\u00e8"));
  }

  private Product product() {
    return Product.in(home).through(launcher);
  }

  private void play(String script, Product product) throws IOException {
    Files.deleteIfExists(home.resolve("outcome.txt"));
    Run run =
        product
            .withEnvironment("GRAUNT_HOME", "")
            .withEnvironment(
                "GRAUNT_OPTS",
                "-XX:TieredStopAtLevel=1 -Duser.home=" + home + " -Dgraunt.script=" + script)
            .run(List.of());
    Path log = home.resolve(".graunt/workspace/.metadata/.log");
    assertEquals("", Files.exists(log) ? Files.readString(log) : "", run.err());
    run.succeeded();
    assertEquals("passed", Files.readString(home.resolve("outcome.txt")));
  }

  private Path listedProject() throws IOException {
    Path project = SavedProject.copyTo(home.resolve("Graunt test"));
    Files.writeString(
        Files.createDirectory(home.resolve(".graunt")).resolve("projects.txt"), project + "\n");
    return project;
  }

  /** On Sweden where the real data is there, and otherwise on the example's Denmark. */
  @Test
  void aWholeStudyIsDoneWithoutATerminalAndFoundAgainAfterARestart() throws IOException {
    boolean sweden = !System.getenv().getOrDefault("GRAUNT_TEST_DATA", "").isEmpty();
    Path data =
        sweden
            ? RealData.path("hmd/SWE")
            : Product.checkout()
                .resolve(
                    "bundles/org.graunt.examples/src/org/graunt/examples/project/data/Denmark.csv");
    Product product =
        product()
            .withEnvironment("SCRIPT_DATA", data.toString())
            .withEnvironment("SCRIPT_POPULATION", sweden ? "Sweden" : "Denmark");
    play("study", product);
    play("return", product);

    Path project = home.resolve("Graunt/Graunt test");
    Path perturbation =
        project
            .resolve("results")
            .resolve(sweden ? "sweden-siler" : "denmark-siler")
            .resolve("perturbation");
    for (Map.Entry<String, String> export :
        Map.of(
                "table.csv",
                "sensitivity.csv",
                "report.html",
                "report.html",
                "chart.svg",
                "sensitivity-over-time.svg",
                "chart.png",
                "sensitivity-over-time.png")
            .entrySet()) {
      assertEquals(
          -1,
          Files.mismatch(home.resolve(export.getKey()), perturbation.resolve(export.getValue())),
          export.getKey());
    }
    try (ZipFile workbook = new ZipFile(home.resolve("tables.xlsx").toFile())) {
      assertNotNull(workbook.getEntry("xl/worksheets/sheet2.xml"));
    }

    Map<String, String> fromWorkbench = Folders.hashes(project);
    assertEquals(
        List.of("ran", "ran"),
        product().run("run --force", project).table().rows().stream()
            .map(row -> row.text("status"))
            .toList());
    assertEquals(fromWorkbench, Folders.hashes(project));
  }

  @Test
  void formsProblemsCancellingAndLargeTablesWorkForAnyPlugin() throws IOException {
    Path project = listedProject();
    String opening = "format = 1\n[data]\nfiles = [\"data/invented.csv\"]\n";
    Files.writeString(
        project.resolve("studies/counting.study.toml"),
        opening + "[steps.count]\nanalysis = \"counter\"\nrows = 5 # a few\n");
    Path orphan =
        Files.writeString(
            project.resolve("studies/orphan.study.toml"),
            opening + "[steps.old]\nmodel = \"power-law\"\n");
    product().run("run", project).succeeded();
    String orphaned = opening + "[steps.old]\nmodel = \"gone\"\nsetting = \"kept value\"\n";
    Files.writeString(orphan, orphaned);
    Path future = Files.writeString(project.resolve("studies/future.study.toml"), "format = 2\n");
    play("editing", product());
    assertEquals(orphaned, Files.readString(orphan));
    assertEquals("format = 2\n", Files.readString(future));
  }

  @Test
  void theExampleOpensAndAProjectGoesThroughZipRenameAndDelete() throws IOException {
    play("projects", product());
    assertEquals(
        List.of(home.resolve("Graunt/received/README.md")),
        Folders.files(home.resolve("Graunt/received")));
    assertEquals(
        Stream.of("Denmark.csv", "US-life-tables.csv", "odd.csv", "simulated-cohort.csv")
            .map(home.resolve("Graunt/graunt-example/data")::resolve)
            .toList(),
        Folders.files(home.resolve("Graunt/graunt-example/data")));
  }

  @Test
  void aDamagedWorkspaceBlocksNothingAndSomeoneElsesEclipseFilesAreNotRead() throws IOException {
    Path project = listedProject();
    Files.writeString(project.resolve(".project"), "<projectDescription><buildSpec> not even XML");
    Map<String, String> before = Folders.hashes(project);
    play("glance", product());
    Random random = new Random(1662);
    List<Path> files = Folders.files(home.resolve(".graunt/workspace"));
    assertTrue(files.stream().anyMatch(file -> file.endsWith("workbench.xmi")));
    for (Path file : files) {
      byte[] noise = new byte[200];
      random.nextBytes(noise);
      Files.write(file, noise);
    }
    play("glance", product());
    Files.move(home.resolve(".graunt/workspace"), home.resolve("aside"));
    Files.writeString(home.resolve(".graunt/workspace"), "a file where the folder was");
    play("glance", product());
    assertEquals(before, Folders.hashes(project));
  }
}
