package org.graunt.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.jar.JarFile;

/** A copy of the product with the probe bundle added, as a third party's plugin would be. */
final class Probe {
  private Probe() {}

  /** Returns the copy's launcher. */
  static Path install(Path folder) throws IOException {
    Path home = Folders.copy(Product.launcher().getParent(), folder);
    Path jar =
        Product.checkout()
            .resolve("releng/org.graunt.probe/target/org.graunt.probe-1.0.0-SNAPSHOT.jar");
    Files.copy(jar, home.resolve("plugins/probe.jar"));
    try (JarFile bundle = new JarFile(jar.toFile())) {
      String entry =
          "org.graunt.probe,"
              + bundle.getManifest().getMainAttributes().getValue("Bundle-Version")
              + ",plugins/probe.jar,4,false\n";
      Files.writeString(
          home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
          entry,
          StandardOpenOption.APPEND);
    }
    // Equinox's caches describe the original's place and bundles.
    for (Path cached : Folders.files(home.resolve("configuration"))) {
      if (cached.toString().matches(".*/configuration/org\\.eclipse\\.(osgi|core\\.runtime)/.*")) {
        Files.delete(cached);
      }
    }
    return home.resolve("graunt");
  }
}
