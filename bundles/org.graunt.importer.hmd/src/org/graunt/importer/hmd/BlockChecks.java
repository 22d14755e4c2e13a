package org.graunt.importer.hmd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Timeline;

/** Finds what is wrong between rows: repeats, overlaps, absent rows and an early end. */
final class BlockChecks {
  private final String file;
  private final Heading.Usable heading;
  private final int lastLine;
  private final List<Problem> problems = new ArrayList<>();

  private BlockChecks(String file, Heading.Usable heading, int lastLine) {
    this.file = file;
    this.heading = heading;
    this.lastLine = lastLine;
  }

  /** Throws a DataException unless the blocks are sound. */
  static void check(String file, Heading.Usable heading, List<Block> blocks) {
    BlockChecks checks =
        new BlockChecks(
            file, heading, blocks.stream().mapToInt(Block::lastLine).max().orElseThrow());
    blocks.forEach(checks::checkRepeats);
    checks.checkYears(blocks);
    // A row with the wrong age or year would be reported again as absent from its own place.
    if (checks.problems.isEmpty()) {
      checks.checkCompleteness(blocks);
    }
    if (!checks.problems.isEmpty()) {
      checks.problems.sort(Comparator.comparingInt(Problem::line));
      throw new DataException(checks.problems);
    }
  }

  private void checkRepeats(Block block) {
    List<Block.Row> rows = block.rows();
    Block.Row widest = rows.get(0);
    for (int i = 1; i < rows.size(); i++) {
      Block.Row row = rows.get(i);
      if (row.age().start() >= widest.age().end()) {
        widest = row;
      } else if (!row.age().equals(widest.age())) {
        report(
            row.line(),
            "Age "
                + row.age()
                + " of "
                + block.time()
                + " overlaps age "
                + widest.age()
                + " on line "
                + widest.line()
                + "; keep only one of them.");
      } else if (row.cohort().equals(widest.cohort())
          || i > 1 && rows.get(i - 2).age().equals(row.age())) {
        report(
            row.line(),
            "Age "
                + row.age()
                + " of "
                + block.time()
                + " is a duplicate of line "
                + widest.line()
                + "; keep only one of them.");
      }
    }
  }

  private void checkYears(List<Block> blocks) {
    Map<Block.People, Block> latest = new HashMap<>();
    for (Block block : inOrderOfTime(blocks)) {
      Block before = latest.put(block.key().people(), block);
      if (before != null && overlap(before.time(), block.time())) {
        report(
            block.firstLine(),
            "The year "
                + block.time()
                + " overlaps "
                + before.time()
                + " on line "
                + before.firstLine()
                + "; keep only one of them.");
      }
    }
  }

  static List<Block> inOrderOfTime(List<Block> blocks) {
    return blocks.stream()
        .sorted(
            Comparator.comparingInt((Block block) -> block.time().years().first())
                .thenComparing(block -> block.time().territory()))
        .toList();
  }

  private static boolean overlap(Labels.Time earlier, Labels.Time later) {
    return later.years().first() <= earlier.years().last()
        && !(earlier.territory() == Labels.Territory.BEFORE
            && later.territory() == Labels.Territory.AFTER);
  }

  /** How many blocks have each list of ages. */
  private static Map<List<AgeGroup>, Integer> countAges(List<Block> blocks) {
    Map<List<AgeGroup>, Integer> counts = new LinkedHashMap<>();
    int runStart = 0;
    for (int i = 1; i <= blocks.size(); i++) {
      // Hashing a list costs far more than seeing that it is the one before.
      if (i == blocks.size() || !blocks.get(i).ages().equals(blocks.get(runStart).ages())) {
        counts.merge(blocks.get(runStart).ages(), i - runStart, Integer::sum);
        runStart = i;
      }
    }
    return counts;
  }

  private void checkCompleteness(List<Block> blocks) {
    Map<List<AgeGroup>, Integer> counts = countAges(blocks);
    List<AgeGroup> usual =
        Collections.max(
            counts.keySet(),
            Comparator.<List<AgeGroup>, Integer>comparing(counts::get).thenComparing(List::size));
    // Cohorts that are not seen at every age may have lost the empty rows at either end.
    boolean ragged =
        heading.timeline() == Timeline.COHORT
            && counts.size() > 2
            && counts.keySet().stream()
                .allMatch(ages -> Collections.indexOfSubList(everyAge(counts.keySet()), ages) >= 0);
    for (Block block : blocks) {
      List<AgeGroup> ages = block.ages();
      List<Block.Row> lone = heading.header().isLexis() ? loneTriangles(block) : List.of();
      boolean endsEarly =
          !ragged && ages.size() < usual.size() && usual.subList(0, ages.size()).equals(ages);
      if (block.lastLine() == lastLine
          && (endsEarly || lone.stream().anyMatch(row -> row.line() == lastLine))) {
        report(
            lastLine,
            "The file is truncated: "
                + block.time()
                + " stops at age "
                + ages.get(ages.size() - 1)
                + " and is incomplete; download it again.");
        continue;
      }
      if (!ragged && !ages.equals(usual)) {
        reportOddAges(block, usual);
      }
      for (Block.Row row : lone) {
        report(
            row.line(),
            "Age "
                + row.age()
                + " of "
                + block.time()
                + " has only one of its two Lexis triangles; restore the other.");
      }
    }
  }

  private void reportOddAges(Block block, List<AgeGroup> usual) {
    List<AgeGroup> ages = block.ages();
    for (Block.Row row : block.rows()) {
      if (!usual.contains(row.age())) {
        report(
            row.line(),
            block.time()
                + " has age "
                + row.age()
                + ", which the other years lack; give every year the same ages.");
        return;
      }
    }
    AgeGroup absent = usual.stream().filter(age -> !ages.contains(age)).findFirst().orElseThrow();
    int line =
        block.rows().stream()
            .filter(row -> row.age().start() > absent.start())
            .mapToInt(Block.Row::line)
            .findFirst()
            .orElseGet(block::lastLine);
    report(
        line,
        block.time()
            + " has no row for age "
            + absent
            + ", which the other years have; restore it, with '.' for missing values.");
  }

  private static List<AgeGroup> everyAge(Set<List<AgeGroup>> lists) {
    return lists.stream()
        .flatMap(List::stream)
        .distinct()
        .sorted(Comparator.comparingInt(AgeGroup::start))
        .toList();
  }

  private static List<Block.Row> loneTriangles(Block block) {
    Map<AgeGroup, Long> counts =
        block.rows().stream().collect(Collectors.groupingBy(Block.Row::age, Collectors.counting()));
    return block.rows().stream()
        .filter(row -> !row.age().isOpen() && counts.get(row.age()) == 1)
        .toList();
  }

  private void report(int line, String cause) {
    problems.add(new Problem(file, line, cause));
  }
}
