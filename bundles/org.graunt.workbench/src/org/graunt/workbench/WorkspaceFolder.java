package org.graunt.workbench;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.graunt.runtime.store.FolderLock;
import org.graunt.runtime.store.Folders;
import org.graunt.workbench.project.Projects;

/**
 * Eclipse's own folder, which holds window positions and nothing that matters. Whatever in it looks
 * damaged is thrown away, and if it cannot be had at all, a temporary one serves.
 */
final class WorkspaceFolder {
  private static final String STARTING = ".starting";

  private final Path folder;
  private final boolean wasFresh;

  private WorkspaceFolder(Path folder, boolean wasFresh) {
    this.folder = folder;
    this.wasFresh = wasFresh;
  }

  static WorkspaceFolder claim(Path usual) throws IOException {
    try {
      return use(usual);
    } catch (IOException e) {
      return use(Files.createTempDirectory("graunt-workspace"));
    }
  }

  /** The window is open, so what was restored was sound. */
  void started() throws IOException {
    Files.deleteIfExists(folder.resolve(STARTING));
  }

  /** Whether starting failed on saved state, which the next start will throw away. */
  boolean deservesFreshStart() {
    return !wasFresh && Files.exists(folder.resolve(STARTING));
  }

  private static WorkspaceFolder use(Path folder) throws IOException {
    Files.createDirectories(folder);
    FolderLock.holdUntilExit(folder);
    Path metadata = folder.resolve(".metadata");
    boolean fresh = Files.exists(folder.resolve(STARTING)) || !isSound(metadata);
    // The resource tree is rebuilt from the list of projects at every start.
    for (Path stale :
        fresh
            ? List.of(metadata)
            : List.of(metadata.resolve(".plugins/org.eclipse.core.resources"))) {
      Folders.delete(stale);
    }
    try (DirectoryStream<Path> projects =
        Files.newDirectoryStream(folder, Projects.RESOURCE_PREFIX + "*")) {
      for (Path project : projects) {
        Folders.delete(project);
      }
    }
    Folders.delete(folder.resolve(STARTING));
    Files.createFile(folder.resolve(STARTING));
    Location location = Platform.getInstanceLocation();
    if (!location.isSet()) {
      // Equinox reads the path of this URL as it stands, without decoding it.
      location.set(
          new URL(
              "file",
              "",
              folder.toAbsolutePath().toString().replace(File.separatorChar, '/') + "/"),
          false);
    }
    return new WorkspaceFolder(folder, fresh);
  }

  private static boolean isSound(Path metadata) {
    try {
      for (Path file : Folders.visibleFiles(metadata.resolve(".plugins"))) {
        if (file.toString().matches(".*\\.xm[il]")) {
          readXml(file);
        }
      }
      Path settings = metadata.resolve(".plugins/org.eclipse.core.runtime/.settings");
      for (Path file : Files.exists(settings) ? Folders.visibleFiles(settings) : List.<Path>of()) {
        try (InputStream in = Files.newInputStream(file)) {
          new Properties().load(in);
        }
      }
      return Files.isDirectory(metadata.resolve(".plugins"));
    } catch (IOException | XMLStreamException | IllegalArgumentException e) {
      return false;
    }
  }

  private static void readXml(Path file) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader reader =
        factory.createXMLStreamReader(new StringReader(Files.readString(file)));
    while (reader.hasNext()) {
      reader.next();
    }
  }
}
