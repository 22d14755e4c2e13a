package org.graunt.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times Graunt beside R, and prints the tables of docs/performance.md. It fails if answers
 * disagree, but not if a target is missed.
 *
 * <p>Arguments: the launcher, the folder of R's scripts, that of the HMD's countries, an empty one
 * to work in, and then the user's.
 */
public final class Bench {
  private static final int MILLION = 1_000_000;
  private static final String TUNED = "gnm with `eliminate`, from the SVD";

  private static final List<Case> CASES =
      List.of(
          new AgainstR("siler", "108 Siler fits", "`optim`", 50, Jobs::siler, Check.SILER),
          new AgainstR(
              "lee-carter", "Poisson Lee-Carter", "gnm", 200, Jobs::leeCarter, Check.SURFACE),
          new AgainstR(
              "lee-carter-tuned",
              "Poisson Lee-Carter",
              TUNED,
              Double.NaN,
              Jobs::leeCarter,
              Check.SURFACE),
          new AgainstR(
              "renshaw-haberman",
              "Renshaw-Haberman",
              "gnm's converged runs",
              20,
              Jobs::renshawHaberman,
              Check.SURFACE),
          new AgainstR(
              "mixture",
              "Four subpopulations in 101 years",
              "minpack.lm, 40 starts",
              20,
              Jobs::mixture,
              Check.MIXTURE),
          new AgainstR(
              "cox",
              "Cox, a million rows",
              "`coxph.fit`",
              1.5,
              site -> Jobs.cox(site, MILLION),
              Check.COX),
          new AgainstR(
              "cox-file",
              "Cox, from its file",
              "`read.csv` and `coxph`",
              5,
              site -> Jobs.cox(site, MILLION).at(Job.Stage.IMPORT_AND_FIT),
              Check.COX),
          new AgainstR(
              "perturbation",
              "Perturbation of 108 years",
              "equation 9, sparse",
              100,
              site -> Jobs.siler(site).at(Job.Stage.PERTURBATION),
              Check.PERTURBATION),
          new Start("list", "`graunt list`, whole process", "`Rscript -e 0`"),
          new TwoThreads("bootstrap", "A bootstrap on two threads", "one thread"));

  /** The cases that are no row of the comparison, and need no R. */
  private static final List<String> OF_SIZE = List.of("scaling", "small-heap");

  private final Site site;
  private final List<String> chosen;
  private boolean failed;

  private Bench(Site site, List<String> chosen) {
    this.site = site;
    this.chosen = chosen;
  }

  public static void main(String[] arguments) throws IOException {
    List<String> words = new ArrayList<>(List.of(arguments).subList(4, arguments.length));
    boolean profiles = words.remove("--profile");
    Site site =
        new Site(
            Path.of(arguments[0]),
            Path.of(arguments[1]),
            Path.of(arguments[2]),
            Path.of(arguments[3]),
            words.remove("--quick"));
    List<String> known =
        Stream.concat(CASES.stream().map(Case::id), profiles ? Stream.empty() : OF_SIZE.stream())
            .toList();
    if (!known.containsAll(words)) {
      System.err.println("Usage: releng/bench/run [--quick] [--profile] [CASE...]");
      System.err.println("The cases are " + String.join(", ", known) + ".");
      System.exit(2);
    }
    Bench bench = new Bench(site, words.isEmpty() ? known : words);
    site.fillCaches();
    if (profiles) {
      bench.cases().forEach(bench::profile);
    } else {
      bench.report();
    }
    System.exit(bench.failed ? 1 : 0);
  }

  /** On a busy machine, CPU time says more than the tables' wall time. */
  static void note(String side, List<Double> cpuSeconds) {
    System.err.printf(
        "  %s: %s of CPU, the median of %d%n",
        side, Markdown.time(Run.median(cpuSeconds)), cpuSeconds.size());
  }

  private List<Case> cases() {
    return CASES.stream().filter(one -> chosen.contains(one.id())).toList();
  }

  private void report() throws IOException {
    StringBuilder machine = new StringBuilder(Machine.hardware());
    if (cases().stream().anyMatch(one -> !(one instanceof TwoThreads))) {
      attempt("R", () -> machine.append("; ").append(Machine.versionsOfR(site)));
    }
    if (failed) {
      return;
    }
    System.out.println(machine + ".\n");
    Timings timings = new Timings(site);
    Map<Case, Case.Outcome> outcomes = new LinkedHashMap<>();
    cases().forEach(one -> attempt(one.id(), () -> outcomes.put(one, one.measure(site, timings))));
    if (!outcomes.isEmpty()) {
      print(outcomes);
    }
    if (chosen.contains("scaling")) {
      attempt("scaling", () -> System.out.println(Scaling.table(site)));
    }
    if (chosen.contains("small-heap")) {
      attempt("small-heap", () -> System.out.println(Scaling.inSmallHeap(site)));
    }
    if (!site.isQuick()) {
      outcomes.keySet().stream().filter(one -> outcomes.get(one).isMissed()).forEach(this::profile);
    }
  }

  private static void print(Map<Case, Case.Outcome> outcomes) {
    Markdown warm =
        new Markdown(
            "work",
            "against",
            "its time",
            "Graunt",
            "times as fast",
            "target",
            "verdict",
            "two threads");
    Markdown cold =
        new Markdown("case", "rival's process", "Graunt's process", "times as fast", "answers");
    outcomes.forEach(
        (one, outcome) -> {
          String verdict = outcome.isMissed() ? "**missed**" : "met";
          warm.row(
              one.title(),
              one.against(),
              Markdown.time(outcome.rival()),
              Markdown.time(outcome.own()),
              Markdown.figure(outcome.rival() / outcome.own()),
              Markdown.figure(outcome.target()),
              Double.isNaN(outcome.target()) ? "" : verdict,
              Markdown.time(outcome.twoThreads()));
          cold.row(
              "`" + one.id() + "`",
              Markdown.time(outcome.rivalProcess()),
              Markdown.time(outcome.process()),
              Markdown.figure(outcome.rivalProcess() / outcome.process()),
              outcome.agreement());
        });
    System.out.println(warm);
    System.out.println(cold);
  }

  private void profile(Case one) {
    attempt(
        one.id(),
        () -> System.out.println("The profile of `" + one.id() + "`:\n\n" + one.profile(site)));
  }

  /** One case's failure does not cost the others their figures. */
  private void attempt(String name, Runnable work) {
    System.err.println(name);
    try {
      work.run();
    } catch (BenchException e) {
      System.err.println("Error: " + name + ": " + e.getMessage());
      failed = true;
    }
  }
}
