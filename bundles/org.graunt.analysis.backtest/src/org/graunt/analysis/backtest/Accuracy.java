package org.graunt.analysis.backtest;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Averages over one or more checks. */
record Accuracy(List<Check> checks) {
  double bias() {
    return mean(Check::error);
  }

  double mae() {
    return mean(check -> Math.abs(check.error()));
  }

  double rmse() {
    return Math.sqrt(mean(check -> check.error() * check.error()));
  }

  double coverage() {
    return mean(check -> check.isCovered() ? 1 : 0);
  }

  double mean(ToDoubleFunction<Check> figure) {
    return checks.stream().mapToDouble(figure).average().orElseThrow();
  }

  SortedMap<Integer, Accuracy> by(ToIntFunction<Check.Target> group) {
    return checks.stream()
        .collect(
            Collectors.groupingBy(
                check -> group.applyAsInt(check.target()),
                TreeMap::new,
                Collectors.collectingAndThen(Collectors.toList(), Accuracy::new)));
  }
}
