package org.graunt.api;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The released API, as {@link Signatures} describes it, which every later build must keep. */
public record Baseline(Set<String> lines) {
  public static final String FILE = "releng/api/baseline.txt";

  private static final String HEADING =
      "# The released API. ./check fails if a build breaks it; releng/api/extend adds to it.\n";

  public Baseline {
    lines = Set.copyOf(lines);
  }

  /** Extends the baseline in the first argument to the API of the product in the second. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path file = Path.of(arguments[0]);
    Baseline baseline = read(file);
    SortedSet<String> built = Signatures.of(Path.of(arguments[1]));
    List<String> faults =
        Stream.concat(baseline.breaches(built).stream(), baseline.unversionedGains(built).stream())
            .toList();
    if (!faults.isEmpty()) {
      faults.forEach(System.err::println);
      System.exit(1);
    }
    Files.writeString(file, HEADING + String.join("\n", built) + "\n");
    System.out.println(
        built.stream().filter(line -> !baseline.lines.contains(line)).count()
            + " lines added to "
            + file);
  }

  public static Baseline read(Path file) throws IOException {
    return new Baseline(
        Files.readAllLines(file).stream()
            .filter(line -> !line.startsWith("#"))
            .collect(Collectors.toSet()));
  }

  /** What would break a plugin that was built against the baseline. */
  public List<String> breachesIn(Path product) throws IOException, ClassNotFoundException {
    return Stream.concat(
            breaches(Signatures.of(product)).stream(),
            Signatures.undecided(product).stream()
                .map(clause -> "Exported with neither a version alone nor x-friends: " + clause))
        .toList();
  }

  List<String> breaches(Set<String> built) {
    Stream<String> lost =
        lines.stream().filter(line -> !isKept(line, built)).map(line -> "No longer true: " + line);
    Stream<String> demanded =
        built.stream()
            .filter(
                line ->
                    line.contains(Signatures.OBLIGATION)
                        && !lines.contains(line)
                        && lines.contains(subject(line) + Signatures.EXTENSIBLE))
            .map(line -> "New, and needs a default body: " + line);
    return Stream.concat(lost, demanded).sorted().toList();
  }

  /** A plugin that uses an addition can ask for it only by its package's version. */
  List<String> unversionedGains(Set<String> built) {
    Set<String> gained =
        built.stream()
            .filter(line -> !lines.contains(line) && !line.contains(Signatures.VERSION))
            .map(line -> subject(line).substring(0, subject(line).lastIndexOf('.')))
            .collect(Collectors.toSet());
    return built.stream()
        .filter(
            line ->
                line.contains(Signatures.VERSION)
                    && lines.contains(line)
                    && gained.contains(subject(line)))
        .map(
            line ->
                "Raise the minor version in Export-Package, since the package has gained: " + line)
        .sorted()
        .toList();
  }

  private static boolean isKept(String line, Set<String> built) {
    if (line.contains(Signatures.VERSION)) {
      // Plugins accept any later version with the same major number.
      String major = line.substring(0, line.indexOf('.', line.lastIndexOf(' ')) + 1);
      return built.stream()
          .anyMatch(now -> now.startsWith(major) && version(now).compareTo(version(line)) >= 0);
    }
    return built.contains(line)
        || line.contains(Signatures.OBLIGATION)
        || built.contains(line.replaceFirst(Signatures.FINAL + "$", ""));
  }

  private static Version version(String line) {
    return Version.parse(line.substring(line.lastIndexOf(' ') + 1));
  }

  private static String subject(String line) {
    return line.substring(0, line.indexOf(' '));
  }
}
