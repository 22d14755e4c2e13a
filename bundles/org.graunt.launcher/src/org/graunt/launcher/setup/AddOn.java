package org.graunt.launcher.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A plugin bundle that was added to Graunt, with the library bundles that came with it.
 *
 * @param place its folder, or its jar if that was simply copied into the plugin folder
 */
public record AddOn(Scope scope, BundleFile bundle, List<BundleFile> libraries, Path place) {
  public static final String JAR = "plugin.jar";
  public static final String LIBRARIES = "lib";

  /** A folder counts only while it holds this file, which is written last and deleted first. */
  public static final String MARK = "installed";

  public AddOn {
    libraries = List.copyOf(libraries);
  }

  public static AddOn read(Scope scope, Path place) throws IOException {
    if (!Files.isDirectory(place)) {
      return new AddOn(scope, BundleFile.read(place), List.of(), place);
    }
    List<BundleFile> libraries = new ArrayList<>();
    for (Path jar : AddOns.entries(place.resolve(LIBRARIES))) {
      libraries.add(BundleFile.read(jar));
    }
    return new AddOn(scope, BundleFile.read(place.resolve(JAR)), libraries, place);
  }

  public String name() {
    return bundle.name();
  }
}
