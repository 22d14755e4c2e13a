package org.graunt.importer.hmd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.core.Problem;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;

/**
 * One usable file, read and checked.
 *
 * @param doubt set if it has a single year that stops short of the open age group: the file alone
 *     cannot show whether it was cut on purpose
 */
record HmdFile(List<Series> series, Optional<Problem> doubt) {
  static HmdFile read(Source source, Heading.Usable heading, Context context) throws IOException {
    List<Block> blocks = RowReader.read(source, heading, context);
    BlockChecks.check(source.name(), heading, blocks);
    Map<Block.People, List<Block>> byPeople =
        blocks.stream()
            .collect(
                Collectors.groupingBy(
                    block -> block.key().people(), LinkedHashMap::new, Collectors.toList()));
    boolean pooled = byPeople.keySet().stream().map(Block.People::popName).distinct().count() > 1;
    List<Series> series = new ArrayList<>();
    byPeople.forEach(
        (people, own) -> {
          Population population =
              populationOf(people.popName(), pooled ? "" : heading.title().population());
          List<Sex> sexes =
              heading.kind() == Kind.LIFE_TABLES
                  ? List.of(people.sex().orElseThrow())
                  : heading.header().values().stream()
                      .flatMap(name -> Labels.sex(name).stream())
                      .toList();
          for (int column = 0; column < sexes.size(); column++) {
            Stratum stratum = Stratum.of(population, sexes.get(column), heading.timeline());
            List<Schedule> schedules =
                schedules(stratum, heading.kind(), BlockChecks.inOrderOfTime(own), column);
            Grouping grouping = Grouping.of(schedules, heading.header().isLexis());
            series.add(
                new Series(source.name(), heading.title(), heading.kind(), grouping, schedules));
          }
        });
    return new HmdFile(series, doubt(source.name(), blocks));
  }

  /** Whether the other file was cut to the same ages, which no accident does. */
  boolean isCutLike(HmdFile other) {
    return other.doubt.isPresent()
        && !other.doubt.equals(doubt)
        && firstAges().equals(other.firstAges());
  }

  private List<AgeGroup> firstAges() {
    return series.get(0).schedules().get(0).ages();
  }

  private static Population populationOf(String popName, String titleName) {
    if (popName.isEmpty()) {
      return Populations.named(titleName);
    }
    return Populations.find(popName)
        .orElseGet(() -> new Population(titleName.isEmpty() ? popName : titleName, popName));
  }

  private static List<Schedule> schedules(
      Stratum stratum, Kind kind, List<Block> blocks, int firstColumn) {
    if (kind == Kind.HEADCOUNTS) {
      return Headcounts.schedules(stratum, blocks, firstColumn);
    }
    List<Schedule> schedules = new ArrayList<>();
    for (Block block : blocks) {
      Schedule schedule = Schedule.of(stratum.in(block.time().years()), block.ages());
      for (int i = 0; i < kind.measures().size(); i++) {
        schedule = schedule.with(kind.measures().get(i), block.column(firstColumn + i));
      }
      schedules.add(schedule);
    }
    return schedules;
  }

  private static Optional<Problem> doubt(String file, List<Block> blocks) {
    List<AgeGroup> ages = blocks.get(0).ages();
    AgeGroup last = ages.get(ages.size() - 1);
    if (blocks.size() > 1 || ages.get(0).start() > 0 || last.isOpen()) {
      return Optional.empty();
    }
    return Optional.of(
        new Problem(
            file,
            blocks.get(0).lastLine(),
            "The file looks truncated: its only year stops at age "
                + last
                + ", short of the open age group; download it again, and select ages with the"
                + " option ages."));
  }
}
