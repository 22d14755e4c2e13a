package org.graunt.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.graunt.launcher.setup.AddOns;
import org.graunt.launcher.setup.Installation;

/**
 * Keeps an archive of the classes that every command loads, which Java maps in place of parsing and
 * verifying them. The script names a folder for it, in which the first line of {@code current}
 * names a {@link FrameworkCopy}; the archive has that name and ".jsa". Java passes over one that is
 * damaged or not its own, and takes no class from it whose jar has changed, so nothing here can
 * alter a result.
 */
final class ClassArchive {
  private static final String FOLDER = "graunt.classes";
  private static final String CURRENT = "current";

  /** Older ones may still be mapped by long jobs on other machines. */
  private static final int KEPT = 3;

  private static final long DAY = TimeUnit.DAYS.toMillis(1);
  private static final long MOST_SECONDS = 30;

  private final Path folder;
  private final String java;
  private final String bundles;
  private final Path framework;

  private ClassArchive(Path folder, List<Installation.Part> parts) {
    this.folder = folder;
    java = String.join(" ", System.getProperty("java.home"), System.getProperty("java.vm.version"));
    long hash = 0;
    for (Installation.Part part : parts) {
      hash = 31 * hash + stampOf(part.bundle().path());
    }
    bundles = Long.toHexString(hash);
    framework = Path.of(System.getProperty("osgi.framework").substring("file:".length()));
  }

  /**
   * Makes the archive if it is missing or out of date. The first command of all does not, so a
   * cache that is used once costs nothing.
   */
  static void renew(List<Installation.Part> parts) throws InterruptedException {
    String folder = System.getProperty(FOLDER, "");
    if (folder.isEmpty()) {
      return;
    }
    try {
      ClassArchive archive = new ClassArchive(Path.of(folder), parts);
      if (!Files.isDirectory(archive.folder)) {
        Files.createDirectories(archive.folder);
      } else if (archive.isDue()) {
        archive.makeUnlessAnotherDoes();
      }
    } catch (IOException | InvalidPathException e) {
      // Commands then only start more slowly.
      return;
    }
  }

  private static long stampOf(Path path) {
    File file = path.toFile();
    return 31 * file.lastModified() + file.length();
  }

  private boolean isDue() {
    Path current = folder.resolve(CURRENT);
    try {
      List<String> lines = Files.readAllLines(current);
      if (lines.size() != 4 || !lines.subList(1, 3).equals(stamps(lines.get(0)))) {
        return true;
      }
      // Machines with different Javas may share a home, and must not take turns to make it.
      return !lines.get(3).equals(java)
          && System.currentTimeMillis() - current.toFile().lastModified() > DAY;
    } catch (IOException | InvalidPathException e) {
      return true;
    }
  }

  private List<String> stamps(String name) {
    return List.of(
        Long.toHexString(31 * stampOf(folder.resolve(name)) + stampOf(archive(name))), bundles);
  }

  private Path archive(String name) {
    return folder.resolve(name + ".jsa");
  }

  private void makeUnlessAnotherDoes() throws IOException, InterruptedException {
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() != null && isDue()) {
        make(Long.toHexString(System.currentTimeMillis()) + "-" + framework.getFileName());
      }
    }
  }

  private void make(String name) throws IOException, InterruptedException {
    // Naming what is not there records the attempt, so a Java that fails is not asked again.
    point("none");
    deleteOlder();
    boolean made = false;
    try {
      FrameworkCopy.write(framework, folder.resolve(name));
      made = dump(folder.resolve(name), archive(name));
    } finally {
      if (made) {
        point(name);
      } else {
        delete(name);
      }
    }
  }

  private static boolean dump(Path copy, Path archive) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            Installation.command(
                List.of(
                    "-XX:-UsePerfData",
                    "-XX:TieredStopAtLevel=1",
                    "-XX:ArchiveClassesAtExit=" + archive,

                    // With a limit of its own, it does not start a further Java to apply one.
                    "-Xmx256m",
                    "-Duser.home=" + System.getProperty("user.home")),
                copy));
    command.add("list");
    Process child =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      child.getOutputStream().close();
      // Java leaves it read-only, which would make rm ask before it empties the cache.
      return child.waitFor(MOST_SECONDS, TimeUnit.SECONDS)
          && child.exitValue() == 0
          && archive.toFile().setWritable(true);
    } finally {
      child.destroyForcibly();
    }
  }

  private void point(String name) throws IOException {
    List<String> lines = new ArrayList<>(List.of(name));
    lines.addAll(stamps(name));
    lines.add(java);
    Files.move(
        Files.write(folder.resolve("next"), lines),
        folder.resolve(CURRENT),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private void deleteOlder() throws IOException {
    List<Path> copies =
        AddOns.entries(folder).stream().filter(file -> file.toString().endsWith(".jar")).toList();
    for (Path old : copies.subList(0, Math.max(0, copies.size() - KEPT + 1))) {
      delete(String.valueOf(old.getFileName()));
    }
  }

  private void delete(String name) throws IOException {
    Files.deleteIfExists(archive(name));
    Files.deleteIfExists(folder.resolve(name));
  }
}
