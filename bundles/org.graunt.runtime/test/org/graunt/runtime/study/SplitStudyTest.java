package org.graunt.runtime.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.graunt.core.ComputationException;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Monitor;
import org.graunt.runtime.Hashes;
import org.graunt.runtime.cluster.Part;
import org.graunt.runtime.cluster.SplitStudy;
import org.graunt.runtime.store.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts and the merge, with this process in the place of the cluster. */
class SplitStudyTest {
  @TempDir Path folder;
  private StudyLocation study;

  @BeforeEach
  void makeAProjectWithABootstrap() throws IOException {
    study = project("split");
  }

  private StudyLocation project(String name) throws IOException {
    StudyLocation made = Fixtures.project(folder.resolve(name));
    Files.writeString(
        made.file(),
        Fixtures.STUDY + "bootstrap = 50\n[steps.faulty]\nanalysis = \"total\"\nfactor = -1\n");
    return made;
  }

  private SplitStudy split() {
    return new SplitStudy(study, Fixtures.catalogue("1"), Context.standard(), Monitor.NONE);
  }

  private List<Part> plan(int parts) throws IOException {
    return split().plan(false, Optional.of(parts)).stream()
        .filter(part -> !part.step().equals("faulty"))
        .toList();
  }

  private void compute(List<Part> parts) throws IOException {
    for (Part part : parts) {
      split().compute(part);
    }
  }

  private static List<String> names(List<Part> parts) {
    return parts.stream().map(Part::toString).toList();
  }

  private static Map<Path, String> files(StudyLocation location) throws IOException {
    Map<Path, String> hashes = new TreeMap<>();
    for (Path file : Folders.visibleFiles(location.results())) {
      hashes.put(location.results().relativize(file), Hashes.of(file));
    }
    return hashes;
  }

  private Path firstReplicates() throws IOException {
    return Folders.visibleFiles(split().folder()).stream()
        .filter(file -> file.endsWith("0-25.replicates"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aRunThatIsResumedWithAnotherSplitEqualsALocalOne() throws IOException {
    List<Part> parts = plan(3);
    assertEquals(
        List.of(
            "step first",
            "step second, replicates 1-17",
            "step second, replicates 18-34",
            "step second, replicates 35-50"),
        names(parts));
    compute(List.of(parts.get(3), parts.get(0), parts.get(1)));
    assertTrue(
        split()
            .merge()
            .get(1)
            .error()
            .orElseThrow()
            .getMessage()
            .startsWith("17 of its 50 replicates are missing"));

    List<Part> rest = plan(5);
    assertEquals(
        List.of("step second, replicates 18-27", "step second, replicates 28-34"), names(rest));
    compute(rest);
    assertThrows(ComputationException.class, () -> split().compute(split().part(3)));
    split().merge();

    StudyLocation local = project("local");
    new StudyRunner(local, Fixtures.catalogue("1"), Context.standard(), Monitor.NONE).run(false);
    assertEquals(files(local), files(study));
    assertEquals(Set.of(), split().unmergedSteps());
    assertEquals(List.of(), plan(5));
  }

  @Test
  void aDamagedPartIsDiscardedAndComputedAgain() throws IOException {
    compute(plan(2));
    byte[] bytes = Files.readAllBytes(firstReplicates());
    bytes[bytes.length - 6] ^= 1;
    Files.write(firstReplicates(), bytes);
    assertTrue(
        split()
            .merge()
            .get(1)
            .error()
            .orElseThrow()
            .getMessage()
            .contains("1-25 is discarded, as it is damaged"));
    assertEquals(List.of("step second, replicates 1-25"), names(plan(2)));
  }

  @Test
  void aPartFromOtherEstimatesIsNeverMerged() throws IOException {
    compute(plan(2));
    byte[] ofOtherData = Files.readAllBytes(firstReplicates());
    Part stale = split().part(2);
    Files.writeString(study.project().resolve("data/invented.deaths"), "22");
    assertThrows(ComputationException.class, () -> split().compute(stale));
    List<Part> fresh = plan(2);
    assertEquals(3, fresh.size());
    compute(fresh);
    Files.write(firstReplicates(), ofOtherData);
    assertTrue(
        split()
            .merge()
            .get(1)
            .error()
            .orElseThrow()
            .getMessage()
            .contains("computed other estimates"));
  }

  @Test
  void partsOutlastDataThatIsOutOfReach() throws IOException {
    compute(plan(2));
    Path away = Files.move(study.project().resolve("data"), folder.resolve("away"));
    split().merge();
    plan(2);
    Files.move(away, study.project().resolve("data"));
    assertEquals(List.of(), plan(2));
    assertEquals(StepStatus.State.CURRENT, split().merge().get(1).state());
  }
}
