package org.graunt.runtime.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.UsageException;
import org.graunt.runtime.Failures;

/** Slurm's commands, as the login node has them on its path. */
final class Slurm {
  private Slurm() {}

  /** Returns the job's id. */
  static String submit(List<String> options, String script) {
    String answer =
        call(Stream.concat(Stream.of("sbatch", "--parsable"), options.stream()).toList(), script);
    // A site's own notices may come first, and the cluster's name after the id.
    return answer
        .lines()
        .filter(line -> line.matches("\\d+(;.*)?"))
        .reduce((earlier, later) -> later)
        .map(line -> line.replaceFirst(";.*", ""))
        .orElseThrow(() -> new ComputationException("sbatch gave no job id: " + oneLine(answer)));
  }

  /** The ids of the waiting and running jobs with this name. */
  static List<String> queued(String name) {
    return call(List.of("squeue", "--noheader", "--all", "--format=%F", "--name=" + name), "")
        .lines()
        .map(String::strip)
        .filter(line -> line.matches("\\d+"))
        .distinct()
        .sorted(Comparator.comparingLong(Long::parseLong))
        .toList();
  }

  private static String call(List<String> command, String input) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's defaults for squeue would hide jobs.
    builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UsageException(
          "Slurm's "
              + command.get(0)
              + " is not on the path; run this on a login node of the cluster, or leave out"
              + " --slurm.",
          e);
    }
    try {
      send(input, process);
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new ComputationException("Slurm's " + command.get(0) + " failed: " + oneLine(output));
      }
      return output;
    } catch (IOException e) {
      throw new ComputationException(
          "Slurm's " + command.get(0) + " failed: " + Failures.cause(e) + ".", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted.");
    }
  }

  private static void send(String input, Process process) throws IOException, InterruptedException {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      // A command that refuses its options reads nothing, and its output says why.
      if (process.waitFor() == 0) {
        throw e;
      }
    }
  }

  private static String oneLine(String output) {
    return output.strip().replaceAll("\\s*\\R\\s*", "; ").replaceFirst("\\.?$", ".");
  }
}
