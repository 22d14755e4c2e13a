package org.graunt.runtime.data;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Source;
import org.graunt.runtime.Failures;

/** The files that the user's paths stand for: folders are walked, and zip archives opened. */
final class InputFiles {

  /**
   * A file on disk.
   *
   * @param name the path as the user gave it, with forward slashes
   * @param wasNamed whether the user named it, or it was only found in a folder
   */
  record DiskFile(String name, Path path, boolean wasNamed) implements Source {
    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(path);
    }
  }

  private record Entry(DiskFile archive, String entry) implements Source {
    @Override
    public String name() {
      return archive.name() + "/" + entry;
    }

    @Override
    public InputStream open() throws IOException {
      try (ZipFile zip = openZip(archive)) {
        ZipEntry found = zip.getEntry(entry);
        byte[] content = zip.getInputStream(found).readNBytes(LARGEST_ENTRY + 1);
        CRC32 checksum = new CRC32();
        checksum.update(content);
        if (content.length > LARGEST_ENTRY) {
          throw new DataException(
              Problem.of(name(), "it unpacks to more than 64 MB; unzip the archive first."));
        }
        if (checksum.getValue() != found.getCrc()) {
          throw new ZipException("wrong checksum");
        }
        return new ByteArrayInputStream(content);
      } catch (ZipException | EOFException e) {
        throw new DataException(
            Problem.of(name(), "it is damaged in the archive; download it again."), e);
      }
    }
  }

  private static final int LARGEST_ENTRY = 64 << 20;

  private InputFiles() {}

  /**
   * Each file once, in the order given and by name within a folder. Hidden files are passed over.
   */
  static List<DiskFile> under(Path base, List<String> paths) {
    Map<Path, DiskFile> files = new LinkedHashMap<>();
    for (String given : paths) {
      try {
        for (DiskFile file : under(base.resolve(given), given.replace(File.separatorChar, '/'))) {
          files.putIfAbsent(file.path().toRealPath(), file);
        }
      } catch (IOException e) {
        throw new DataException(Problem.of(given, Failures.cause(e) + "."), e);
      } catch (UncheckedIOException e) {
        throw new DataException(Problem.of(given, Failures.describe(e.getCause()) + "."), e);
      } catch (InvalidPathException e) {
        throw new DataException(Problem.of(given, "this is not a valid path."), e);
      }
    }
    return List.copyOf(files.values());
  }

  static boolean isZip(DiskFile file) throws IOException {
    try (InputStream in = file.open()) {
      return HexFormat.of().formatHex(in.readNBytes(4)).matches("504b0304|504b0506");
    }
  }

  static List<Source> entries(DiskFile archive) throws IOException {
    try (ZipFile zip = openZip(archive)) {
      return zip.stream()
          .filter(entry -> !entry.isDirectory() && !isHidden(entry.getName()))
          .map(ZipEntry::getName)
          .sorted()
          .<Source>map(name -> new Entry(archive, name))
          .toList();
    } catch (ZipException | EOFException e) {
      throw new DataException(
          Problem.of(
              archive.name(),
              "this zip archive is cut short, damaged or encrypted; download it again, or unzip it"
                  + " first."),
          e);
    }
  }

  private static List<DiskFile> under(Path path, String name) throws IOException {
    if (!Files.isDirectory(path)) {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new IOException("it is a pipe or a device; save the data as a file first");
      }
      return List.of(new DiskFile(name, path, true));
    }
    String prefix = name.endsWith("/") ? name : name + "/";
    Function<Path, String> inside =
        file -> path.relativize(file).toString().replace(File.separatorChar, '/');
    try (Stream<Path> walk = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return walk.filter(file -> Files.isRegularFile(file) && !isHidden(inside.apply(file)))
          .map(file -> new DiskFile(prefix + inside.apply(file), file, false))
          .sorted(Comparator.comparing(DiskFile::name))
          .toList();
    }
  }

  /** Windows writes entry names in a code page, which a name that is marked as UTF-8 overrides. */
  private static ZipFile openZip(DiskFile archive) throws IOException {
    try {
      return new ZipFile(archive.path().toFile());
    } catch (ZipException e) {
      return new ZipFile(archive.path().toFile(), StandardCharsets.ISO_8859_1);
    }
  }

  /** What systems and spreadsheets leave beside people's files. */
  private static boolean isHidden(String path) {
    return Arrays.stream(path.split("/"))
        .anyMatch(part -> part.matches("\\.[^.].*|~\\$.*|__MACOSX|Thumbs\\.db|desktop\\.ini"));
  }
}
