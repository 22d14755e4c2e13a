package org.graunt.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Time and memory at a usual size and at ten times it. */
final class Scaling {
  private record Cost(double seconds, double megabytes) {}

  private static final int RECORDS = 100_000;
  private static final String DECADE = "--sex female --years 1950-1959 --ages 0-100";

  private final Site site;
  private final Markdown table =
      new Markdown(
          "work",
          "usual size",
          "time",
          "at ten times",
          "growth",
          "live heap",
          "at ten times",
          "growth");

  private Scaling(Site site) {
    this.site = site;
  }

  static String table(Site site) {
    Scaling scaling = new Scaling(site);
    Path ten = Invented.tenSwedens(site);
    Job siler = Jobs.siler(site);
    Job hmd = siler.at(Job.Stage.IMPORT);
    Job few = Jobs.cox(site, RECORDS);
    Job many = Jobs.cox(site, 10 * RECORDS);
    scaling.add("import of HMD files", "Sweden", hmd, hmd.on(ten));
    scaling.add(
        "import of records", "100,000 rows", few.at(Job.Stage.IMPORT), many.at(Job.Stage.IMPORT));
    scaling.add("Siler", "108 fits", siler, siler.on(ten));
    scaling.add("Lee-Carter", "one surface", Jobs.leeCarter(site), Jobs.leeCarter(site).on(ten));
    scaling.add(
        "bootstrap of ten Siler fits",
        "100 replicates",
        Jobs.bootstrap(site, DECADE, 100),
        Jobs.bootstrap(site, DECADE, 1000));
    scaling.add("Cox", "100,000 rows", few, many);
    return scaling.table.toString();
  }

  /** A year without data fails, which gives the status 1 and still its row. */
  static String inSmallHeap(Site site) {
    Run run =
        site.graunt(
            "-Xmx512m", List.of("fit", "siler", site.hmd().toString(), "--sex", "female,male"));
    List<String> rows = run.out().lines().skip(1).toList();
    long failed = rows.stream().filter(row -> row.contains(",failed,")).count();
    if (rows.isEmpty() || run.status() != (failed == 0 ? 0 : 1)) {
      throw new BenchException("Siler does not run in a heap of 512 MB:\n" + run.err().strip());
    }
    return String.format(
        Locale.ROOT,
        "In a heap of 512 MB, Siler on every year and both sexes of %d populations takes %s as a"
            + " whole process: %,d fits, of which %d fail.%n",
        rows.stream().map(row -> row.replaceFirst(",(female|male),.*", "")).distinct().count(),
        Markdown.time(run.seconds()),
        rows.size(),
        failed);
  }

  private void add(String work, String size, Job usual, Job tenfold) {
    System.err.println("  " + work);
    Cost small = cost(usual);
    Cost large = cost(tenfold);
    table.row(
        work,
        size,
        Markdown.time(small.seconds()),
        Markdown.time(large.seconds()),
        Markdown.figure(large.seconds() / small.seconds()),
        Markdown.figure(small.megabytes()) + " MB",
        Markdown.figure(large.megabytes()) + " MB",
        Markdown.figure(large.megabytes() / small.megabytes()));
  }

  private Cost cost(Job job) {
    String out = site.worker(Worker.Task.SCALE, job, site.scratch()).out();
    Bench.note("Graunt", Run.readings(out, "one", 2));
    return new Cost(
        Run.median(Run.readings(out, "one", 1)), Run.readings(out, "heap", 1).get(0) / 1e6);
  }
}
