package org.graunt.surface.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Parameter;
import org.graunt.core.surface.FittedSurface;

/** A law's fits to successive periods as a surface, whose indexes are the law's parameters. */
final class LawSurface implements FittedSurface {
  /**
   * So few get here that the rate of one year can stand for the open group, which is slow to
   * integrate.
   */
  private static final int OPEN_AGE = 120;

  private static final int OLDEST_JUDGED = 110;

  private final List<FittedLaw> fits;
  private final FittedLaw last;
  private final List<Parameter> parameters;
  private final List<AgeGroup> ages;
  private final List<AgeGroup> closedAges = new ArrayList<>();

  /** The fits are of one stratum, in order of time, and have the same parameters. */
  LawSurface(List<FittedLaw> fits) {
    this.fits = fits;
    last = fits.get(fits.size() - 1);
    parameters = last.law().parameters();
    // Wide groups stay as the law met them; the ages between and above them are single years.
    Map<Integer, AgeGroup> fitted =
        last.ages().stream()
            .filter(age -> !age.isOpen())
            .collect(Collectors.toMap(AgeGroup::start, age -> age));
    int start = fits.stream().mapToInt(fit -> fit.ages().get(0).start()).min().orElseThrow();
    while (start < OPEN_AGE) {
      AgeGroup group = fitted.getOrDefault(start, AgeGroup.of(start, 1));
      closedAges.add(group);
      start = (int) group.end();
    }
    ages = Stream.concat(closedAges.stream(), Stream.of(AgeGroup.openFrom(start))).toList();
    closedAges.add(AgeGroup.of(start, 1));
  }

  @Override
  public List<ScheduleKey> periods() {
    return fits.stream().map(FittedLaw::key).toList();
  }

  @Override
  public List<AgeGroup> ages() {
    return ages;
  }

  @Override
  public List<String> indexNames() {
    return parameters.stream().map(one -> (one.isPositive() ? "log_" : "") + one.name()).toList();
  }

  @Override
  public double[] indexes(int period) {
    double[] theta = fits.get(period).theta();
    Arrays.setAll(theta, j -> parameters.get(j).isPositive() ? Math.log(theta[j]) : theta[j]);
    return theta;
  }

  @Override
  public double[] rates(double[] indexes) {
    double[] theta = new double[indexes.length];
    Arrays.setAll(theta, j -> bounded(j, value(j, indexes)));
    double[][] gradients = new double[ages.size()][theta.length];
    double[] rates = last.law().rates(closedAges, last.agePoint(), theta, gradients);
    Arrays.setAll(rates, x -> rates[x] >= 0 ? rates[x] : Double.NaN);
    return rates;
  }

  @Override
  public boolean closesLifeTable() {
    return true;
  }

  /** Clauses on the law's extrapolation over age, and on the bounds that these indexes pass. */
  List<String> doubts(double[] indexes) {
    List<String> doubts = new ArrayList<>(last.doubts(ages.get(0).start(), OLDEST_JUDGED));
    for (int j = 0; j < indexes.length; j++) {
      double value = value(j, indexes);
      if (Double.compare(bounded(j, value), value) != 0) {
        doubts.add(
            "the trend of "
                + parameters.get(j).name()
                + " passes its bound, where the forecast holds it");
      }
    }
    return doubts;
  }

  private double value(int parameter, double[] indexes) {
    return parameters.get(parameter).isPositive()
        ? Math.exp(indexes[parameter])
        : indexes[parameter];
  }

  private double bounded(int parameter, double value) {
    return Math.max(
        parameters.get(parameter).lower(), Math.min(parameters.get(parameter).upper(), value));
  }
}
