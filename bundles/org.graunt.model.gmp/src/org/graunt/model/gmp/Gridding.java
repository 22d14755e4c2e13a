package org.graunt.model.gmp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.graunt.core.ComputationException;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.YearSpan;

/** Pools one stratum's selected schedules into a {@link Grid}, and says what it did. */
final class Gridding {
  private static final int PAPER_WIDTH = 5;
  private static final int PAPER_FIRST_AGE = 50;
  private static final int PAPER_END_AGE = 100;
  private static final int YOUNGEST_AGE = 30;
  private static final int LEAST_AGE_GROUPS = 4;

  private final List<Schedule> schedules;
  private final GmpOptions options;
  private final List<String> clauses;
  private final boolean takesPaperAges;
  private final List<AgeGroup> sourceAges;

  /** The clauses get what the user should know. */
  Gridding(List<Schedule> selected, Dataset data, GmpOptions options, List<String> clauses) {
    this.options = options;
    this.clauses = clauses;
    schedules =
        selected.stream().filter(one -> one.key().year() >= options.firstYear().orElse(0)).toList();
    List<AgeGroup> closed =
        schedules.stream()
            .flatMap(one -> one.ages().stream())
            .filter(age -> !age.isOpen())
            .distinct()
            .sorted(Comparator.comparingInt(AgeGroup::start))
            .toList();
    List<AgeGroup> old =
        closed.stream()
            .filter(age -> age.start() >= PAPER_FIRST_AGE && age.end() <= PAPER_END_AGE)
            .toList();
    takesPaperAges =
        !old.isEmpty()
            && old.size() < closed.size()
            && schedules.stream().allMatch(one -> hasAllAges(one, data));
    sourceAges = takesPaperAges ? old : closed;
  }

  /**
   * Pools the data.
   *
   * @throws ComputationException with a clause, if too little is left to fit
   */
  Grid grid() {
    if (schedules.isEmpty()) {
      throw new ComputationException(
          "no selected year is as late as fit-from; choose an earlier one");
    }
    int ageWidth = sourceAges.stream().mapToInt(age -> (int) age.width()).max().orElse(1);
    int yearWidth =
        schedules.stream().mapToInt(one -> one.key().years().width()).max().orElseThrow();
    int width = width(ArithmeticUtils.lcm(ageWidth, yearWidth));
    List<AgeGroup> ages = ages(width);
    List<Schedule> periods = periods(width, ages);
    if (periods.isEmpty()) {
      throw new ComputationException(
          "no age group of "
              + width
              + " years has deaths and all its ages; select an unbroken range of ages");
    }
    Grid grid = new Grid(width, ages, periods);
    if (takesPaperAges || width != ageWidth || width != yearWidth) {
      clauses.add(
          "the fit takes ages "
              + ages.get(0).start()
              + "-"
              + (int) (ages.get(ages.size() - 1).end() - 1)
              + " and the years "
              + grid.years()
              + " in "
              + width
              + "-year groups and periods; the options ages, years and cell-width change that");
    }
    reportAgesLeftOut(ages);
    return grid;
  }

  private int width(int least) {
    int width = options.width().orElse(least == 1 ? PAPER_WIDTH : least);
    if (width % least != 0) {
      throw new UsageException(
          "The age groups and periods of "
              + schedules.get(0).key().stratum()
              + " do not fit into a cell-width of "
              + width
              + "; choose a multiple of "
              + least
              + ".");
    }
    return width;
  }

  private List<AgeGroup> ages(int width) {
    int first = sourceAges.isEmpty() ? 0 : sourceAges.get(0).start();
    int count =
        (int) (sourceAges.stream().mapToDouble(AgeGroup::end).max().orElse(0) - first) / width;
    if (count < LEAST_AGE_GROUPS) {
      throw new ComputationException(
          "the model needs "
              + LEAST_AGE_GROUPS
              + " closed age groups of "
              + width
              + " years; select more ages, or a smaller cell-width");
    }
    return IntStream.range(0, count).mapToObj(i -> AgeGroup.of(first + i * width, width)).toList();
  }

