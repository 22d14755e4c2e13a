package org.graunt.runtime.project;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.runtime.store.AtomicFile;
import org.graunt.runtime.store.Folders;
import org.graunt.runtime.study.StudyLocation;

/** A project as a zip archive, to send to someone or to keep. */
public final class ProjectArchive {
  private ProjectArchive() {}

  /** Packs everything but hidden files and links, under the project's name. */
  public static void pack(Project project, Path zip) throws IOException {
    Path root = project.folder().toRealPath();
    List<Path> files = new ArrayList<>();
    for (Path file : Folders.visibleFiles(root)) {
      if (!(Files.exists(zip) && Files.isSameFile(file, zip))) {
        files.add(file);
      }
    }
    AtomicFile.write(
        zip,
        out -> {
          ZipOutputStream archive = new ZipOutputStream(out);
          for (String part : Project.PARTS) {
            archive.putNextEntry(new ZipEntry(project.name() + "/" + part + "/"));
          }
          for (Path file : files) {
            archive.putNextEntry(
                new ZipEntry(project.name() + "/" + new Project(root).relative(file)));
            Files.copy(file, archive);
          }
          archive.finish();
        });
  }

  /**
   * Unpacks an archive as a new folder, which appears only when it is whole.
   *
   * @throws DataException if it is damaged, holds no project, or names a file outside the folder
   */
  public static Project unpack(Path zip, Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(folder.toString());
    }
    Path draft =
        Files.createDirectories(
            folder.toAbsolutePath().normalize().resolveSibling("." + UUID.randomUUID() + ".tmp"));
    try (ZipFile archive = new ZipFile(zip.toFile())) {
      List<? extends ZipEntry> entries = archive.stream().toList();
      if (entries.stream().mapToDouble(ZipEntry::getSize).sum()
          > Files.getFileStore(draft).getUsableSpace()) {
        throw new DataException(
            Problem.of(zip.toString(), "it unpacks to more than the disk has free."));
      }
      for (ZipEntry entry : entries) {
        extract(archive, entry, draft);
      }
      return Project.create(Files.move(root(zip, draft), folder));
    } catch (ZipException | EOFException e) {
      throw new DataException(Problem.of(zip.toString(), "it is not a whole zip archive."), e);
    } finally {
      Folders.delete(draft);
    }
  }

  private static void extract(ZipFile archive, ZipEntry entry, Path draft) throws IOException {
    String name = entry.getName().replace('\\', '/');
    if (name.matches("(?s)/.*|\\p{Alpha}:.*|(.*/)?\\.\\.(/.*)?|.*\\p{Cc}.*")
        || !draft.resolve(name).normalize().startsWith(draft)) {
      throw new DataException(
          Problem.of(
              archive.getName(),
              "its entry '"
                  + entry.getName()
                  + "' would be written outside the project, so nothing was imported."));
    }
    Path target = draft.resolve(name).normalize();
    Files.createDirectories(name.endsWith("/") ? target : target.resolve("..").normalize());
    if (!name.endsWith("/")) {
      try (CheckedInputStream in =
              new CheckedInputStream(archive.getInputStream(entry), new CRC32());
          OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
        // No more than the entry declares, since that is what was checked against the disk.
        for (long left = entry.getSize(); left > 0; left -= 1 << 16) {
          out.write(in.readNBytes((int) Math.min(left, 1 << 16)));
        }
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("Wrong checksum of " + name);
        }
      }
    }
  }

  /** People zip either a project's folder or what is in it. */
  private static Path root(Path zip, Path draft) throws IOException {
    try (Stream<Path> folders = Files.walk(draft, 1)) {
      List<Path> projects =
          folders
              .filter(
                  folder ->
                      Files.isDirectory(folder.resolve(StudyLocation.STUDIES))
                          || Files.isDirectory(folder.resolve(StudyLocation.DATA)))
              .toList();
      if (projects.size() != 1 && !projects.contains(draft)) {
        throw new DataException(
            Problem.of(
                zip.toString(),
                "it does not hold one project, which is a folder with data or studies in it; to"
                    + " read data from it, import it as data."));
      }
      return projects.get(0);
    }
  }
}
