package org.graunt.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Invented input, which is written when it is first needed and is the same on every run. */
final class Invented {
  private static final int COVARIATES = 10;

  private Invented() {}

  static String covariates() {
    return IntStream.rangeClosed(1, COVARIATES)
        .mapToObj(j -> "x" + j)
        .collect(Collectors.joining(","));
  }

  /**
   * Gompertz lives under proportional hazards, with five normal and five binary covariates. About a
   * quarter are censored, and ages have three decimals, so many deaths are tied.
   */
  static Path records(Site site, int rows) {
    Path file = site.scratch().resolve("records-" + rows + ".csv");
    if (Files.exists(file)) {
      return file;
    }
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("exit,died," + covariates() + "\n");
      for (int row = 0; row < rows; row++) {
        out.write(record(random));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  private static String record(SplittableRandom random) {
    StringBuilder cells = new StringBuilder();
    double risk = 0;
    for (int j = 0; j < COVARIATES; j++) {
      double effect = 0.05 * (j - 4.5);
      if (j < COVARIATES / 2) {
        double value = Math.round(1000 * random.nextGaussian()) / 1000.0;
        cells.append(',').append(value);
        risk += effect * value;
      } else {
        int value = random.nextDouble() < 0.3 ? 1 : 0;
        cells.append(',').append(value);
        risk += effect * value;
      }
    }
    double death = Math.log1p(0.1 * random.nextExponential() / (5e-5 * Math.exp(risk))) / 0.1;
    double censoring = random.nextDouble(50, 120);
    double exit = Math.ceil(1000 * Math.min(death, censoring)) / 1000;
    return exit + (death < censoring ? ",1" : ",0") + cells + "\n";
  }

  /** A folder with Sweden's files ten times over, under ten names. */
  static Path tenSwedens(Site site) {
    Path folder = site.scratch().resolve("ten");
    if (Files.exists(folder)) {
      return folder;
    }
    try {
      for (String name : List.of("Deaths_1x1.txt", "Exposures_1x1.txt")) {
        String text = Files.readString(site.sweden().resolve(name));
        for (char letter : "ABCDEFGHIJ".toCharArray()) {
          Files.writeString(
              Files.createDirectories(folder.resolve("copy-" + letter)).resolve(name),
              "Copy " + letter + text.substring(text.indexOf(',')));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }
}