  private void reportAgesLeftOut(List<AgeGroup> ages) {
    int end = (int) ages.get(ages.size() - 1).end();
    if (!takesPaperAges
        && schedules.stream().anyMatch(one -> one.ages().get(one.size() - 1).end() > end)) {
      clauses.add("the ages from " + end + " fill no closed group and are left out");
    }
    if (ages.get(0).start() < YOUNGEST_AGE) {
      clauses.add(
          "the model describes old age, and ages below "
              + YOUNGEST_AGE
              + " are selected; Horiuchi and Wilmoth take 50-99");
    }
  }

  private List<Schedule> periods(int width, List<AgeGroup> ages) {
    // Grouped files can begin with a short period, which is out of step with the others.
    int origin =
        Collections.max(schedules, Comparator.comparingInt(one -> one.key().years().width()))
            .key()
            .year();
    if (origin > schedules.get(0).key().year()) {
      clauses.add("the years before " + origin + " fill no period and are left out");
    }
    NavigableMap<Integer, List<Schedule>> byStart =
        schedules.stream()
            .filter(one -> one.key().year() >= origin)
            .collect(
                Collectors.groupingBy(
                    one -> origin + (one.key().year() - origin) / width * width,
                    TreeMap::new,
                    Collectors.toList()));
    if (yearsIn(byStart.lastEntry().getValue()) < width
        && byStart.values().stream().anyMatch(members -> yearsIn(members) == width)) {
      List<Schedule> last = byStart.pollLastEntry().getValue();
      clauses.add(
          "the years from " + last.get(0).key().year() + " fill no period and are left out");
    }
    List<Schedule> periods = new ArrayList<>();
    List<String> incomplete = new ArrayList<>();
    byStart.forEach(
        (first, members) -> {
          Schedule period = pooled(first, members, ages);
          if (period.key().years().width() > width) {
            throw new UsageException(
                "The period "
                    + members.get(members.size() - 1).key()
                    + " does not fit into periods of "
                    + width
                    + " years from "
                    + origin
                    + "; select other years.");
          }
          if (Arrays.stream(period.values(Measure.RATE)).anyMatch(rate -> rate > 0)) {
            periods.add(period);
            if (yearsIn(members) < width) {
              incomplete.add(first.toString());
            }
          }
        });
    if (!incomplete.isEmpty()) {
      clauses.add(
          "the periods from "
              + String.join(", ", incomplete)
              + " lack some of their "
              + width
              + " years, and those present stand for them");
    }
    return periods;
  }

  private static int yearsIn(List<Schedule> members) {
    return members.stream().mapToInt(one -> one.key().years().width()).sum();
  }

  private static Schedule pooled(int first, List<Schedule> members, List<AgeGroup> ages) {
    ScheduleKey last = members.get(members.size() - 1).key();
    Schedule period =
        Schedule.of(last.stratum().in(new YearSpan(first, last.years().last())), ages);
    for (Measure measure : List.of(Measure.DEATHS, Measure.EXPOSURE)) {
      period =
          period.with(
              measure,
              ages.stream()
                  .mapToDouble(
                      age -> members.stream().mapToDouble(one -> sum(one, measure, age)).sum())
                  .toArray());
    }
    return period;
  }

  /** NaN unless the schedule's groups fill the wider one. */
  private static double sum(Schedule schedule, Measure measure, AgeGroup wide) {
    List<AgeGroup> ages = schedule.ages();
    double sum = 0;
    double covered = 0;
    for (int i = 0; i < ages.size(); i++) {
      if (ages.get(i).start() >= wide.start() && ages.get(i).end() <= wide.end()) {
        sum += schedule.value(measure, i);
        covered += ages.get(i).width();
      }
    }
    return covered < wide.width() ? Double.NaN : sum;
  }

  /** Whether the user has left the range of ages as the source has it. */
  private static boolean hasAllAges(Schedule schedule, Dataset data) {
    List<AgeGroup> all = data.whole(schedule.key()).orElse(schedule).ages();
    List<AgeGroup> ages = schedule.ages();
    return ages.get(0).start() == all.get(0).start()
        && Double.compare(ages.get(ages.size() - 1).end(), all.get(all.size() - 1).end()) == 0;
  }
}
