package org.graunt.launcher.setup;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;

/**
 * The site's and the user's settings files, of which the user's has the last word. A faulty line is
 * passed over with a warning, so that an administrator's slip stops nobody's work.
 */
public final class Configuration {

  /** A line that was understood. Paths in the value are absolute. */
  public record Setting(String key, String value, Scope scope, Path file) {}

  public static final String FILE = "settings.conf";

  private static final String MEMORY = "memory";
  private static final String THREADS = "threads";
  private static final String PLUGINS = "plugins";
  private static final String UPDATE_SITE = "update-site";
  private static final String SBATCH = "sbatch";
  private static final String LIBRARY = "library.";

  private final Map<Scope, Path> folders;
  private final List<Setting> settings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private Configuration(Path site, Path user) {
    folders = Map.of(Scope.SITE, site, Scope.USER, user);
  }

  public static Configuration read() {
    return read(Scope.SITE.folder(), Scope.USER.folder());
  }

  public static Configuration read(Path siteFolder, Path userFolder) {
    Configuration configuration = new Configuration(siteFolder, userFolder);
    for (Scope scope : Scope.values()) {
      configuration.readFile(scope);
    }
    return configuration;
  }

  public static boolean isUrl(String place) {
    return place.matches("(?is)(https?|file):/.*");
  }

  public Path file(Scope scope) {
    return folders.get(scope).resolve(FILE);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** What is in force for every key but the plugin folder, of which each scope has its own. */
  public List<Setting> inForce() {
    Map<String, Setting> last = new TreeMap<>();
    settings.forEach(setting -> last.put(setting.key(), setting));
    last.remove(PLUGINS);
    return List.copyOf(last.values());
  }

  /** The largest heap, as Java's -Xmx takes it. */
  public Optional<String> memory() {
    return value(MEMORY);
  }

  public Optional<Integer> threads() {
    return value(THREADS).map(Integer::valueOf);
  }

  public Optional<String> updateSite() {
    return value(UPDATE_SITE);
  }

  /** The options for every job on Slurm. */
  public Optional<String> sbatch() {
    return value(SBATCH);
  }

  public Path pluginFolder(Scope scope) {
    return settings.stream()
        .filter(setting -> setting.scope() == scope && setting.key().equals(PLUGINS))
        .reduce((earlier, later) -> later)
        .map(setting -> Path.of(setting.value()))
        .orElse(folders.get(scope).resolve(PLUGINS));
  }

  /** The data libraries' folders, by name. */
  public Map<String, Path> libraries() {
    Map<String, Path> libraries = new TreeMap<>();
    for (Setting setting : settings) {
      if (setting.key().startsWith(LIBRARY)) {
        libraries.put(setting.key().substring(LIBRARY.length()), Path.of(setting.value()));
      }
    }
    return libraries;
  }

  private Optional<String> value(String key) {
    return inForce().stream().filter(one -> one.key().equals(key)).findFirst().map(Setting::value);
  }

  private void readFile(Scope scope) {
    Path file = file(scope);
    List<String> lines;
    try {
      // Notepad may start a file with a byte order mark.
      lines = Files.readString(file).replace("\uFEFF", "").lines().toList();
    } catch (IOException e) {
      if (Files.exists(file) || e instanceof AccessDeniedException && scope == Scope.SITE) {
        warnings.add(file + " is passed over: it must be readable, and text in UTF-8.");
      }
      return;
    }
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("(^|\\s)#.*", "").strip();
      try {
        if (!line.isEmpty()) {
          settings.add(parse(line, scope));
        }
      } catch (IllegalArgumentException e) {
        warnings.add(file + ", line " + (i + 1) + " is passed over: " + e.getMessage() + ".");
      }
    }
  }

  private Setting parse(String line, Scope scope) {
    String[] sides = line.split("=", 2);
    String key = sides[0].strip();
    String value = sides.length < 2 ? "" : sides[1].strip().replaceFirst("^\"(.*)\"$", "$1");
    require(!value.isEmpty(), "write it as KEY = VALUE");
    return new Setting(key, checked(key, value, folders.get(scope)), scope, file(scope));
  }

  private static String checked(String key, String value, Path base) {
    if (key.equals(MEMORY)) {
      require(
          value.matches("(?i)[1-9]\\d{0,3}g|[1-9]\\d{2,6}m"),
          "memory takes a size of at least 100m, such as 512m or 8g");
      return value;
    }
    if (key.equals(THREADS)) {
      require(
          value.matches("[1-9]\\d{0,3}") && Integer.parseInt(value) <= 4096,
          "threads takes a whole number from 1 to 4096");
      return value;
    }
    if (key.equals(SBATCH) || key.equals(UPDATE_SITE) && isUrl(value)) {
      return value;
    }
    require(
        key.equals(UPDATE_SITE) || key.equals(PLUGINS) || key.matches("library\\.[\\w-]+"),
        "the keys are memory, threads, sbatch, plugins, update-site and library.NAME, where NAME is"
            + " letters, digits and hyphens");
    return base.resolve(value.replaceFirst("^~(?=/)", userHome())).normalize().toString();
  }

  private static String userHome() {
    return Matcher.quoteReplacement(System.getProperty("user.home"));
  }

  private static void require(boolean holds, String remedy) {
    if (!holds) {
      throw new IllegalArgumentException(remedy);
    }
  }
}
