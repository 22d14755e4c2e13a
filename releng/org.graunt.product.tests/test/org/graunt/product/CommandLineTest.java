package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts depend on, tried on invented data. */
@Execution(ExecutionMode.CONCURRENT)
class CommandLineTest {
  @TempDir Path folder;
  private Product product;
  private String invented;

  /** Invented deaths from Siler's law, rounded to whole people. */
  @BeforeEach
  void writeInventedData() throws IOException {
    product = Product.in(folder);
    StringBuilder text = new StringBuilder("population,year,age,sex,deaths,exposure\n");
    for (int year = 2000; year < 2004; year++) {
      for (int age = 0; age <= 100; age++) {
        double rate =
            Math.exp(-3 - age) + Math.exp(-10 - 0.02 * (year - 2000) + 0.095 * age) + 5e-4;
        text.append(
            "Invented,"
                + year
                + ","
                + age
                + (age == 100 ? "+" : "")
                + ",female,"
                + Math.round(5e4 * rate)
                + ",50000\n");
      }
    }
    invented = text.toString();
    Files.writeString(folder.resolve("invented.csv"), invented);
  }

  private static void assertColumns(String wanted, Csv table) {
    assertEquals(List.of("population", "sex", "year"), table.columns().subList(0, 3));
    assertTrue(table.columns().containsAll(List.of(wanted.split(" "))), table.columns()::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "gompertz,40-99,m0 beta",
    "makeham,20-99,m0 beta background",
    "kannisto,80-99,m0 beta",
    "siler,0-99,alpha1 beta1 alpha2 beta2 alpha3"
  })
  void aLawHasARowForEachScheduleWithItsParametersAndStatistics(
      String law, String ages, String parameters) {
    Csv table = product.run("fit " + law + " invented.csv --ages " + ages).table();
    assertColumns(
        parameters
            + " "
            + parameters.replaceAll("(\\w+)", "$1_se")
            + " n deviance rss aic bic status",
        table);
    assertEquals(
        Collections.nCopies(4, "converged"),
        table.rows().stream().map(row -> row.text("status")).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "show,age width deaths exposure rate,404",
    "analyse life-table,age mx qx ax lx dx Lx Tx ex,404",
    "analyze variability,age ex sd,404",
    "analyse perturbation --model siler,age parameter steps sd sd_sensitivity,2220"
  })
  void eachMainTableHasItsColumnsAndRows(String command, String columns, int rows) {
    Csv table = product.run(command + " invented.csv").table();
    assertColumns(columns, table);
    assertEquals(rows, table.rows().size());
  }

  @Test
  void warningsGoToStandardErrorAndLeaveTheTableAlone() {
    Run run = product.run("fit gompertz invented.csv --ages 0-99");
    assertEquals(4, run.table().rows().size());
    assertTrue(run.err().startsWith("Warning: "), run.err());
  }

  @Test
  void aFailedFitGivesStatus1AndTheOtherRowsAreStillWritten() throws IOException {
    Files.writeString(
        folder.resolve("invented.csv"),
        invented + "Invented,2004,50,female,0,10\nInvented,2004,51,female,0,10\n");
    Run run = product.run("fit gompertz invented.csv --ages 50-51,60 --years 2003-2004");
    assertEquals(1, run.status());
    assertEquals(
        List.of("Error: Invented, female, 2004: there are no deaths to fit."),
        run.err().lines().filter(line -> !line.startsWith("Warning: ")).toList());
    assertEquals(
        List.of("converged", "failed"),
        Csv.parse(run.out()).rows().stream().map(row -> row.text("status")).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "fit siler invented.csv --colour red,colour",
    "fit siler invented.csv --objective best,best",
    "fit siler invented.csv --years 1800,1800",
    "fit nonsense invented.csv,nonsense",
    "frobnicate,frobnicate"
  })
  void wrongUsageGivesStatus2AndOneSentence(String command, String named) {
    Run run = product.run(command);
    run.assertError(2, named);
    assertEquals("", run.out());
  }

