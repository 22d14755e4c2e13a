package org.graunt.runtime.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graunt.core.DataException;
import org.graunt.launcher.setup.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataLibrariesTest {
  @TempDir Path site;
  @TempDir Path project;

  @BeforeEach
  void setUpALibrary() throws IOException {
    Files.createDirectories(site.resolve("hmd/SWE"));
    Files.writeString(
        site.resolve(Configuration.FILE), "library.hmd = hmd\nlibrary.gone = unmounted");
  }

  private Path locate(String given) {
    return DataLibraries.locate(project, given, () -> Configuration.read(site, project));
  }

  @Test
  void aNameLeadsIntoItsLibrary() {
    assertEquals(site.resolve("hmd"), locate("library:hmd"));
    assertEquals(site.resolve("hmd/SWE"), locate("library:hmd//SWE"));
    assertEquals(
        List.of("library:hmd/SWE"), DataLibraries.entries(Configuration.read(site, project)));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderOfTheProjectWithSuchANameKeepsItsMeaning() throws IOException {
    Path own = Files.createDirectories(project.resolve("library:hmd/SWE"));
    assertEquals(own, locate("library:hmd/SWE"));
  }

  @ParameterizedTest
  @CsvSource({
    "library:who/x, 'only gone, hmd; add'",
    "library:gone/x, not a folder",
    "library:hmd/../settings.conf, leads out"
  })
  void whatCannotBeFoundIsExplained(String given, String words) {
    String message = assertThrows(DataException.class, () -> locate(given)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
