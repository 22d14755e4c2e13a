package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whole folders, as the tests copy and compare them. */
final class Folders {
  private static final Pattern LISTED = Pattern.compile("\"([\\w.-]+)\" : \"([0-9a-f]{64})\"");

  private Folders() {}

  static Path copy(Path source, Path target) throws IOException {
    for (Path file : files(source)) {
      Path copy = target.resolve(source.relativize(file).toString());
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
    }
    return target;
  }

  static List<Path> files(Path root) throws IOException {
    try (Stream<Path> walk = Files.walk(root)) {
      return walk.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** The SHA-256 of every file, by its path below the root. */
  static Map<String, String> hashes(Path root) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    for (Path file : files(root)) {
      hashes.put(root.relativize(file).toString(), hash(file));
    }
    return hashes;
  }

  /**
   * Asserts that a result's folder holds exactly the files of its index, each as it was written.
   */
  static void assertWhole(Path result) throws IOException {
    Map<String, String> present = hashes(result);
    assertNotNull(present.remove("result.json"), result + " has no index");
    assertEquals(
        LISTED
            .matcher(Files.readString(result.resolve("result.json")))
            .results()
            .collect(Collectors.toMap(entry -> entry.group(1), entry -> entry.group(2))),
        present);
  }

  private static String hash(Path file) throws IOException {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
