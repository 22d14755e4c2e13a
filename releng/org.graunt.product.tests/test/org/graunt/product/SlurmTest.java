package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a study on a real Slurm of one node, which releng/slurm/cluster starts on loopback. */
class SlurmTest {
  private static final String NOTICE =
      "Notice: Slurm is not installed, so the test on it is skipped.";
  private static final String STUDY =
      """
      format = 1
      [data]
      files = ["data/invented.csv"]
      [steps.fit]
      model = "makeham"
      bootstrap = 120
      [steps.spread]
      analysis = "variability"
      input = "fit"
      """;

  @TempDir Path folder;

  private Product program(String path) {
    return Product.in(folder)
        .withEnvironment("SLURM_CONF", folder.resolve("slurm/slurm.conf").toString())
        .through(Path.of(path));
  }

  private Path project(String name) throws IOException {
    Path project = folder.resolve(name);
    InventedBundles.data(project.resolve("data/invented.csv"));
    Files.writeString(
        Files.createDirectory(project.resolve("studies")).resolve("a.study.toml"), STUDY);
    return project;
  }

  @Test
  void aRunWithATaskKilledIsResumedAndEqualsTheLocalRun() throws IOException {
    if (!Files.isExecutable(Path.of("/usr/sbin/slurmctld"))) {
      System.err.println(NOTICE);
      Assumptions.abort(NOTICE);
    }
    Product cluster = program(Product.checkout().resolve("releng/slurm/cluster").toString());
    try {
      cluster.run("start slurm").succeeded();
      killAndResume();
    } finally {
      cluster.run("stop slurm");
    }
  }

  private void killAndResume() throws IOException {
    Path site = Files.createDirectory(folder.resolve("site"));
    Files.writeString(site.resolve("settings.conf"), "sbatch = --partition=long --time=5\n");
    Product graunt =
        program(Product.launcher().toString()).withEnvironment("GRAUNT_SITE", site.toString());
    Path project = project("5%a of o'Hara's $HOME");

    Run refused = graunt.run("run --slurm --sbatch=--partition=none", project);
    refused.assertError(1, "nvalid partition");

    String held =
        graunt
            .run(
                List.of(
                    "run",
                    "--slurm",
                    "--parts",
                    "3",
                    "--sbatch",
                    "--hold --comment='two words'",
                    project.toString()))
            .succeeded()
            .err();
    Matcher jobs =
        Pattern.compile("Submitted 4 tasks as job (\\d+), and the merge as job (\\d+)")
            .matcher(held);
    assertTrue(jobs.find(), held);
    assertEquals(
        List.of("long 5:00 two words"),
        program("squeue")
            .run(List.of("--noheader", "--format=%P %l %k"))
            .out()
            .lines()
            .distinct()
            .toList());
    assertTrue(
        graunt.run("run --slurm", project).succeeded().err().contains("Nothing is submitted"));

    killOnceRunning(jobs.group(1) + "_2");
    program("scontrol")
        .run(
            "release "
                + jobs.group(1)
                + "_1,"
                + jobs.group(1)
                + "_3,"
                + jobs.group(1)
                + "_4,"
                + jobs.group(2))
        .succeeded();
    awaitQueue("--all", String::isEmpty);
    assertTrue(
        Files.readString(project.resolve(".slurm/a/merge.log"))
            .contains("40 of its 120 replicates are missing"));
    assertFalse(Files.exists(project.resolve("results/a/fit")));
    Folders.assertWhole(project.resolve("results/a/spread"));

    Run resumed = graunt.run("run --slurm --parts 3 --wait", project).succeeded();
    assertTrue(resumed.err().contains("Submitted 1 task as job"), resumed.err());
    assertTrue(
        Files.readString(project.resolve(".slurm/a/task-1.log"))
            .contains("step fit, replicates 41-80"));

    Path local = project("local");
    graunt.run("run --threads 2", local).succeeded();
    assertEquals(
        Folders.hashes(local.resolve("results")), Folders.hashes(project.resolve("results")));
    assertFalse(graunt.run("run --slurm", project).succeeded().err().contains("Submitted"));
  }

  /** Java's start takes far longer than a look at the queue. */
  private void killOnceRunning(String task) {
    program("scontrol").run("release " + task).succeeded();
    awaitQueue("--states=RUNNING", queue -> queue.contains(task));
    program("scancel").run("--signal=KILL " + task).succeeded();
  }

  private void awaitQueue(String filter, Predicate<String> isReached) {
    assertTimeoutPreemptively(
        Duration.ofMinutes(5),
        () -> {
          while (!isReached.test(
              program("squeue").run("--noheader --format=%i " + filter).succeeded().out())) {
            Thread.sleep(20);
          }
        });
  }

  @Test
  void optionsThatNeedSlurmSaySo() throws IOException {
    Path project = project("plain");
    Product.in(folder).run("run --wait", project).assertError(2, "needs the option slurm");
    Product.in(folder)
        .run("run --slurm --sbatch=--array=1-9", project)
        .assertError(2, "lays out the jobs itself");
  }
}
