package org.graunt.runtime.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graunt.core.DataException;
import org.graunt.runtime.store.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectTest {
  @TempDir Path folder;

  private Path zip(String... names) throws IOException {
    Path file = folder.resolve("sent.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write('x');
      }
    }
    return file;
  }

  @Test
  void aProjectComesBackWholeFromItsZipWithoutWhatLinksLeadTo() throws IOException {
    Project project = Project.create(folder.resolve("mine"));
    Files.writeString(project.data().resolve("a.csv"), "a".repeat(200_000));
    Files.createSymbolicLink(
        project.data().resolve("link"), Files.writeString(folder.resolve("private"), "secret"));
    ProjectArchive.pack(project, folder.resolve("mine.zip"));
    Project copy = ProjectArchive.unpack(folder.resolve("mine.zip"), folder.resolve("copy"));
    assertEquals(List.of(copy.data().resolve("a.csv")), Folders.visibleFiles(copy.folder()));
    assertEquals("a".repeat(200_000), Files.readString(copy.data().resolve("a.csv")));
  }

  @Test
  void aZipOfAProjectsContentsIsAProjectToo() throws IOException {
    assertEquals(
        "a",
        ProjectArchive.unpack(zip("studies\\a.study.toml"), folder.resolve("copy"))
            .studies()
            .get(0)
            .name());
  }

  @ParameterizedTest
  @ValueSource(strings = {"../escaped", "p/data/../../../escaped", "..\\escaped", "C:/escaped"})
  void aZipThatNamesAPlaceOutsideWritesNothing(String name) throws IOException {
    Path zip = zip("p/data/a.csv", name);
    assertTrue(
        assertThrows(DataException.class, () -> ProjectArchive.unpack(zip, folder.resolve("copy")))
            .getMessage()
            .contains("outside the project"));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(zip), left.toList());
    }
  }

  @Test
  void importingNeverWritesOverEarlierData() throws IOException {
    Project project = Project.create(folder.resolve("mine"));
    Path first =
        Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("Deaths.txt"), "1");
    Path second =
        Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("Deaths.txt"), "2");
    project.addData(List.of(first), "x");
    project.addData(List.of(second), "x");
    project.addData(List.of(first, second), "both");
    assertEquals(
        List.of(
            "data/Deaths-2.txt",
            "data/Deaths.txt",
            "data/both/2-Deaths.txt",
            "data/both/Deaths.txt"),
        Folders.visibleFiles(project.folder()).stream().map(project::relative).toList());
    assertEquals("1", Files.readString(project.data().resolve("Deaths.txt")));
  }

  @Test
  void erasingKeepsWhatIsNotGraunts() throws IOException {
    Project project = Project.create(folder.resolve("mine"));
    Path paper = Files.writeString(project.folder().resolve("paper.tex"), "mine");
    Files.writeString(project.data().resolve("a.csv"), "");
    assertFalse(project.erase());
    assertEquals(List.of(paper), Folders.visibleFiles(project.folder()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a/b", "..", "NUL", "ends.", "a:b"})
  void aNameThatSomeSystemRefusesIsRefused(String name) {
    assertTrue(Project.obstacleToName(name).isPresent());
  }
}
