package org.graunt.runtime.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.graunt.core.plugin.Monitor;

/** Lets one run at a time write in a folder. The system releases it if the process dies. */
public final class FolderLock implements AutoCloseable {
  private static final long RETRY_MILLISECONDS = 100;

  /** On POSIX, closing any channel to a file drops the whole process's lock on it. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  /** The channel of a lock that nothing refers to would be closed. */
  private static final List<FolderLock> KEPT = new CopyOnWriteArrayList<>();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Waits for the lock, until cancelled. */
  public static FolderLock acquire(Path folder, Monitor monitor) throws IOException {
    Path file = folder.toRealPath().resolve(".lock");
    Optional<FolderLock> lock = tryAcquire(file);
    while (lock.isEmpty()) {
      monitor.progress("Waiting for another run of this study", 0, 1);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLISECONDS));
      if (monitor.isCancelled() || Thread.currentThread().isInterrupted()) {
        throw new CancellationException("Cancelled.");
      }
      lock = tryAcquire(file);
    }
    return lock.get();
  }

  /** Takes the lock for the life of the process, or throws if another has it. */
  public static void holdUntilExit(Path folder) throws IOException {
    KEPT.add(
        tryAcquire(folder.toRealPath().resolve(".lock"))
            .orElseThrow(() -> new FileSystemException(folder.toString(), null, "it is in use")));
  }

  private static Optional<FolderLock> tryAcquire(Path file) throws IOException {
    if (!HELD_HERE.add(file)) {
      return Optional.empty();
    }
    boolean locked = false;
    try {
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
      try {
        locked = channel.tryLock() != null;
      } finally {
        if (!locked) {
          channel.close();
        }
      }
      return locked ? Optional.of(new FolderLock(file, channel)) : Optional.empty();
    } finally {
      if (!locked) {
        HELD_HERE.remove(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD_HERE.remove(file);
    }
  }
}
