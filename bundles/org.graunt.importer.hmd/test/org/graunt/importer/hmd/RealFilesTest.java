package org.graunt.importer.hmd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the importer against the HMD's own files, by comparing files that should agree. */
class RealFilesTest {
  private static Dataset read(String... paths) throws IOException {
    String root = System.getenv().getOrDefault("GRAUNT_TEST_DATA", "");
    assumeTrue(
        !root.isEmpty(), "GRAUNT_TEST_DATA is not set, so the real HMD files are not tested.");
    HmdImporter importer = new HmdImporter();
    List<Source> sources = new ArrayList<>();
    for (String path : paths) {
      try (Stream<Path> files = Files.walk(Path.of(root, path))) {
        files.filter(Files::isRegularFile).sorted().map(Source::of).forEach(sources::add);
      }
    }
    for (Source source : sources) {
      assertTrue(importer.recognises(source), source.name());
    }
    return importer.read(sources, Options.NONE, Context.standard());
  }

  @Test
  void everyCountryLoadsWithItsCodeAndNoWarning() throws IOException {
    Dataset data = read("hmd");
    assertEquals(List.of(), data.warnings());
    assertEquals(17 * 3, data.surfaces().size());
    assertTrue(
        data.schedules().stream()
            .allMatch(schedule -> schedule.hasCounts() && schedule.size() == 111));
    assertTrue(
        data.surfaces().keySet().stream()
            .allMatch(stratum -> stratum.population().code().matches("[A-Z_]+")));
  }

  @ParameterizedTest
  @CsvSource({
    "hmd-life-tables,0",
    "hmd-formats/cohort,0",
    "hmd-formats/grouped,1",
    "hmd-formats/japanese-database,0",
    "hmd-formats/lexis,1",
    "hmd-formats/population,1",
    "hmd-formats/rates-only,0",
    "hmd-formats/v5,1"
  })
  void everyLayoutLoads(String folder, int warnings) throws IOException {
    assertEquals(warnings, read(folder).warnings().size());
  }

  @Test
  void pooledCountsGiveThePublishedRates() throws IOException {
    Dataset published = read("hmd-formats/grouped/Mx_5x10.txt");
    for (Schedule pooled : read("hmd-formats/grouped").schedules()) {
      Schedule expected = published.whole(pooled.key()).orElseThrow();
      assertEquals(expected.ages(), pooled.ages());
      // Rates have six decimals; above age 95 the rounding of exposures matters more.
      for (int i = 0; pooled.ages().get(i).start() < 95; i++) {
        assertEquals(expected.value(Measure.RATE, i), pooled.value(Measure.RATE, i), 1e-5);
      }
    }
  }

  @Test
  void approximatedExposureIsNearTheRealOneAcrossATerritorialChange() throws IOException {
    Dataset real = read("hmd/BEL");
    for (Schedule approximated : read("hmd-formats/population").schedules()) {
      if (approximated.key().year() == 1924 || approximated.key().year() == 1925) {
        double expected = real.whole(approximated.key()).orElseThrow().value(Measure.EXPOSURE, 40);
        // Tighter than the change of territory, so that the wrong side of it would fail.
        assertEquals(expected, approximated.value(Measure.EXPOSURE, 40), 0.002 * expected);
      }
    }
  }
}