  @Test
  void aTruncatedFileGivesStatus3AndItsLine() throws IOException {
    Files.writeString(
        folder.resolve("Deaths_1x1.txt"),
        """
        Invented, Deaths (period 1x1), \tLast modified: 01 Jan 2020;  Methods Protocol: v6 (2017)

          Year  Age  Female  Male  Total
          2000    0   10.00 12.00  22.00
          2000    1    1.00\
        """);
    product.run("show Deaths_1x1.txt").assertError(3, "Deaths_1x1.txt, line 5");
  }

  @Test
  void aMissingFileGivesStatus3() {
    product.run("show absent.csv").assertError(3, "absent.csv");
  }

  @Test
  void outWritesThePrintedTableTheChartsAndAReport() throws IOException {
    Run run = product.run("fit siler invented.csv --table fitted --out result").succeeded();
    assertEquals(run.out(), Files.readString(folder.resolve("result/fitted.csv")));
    assertTrue(Files.readString(folder.resolve("result/report.html")).contains("<svg"));
    try (Stream<Path> files = Files.walk(folder.resolve("result"))) {
      String names = files.map(Path::toString).collect(Collectors.joining("\n"));
      for (String part : List.of("parameters.csv", ".svg", ".png", "provenance")) {
        assertTrue(names.contains(part), names);
      }
    }
  }

  @Test
  void aZipInAFolderWithASpaceAndAnAccentIsReadEvenInAnAsciiLocale() throws IOException {
    Path zip = Files.createDirectory(folder.resolve("mes données")).resolve("décès 1.zip");
    try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(zip))) {
      archive.putNextEntry(new ZipEntry("inner/invented.csv"));
      archive.write(invented.getBytes(StandardCharsets.UTF_8));
    }
    assertEquals(
        product.run("show invented.csv").succeeded().out(),
        product.withEnvironment("LC_ALL", "C").run("show", zip).succeeded().out());
  }

  @Test
  void oneAndTwoThreadsGiveTheSameBytes() {
    String command = "analyse perturbation invented.csv --model siler --threads ";
    assertEquals(product.run(command + 1).succeeded(), product.run(command + 2));
  }

  @Test
  void anAbridgedTableRebuiltFromItsOwnPrintIsTheSame() throws IOException {
    Run first = product.run("analyse life-table invented.csv --abridged");
    Files.writeString(folder.resolve("printed.csv"), first.out());
    Map<String, Csv.Row> rebuilt =
        product.run("analyse life-table printed.csv").table().by("year", "age");
    first
        .table()
        .by("year", "age")
        .forEach(
            (key, row) -> {
              for (String column : List.of("qx", "lx", "ex")) {
                assertEquals(
                    row.number(column),
                    rebuilt.get(key).number(column),
                    1e-10 * row.number(column),
                    key);
              }
            });
  }

  @Test
  void listNamesEveryPlugin() {
    List<String> words = List.of(product.run("list").succeeded().out().split("[\\s,]+"));
    assertTrue(
        words.containsAll(
            List.of(
                "hmd",
                "who",
                "causes",
                "table",
                "gompertz",
                "makeham",
                "siler",
                "kannisto",
                "life-table",
                "variability",
                "perturbation")),
        words::toString);
  }

  @Test
  void helpGivesAPluginsEquationOptionsTablesAndCitation() {
    String help = product.run("help siler").succeeded().out();
    for (String part : List.of("mu(x) =", "--objective", "alpha1_se", "Siler, W. (1979)")) {
      assertTrue(help.contains(part), help);
    }
  }

  @Test
  void demoRunsTheExampleProjectAndSaysWhereItsReportIs() throws IOException {
    Run run = product.run("demo example").succeeded();
    assertTrue((run.out() + run.err()).contains("report.html"), run::toString);
    Csv fits = Csv.read(folder.resolve("example/results/denmark/siler/parameters.csv"));
    assertEquals(2012 - 1974 + 1, fits.rows().size());
    assertTrue(fits.rows().stream().allMatch(row -> row.number("deviance") > 0));
  }
}
