package org.graunt.runtime.cluster;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.graunt.core.chart.Values;
import org.graunt.runtime.bootstrap.BootstrapRun;
import org.graunt.runtime.bootstrap.Replicate;
import org.graunt.runtime.store.AtomicFile;

/**
 * Some consecutive replicates, to the last bit. The file is compressed for the checksum, and starts
 * with a digest of the estimate that its writer computed.
 */
record ReplicateFile(Path path, int from, int end) {
  private static final Pattern NAME = Pattern.compile("(\\d{1,7})-(\\d{1,7})\\.replicates");

  static ReplicateFile in(Path folder, int from, int end) {
    return new ReplicateFile(folder.resolve(from + "-" + end + ".replicates"), from, end);
  }

  static Optional<ReplicateFile> at(Path path) {
    Matcher name = NAME.matcher(String.valueOf(path.getFileName()));
    return name.matches()
        ? Optional.of(
            new ReplicateFile(
                path, Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))))
        : Optional.empty();
  }

  /** Computes the replicates into the file, which appears only when it is whole. */
  void write(BootstrapRun run) throws IOException {
    try {
      AtomicFile.write(
          path,
          file -> {
            GZIPOutputStream compressed = new GZIPOutputStream(file);
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(compressed));
            out.writeLong(digest(run.estimates()));
            run.compute(from, end, replicate -> write(replicate, out));
            out.flush();
            compressed.finish();
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Hands over the replicates from a number on.
   *
   * @throws IOException if the file is damaged, or belongs to other estimates
   */
  void read(Values estimates, int first, Consumer<Replicate> sink) throws IOException {
    try (InputStream file = Files.newInputStream(path);
        DataInputStream in =
            new DataInputStream(new BufferedInputStream(new GZIPInputStream(file)))) {
      if (in.readLong() != digest(estimates)) {
        throw new IOException(
            "its node computed other estimates than this one; keep the jobs on one kind of"
                + " processor with sbatch's --constraint");
      }
      for (int number = from; number < end; number++) {
        Replicate replicate = read(in, estimates.size());
        if (number >= first) {
          sink.accept(replicate);
        }
      }
      // Reading to the end tests the checksum.
      if (in.read() >= 0) {
        throw new IOException("it is damaged");
      }
    } catch (EOFException | ZipException | IllegalArgumentException e) {
      throw new IOException("it is damaged", e);
    }
  }

  private static void write(Replicate replicate, DataOutputStream out) {
    try {
      out.writeUTF(replicate.outcome().name());
      out.writeUTF(replicate.reason());
      for (int i = 0; i < replicate.values().size(); i++) {
        out.writeDouble(replicate.values().get(i));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Replicate read(DataInputStream in, int figures) throws IOException {
    Replicate.Outcome outcome = Replicate.Outcome.valueOf(in.readUTF());
    String reason = in.readUTF();
    double[] values = new double[outcome == Replicate.Outcome.FAILED ? 0 : figures];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
    }
    return new Replicate(outcome, reason, Values.of(values));
  }

  private static long digest(Values estimates) {
    CRC32 sum = new CRC32();
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES);
    estimates.stream()
        .forEach(value -> sum.update(bytes.putLong(0, Double.doubleToLongBits(value)).array()));
    return (long) estimates.size() << Integer.SIZE | sum.getValue();
  }
}
