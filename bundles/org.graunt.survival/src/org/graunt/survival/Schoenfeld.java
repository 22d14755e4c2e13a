package org.graunt.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether the effects that a Cox model holds constant are so (Grambsch and Therneau 1994). */
public final class Schoenfeld {
  private static final int MOST_PERIODS = 10;
  private static final int FEWEST_DEATHS_IN_PERIOD = 10;

  private final Design design;
  private final RiskSets sets;
  private final CoxRows rows;
  private final List<CoxTerm> terms;
  private final PartialLikelihood likelihood;
  private final double[][] information;
  private final Maximum maximum;

  Schoenfeld(
      Design design,
      RiskSets sets,
      CoxRows rows,
      List<CoxTerm> terms,
      PartialLikelihood likelihood,
      double[][] information,
      Maximum maximum) {
    this.design = design;
    this.sets = sets;
    this.rows = rows;
    this.terms = terms;
    this.likelihood = likelihood;
    this.information = information;
    this.maximum = maximum;
  }

  /**
   * The exact score test for adding x g(t): for each covariate with a constant effect, and then for
   * all.
   */
  public List<ChiSquare> tests(TimeScale scale) {
    List<CoxTerm> constant = terms.stream().filter(term -> !term.varies()).toList();
    if (constant.isEmpty()) {
      return List.of();
    }
    double[] trend = scale.at(sets);
    double sum = 0;
    for (int time = 0; time < trend.length; time++) {
      sum += trend[time] * sets.deaths(time);
    }
    for (int time = 0; time < trend.length; time++) {
      trend[time] -= sum / rows.deathRows().length;
    }
    List<CoxTerm> added =
        constant.stream()
            .map(term -> new CoxTerm(term.name(), term.column(), term.function(), trend, true))
            .toList();
    double[] score = likelihood.score(added);
    double[][] cross =
        likelihood.information(added, Stream.concat(terms.stream(), added.stream()).toList());
    Map<String, List<Integer>> byCovariate =
        IntStream.range(0, added.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    j -> design.covariate(added.get(j).column()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<ChiSquare> tests = new ArrayList<>();
    byCovariate.forEach((covariate, own) -> tests.add(test(covariate, own, score, cross)));
    tests.add(test("GLOBAL", IntStream.range(0, added.size()).boxed().toList(), score, cross));
    return tests;
  }

  private ChiSquare test(String name, List<Integer> chosen, double[] score, double[][] cross) {
    int old = terms.size();
    int size = old + chosen.size();
    double[] wideScore = new double[size];
    double[][] wide = new double[size][size];
    for (int a = 0; a < old; a++) {
      System.arraycopy(information[a], 0, wide[a], 0, old);
    }
    for (int a = old; a < size; a++) {
      wideScore[a] = score[chosen.get(a - old)];
      for (int b = 0; b < size; b++) {
        wide[a][b] = cross[chosen.get(a - old)][b < old ? b : old + chosen.get(b - old)];
        wide[b][a] = wide[a][b];
      }
    }
    Sweep inverse = Sweep.of(wide);
    int freedom = Math.max(0, inverse.rank() - old);
    return new ChiSquare(name, freedom == 0 ? Double.NaN : inverse.quadratic(wideScore), freedom);
  }

  /**
   * For each term of a model with constant effects, the mean of its scaled residuals in periods of
   * about equally many deaths, which estimates its effect then.
   */
  public List<List<TimedEffect>> meanResiduals() {
    int total = rows.deathRows().length;
    double[] limits = limits(Math.max(1, Math.min(MOST_PERIODS, total / FEWEST_DEATHS_IN_PERIOD)));
    int[] deaths = new int[limits.length];
    double[] timeSums = new double[limits.length];
    double[][] residuals = new double[limits.length][terms.size()];
    int first = 0;
    while (first < sets.size()) {
      int found = Arrays.binarySearch(limits, sets.time(first));
      int period = found >= 0 ? found : -found - 1;
      int end = endOfRun(first, limits[period]);
      for (int time = first; time < end; time++) {
        timeSums[period] += sets.deaths(time) * sets.time(time);
      }
      deaths[period] += rows.firstDeath()[end] - rows.firstDeath()[first];
      for (int j = 0; j < terms.size(); j++) {
        residuals[period][j] += likelihood.residuals(terms.get(j).column(), first, end);
      }
      first = end;
    }
    Sweep covariance = maximum.covariance().orElseThrow();
    List<List<TimedEffect>> periods =
        Stream.<List<TimedEffect>>generate(ArrayList::new).limit(terms.size()).toList();
    for (int period = 0; period < limits.length; period++) {
      double[] shifts = covariance.solve(residuals[period]);
      double scale = (double) total / deaths[period];
      for (int j = 0; j < terms.size(); j++) {
        Coefficient effect =
            new Coefficient(
                terms.get(j).name(),
                maximum.theta()[j] + scale * shifts[j],
                Math.sqrt(scale * covariance.inverse(j, j)),
                0);
        periods.get(j).add(new TimedEffect(timeSums[period] / deaths[period], effect));
      }
    }
    return periods;
  }

  /** The end of the times that rise from this one up to a limit. */
  private int endOfRun(int first, double limit) {
    int end = first + 1;
    while (end < sets.size() && sets.time(end) <= limit && sets.time(end) > sets.time(end - 1)) {
      end++;
    }
    return end;
  }

  /** The last time of death in each period. */
  private double[] limits(int count) {
    double[] times = new double[rows.deathTimes().length];
    for (int death = 0; death < times.length; death++) {
      times[death] = sets.time(rows.deathTimes()[death]);
    }
    Arrays.sort(times);
    return IntStream.rangeClosed(1, count)
        .mapToDouble(period -> times[(int) ((long) period * times.length / count) - 1])
        .distinct()
        .toArray();
  }
}
