package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What a project survives, shown with real processes. */
@Execution(ExecutionMode.CONCURRENT)
class DurabilityTest {
  private static final int KILLS = 12;

  @TempDir Path folder;
  private Path project;
  private Path study;
  private Path results;

  @BeforeEach
  void copyTheSavedProject() throws IOException {
    project = SavedProject.copyTo(folder.resolve("project"));
    study = project.resolve("studies/invented.study.toml");
    results = project.resolve("results/invented");
  }

  private Run run() {
    return Product.in(folder).run("run", project);
  }

  private Process start() {
    return Product.in(folder).start("run", project.toString());
  }

  private void edit(String pattern, String replacement) throws IOException {
    Files.writeString(study, Files.readString(study).replaceAll(pattern, replacement));
  }

  @Test
  void theSavedProjectRunsAgainToItsOwnNumbers() throws IOException {
    Map<Path, Csv> saved = new HashMap<>();
    for (Path file : Folders.files(results)) {
      if (file.toString().endsWith(".csv")) {
        saved.put(file, Csv.read(file));
      }
    }
    assertEquals(4, saved.size());
    Product.in(folder).run("run --force", project).succeeded();
    for (Map.Entry<Path, Csv> table : saved.entrySet()) {
      List<Csv.Row> now = Csv.read(table.getKey()).rows();
      assertEquals(table.getValue().rows().size(), now.size());
      for (int row = 0; row < now.size(); row++) {
        assertSameCells(table.getValue().rows().get(row), now.get(row));
      }
    }
  }

  private static void assertSameCells(Csv.Row saved, Csv.Row now) {
    for (String column : saved.columns()) {
      if (saved.text(column).matches("-?\\d.*")) {
        assertEquals(
            saved.number(column),
            now.number(column),
            1e-6 * (Math.abs(saved.number(column)) + 1e-3),
            column);
      } else {
        assertEquals(saved.text(column), now.text(column), column);
      }
    }
  }

  @Test
  void theSavedResultsAreReadWithoutTheirPlugins() throws IOException {
    Map<String, String> before = Folders.hashes(results.resolve("gompertz"));
    edit("model = \"gompertz\"", "model = \"gone\"");
    assertEquals(2, run().status());
    assertEquals(before, Folders.hashes(results.resolve("gompertz")));
    String report = Files.readString(results.resolve("report.html"));
    assertTrue(
        report.contains("Gompertz and the observed rates")
            && report.contains("<td class=\"text\">converged</td>")
            && report.contains("Life expectancy of each schedule"));
  }

  @Test
  void killsAtRandomMomentsLeaveAWholeResultAndTheNextRunMendsTheRest()
      throws IOException, InterruptedException {
    Random random = new Random(1662);
    int killedWhileWriting = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      edit("seed = \\d+", "seed = " + (100 + kill));
      String step = random.nextBoolean() ? "gompertz" : "table";
      Path draft = results.resolve("." + step + ".new");
      long started = System.currentTimeMillis();
      Process process = start();
      while (process.isAlive() && draft.toFile().lastModified() < started) {
        LockSupport.parkNanos(200_000);
      }
      // Spread over the magnitudes, from the first file to past the swap.
      Thread.sleep((long) Math.pow(1500, random.nextDouble()));
      process.destroyForcibly().waitFor();
      killedWhileWriting += Files.exists(draft) ? 1 : 0;
      for (String name : List.of("gompertz", "table")) {
        Folders.assertWhole(
            results.resolve(Files.exists(results.resolve(name)) ? name : "." + name + ".old"));
      }
      assertTrue(Files.readString(results.resolve("report.html")).endsWith("</html>\n"));
    }
    assertTrue(killedWhileWriting > 0, "No kill came during a write, so nothing was shown.");
    run().succeeded();
    Map<String, String> mended = Folders.hashes(results);
    Product.in(folder).run("run --force", project).succeeded();
    assertEquals(Folders.hashes(results), mended);
    assertEquals(
        List.of(".lock"), mended.keySet().stream().filter(name -> name.startsWith(".")).toList());
  }

  @Test
  void aDiskThatTakesNoMoreLeavesThePreviousResults() throws IOException {
    run().succeeded();
    Map<String, String> before = Folders.hashes(results.resolve("gompertz"));
    edit("seed = \\d+", "seed = 2");
    // A limit on file size fails a write as a full disk does, and needs no privileges.
    Run full =
        Product.in(folder)
            .through("sh", "-c", "ulimit -f 40; exec \"$0\" \"$@\"")
            .run("run", project);
    assertEquals(1, full.status(), full.err());
    assertTrue(full.err().contains("Could not write to " + results), full.err());
    assertEquals(before, Folders.hashes(results.resolve("gompertz")));
  }

  @Test
  void processesOnOneProjectTakeTurnsAndComputeEachStepOnce() throws IOException {
    edit("seed = \\d+", "seed = 2");
    ExecutorService pool = Executors.newCachedThreadPool();
    List<CompletableFuture<Run>> runs =
        Stream.generate(() -> CompletableFuture.supplyAsync(this::run, pool)).limit(3).toList();
    pool.shutdown();
    assertEquals(
        List.of("gompertz", "table"),
        runs.stream()
            .flatMap(one -> one.join().table().rows().stream())
            .filter(row -> row.text("status").equals("ran"))
            .map(row -> row.text("step"))
            .sorted()
            .toList());
    Folders.assertWhole(results.resolve("gompertz"));
    Folders.assertWhole(results.resolve("table"));
  }

  @Test
  void aProjectMovedElsewhereAndSavedAsOnWindowsIsStillCurrent() throws IOException {
    run().succeeded();
    project = Files.move(project, folder.resolve("d\u00e9plac\u00e9 ici"));
    study = project.resolve("studies/invented.study.toml");
    Files.writeString(
        study,
        "\ufeff"
            + Files.readString(study)
                .replace("\n", "\r\n")
                .replace("\"data/invented.csv\"", "'data\\invented.csv'"));
    assertEquals(
        List.of("current", "current"),
        run().table().rows().stream().map(row -> row.text("status")).toList());
    for (Path file : Folders.files(project.resolve("results"))) {
      assertFalse(
          Files.readString(file, StandardCharsets.ISO_8859_1).contains(folder.toString()),
          file.toString());
    }
  }

  @Test
  void aStudyOfALaterFormatIsRefusedUntouched() throws IOException {
    edit("format = 1", "format = 2");
    Map<String, String> before = Folders.hashes(project);
    Run refused = run();
    refused.assertError(3, "later release");
    assertEquals(before, Folders.hashes(project));
  }
}
