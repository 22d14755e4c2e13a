package org.graunt.model.gmp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.graunt.aging.AgingRate;
import org.graunt.core.fit.FrailtySurfaces;

/**
 * How well fitted values meet weighted observations: the statistics of Horiuchi and Wilmoth's Table
 * 2.
 */
record Agreement(List<Pair> pairs) {
  record Pair(double weight, double observed, double fitted) {}

  static Agreement ofLogRates(SurfaceFit fit) {
    return new Agreement(
        fit.surface().cells().stream()
            .filter(cell -> cell.rate() > 0)
            .map(cell -> new Pair(cell.deaths(), Math.log(cell.rate()), Math.log(cell.fitted())))
            .toList());
  }

  static Agreement ofAgingRates(SurfaceFit fit) {
    List<Pair> pairs = new ArrayList<>();
    for (List<FrailtySurfaces.Cell> period : fit.periods()) {
      List<AgingRate> observed = SurfaceFit.observedAging(period);
      List<AgingRate> fitted = SurfaceFit.fittedAging(period);
      for (int i = 0; i < observed.size(); i++) {
        if (observed.get(i).isKnown()) {
          pairs.add(
              new Pair(
                  Math.pow(observed.get(i).standardError(), -2),
                  observed.get(i).value(),
                  fitted.get(i).value()));
        }
      }
    }
    return new Agreement(pairs);
  }

  double rootMeanSquare() {
    return Math.sqrt(loss() / sum(Pair::weight));
  }

  /**
   * The paper's percentage: of the variance of the observations once each is multiplied by the root
   * of its weight.
   */
  double percentExplained() {
    ToDoubleFunction<Pair> weighted = pair -> Math.sqrt(pair.weight()) * pair.observed();
    double mean = sum(weighted) / pairs.size();
    return 100 * (1 - loss() / sum(pair -> Math.pow(weighted.applyAsDouble(pair) - mean, 2)));
  }

  /** The usual weighted R squared, which gives no credit for the variation of the weights. */
  double determination() {
    double mean = sum(pair -> pair.weight() * pair.observed()) / sum(Pair::weight);
    return 1 - loss() / sum(pair -> pair.weight() * Math.pow(pair.observed() - mean, 2));
  }

  private double loss() {
    return sum(pair -> pair.weight() * Math.pow(pair.observed() - pair.fitted(), 2));
  }

  private double sum(ToDoubleFunction<Pair> term) {
    return pairs.stream().mapToDouble(term).sum();
  }
}
