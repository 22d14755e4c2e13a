package org.graunt.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.graunt.core.plugin.Monitor;
import org.graunt.launcher.setup.AddOn;
import org.graunt.launcher.setup.AddOns;
import org.graunt.launcher.setup.BundleFile;
import org.graunt.launcher.setup.Scope;
import org.graunt.runtime.store.AtomicFile;
import org.graunt.runtime.store.FolderLock;
import org.graunt.runtime.store.Folders;

/**
 * Changes one scope's plugin folder, under a lock. A plugin is written in full before it is marked,
 * so a failure or a kill leaves only an unmarked folder, which nothing loads and which is swept up.
 */
final class PluginFolder implements AutoCloseable {
  private static final String OURS = ".+_[0-9a-f]{16}\\.plugin";

  private final Path folder;
  private final Scope scope;
  private final FolderLock lock;

  PluginFolder(Path folder, Scope scope) throws IOException {
    this.folder = folder;
    this.scope = scope;
    create(folder);
    lock = FolderLock.acquire(folder, Monitor.NONE);
  }

  /** Copies a plugin and its libraries into a new, unmarked folder. */
  Path stage(BundleFile plugin, List<BundleFile> libraries) throws IOException {
    String unique = HexFormat.of().toHexDigits(UUID.randomUUID().getLeastSignificantBits());
    Path place = folder.resolve(plugin.name() + "_" + plugin.version() + "_" + unique + ".plugin");
    copy(plugin.path(), place, AddOn.JAR);
    for (BundleFile library : libraries) {
      copy(
          library.path(),
          place.resolve(AddOn.LIBRARIES),
          library.name() + "_" + library.version() + ".jar");
    }
    return place;
  }

  /** Marks all the staged folders, or none. */
  void commit(List<Path> staged) throws IOException {
    try {
      for (Path place : staged) {
        share(Files.createFile(place.resolve(AddOn.MARK)));
      }
    } catch (IOException e) {
      for (Path place : staged) {
        Files.deleteIfExists(place.resolve(AddOn.MARK));
      }
      throw e;
    }
  }

  void remove(AddOn addOn) throws IOException {
    Files.delete(
        Files.isDirectory(addOn.place()) ? addOn.place().resolve(AddOn.MARK) : addOn.place());
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      for (Path place : AddOns.entries(folder)) {
        if (String.valueOf(place.getFileName()).matches(OURS)
            && Files.notExists(place.resolve(AddOn.MARK))) {
          sweep(place);
        }
      }
    }
  }

  /** Windows keeps a jar that a running Graunt has open, so that waits for the next sweep. */
  private static boolean sweep(Path place) {
    try {
      Folders.delete(place);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void copy(Path jar, Path place, String name) throws IOException {
    create(place);
    AtomicFile.write(place.resolve(name), out -> Files.copy(jar, out));
    share(place.resolve(name));
  }

  private void create(Path place) throws IOException {
    if (!Files.isDirectory(place)) {
      create(place.resolve("..").normalize());
      share(Files.createDirectories(place));
    }
  }

  /** Every user must be able to read the site's plugins, whatever the administrator's umask. */
  private void share(Path path) throws IOException {
    if (scope == Scope.SITE
        && path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(path));
      if (permissions.addAll(
          PosixFilePermissions.fromString(Files.isDirectory(path) ? "r-xr-xr-x" : "r--r--r--"))) {
        Files.setPosixFilePermissions(path, permissions);
      }
    }
  }
}
