package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Follows docs/plugins.md on the archive, taking its commands and its Java from the page itself.
 */
@Execution(ExecutionMode.CONCURRENT)
class PluginTutorialTest {
  private static final Pattern JAVA =
      Pattern.compile("(?s)Replace `([^`]+)` with:\n\n```java\n(.*?)```");
  private static final Pattern STEP = Pattern.compile("\n    graunt ([^\n]+)|" + JAVA.pattern());
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

  @TempDir Path folder;

  @Test
  void aPluginOfEachKindIsWrittenInstalledAndUsedAndOutlivesTheInstall() throws IOException {
    Path launcher = Packages.unpack("", folder.resolve("old"));
    Path home = folder.resolve("Ren\u00e9e Roux");
    Product product = Packages.product(launcher, home, folder.resolve("site"));
    Map<String, Run> runs = new LinkedHashMap<>();
    for (MatchResult step : STEP.matcher(page()).results().toList()) {
      if (step.group(1) == null) {
        Files.writeString(
            home.resolve(step.group(2)), step.group(3), StandardOpenOption.TRUNCATE_EXISTING);
      } else if (step.group(1).equals("demo")) {
        // Other tests run the demo, which is slow; only its data is needed here.
        Folders.copy(
            Product.checkout()
                .resolve("bundles/org.graunt.examples/src/org/graunt/examples/project"),
            home.resolve("graunt-example"));
      } else {
        Run run =
            product.run(
                WORD.matcher(step.group(1))
                    .results()
                    .map(word -> word.group().replace("\"", ""))
                    .toList());
        assertEquals(0, run.status(), step.group(1) + "\n" + run.out() + run.err());
        runs.put(step.group(1), run);
      }
    }

    assertTrue(ran(runs, "plugin check bent").out().contains("20 passed, 0 failed.\n"));
    assertTrue(ran(runs, "help bent").out().contains("level_se"));
    Csv.Row fit = ran(runs, "fit bent").table().rows().get(0);
    assertEquals("converged", fit.text("status"));
    assertEquals(1, fit.number("bend"), 0.5);
    assertTrue(fit.number("bend_se") > 0);
    assertTrue(ran(runs, "analyse compare").out().contains("bent-gompertz"));
    assertEquals(
        20,
        ran(runs, "analyse forecast")
            .table()
            .by("year", "measure")
            .get("2020,e65")
            .number("median"),
        2);
    assertEquals(0.008, ran(runs, "show town").table().rows().get(0).number("rate"));
    assertFormulaIsMakeham(
        ran(runs, "fit formula").table(),
        product
            .run("fit makeham graunt-example/data/Denmark.csv --years 2010 --ages 30-95")
            .table());

    assertEquals(0, Packages.tool("rm", "-r", folder.resolve("old").toString()).status());
    Product fresh =
        Packages.product(Packages.unpack("", folder.resolve("new")), home, folder.resolve("site"));
    double median =
        fresh
            .run("analyse median-age town/example.txt --model bent-gompertz --fix bend=1")
            .table()
            .rows()
            .get(0)
            .number("age_at_death");
    // The town's hazard is 0.008 exp(0.1 (x - 60.5)), which halves those aged 60 by this age.
    assertEquals(60 + 10 * Math.log1p(Math.log(2) * 0.1 / (0.008 * Math.exp(-0.05))), median, 0.2);
  }

  @Test
  void tenLinesOfJavaUseThreeBundlesAsPlainJars() throws IOException {
    String program = page().split("`Ten.java`:\n\n```java\n|```\n\nCopy the jars")[1];
    assertEquals(10, program.lines().count());
    String jars =
        Folders.files(Packages.unpack("", folder).resolveSibling("plugins")).stream()
            .map(Path::toString)
            .filter(
                jar ->
                    jar.matches(
                        ".*/org\\.(graunt\\.(core|fitting|model\\.gompertz)_|apache\\.commons\\.math3).*"))
            .collect(Collectors.joining(File.pathSeparator));
    Run run =
        Packages.tool(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            jars,
            Files.writeString(folder.resolve("Ten.java"), program).toString());
    assertEquals(Math.log(2) / 10, Double.parseDouble(run.succeeded().out()), 1e-9);
  }

  private static void assertFormulaIsMakeham(Csv formula, Csv makeham) {
    assertEquals(makeham.by("sex").keySet(), formula.by("sex").keySet());
    makeham
        .by("sex")
        .forEach(
            (sex, expected) ->
                Map.of(
                        "m0",
                        "a",
                        "beta",
                        "b",
                        "background",
                        "c",
                        "beta_se",
                        "b_se",
                        "m0_se",
                        "a_se",
                        "aic",
                        "aic")
                    .forEach(
                        (theirs, ours) ->
                            assertEquals(
                                expected.number(theirs),
                                formula.by("sex").get(sex).number(ours),
                                1e-5 * expected.number(theirs),
                                theirs)));
  }

  private static Run ran(Map<String, Run> runs, String start) {
    return runs.entrySet().stream()
        .filter(run -> run.getKey().startsWith(start))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  private static String page() throws IOException {
    return Files.readString(Product.checkout().resolve("docs/plugins.md"));
  }
}
