package org.graunt.analysis.difference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.Population;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.result.Remarks;
import org.junit.jupiter.api.Test;

class PairTest {
  private static ScheduleKey key(String population, Sex sex, int year) {
    return Stratum.of(new Population(population + "land", population), sex, Timeline.PERIOD)
        .in(YearSpan.of(year));
  }

  private static List<ScheduleKey> keys(List<String> populations, int... years) {
    return populations.stream()
        .flatMap(
            name ->
                Stream.of(Sex.values())
                    .flatMap(sex -> IntStream.of(years).mapToObj(year -> key(name, sex, year))))
        .toList();
  }

  @Test
  void byDefaultYearsComeBeforePopulationsAndThoseBeforeSexes() {
    List<Pair> byYear = Pair.usual(keys(List.of("A", "B"), 1990, 1995, 2000));
    assertEquals(6, byYear.size());
    assertEquals(new Pair(key("A", Sex.FEMALE, 1990), key("A", Sex.FEMALE, 2000)), byYear.get(0));
    assertEquals(
        new Pair(key("A", Sex.FEMALE, 2000), key("C", Sex.FEMALE, 2000)),
        Pair.usual(keys(List.of("A", "B", "C"), 2000)).get(1));
    assertEquals(
        List.of(new Pair(key("A", Sex.FEMALE, 2000), key("A", Sex.MALE, 2000))),
        Pair.usual(keys(List.of("A"), 2000)));
  }

  @Test
  void sidesMayDifferInSeveralRespectsNamedInAnyOrder() {
    List<Pair> pairs =
        Pair.named(
            Pair.parseSides("b:1990,2000:Aland"),
            keys(List.of("A", "B"), 1990, 2000),
            new Remarks());
    assertEquals(3, pairs.size());
    assertEquals(new Pair(key("B", Sex.MALE, 1990), key("A", Sex.MALE, 2000)), pairs.get(1));
  }

  @Test
  void aYearThatOnlyOneSideHasIsRemarkedOn() {
    Remarks remarks = new Remarks();
    List<ScheduleKey> keys =
        List.of(key("A", Sex.MALE, 1990), key("A", Sex.MALE, 2000), key("B", Sex.MALE, 2000));
    assertEquals(1, Pair.named(Pair.parseSides("A,B"), keys, remarks).size());
    assertEquals(
        List.of("Aland, male, 1990: the other side has no data, so there is no gap."),
        remarks.sentences());
  }
}
