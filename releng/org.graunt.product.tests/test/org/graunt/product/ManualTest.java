package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual in docs/: its generated pages are current, and its links lead somewhere. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("(?<!\\\\)\\]\\(([^)\\s]+)\\)");

  @TempDir Path folder;

  /** Without the plugins that the developer has installed. */
  private Product product() {
    return Product.in(folder)
        .withEnvironment("GRAUNT_HOME", folder.resolve("home").toString())
        .withEnvironment("GRAUNT_SITE", folder.resolve("site").toString());
  }

  @Test
  void theReferenceIsWhatThePluginsDeclare() throws IOException {
    product().run("plugin docs pages").succeeded();
    Map<String, String> fresh = Folders.hashes(folder.resolve("pages"));
    Map<String, String> committed = Folders.hashes(Product.checkout().resolve("docs/reference"));
    assertEquals(
        List.of(),
        Stream.concat(fresh.keySet().stream(), committed.keySet().stream())
            .distinct()
            .filter(page -> !Objects.equals(fresh.get(page), committed.get(page)))
            .sorted()
            .toList(),
        "These pages are stale, missing or left over. Run: ./graunt plugin docs docs/reference");
  }

  @Test
  void onlyItsOwnPagesAreReplacedOrRemoved() throws IOException {
    Path own = Files.writeString(folder.resolve("README.md"), "Mine");
    product().run("plugin docs . siler").assertError(2, "would be lost");
    assertEquals("Mine", Files.readString(own));
    assertFalse(Files.exists(folder.resolve("siler.md")));
    product().run("plugin docs pages silr").assertError(2, "did you mean siler?");

    product().run("plugin docs pages siler").succeeded();
    Path gone = Files.copy(folder.resolve("pages/siler.md"), folder.resolve("pages/gone.md"));
    Path notes = Files.writeString(folder.resolve("pages/notes.md"), "Mine");
    product().run("plugin docs pages lar").succeeded();
    assertEquals(List.of("siler.md", "lar.md"), links(folder.resolve("pages/README.md")));
    assertTrue(Files.exists(gone));
    product().run("plugin docs pages").succeeded();
    assertFalse(Files.exists(gone));
    assertEquals("Mine", Files.readString(notes));
  }

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<Path> pages = new ArrayList<>(Folders.files(Product.checkout().resolve("docs")));
    pages.removeIf(page -> !page.toString().endsWith(".md"));
    pages.add(Product.checkout().resolve("README.md"));
    assertEquals(List.of(), brokenLinks(pages));
  }

  @Test
  void aBrokenLinkOrAnchorIsFound() throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            """
            # The model `x`: a start
            ## Twice
            ## Twice
            [a](#the-model-x-a-start) [b](a.md#twice-1) [c](https://example.org) `f[0](x)`
            [d](#thrice) ![e](images/none.png) [f](#in-code)
            ```
            # In code
            [g](nowhere.md)
            ```
            """);
    assertEquals(
        Stream.of("#thrice", "images/none.png", "#in-code")
            .map(link -> page + ": " + link)
            .toList(),
        brokenLinks(List.of(page)));
  }

  private static List<String> brokenLinks(List<Path> pages) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (String link : links(page)) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(target) || parts.length == 2 && !anchors(target).contains(parts[1])) {
          broken.add(page + ": " + link);
        }
      }
    }
    return broken;
  }

  private static List<String> links(Path page) throws IOException {
    return LINK.matcher(prose(page).replaceAll("`[^`\n]*`", ""))
        .results()
        .map(link -> link.group(1))
        .filter(link -> !link.matches("[a-z]+:.*"))
        .toList();
  }

  /** As GitHub makes them: lower case, no punctuation, hyphens for spaces, repeats numbered. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (String line : prose(page).lines().filter(one -> one.matches("#+ .*")).toList()) {
      String anchor =
          line.replaceFirst("#+ ", "")
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N}_ -]", "")
              .replace(' ', '-');
      int repeat = 0;
      while (!anchors.add(repeat == 0 ? anchor : anchor + "-" + repeat)) {
        repeat++;
      }
    }
    return anchors;
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
  }
}
