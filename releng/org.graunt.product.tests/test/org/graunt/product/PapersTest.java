package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The five papers on the real data. The tolerances are this test's own, and mostly tighter than
 * those of the reports: they allow for the papers' rounding and for the HMD's revisions since.
 */
class PapersTest {
  @TempDir Path folder;

  /** Runs one paper, and returns its comparisons. */
  private List<Csv.Row> repeat(String paper, String... downloads) throws IOException {
    // These runs are long enough for Java's optimising compiler to pay.
    Product product = Product.in(folder).withEnvironment("GRAUNT_OPTS", "");
    product
        .run(
            "papers --out . --paper " + paper,
            Stream.of(downloads).map(RealData::path).toArray(Path[]::new))
        .succeeded();
    assertFalse(report(paper).contains("class=\"failure\""));
    return Csv.read(folder.resolve("results").resolve(paper).resolve("published.csv")).rows();
  }

  private String report(String paper) throws IOException {
    return Files.readString(folder.resolve("results").resolve(paper).resolve("report.html"));
  }

  /** The rows whose exhibit, label and quantity, joined with slashes, match. */
  private static List<Csv.Row> matching(List<Csv.Row> rows, String pattern, int count) {
    List<Csv.Row> found =
        rows.stream()
            .filter(
                row ->
                    String.join("/", row.text("exhibit"), row.text("label"), row.text("quantity"))
                        .matches(pattern))
            .toList();
    assertEquals(count, found.size(), pattern);
    return found;
  }

  private static void assertWithin(double tolerance, List<Csv.Row> rows) {
    rows.forEach(
        row ->
            assertEquals(
                row.number("published"), row.number("graunt"), tolerance, row.cells().toString()));
  }

  private static void assertWithinShare(double share, List<Csv.Row> rows) {
    rows.forEach(row -> assertWithin(share * Math.abs(row.number("published")), List.of(row)));
  }

  private static void assertVerdict(String verdict, List<Csv.Row> rows) {
    rows.forEach(row -> assertEquals(verdict, row.text("verdict"), row.cells().toString()));
  }

  /** The exhibits with no chart must be those that are tables or lack data. */
  private void assertDrawn(String paper, int exhibits, String... undrawn) throws IOException {
    List<String> parts = Stream.of(report(paper).split("<h2 id=\"exhibit-", -1)).skip(1).toList();
    assertEquals(exhibits, parts.size());
    assertEquals(
        List.of(undrawn),
        parts.stream()
            .filter(part -> !part.contains("<svg"))
            .map(part -> part.substring(0, part.indexOf('"')))
            .toList());
  }

  @Test
  void avraam() throws IOException {
    List<Csv.Row> rows = repeat("avraam", "hmd/SWE", "who");
    assertDrawn("avraam", 14, "table-1", "figure-7", "figure-8");
    assertWithinShare(0.01, matching(rows, "figure-2/\\d+/(m0|beta)", 4));
    assertWithin(1, matching(rows, "figure-2/(2000|.*1900)/bic", 3));
    // A level is poorly determined and printed with two digits; shares and slopes are not.
    assertWithinShare(0.05, matching(rows, "figure-[59]/\\d+/(m0|beta|rho)_\\d", 36));
    assertWithinShare(0.005, matching(rows, "figure-(5/\\d+/(beta|rho)_2|9/\\d+/(beta|rho)_4)", 8));
    // The paper's own standard deviation.
    assertWithin(6.1, matching(rows, "figure-4/.*/target_lifespan", 1));
    assertTrue(matching(rows, "figure-2/Two.*2000/bic", 1).get(0).number("difference") < 0);
    assertVerdict("differs", matching(rows, ".*/subpopulations", 2));
    assertVerdict("no data", matching(rows, "figure-7/.*", 12));
    assertTrue(report("avraam").contains("This needs Sweden&#39;s deaths by cause for 1951-2010"));
  }

