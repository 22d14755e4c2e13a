package org.graunt.launcher.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
  @TempDir Path site;
  @TempDir Path user;

  private Configuration read(String siteText, String userText) throws IOException {
    Files.writeString(site.resolve(Configuration.FILE), siteText);
    Files.writeString(user.resolve(Configuration.FILE), userText);
    return Configuration.read(site, user);
  }

  @Test
  void withNoFilesEachScopeHasItsUsualPluginFolder() {
    Configuration none = Configuration.read(site, user);
    assertEquals(List.of(), none.warnings());
    assertEquals(Optional.empty(), none.memory());
    assertEquals(user.resolve("plugins"), none.pluginFolder(Scope.USER));
  }

  @Test
  void theUserOverridesTheSiteButCannotMoveItsPlugins() throws IOException {
    Configuration both =
        read(
            "memory = 4g\nthreads=8\nplugins = a\nlibrary.hmd = hmd\nlibrary.who = who",
            "threads = 2\nplugins = b\nlibrary.hmd = mine");
    assertEquals(Optional.of("4g"), both.memory());
    assertEquals(Optional.of(2), both.threads());
    assertEquals(site.resolve("a"), both.pluginFolder(Scope.SITE));
    assertEquals(user.resolve("b"), both.pluginFolder(Scope.USER));
    assertEquals(Map.of("hmd", user.resolve("mine"), "who", site.resolve("who")), both.libraries());
  }

  @Test
  void aFileFromNotepadWithCommentsAndQuotesIsRead() throws IOException {
    Configuration written =
        read(
            "\uFEFF# ours\r\n"
                + "library.hmd = \"my data#1\"  # since May\r\n\r\n"
                + "update-site = https://example.org/p2?a=b\r\n",
            "");
    assertEquals(List.of(), written.warnings());
    assertEquals(site.resolve("my data#1"), written.libraries().get("hmd"));
    assertEquals(Optional.of("https://example.org/p2?a=b"), written.updateSite());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "memory = 8",
        "memory = 1m",
        "threads = 0",
        "threads = 9999",
        "threads",
        "colour = red",
        "library.a/b = c"
      })
  void aFaultyLineIsNamedAndTheOthersHold(String line) throws IOException {
    Configuration faulty = read("threads = 3\n" + line, "");
    assertEquals(
        List.of("threads"), faulty.inForce().stream().map(Configuration.Setting::key).toList());
    assertEquals(Optional.of(3), faulty.threads());
    assertEquals(1, faulty.warnings().size());
    assertTrue(faulty.warnings().get(0).contains("line 2"));
  }
}
