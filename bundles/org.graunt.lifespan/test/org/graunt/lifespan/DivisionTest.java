package org.graunt.lifespan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.graunt.core.data.Population;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DivisionTest {
  @ParameterizedTest
  @CsvSource({
    "Total,true",
    "All races,true",
    "all,true",
    "'',true",
    "All other,false",
    "All others,false",
    "Allier,false",
    "black,false"
  })
  void onlyWordsForEverybodyAreTotals(String value, boolean isTotal) {
    Stratum people =
        new Stratum(Population.of("Invented"), Sex.MALE, Timeline.PERIOD, Map.of("race", value));
    assertEquals(isTotal, new Division("race").isTotal(people.in(YearSpan.of(2000))));
  }
}
