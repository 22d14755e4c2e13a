package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command papers on downloads that are partial, absent or wrong. All the data is invented. */
class PapersDataTest {
  private static final String VARIANCE = "papers --paper tuljapurkar-edwards --out project ";

  @TempDir Path folder;

  /** Gompertz's law in an HMD file of one year. With no country, the file is that of two. */
  private static String hmd(String country, boolean deaths, double level) {
    StringBuilder text =
        new StringBuilder(
            (country.isEmpty() ? "" : country + ", ")
                + (deaths ? "Deaths" : "Exposure to risk")
                + " (period 1x1), \tLast modified: 01 Jan 2020;  Methods Protocol: v6 (2017)\n\n"
                + (country.isEmpty() ? "PopName " : "")
                + "Year Age Female Male Total\n");
    for (String code : country.isEmpty() ? List.of("ISL ", "SWE ") : List.of("")) {
      for (int age = 0; age <= 110; age++) {
        double count = deaths ? 1e5 * Math.min(0.7, level * Math.exp(0.1 * age)) : 1e5;
        text.append(
            String.format(
                Locale.ROOT,
                "%s2000 %s %.2f %3$.2f %.2f\n",
                code,
                age == 110 ? "110+" : age,
                count,
                2 * count));
      }
    }
    return text.toString();
  }

  private void download(String name, String country, double level) throws IOException {
    Files.createDirectories(folder.resolve(name));
    Files.writeString(folder.resolve(name).resolve("d.txt"), hmd(country, true, level));
    Files.writeString(folder.resolve(name).resolve("e.txt"), hmd(country, false, level));
  }

  private Map<String, Csv.Row> published() throws IOException {
    return Csv.read(folder.resolve("project/results/tuljapurkar-edwards/published.csv"))
        .by("exhibit", "label", "quantity");
  }

  @Test
  void withNoneOfTheirCountriesTheReportsNameWhatTheyNeed() throws IOException {
    download("iceland", "Iceland", 2e-5);
    Csv papers = Product.in(folder).run("papers iceland").table();
    assertEquals(5, papers.rows().size());
    for (Csv.Row paper : papers.rows()) {
      assertTrue(paper.text("published").contains("lack data"), paper.toString());
      String report = Files.readString(Path.of(paper.text("report")));
      assertTrue(report.contains("This needs the HMD"), paper.toString());
      assertFalse(report.contains("class=\"failure\""), paper.toString());
    }
    assertEquals(
        "no data",
        Product.in(folder)
            .run("run graunt-papers")
            .table()
            .by("study", "step")
            .get("engelman,siler")
            .text("status"));
  }

  @Test
  void aSecondRunAddsDataAndReplacesNothing() throws IOException {
    download("iceland", "Iceland", 2e-5);
    Product.in(folder).run(VARIANCE + "iceland").succeeded();
    assertEquals("no data", published().get("figure-2,2000,s10").text("verdict"));
    Path study = folder.resolve("project/studies/tuljapurkar-edwards.study.toml");
    String edited = Files.readString(study).replace("\"12.9\"", "\"13.5\"");
    Files.writeString(study, edited);

    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("all.zip")))) {
      for (boolean deaths : List.of(true, false)) {
        zip.putNextEntry(new ZipEntry("pooled/" + deaths + ".txt"));
        zip.write(hmd("", deaths, 2e-5).getBytes(StandardCharsets.UTF_8));
      }
    }
    Product.in(folder).run(VARIANCE + "all.zip").succeeded();
    Csv.Row s10 = published().get("figure-2,2000,s10");
    assertEquals(13.5, s10.number("published"));
    // Gompertz's standard deviation tends to pi / (sqrt(6) beta); starting at 10 cuts its tail.
    assertEquals(Math.PI / Math.sqrt(6) / 0.1, s10.number("graunt"), 0.2);
    assertEquals("no data", published().get("figure-2,1900,s10").text("verdict"));
    assertFalse(
        Files.readString(folder.resolve("project/data/hmd/SWE/Deaths_1x1.txt")).contains("ISL"));

    Map<String, String> before = Folders.hashes(folder.resolve("project"));
    download("sweden", "Sweden", 4e-5);
    Run third = Product.in(folder).run(VARIANCE + "sweden").succeeded();
    assertTrue(
        third.err().contains("sweden/d.txt is not used, as the project has another"), third.err());
    assertEquals(before, Folders.hashes(folder.resolve("project")));
    assertEquals(edited, Files.readString(study));
  }

  @Test
  void whatIsNoDownloadIsRefusedBeforeAnythingIsWritten() throws IOException {
    Files.writeString(
        folder.resolve("Deaths_1x1.txt"), "<html>Log in to the Human Mortality Database</html>");
    Product.in(folder).run(VARIANCE + "Deaths_1x1.txt").assertError(3, "there are no deaths");
    Product.in(folder).run(VARIANCE + "nowhere").assertError(3, "no such file");
    Product.in(folder).run("papers").assertError(2, "graunt papers DATA");
    Product.in(folder).run("papers . --paper graunt").assertError(2, "li-yang");
    assertFalse(Files.exists(folder.resolve("project")));
  }

  @Test
  void aDamagedDownloadIsAnErrorWithItsLine() throws IOException {
    download("sweden", "Sweden", 2e-5);
    Files.writeString(
        folder.resolve("sweden/d.txt"), hmd("Sweden", true, 2e-5).replace("2000 7 ", "2000 7 -"));
    Run run = Product.in(folder).run(VARIANCE + "sweden");
    assertEquals(3, run.status(), run.err());
    assertTrue(run.err().contains("data/hmd/SWE/Deaths_1x1.txt, line 11"), run.err());
    assertEquals("agrees", published().get("table-1,Gompertz,modal_sd").text("verdict"));
  }
}
