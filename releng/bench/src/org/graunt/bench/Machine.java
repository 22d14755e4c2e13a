package org.graunt.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The hardware and the versions that the figures were measured on. */
final class Machine {
  private static final String INSTALL =
      "On Debian and Ubuntu: apt install r-base-core r-cran-survival r-cran-gnm r-cran-minpack.lm"
          + " r-cran-matrix. RSCRIPT names an Rscript that is not on the PATH.";

  private static final String VERSIONS =
      """
      cat("R", format(getRversion()), "with", basename(extSoftVersion()[["BLAS"]]))
      for (name in c("survival", "gnm", "minpack.lm", "Matrix")) {
        if (!nzchar(system.file(package = name))) stop("R lacks the package ", name, ".", call. = FALSE)
        cat(",", name, packageDescription(name)$Version)
      }\
      """;

  private Machine() {}

  /** Throws, with what to install, if R or one of its packages is missing. */
  static String versionsOfR(Site site) {
    Run run = site.rscript("-e", VERSIONS);
    if (run.status() != 0) {
      throw new BenchException(
          "the comparison needs R and four of its packages.\n"
              + run.err().strip()
              + "\n"
              + INSTALL);
    }
    return run.out().strip();
  }

  static String hardware() throws IOException {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return String.format(
        Locale.ROOT,
        "%s, %d processors, %.0f GB, %s, with a load of %.1f at the start; Java %s",
        processor().orElse(system.getArch()),
        Runtime.getRuntime().availableProcessors(),
        system.getTotalMemorySize() / 1e9,
        system.getName(),
        system.getSystemLoadAverage(),
        System.getProperty("java.version"));
  }

  private static Optional<String> processor() throws IOException {
    Path linux = Path.of("/proc/cpuinfo");
    return (Files.isReadable(linux) ? Files.readAllLines(linux) : List.<String>of())
        .stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst();
  }
}
