package org.graunt.runtime.data;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.launcher.setup.Configuration;
import org.graunt.launcher.setup.Scope;

/**
 * Shared folders of data, which the settings name. A study writes {@code library:hmd/SWE}, and its
 * provenance records that name, so it holds on any machine that has the library, wherever it lies.
 */
public final class DataLibraries {
  private static final String PREFIX = "library:";

  private DataLibraries() {}

  /** What each library holds at its top, as studies name it. */
  public static List<String> entries(Configuration configuration) {
    List<String> entries = new ArrayList<>();
    configuration
        .libraries()
        .forEach(
            (name, folder) ->
                Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                    .filter(entry -> !entry.startsWith("."))
                    .sorted()
                    .forEach(entry -> entries.add(PREFIX + name + "/" + entry)));
    return entries;
  }

  /** Where the data lies. A file of the user's whose name happens to start alike comes first. */
  static Path locate(Path base, String given, Supplier<Configuration> settings) {
    if (!given.startsWith(PREFIX) || exists(base, given.split("/", 2)[0])) {
      return base.resolve(given);
    }
    String[] parts = given.substring(PREFIX.length()).split("[/\\\\]+", 2);
    Configuration configuration = settings.get();
    Path library = configuration.libraries().get(parts[0]);
    if (library == null) {
      throw new DataException(Problem.of(given, unknown(parts[0], configuration)));
    }
    if (!Files.isDirectory(library)) {
      throw new DataException(
          Problem.of(
              given,
              "the data library '"
                  + parts[0]
                  + "' is set to "
                  + library
                  + ", which is not a folder that you can open; 'graunt settings' says who set"
                  + " it."));
    }
    Path path = library.resolve(parts.length > 1 ? parts[1] : "").normalize();
    if (!path.startsWith(library)) {
      throw new DataException(Problem.of(given, "this leads out of the data library."));
    }
    return path;
  }

  private static String unknown(String name, Configuration configuration) {
    Set<String> known = configuration.libraries().keySet();
    return "there is no data library '"
        + name
        + "' on this machine"
        + (known.isEmpty() ? "" : ", only " + String.join(", ", known))
        + "; add 'library."
        + name
        + " = FOLDER' to "
        + configuration.file(Scope.USER)
        + ", or have it added to "
        + configuration.file(Scope.SITE)
        + ".";
  }

  /** Windows allows no colon in a name, which Path would throw for. */
  private static boolean exists(Path base, String name) {
    return new File(base.toAbsolutePath().toFile(), name).exists();
  }
}
