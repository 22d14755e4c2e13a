package org.graunt.installer;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.graunt.core.plugin.Monitor;

/** Makes local files of addresses. This is the only place where Graunt opens a connection. */
final class Downloads {
  private static final int PATIENCE_MILLISECONDS = 30_000;
  private static final int BUFFER_BYTES = 64 << 10;

  private final Path scratch;
  private final Monitor monitor;

  Downloads(Path scratch, Monitor monitor) {
    this.scratch = scratch;
    this.monitor = monitor;
  }

  static boolean isRemote(URI address) {
    return String.valueOf(address.getScheme()).matches("(?i)https?");
  }

  /** The file at a file, jar or web address; empty if there is none. */
  Optional<Path> fetch(URI address) throws IOException {
    if ("file".equalsIgnoreCase(address.getScheme())) {
      return Optional.of(Path.of(address)).filter(Files::isRegularFile);
    }
    if ("http".equalsIgnoreCase(address.getScheme())
        && !String.valueOf(address.getHost()).matches("localhost|127\\.0\\.0\\.1|\\[::1]")) {
      throw new IOException("code could be changed on its way over http, so use https");
    }
    monitor.progress("Reading " + address, 0, 1);
    URLConnection connection = address.toURL().openConnection();
    connection.setUseCaches(false);
    connection.setConnectTimeout(PATIENCE_MILLISECONDS);
    connection.setReadTimeout(PATIENCE_MILLISECONDS);
    try (InputStream in = connection.getInputStream()) {
      if (connection instanceof HttpURLConnection web
          && web.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered with status " + web.getResponseCode());
      }
      return Optional.of(save(in));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    } catch (UnknownHostException e) {
      throw new IOException("there is no host " + address.getHost() + " to be reached", e);
    }
  }

  Path save(InputStream in) throws IOException {
    Path file = Files.createTempFile(scratch, "bundle", ".jar");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (byte[] part = in.readNBytes(BUFFER_BYTES);
          part.length > 0;
          part = in.readNBytes(BUFFER_BYTES)) {
        if (monitor.isCancelled()) {
          throw new CancellationException("Cancelled.");
        }
        out.write(part);
      }
    }
    return file;
  }
}
