package org.graunt.runtime.data;

import java.io.BufferedInputStream;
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
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Source;
import org.graunt.launcher.setup.Configuration;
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
      ZipFile zip = openZip(archive);
      try {
        ZipEntry found = zip.getEntry(entry);
        long size = found.getSize();
        if (size > LARGEST_ENTRY
            || size > ALWAYS_UNPACKED
                && size / LARGEST_EXPANSION
                    > Math.min(found.getCompressedSize(), Files.size(archive.path()))) {
          throw new DataException(
              Problem.of(
                  name(),
                  "it unpacks to more than 2 GB, or to more than 64 MB and 200 times its packed"
                      + " size; if it is really data, unzip the archive first."));
        }
        return new BufferedInputStream(new EntryStream(name(), zip, found), BUFFER_BYTES);
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
    }
  }

  /** Unpacks as it is read, never beyond the declared size, and checks the sum on reaching it. */
  private static final class EntryStream extends InputStream {
    private final String name;
    private final ZipFile zip;
    private final ZipEntry entry;
    private final CheckedInputStream content;
    private long unpacked;

    EntryStream(String name, ZipFile zip, ZipEntry entry) throws IOException {
      this.name = name;
      this.zip = zip;
      this.entry = entry;
      content = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      try {
        int count = content.read(buffer, offset, length);
        unpacked += Math.max(0, count);
        boolean atEnd = count < 0 || unpacked >= entry.getSize();
        if (atEnd
            && (unpacked != entry.getSize()
                || content.getChecksum().getValue() != entry.getCrc())) {
          throw new ZipException("wrong size or checksum");
        }
        return count;
      } catch (ZipException | EOFException e) {
        throw new DataException(
            Problem.of(name, "it is damaged in the archive; download it again."), e);
      }
    }

    @Override
    public void close() throws IOException {
      zip.close();
    }
  }

  private static final long LARGEST_ENTRY = 2L << 30;
  private static final long ALWAYS_UNPACKED = 64L << 20;

  /** Tables of counts pack about tenfold, and a file of one repeated byte a thousandfold. */
  private static final int LARGEST_EXPANSION = 200;

  private static final int BUFFER_BYTES = 64 << 10;

  private InputFiles() {}

  /**
   * Each file once, in the order given and by name within a folder. Hidden files are passed over.
   */
  static List<DiskFile> under(Path base, List<String> paths) {
    Map<Path, DiskFile> files = new LinkedHashMap<>();
    for (String given : paths) {
      try {
        Path path = DataLibraries.locate(base, given, Configuration::read);
        for (DiskFile file : under(path, given.replace(File.separatorChar, '/'))) {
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

  /** A path that cannot be looked at is not absent, so that reading it gives the reason. */
  static boolean isAbsent(Path base, String given) {
    try {
      Path path = DataLibraries.locate(base, given, Configuration::read);
      return Files.notExists(path) || under(base, List.of(given)).isEmpty();
    } catch (InvalidPathException | DataException e) {
      return false;
    }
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