  @Test
  void engelman() throws IOException {
    List<Csv.Row> rows = repeat("engelman", "hmd/SWE");
    assertDrawn("engelman", 5);
    assertVerdict("agrees", matching(rows, ".*, (1900|2006|2007)/.*", 9));
    Csv.Row exception = matching(rows, ".*at Figure 2's values.*", 1).get(0);
    assertEquals("differs", exception.text("verdict"));
    assertEquals(-0.012, exception.number("graunt"), 0.0005);
    assertEquals(
        List.of("current"),
        Product.in(folder).run("run .").table().rows().stream()
            .map(row -> row.text("status"))
            .distinct()
            .toList());
  }

  @Test
  void horiuchiAndWilmoth() throws IOException {
    List<Csv.Row> rows = repeat("horiuchi-wilmoth", "hmd/SWE", "hmd/JPN", "who");
    assertDrawn("horiuchi-wilmoth", 10, "table-1", "figure-2", "table-2", "table-b1");
    // The paper had national data from before the HMD, and for Japan prewar tables that we lack.
    assertWithin(0.0015, matching(rows, "table-2/.*/theta", 4));
    assertWithinShare(0.04, matching(rows, "table-2/Swedish.*/alpha", 2));
    assertWithinShare(0.07, matching(rows, "table-2/Japanese.*/alpha", 2));
    assertWithin(0.003, matching(rows, "table-.*/rmse_log_rate", 9));
    assertWithin(0.05, matching(rows, "figure-d1/.*", 5));
    // These were read off figures of five-year groups.
    assertWithin(2.5, matching(rows, "figure-[14]/.*_age", 4));
  }

  @Test
  void liAndYang() throws IOException {
    List<Csv.Row> rows = repeat("li-yang", "");
    assertDrawn("li-yang", 6, "table-1");
    assertFalse(report("li-yang").contains("class=\"warning\""));
    assertWithin(
        1,
        matching(rows, "table-1/Gompertz: (US males, 1970|.*1885|.*females born in 1905)/bic", 4));
    List<Csv.Row> gompertz = matching(rows, "table-1/Gompertz.*", 8);
    List<Csv.Row> twoProcess = matching(rows, "table-1/Two-process.*", 8);
    for (int i = 0; i < gompertz.size(); i++) {
      assertTrue(twoProcess.get(i).number("graunt") < gompertz.get(i).number("graunt"));
      assertTrue(twoProcess.get(i).number("difference") < 0);
    }
    assertWithinShare(0.05, matching(rows, "figure-4/.*2005/.*", 2));
    assertVerdict("differs", matching(rows, "figure-4/.*1970/.*", 2));
  }

  @Test
  void tuljapurkarAndEdwards() throws IOException {
    List<Csv.Row> rows = repeat("tuljapurkar-edwards", "hmd/SWE", "hmd/USA");
    assertDrawn("tuljapurkar-edwards", 5, "table-1");
    // Half a unit of the last printed digit.
    assertWithin(0.005, matching(rows, "table-1/.*/(mode|modal_variance)", 4));
    assertWithin(0.05, matching(rows, "table-1/.*/modal_sd", 2));
    assertWithin(0.15, matching(rows, "figure-2/.*|figure-4/2050/.*", 3));
    assertVerdict("agrees", matching(rows, "figure-3/.*", 2));
    assertEquals(14.44, matching(rows, ".*/exact_sd", 1).get(0).number("graunt"), 0.005);
  }

  @Test
  void tenYearsOfDataAreNoError() throws IOException {
    Path cut = Files.createDirectory(folder.resolve("cut"));
    for (String file : List.of("Deaths_1x1.txt", "Exposures_1x1.txt")) {
      Files.write(
          cut.resolve(file),
          Files.readAllLines(RealData.path("hmd/SWE/" + file)).stream()
              .filter(
                  line ->
                      !line.matches("\\s*\\d{4}\\s.*")
                          || line.matches("\\s*19(8[3-9]|9[0-2])\\s.*"))
              .toList());
    }
    Csv papers = Product.in(folder).run("papers --paper horiuchi-wilmoth", cut).table();
    assertEquals("47 lack data", papers.rows().get(0).text("published"));
  }
}
