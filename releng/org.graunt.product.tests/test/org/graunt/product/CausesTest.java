package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Causes of death in the built product, from WHO's real rows and from invented ones. */
@Execution(ExecutionMode.CONCURRENT)
class CausesTest {
  private static final String SWEDISH_MEN = " --population Sweden --sex male --years 2021";

  @TempDir Path folder;

  private Run onWho(String command) {
    return Product.in(folder).run(command, RealData.path("who"));
  }

  private static double sum(Csv table, String column) {
    return table.rows().stream().mapToDouble(row -> row.number(column)).sum();
  }

  /** Invented: 100 deaths at each age, of which 20 are external in ICD-9 and 40 in ICD-10. */
  private static String inventedDeaths() {
    StringBuilder text =
        new StringBuilder(
            "Country,Admin1,SubDiv,Year,List,Cause,Sex,Frmat" + numbered("Deaths") + "\n");
    for (String country : List.of("9001", "9002")) {
      for (String row :
          List.of(
              "1998,09B,B00=100",
              "1998,09B,B29=80",
              "1998,09B,B50=20",
              "1999,104,AAA=100",
              "1999,104,I64=60",
              "1999,104,W19=40")) {
        String[] sides = row.split("=");
        text.append(
            country
                + ",,,"
                + sides[0]
                + ",1,00,"
                + 24 * Integer.parseInt(sides[1])
                + ("," + sides[1]).repeat(24)
                + ",0\n");
      }
    }
    return text.toString();
  }

  private static String numbered(String name) {
    return IntStream.rangeClosed(1, 26).mapToObj(n -> "," + name + n).collect(Collectors.joining());
  }

  private Path zip(String content, int times) throws IOException {
    Path zip = folder.resolve("deaths.zip");
    byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("Morticd"));
      for (int i = 0; i < times; i++) {
        out.write(bytes);
      }
    }
    return zip;
  }

  @Test
  void swedishMenIn2021HaveTheDeathsCountedFromTheRawRows() {
    Run all = onWho("show" + SWEDISH_MEN);
    assertEquals(46_556, sum(all.table(), "deaths"));
    assertEquals("", all.err());
    Csv external = onWho("show --cause external" + SWEDISH_MEN).table();
    assertEquals(3081, sum(external, "deaths"));
    assertEquals(133, external.by("age").get("20").number("deaths"));
    Csv chapters = onWho("analyse causes" + SWEDISH_MEN).table();
    assertEquals(1208, chapters.by("cause").get("infectious").number("deaths"));
    assertEquals(3111, chapters.by("cause").get("special-codes").number("deaths"));
    assertEquals(0, chapters.by("cause").get("other").number("deaths"));
    assertEquals(1, sum(chapters, "probability"), 1e-12);
  }

  @Test
  void japanIn2021EndsAt85WithItsUnknownAgesSpread() {
    Run run = onWho("show --population 3160 --sex male");
    Csv.Row open = run.table().by("age").get("85");
    assertEquals(738_141, sum(run.table(), "deaths"), 1e-6);
    assertEquals("", open.text("width"));
    assertEquals(2_026_736, open.number("exposure"));
    assertEquals(
        (144_427 + 97_726 + 37_080) * 738_141.0 / (738_141 - 325), open.number("deaths"), 1e-6);
    assertTrue(run.err().contains("unknown age"), run.err());
    assertTrue(run.err().contains("in the open group 85+"), run.err());
  }

  @Test
  void sanMarinoHasNoLifeTableAndIsToldWhy() {
    onWho("analyse life-table --population 4275").assertError(2, "no age detail");
  }

  @Test
  void silerFitsSwedishMaleIntrinsicMortalityInItsAgeGroups() {
    Csv.Row fit = onWho("fit siler --cause intrinsic" + SWEDISH_MEN).table().rows().get(0);
    assertEquals("converged", fit.text("status"));
    assertEquals(24, fit.number("n"));
    assertEquals(0.12, fit.number("beta2"), 0.015);
  }

  @Test
  void removingACauseAgreesWithTheVariabilityOfTheOtherDeaths() {
    Csv.Row removed =
        onWho("analyse causes --cause-groups external" + SWEDISH_MEN).table().rows().get(0);
    Map<String, Csv.Row> ages =
        onWho("analyse variability --without-cause external" + SWEDISH_MEN).table().by("age");
    assertEquals(ages.get("0").number("ex"), removed.number("ex_without"), 1e-9);
    assertEquals(ages.get("10").number("sd"), removed.number("s10_without"), 1e-9);
  }

  @Test
  void notesSurvivePoolingAndConcernOnlyWhatIsSelected() throws IOException {
    Run run =
        Product.in(folder)
            .run(
                "show --population 9002 --cause intrinsic --year-width 2 --age-width 5",
                zip(inventedDeaths(), 1));
    assertEquals(5 * (80 + 60), run.table().rows().get(0).number("deaths"));
    assertTrue(
        run.err().contains("9002, male, 1998-1999: list 09B cannot express infectious"), run.err());
    assertTrue(run.err().contains("no population"), run.err());
    assertFalse(run.err().contains("9001"), run.err());
  }

  @Test
  void theRatiosOfAUsersGroupAreATableAndTheirFileIsInTheProvenance() throws IOException {
    Path groups =
        Files.writeString(
            folder.resolve("mine.csv"),
            "group,lists,codes,note\nfalls,09B,B50,\nfalls,104,W00-W19,\n");
    Csv ratios =
        Product.in(folder)
            .run(
                "show --population 9001 --who-comparability --table comparability --out out",
                zip(inventedDeaths(), 1),
                groups)
            .table();
    assertEquals(2, ratios.by("cause", "age").get("falls,50").number("ratio"));
    assertTrue(Files.readString(folder.resolve("out/provenance.json")).contains("mine.csv"));
  }

  @Test
  void theShippedGroupsCanBeGivenAsTheUsersOwn() throws IOException {
    Run run =
        Product.in(folder)
            .run(
                "show --cause external",
                zip(inventedDeaths(), 1),
                Product.launcher().resolveSibling("cause-groups.csv"));
    assertEquals(2 * 24 * (20 + 40), sum(run.table(), "deaths"));
    assertFalse(run.err().contains("changes"), run.err());
  }

  @Test
  void anArchiveThatExpandsAbsurdlyIsRefusedInASmallHeap() throws IOException {
    Product.in(folder)
        .withEnvironment("GRAUNT_OPTS", "-Xmx64m")
        .run("show", zip("0".repeat(1 << 20), 80))
        .assertError(3, "200 times its packed size");
  }

  @Test
  void aWrongChecksumIsNoticed() throws IOException {
    Path zip = zip(inventedDeaths(), 1);
    byte[] bytes = Files.readAllBytes(zip);
    int directory = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\u0001\u0002");
    bytes[directory + 16] ^= 1;
    Product.in(folder)
        .run("show", Files.write(zip, bytes))
        .assertError(3, "damaged in the archive");
  }

  @Test
  void aLawOfOneCauseWarnsOfTheOpenGroup() {
    String fit = "fit gompertz --cause cerebrovascular" + SWEDISH_MEN;
    assertTrue(onWho(fit + " --ages 50-110").succeeded().err().contains("as if nobody died"));
    assertFalse(onWho(fit + " --ages 50-84").succeeded().err().contains("as if nobody died"));
  }
}
