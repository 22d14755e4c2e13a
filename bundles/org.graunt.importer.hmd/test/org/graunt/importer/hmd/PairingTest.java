package org.graunt.importer.hmd;

import static org.graunt.importer.hmd.Invented.DEATHS;
import static org.graunt.importer.hmd.Invented.EXPOSURES;
import static org.graunt.importer.hmd.Invented.LIFE_TABLE;
import static org.graunt.importer.hmd.Invented.RELEASE;
import static org.graunt.importer.hmd.Invented.contents;
import static org.graunt.importer.hmd.Invented.file;
import static org.graunt.importer.hmd.Invented.grid;
import static org.graunt.importer.hmd.Invented.problems;
import static org.graunt.importer.hmd.Invented.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.graunt.core.Problem;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Options;
import org.junit.jupiter.api.Test;

class PairingTest {
  private static final String BIRTHS =
      "Utopia, Births (1-year)" + RELEASE + "Year Female Male Total\n2000 1 2 3\n";

  private static void assertFirst(Dataset data, Measure measure, double... expected) {
    assertArrayEquals(expected, data.schedules().get(0).values(measure), 1e-12);
  }

  private static void assertWarns(Dataset data, String words) {
    assertEquals(1, data.warnings().size(), data.warnings().toString());
    assertTrue(data.warnings().get(0).contains(words), data.warnings().get(0));
  }

  @Test
  void deathsAndExposuresPairWithoutAWarning() throws IOException {
    Dataset data = read(EXPOSURES, DEATHS);
    assertEquals(6, data.schedules().size());
    assertFirst(data, Measure.DEATHS, 10, 11, 12, 13);
    assertFirst(data, Measure.EXPOSURE, 1000, 1001, 1002, 1003);
    assertEquals(List.of(), data.warnings());
  }

  @Test
  void eachIsPooledWhereTheOtherIsCoarser() throws IOException {
    Dataset data =
        read(
            grid("Utopia, Deaths (period 5x1)", "2000 2001", "0 1-2 3+", 10),
            grid("Utopia, Exposure to risk (period 1x5)", "2000-2001", "0 1 2 3+", 1000));
    assertEquals(new YearSpan(2000, 2001), data.schedules().get(0).key().years());
    assertFirst(data, Measure.DEATHS, 20, 22, 24);
    assertFirst(data, Measure.EXPOSURE, 1000, 2003, 1003);
    assertEquals(List.of(), data.warnings());
  }

  @Test
  void aGroupThatIsOnlyPartlyCoveredIsNotPooled() {
    String exposures = grid("Utopia, Exposure to risk (period 1x5)", "2000-2004", "0 1 2 3+", 1000);
    assertTrue(problems(DEATHS, exposures).get(0).cause().contains("no years and ages in common"));
  }

  @Test
  void differentYearsAgesAndReleasesAreNamed() throws IOException {
    assertWarns(read(DEATHS, EXPOSURES.replace("2001", "2002")), "left out: 2001-2002");
    assertWarns(read(DEATHS, EXPOSURES.replace("3+", "3")), "different ages");
    assertWarns(read(DEATHS, EXPOSURES.replace("Jan", "Feb")), "different releases");
  }

  @Test
  void twoPopulationsDoNotPair() throws IOException {
    Dataset data = read(DEATHS, EXPOSURES.replace("Utopia", "Erewhon"));
    assertTrue(data.schedules().stream().noneMatch(Schedule::hasCounts));
    assertEquals(2, data.warnings().size());
  }

  @Test
  void ratesAndExposuresGiveDeaths() throws IOException {
    Dataset data =
        read(
            file(
                "Utopia, Death rates (cohort 1x1)",
                "1900 0 0.5 0 0\n1900 1 . . .\n1900 2+ . . .\n"),
            file(
                "Utopia, Exposure to risk (cohort 1x1)",
                "1900 0 8 0 0\n1900 1 0 0 0\n1900 2+ . . .\n"));
    assertEquals(Timeline.COHORT, data.schedules().get(0).key().stratum().timeline());
    assertFirst(data, Measure.DEATHS, 4, 0, Double.NaN);
  }

  @Test
  void deathsAndRatesGiveExposuresWhereSomebodyDied() throws IOException {
    Dataset data =
        read(
            file("Utopia, Death rates (period 1x1)", "1900 0 0.5 0 0\n1900 1+ 0 0 0\n"),
            file("Utopia, Deaths (1x1)", "1900 0 8 0 0\n1900 1+ 0 0 0\n"));
    assertFirst(data, Measure.EXPOSURE, 16, Double.NaN);
    assertFirst(data, Measure.RATE, 0.5, 0);
  }

