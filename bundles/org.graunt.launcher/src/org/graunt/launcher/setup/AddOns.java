package org.graunt.launcher.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * What the plugin folders hold, and which of it is used. Of bundles with one name, Graunt's own
 * comes first, then the user's, then the site's; within one folder, the highest version.
 */
public record AddOns(List<AddOn> all, List<String> warnings) {

  /** System properties that make a start the trial of folders that are not yet marked. */
  public static final String TRIAL_SCOPE = "graunt.trial.scope";

  public static final String TRIAL_FOLDERS = "graunt.trial.folders";

  public AddOns {
    all = List.copyOf(all);
    warnings = List.copyOf(warnings);
  }

  public static AddOns read(Configuration configuration) {
    List<AddOn> all = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Scope scope : Scope.values()) {
      Path folder = configuration.pluginFolder(scope);
      try {
        for (Path place : entries(folder)) {
          try {
            if (place.toString().endsWith(".jar") || Files.exists(place.resolve(AddOn.MARK))) {
              all.add(AddOn.read(scope, place));
            }
          } catch (IOException e) {
            warnings.add(
                "The plugin "
                    + place
                    + " is damaged or unreadable, so it is passed over; delete it, and install it"
                    + " again.");
          }
        }
      } catch (IOException e) {
        warnings.add("The plugin folder " + folder + " cannot be read, so it is passed over.");
      }
    }
    return new AddOns(all, warnings);
  }

  /** The add-ons that this start is to try; none in an ordinary start. */
  public static List<AddOn> onTrial(Configuration configuration) throws IOException {
    List<AddOn> candidates = new ArrayList<>();
    if (System.getProperty(TRIAL_SCOPE) != null) {
      Scope scope = Scope.valueOf(System.getProperty(TRIAL_SCOPE));
      for (String name : System.getProperty(TRIAL_FOLDERS, "").split(",")) {
        candidates.add(AddOn.read(scope, configuration.pluginFolder(scope).resolve(name)));
      }
    }
    return candidates;
  }

  /** As it will be with the candidates installed. The site's must do without any user's. */
  public AddOns with(List<AddOn> candidates) {
    List<AddOn> next = new ArrayList<>(all);
    for (AddOn candidate : candidates) {
      next.removeIf(
          old ->
              old.scope() == candidate.scope()
                  ? old.name().equals(candidate.name())
                  : old.scope() == Scope.USER);
    }
    next.addAll(candidates);
    return new AddOns(next, warnings);
  }

  public List<AddOn> inUse(List<BundleFile> builtIn) {
    Comparator<AddOn> rank =
        Comparator.comparing(AddOn::scope).thenComparing(one -> one.bundle().version());
    Map<String, AddOn> chosen = new TreeMap<>();
    all.forEach(one -> chosen.merge(one.name(), one, BinaryOperator.maxBy(rank)));
    builtIn.forEach(own -> chosen.remove(own.name()));
    return List.copyOf(chosen.values());
  }

  /** The bundles to add to Graunt's own. A library may be there in several versions, each once. */
  public List<BundleFile> bundles(List<BundleFile> builtIn) {
    List<AddOn> used = inUse(builtIn);
    Map<String, BundleFile> bundles = new LinkedHashMap<>();
    used.forEach(one -> bundles.put(one.bundle().label(), one.bundle()));
    used.stream()
        .flatMap(one -> one.libraries().stream())
        .filter(library -> used.stream().noneMatch(one -> one.name().equals(library.name())))
        .forEach(library -> bundles.putIfAbsent(library.label(), library));
    builtIn.forEach(own -> bundles.remove(own.label()));
    return List.copyOf(bundles.values());
  }

  /** What a folder holds that is not hidden, in order; nothing if there is no such folder. */
  public static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .sorted()
          .toList();
    }
  }
}
