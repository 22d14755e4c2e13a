package org.graunt.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A folder for Equinox's caches that this process has to itself, so that any number can start at
 * once. The user's cache has a fixed number of them, each with a description of the bundles that it
 * was filled for. Where none can be had, a temporary folder serves.
 */
final class CacheSlot implements AutoCloseable {
  private static final int SLOTS = 24;
  private static final String DESCRIPTION = "bundles.txt";

  /** Held until the process ends, since Equinox may write as it does. */
  private static final List<FileChannel> LOCKS = new ArrayList<>();

  private final Path folder;
  private final String description;
  private final boolean temporary;

  private CacheSlot(Path folder, String description, boolean temporary) {
    this.folder = folder;
    this.description = description;
    this.temporary = temporary;
  }

  /** A slot that was filled for this description, or else an empty one. */
  static CacheSlot claim(Path cache, String description) {
    List<Path> slots = IntStream.range(0, SLOTS).mapToObj(i -> cache.resolve("" + i)).toList();
    return slots.stream()
        .filter(slot -> holds(slot, description))
        .map(slot -> lock(slot, description))
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> leastRecentlyUsed(slots, description))
        .orElseGet(() -> temporary(description));
  }

  Path folder() {
    return folder;
  }

  boolean isFilled() {
    return holds(folder, description);
  }

  /** Declares the caches whole. Until then, the next process to come here empties the folder. */
  void keep() {
    try {
      Files.writeString(folder.resolve(DESCRIPTION), description);
    } catch (IOException e) {
      discard();
    }
  }

  void discard() {
    try {
      delete(folder);
    } catch (IOException e) {
      // Windows keeps files that are open; the description, which is closed, went first.
      folder.toFile().deleteOnExit();
    }
  }

  @Override
  public void close() {
    if (temporary) {
      discard();
    }
  }

  private static Optional<CacheSlot> leastRecentlyUsed(List<Path> slots, String description) {
    Map<Path, Long> used = new HashMap<>();
    slots.forEach(slot -> used.put(slot, slot.resolve(DESCRIPTION).toFile().lastModified()));
    return slots.stream()
        .sorted(Comparator.comparing(used::get))
        .map(slot -> lock(slot, description))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static CacheSlot temporary(String description) {
    try {
      return new CacheSlot(Files.createTempDirectory("graunt"), description, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<CacheSlot> lock(Path slot, String description) {
    try {
      Files.createDirectories(slot.resolve("..").normalize());
      FileChannel channel =
          FileChannel.open(
              Path.of(slot + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      boolean claimed = false;
      try {
        if (channel.tryLock() != null) {
          prepare(slot, description);
          claimed = LOCKS.add(channel);
        }
      } finally {
        if (!claimed) {
          channel.close();
        }
      }
      return claimed ? Optional.of(new CacheSlot(slot, description, false)) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static void prepare(Path slot, String description) throws IOException {
    if (holds(slot, description)) {
      Files.setLastModifiedTime(slot.resolve(DESCRIPTION), FileTime.from(Instant.now()));
    } else {
      delete(slot);
      Files.createDirectory(slot);
    }
  }

  private static boolean holds(Path slot, String description) {
    Path file = slot.resolve(DESCRIPTION);
    try {
      return Files.exists(file) && Files.readString(file).equals(description);
    } catch (IOException e) {
      return false;
    }
  }

  private static void delete(Path slot) throws IOException {
    if (Files.isDirectory(slot)) {
      Files.deleteIfExists(slot.resolve(DESCRIPTION));
      try (Stream<Path> walk = Files.walk(slot)) {
        for (Path file : walk.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
  }
}
