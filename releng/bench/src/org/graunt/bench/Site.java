package org.graunt.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The programs and the data that the benchmark uses.
 *
 * @param scripts the folder of R's side
 * @param hmd a folder with a subfolder for each country
 * @param isQuick whether to measure as little as shows that everything works
 */
record Site(Path launcher, Path scripts, Path hmd, Path scratch, boolean isQuick) {
  /** A warm process warms up for this long, and then measures for as long again. */
  private static final double WARM_SECONDS = 3;

  Path sweden() {
    Path folder = hmd.resolve("SWE");
    if (!Files.isDirectory(folder)) {
      throw new BenchException(
          folder.normalize()
              + " is missing; set GRAUNT_TEST_DATA to a folder whose hmd/SWE holds the HMD's"
              + " Deaths_1x1.txt and Exposures_1x1.txt.");
    }
    return folder;
  }

  /** The real launcher, with more options for Java, and without the user's plugins and settings. */
  Run graunt(String javaOptions, List<String> arguments) {
    ProcessBuilder process = new ProcessBuilder(launcher.toString());
    process.command().addAll(arguments);
    process.environment().put("GRAUNT_HOME", scratch.resolve("home").toString());
    process.environment().put("GRAUNT_OPTS", javaOptions);
    return run(process);
  }

  /** The first commands of an installation fill its caches, which a user pays for only once. */
  void fillCaches() {
    for (int run = 0; run < (isQuick ? 0 : 3); run++) {
      graunt("", List.of("list"));
    }
  }

  Run worker(Worker.Task task, Job job, Path file) {
    double seconds = task == Worker.Task.SCALE ? WARM_SECONDS / 2 : WARM_SECONDS;
    ProcessBuilder process =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    List<String> command = process.command();
    if (task == Worker.Task.PROFILE) {
      command.addAll(Profile.EXACT_SAMPLES);
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
    command.addAll(List.of(task.name(), file.toString(), String.valueOf(isQuick ? 0 : seconds)));
    command.addAll(job.words());
    return run(process).succeeded();
  }

  /** One of R's cases, through driver.R. */
  Run driver(String script, Path input, String... arguments) {
    return rscript(
            Stream.concat(
                    Stream.of(scripts.resolve("driver.R").toString(), script, input.toString()),
                    Stream.of(arguments))
                .toArray(String[]::new))
        .succeeded();
  }

  Run rscript(String... arguments) {
    ProcessBuilder process = new ProcessBuilder(System.getenv().getOrDefault("RSCRIPT", "Rscript"));
    process.command().addAll(List.of(arguments));
    // The comparison is at one thread, whichever BLAS R has.
    process.environment().put("OMP_NUM_THREADS", "1");
    process.environment().put("OPENBLAS_NUM_THREADS", "1");
    return run(process);
  }

  private Run run(ProcessBuilder process) {
    Path out = scratch.resolve("out");
    Path err = scratch.resolve("err");
    try {
      long start = System.nanoTime();
      int status =
          process.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Run(status, seconds, Files.readString(out), Files.readString(err));
    } catch (IOException e) {
      return new Run(127, 0, "", e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BenchException("interrupted.");
    }
  }
}
