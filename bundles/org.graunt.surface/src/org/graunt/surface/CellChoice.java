package org.graunt.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.option.Ranges;

/** Leaves out the ages, periods and cohorts whose terms would have no finite estimate. */
final class CellChoice {
  private final Observations all;
  private final Design design;
  private final boolean[] ages;
  private final boolean[] periods;
  private final boolean[] cohorts;
  private final int firstCohort;
  private final List<String> remarks = new ArrayList<>();

  /** Also leaves out the groups below an age, and a number of cohorts at each end. */
  CellChoice(Observations all, Design design, int firstAge, int clipped) {
    this.all = all;
    this.design = design;
    ages = new boolean[all.ages().size()];
    periods = new boolean[all.periods().size()];
    firstCohort = all.cohort(0, ages.length - 1);
    cohorts = new boolean[all.cohort(periods.length - 1, 0) - firstCohort + 1];
    Arrays.fill(periods, true);
    for (int x = 0; x < ages.length; x++) {
      AgeGroup age = all.ages().get(x);
      ages[x] = age.start() >= firstAge && (design.takesOpenGroup() || !age.isOpen());
    }
    if (!design.takesOpenGroup() && all.ages().get(ages.length - 1).isOpen()) {
      remarks.add("the open age group has no one age or cohort, so it is left out of the fit");
    }
    clip(clipped);
    prune();
  }

  boolean keeps(int period, int age) {
    return ages[age]
        && periods[period]
        && all.exposure(period, age) > 0
        && cohorts[all.cohort(period, age) - firstCohort];
  }

  List<String> remarks() {
    return remarks;
  }

  private void clip(int count) {
    BitSet present = new BitSet();
    for (int t = 0; t < periods.length; t++) {
      for (int x = 0; x < ages.length; x++) {
        if (ages[x]) {
          present.set(all.cohort(t, x) - firstCohort);
        }
      }
    }
    int[] inOrder = present.stream().toArray();
    for (int i = count; i < inOrder.length - count; i++) {
      cohorts[inOrder[i]] = true;
    }
  }

  private void prune() {
    BitSet thinAges = new BitSet();
    BitSet thinPeriods = new BitSet();
    BitSet thinCohorts = new BitSet();
    boolean changed = true;
    // Leaving out an age can leave a cohort without deaths, and the other way round.
    while (changed) {
      int[] byAge = new int[ages.length];
      int[] byPeriod = new int[periods.length];
      int[] byCohort = new int[cohorts.length];
      for (int t = 0; t < periods.length; t++) {
        for (int x = 0; x < ages.length; x++) {
          if (keeps(t, x) && all.deaths(t, x) > 0) {
            byAge[x]++;
            byPeriod[t]++;
            byCohort[all.cohort(t, x) - firstCohort]++;
          }
        }
      }
      changed = drop(ages, byAge, design.fewestPeriodsWithDeaths(), thinAges);
      changed |= drop(periods, byPeriod, design.indexes().size(), thinPeriods);
      changed |= drop(cohorts, byCohort, design.cohortTerms() ? 1 : 0, thinCohorts);
    }
    remark(
        thinAges.stream().map(x -> all.ages().get(x).start()),
        "the ages %s have deaths in under three periods, so they are left out of the fit, and"
            + " their rates move with those of the nearest fitted age");
    remark(
        thinPeriods.stream().map(t -> all.periods().get(t).year()),
        "the years %s have deaths at too few ages, so they are left out of the fit");
    remark(
        thinCohorts.stream().map(c -> c + firstCohort).filter(cohort -> cohort >= 0),
        "the cohorts %s have no deaths at the fitted ages, so they are left out of the fit");
  }

  private static boolean drop(boolean[] kept, int[] cellsWithDeaths, int fewest, BitSet dropped) {
    boolean any = false;
    for (int i = 0; i < kept.length; i++) {
      if (kept[i] && cellsWithDeaths[i] < fewest) {
        kept[i] = false;
        dropped.set(i);
        any = true;
      }
    }
    return any;
  }

  private void remark(IntStream values, String clause) {
    String listed = Ranges.of(values).toString();
    if (!listed.isEmpty()) {
      remarks.add(clause.formatted(listed));
    }
  }
}
