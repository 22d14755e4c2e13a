package org.graunt.runtime.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.graunt.core.UsageException;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Monitor;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.store.Folders;
import org.graunt.runtime.store.StoredResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyRunnerTest {
  @TempDir Path folder;
  private StudyLocation study;

  @BeforeEach
  void makeAndRunTheProject() throws IOException {
    study = Fixtures.project(folder.resolve("project"));
    assertEquals(List.of("first", "second"), ran(run()));
  }

  private StudyRunner runner(Catalogue catalogue, Monitor monitor) {
    return new StudyRunner(study, catalogue, Context.standard(), monitor);
  }

  private List<StepStatus> run() {
    return runner(Fixtures.catalogue("1"), Monitor.NONE).run(false);
  }

  private static List<String> ran(List<StepStatus> steps) {
    return steps.stream().filter(StepStatus::ran).map(status -> status.step().name()).toList();
  }

  private double total(String step) {
    return StoredResult.read(study.step(step).result().orElseThrow())
        .result()
        .mainTable()
        .number(0, 0);
  }

  private void edit(String from, String to) throws IOException {
    Files.writeString(study.file(), Files.readString(study.file()).replace(from, to));
  }

  @Test
  void onlyWhatChangedIsRunAgain() throws IOException {
    edit("format = 1", "format = 1 # a comment changes nothing");
    assertEquals(List.of(), ran(run()));
    edit("factor = 2", "factor = 3");
    assertEquals(List.of("second"), ran(run()));
    Files.delete(study.step("first").path().resolve("total.csv"));
    assertEquals(List.of("first"), ran(run()));
    Files.writeString(study.project().resolve("data/invented.deaths"), "10");
    assertEquals(List.of("first", "second"), ran(run()));
    assertEquals(30, total("second"));
    assertEquals(
        List.of("first", "second"), ran(runner(Fixtures.catalogue("2"), Monitor.NONE).run(false)));
  }

  @Test
  void aResultRecordsItsInputsOptionsSeedAndVersions() {
    // The hash is that of the text "21".
    assertEquals(
        List.of(
            "input data/invented.deaths, SHA-256"
                + " 6f4b6612125fb3a0daecd2799dfd6c9c299424fd920f9b308110a2c1fbd8f443",
            "selection: everything",
            "importer digits (test 1)",
            "analysis total (test 1): factor = 2",
            "seed 1",
            "Graunt 1"),
        StoredResult.read(study.step("second").path()).provenance().lines());
  }

  @Test
  void aMovedProjectIsStillCurrent() throws IOException {
    study = new Project(Files.move(study.project(), folder.resolve("elsewhere"))).studies().get(0);
    assertEquals(List.of(), ran(run()));
  }

  @Test
  void aFailedStepKeepsItsResultAndSaysSoInTheReport() throws IOException {
    edit("factor = 2", "factor = -2");
    assertTrue(
        run()
            .get(1)
            .error()
            .orElseThrow()
            .getMessage()
            .contains("The analysis total (test 1) has a fault"));
    assertEquals(42, total("second"));
    assertEquals(
        StepStatus.State.FAILED,
        runner(Fixtures.catalogue("1"), Monitor.NONE).inspect().get(1).state());
    assertTrue(Files.readString(study.report()).contains("its last result, which is out of date"));
  }

  @Test
  void aCancelledStepKeepsItsResult() throws IOException {
    edit("factor = 2", "factor = 3");
    Monitor impatient =
        new Monitor() {
          private boolean writing;

          @Override
          public void progress(String task, int done, int total) {
            writing = true;
          }

          @Override
          public boolean isCancelled() {
            return writing && Files.exists(study.results().resolve(".second.new"));
          }
        };
    assertThrows(
        CancellationException.class, () -> runner(Fixtures.catalogue("1"), impatient).run(false));
    assertEquals(42, total("second"));
    assertFalse(Files.exists(study.results().resolve(".second.new")));
  }

  @Test
  void aMissingPluginLeavesTheOtherStepsAndItsOwnResult() throws IOException {
    edit("analysis = \"total\"\nfactor", "analysis = \"gone\"\nfactor");
    List<StepStatus> steps = run();
    assertEquals(
        List.of(StepStatus.State.CURRENT, StepStatus.State.FAILED),
        steps.stream().map(StepStatus::state).toList());
    assertEquals(42, total("second"));
  }

  @Test
  void aSwapThatWasCutShortIsReadAndThenUndone() throws IOException {
    Files.move(study.step("second").path(), study.results().resolve(".second.old"));
    Files.writeString(
        Files.createDirectory(study.results().resolve(".second.new")).resolve("total.csv"), "half");
    assertEquals(42, total("second"));
    assertEquals(List.of(), ran(run()));
    assertEquals(Optional.of(study.step("second").path()), study.step("second").result());
  }

  @Test
  void aUsersOwnFileAmongTheResultsSurvivesARun() throws IOException {
    Path notes = Files.writeString(study.step("second").path().resolve("notes.txt"), "mine");
    edit("factor = 2", "factor = 3");
    assertEquals(List.of("second"), ran(run()));
    assertEquals("mine", Files.readString(notes));
  }

  @Test
  void aResultOfALaterFormatIsLeftUntouchedEvenByForce() throws IOException {
    Path index =
        Files.writeString(
            study.step("second").path().resolve(StoredResult.INDEX), "{\"format\": 2}");
    assertTrue(
        runner(Fixtures.catalogue("1"), Monitor.NONE)
            .run(true)
            .get(1)
            .error()
            .orElseThrow()
            .getMessage()
            .contains("later release"));
    assertEquals("{\"format\": 2}", Files.readString(index));
  }

  @Test
  void linksInSomeoneElsesProjectLeadNoWriteOutside() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Path precious = Files.writeString(outside.resolve("total.csv"), "precious");
    for (Path link :
        List.of(
            study.step("first").path(), study.results().resolve(".second.new"), study.report())) {
      Folders.delete(link);
      Files.createSymbolicLink(link, link.equals(study.report()) ? precious : outside);
    }
    assertEquals(
        List.of("first", "second"), ran(runner(Fixtures.catalogue("1"), Monitor.NONE).run(true)));
    Folders.delete(study.results());
    Files.createSymbolicLink(study.results(), outside);
    assertThrows(UsageException.class, this::run);
    assertEquals(List.of(precious), Folders.visibleFiles(outside));
    assertEquals("precious", Files.readString(precious));
  }
}
