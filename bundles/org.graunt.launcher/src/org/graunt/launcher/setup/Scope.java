package org.graunt.launcher.setup;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Whose settings and plugins. Both folders lie outside the installation, so upgrades keep them. */
public enum Scope {
  SITE,
  USER;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Path folder() {
    String chosen = System.getenv(this == SITE ? "GRAUNT_SITE" : "GRAUNT_HOME");
    return (chosen == null || chosen.isBlank() ? usualFolder() : Path.of(chosen)).toAbsolutePath();
  }

  private Path usualFolder() {
    if (this == USER) {
      return Path.of(System.getProperty("user.home"), ".graunt");
    }
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return Path.of(
          Objects.requireNonNullElse(System.getenv("ProgramData"), "C:\\ProgramData"), "Graunt");
    }
    return Path.of(system.startsWith("Mac") ? "/Library/Application Support" : "/etc", "graunt");
  }
}