  @Test
  void ratesAreNeverSummed() throws IOException {
    Dataset data =
        read(
            grid("Utopia, Death rates (period 1x1)", "2000", "0 1 2 3+", 0.5),
            grid("Utopia, Exposure to risk (period 5x1)", "2000", "0 1-2 3+", 1000));
    assertFirst(data, Measure.RATE, 0.5, 1.5, 2.5, 3.5);
    assertFalse(data.schedules().get(0).hasCounts());
  }

  @Test
  void exposureFromPopulationSizesKeepsToOneTerritory() throws IOException {
    Dataset data =
        read(
            file(
                "Utopia, Population size (abridged)",
                "2000 0+ 10 0 0\n2001- 0+ 20 0 0\n2001+ 0+ 100 0 0\n2002 0+ 200 0 0\n"));
    List<Schedule> females = data.schedules().subList(0, 3);
    assertEquals(
        List.of(10.0, 100.0, 200.0),
        females.stream().map(year -> year.value(Measure.HEADCOUNT, 0)).toList());
    assertEquals(
        List.of(15.0, 150.0, Double.NaN),
        females.stream().map(year -> year.value(Measure.EXPOSURE, 0)).toList());
    assertWarns(data, "approximated");
  }

  @Test
  void trianglesAreSummedAndNoneMayBeAbsent() throws IOException {
    String lexis =
        "Utopia, Deaths (Lexis triangle)"
            + RELEASE
            + "Year Age Cohort Female Male Total\n"
            + "2000 0 2000 5 1 6\n"
            + "2000 0 1999 2 1 3\n"
            + "2000 1+ . 4 1 5\n";
    assertFirst(read(lexis), Measure.DEATHS, 7, 4);
    assertEquals(4, problems(lexis.replace("2000 0 1999 2 1 3\n", "")).get(0).line());
    assertEquals(5, problems(lexis.replace("1999", "2000")).get(0).line());
  }

  @Test
  void aWholeFolderGivesTheFinestCountsAndOneWarning() throws IOException {
    Dataset data =
        read(
            grid("Utopia, Deaths (period 5x5)", "2000-2001", "0 1-2 3+", 1),
            BIRTHS,
            "PopName,Area,Year,Sex,Age,RefCode,Deaths,LDB\n",
            grid("Utopia, Population size (1-year)", "2000 2001", "0 1 2 3+", 5),
            LIFE_TABLE.replace(", Total Population", ""),
            EXPOSURES,
            DEATHS);
    assertEquals(contents(read(DEATHS, EXPOSURES)), contents(data));
    assertWarns(data, "6.txt and 5.txt");
  }

  @Test
  void theOptionChoosesLifeTables() throws IOException {
    Options lifeTables = Options.NONE.with("hmd-content", "life-tables");
    Dataset data = read(lifeTables, DEATHS, EXPOSURES, LIFE_TABLE);
    assertEquals(
        "Utopia, Total Population, female, 2000", data.schedules().get(0).key().toString());
    assertFirst(data, Measure.SURVIVORS, 100000, 90000);
    assertFirst(data, Measure.YEARS_LIVED, 95000, 180000);
    assertThrows(UsageException.class, () -> read(lifeTables, DEATHS));
  }

  @Test
  void copiesMustAgree() throws IOException {
    assertEquals(List.of(), read(DEATHS, DEATHS, EXPOSURES).warnings());
    List<Problem> found = problems(DEATHS, DEATHS.replace("11.00", "11.01"));
    assertEquals(1, found.size());
    assertTrue(found.get(0).toString().matches("1.txt.*0.txt.*"));
  }

  @Test
  void aPooledFilePairsWithACountrysOwn() throws IOException {
    String pooled =
        "Deaths (period 1x1), "
            + RELEASE
            + "PopName Year Age Female Male Total\nSWE 2000 0+ 1 2 3\nNOR 2000 0+ 4 5 9\n";
    Schedule sweden =
        read(pooled, grid("Sweden, Exposure to risk (period 1x1)", "2000", "0+", 50))
            .schedules()
            .get(0);
    assertEquals(new Population("Sweden", "SWE"), sweden.key().stratum().population());
    assertEquals(0.02, sweden.value(Measure.RATE, 0));
  }

  @Test
  void theUsDatabasesCsvNeedsNoTitle() throws IOException {
    Dataset data =
        read("PopName,Sex,Year,Age,mx,qx,ax,lx,dx,Lx,Tx,ex\nZZ,m,2000,0+,0.5,1,2,10,10,20,20,2\n");
    assertEquals("ZZ, male, 2000", data.schedules().get(0).key().toString());
    assertFirst(data, Measure.EX, 2);
  }

  @Test
  void anUnusableFileIsAnErrorAloneAndAWarningBesideOthers() throws IOException {
    String page = "<!DOCTYPE html><title>Log in</title>";
    assertTrue(problems(BIRTHS).get(0).cause().contains("births"));
    assertTrue(problems(page).get(0).cause().contains("login page"));
    assertWarns(read(DEATHS, EXPOSURES, page), "2.txt");
  }
}
