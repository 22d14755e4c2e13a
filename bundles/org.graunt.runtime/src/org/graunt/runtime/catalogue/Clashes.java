package org.graunt.runtime.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graunt.core.option.Option;
import org.graunt.core.plugin.Plugin;

/** Settles who keeps a name that two plugins want. What comes with Graunt always does. */
final class Clashes {
  private Clashes() {}

  /** Why this one must give way to another of the loaded, as a clause. */
  static Optional<String> reason(Installed<Plugin> one, List<Installed<Plugin>> loaded) {
    List<Installed<Plugin>> rivals =
        loaded.stream()
            .filter(
                other -> other.plugin() != one.plugin() && (other.isBuiltIn() || !one.isBuiltIn()))
            .toList();
    return rivals.stream()
        .filter(other -> other.id().equals(one.id()))
        .min(Comparator.comparing(other -> !other.isBuiltIn()))
        .map(
            other ->
                other.isBuiltIn()
                    ? "one of Graunt's own plugins has the same id; its authors must choose another"
                    : "another plugin, in "
                        + other.bundle()
                        + ", has the same id; remove one of them")
        .or(
            () ->
                one.kind() == Kind.IMPORTER && !one.isBuiltIn()
                    ? takenOption(one, rivals)
                    : Optional.empty());
  }

  /** An importer's options are part of every command, where they would capture another's value. */
  private static Optional<String> takenOption(
      Installed<Plugin> importer, List<Installed<Plugin>> rivals) {
    for (Option<?> option : importer.plugin().options()) {
      for (Installed<Plugin> rival : rivals) {
        if (rival.plugin().options().stream()
            .anyMatch(
                other ->
                    other.id().equals(option.id())
                        && (rival.kind() != Kind.IMPORTER
                            || !other.type().syntax().equals(option.type().syntax())))) {
          return Optional.of(
              "the id of its option "
                  + option.id()
                  + " is taken by the "
                  + rival.kind().id()
                  + " "
                  + rival.id());
        }
      }
    }
    return Optional.empty();
  }
}
