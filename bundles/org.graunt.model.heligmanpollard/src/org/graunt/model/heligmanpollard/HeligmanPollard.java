package org.graunt.model.heligmanpollard;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;
import org.graunt.fitting.LawModel;
import org.graunt.fitting.LocalOptima;
import org.graunt.fitting.LogLine;
import org.graunt.lawparts.Hump;
import org.graunt.lawparts.RateNear;

/** The odds of dying in each year of age, with a constant hazard within the year. */
public final class HeligmanPollard extends LawModel implements LocalOptima {

  /** Below this, survivors no longer show in a double. */
  private static final double EXTINCT = 1e-16;

  /** Whoever outlives this many years of an open group keeps the hazard of the last of them. */
  private static final int LONGEST_GROUP = 500;

  /** Where infants are pooled with children, b can otherwise drift down until it underflows. */
  private static final double SMALLEST_SHIFT = 1e-9;

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.positive("a", "Childhood level: about q at age 1").within(0, 1),
          Parameter.positive("b", "Age shift of infancy (years)").within(SMALLEST_SHIFT, 1),
          Parameter.positive("c", "Speed of the childhood decline").within(0, 1),
          Parameter.positive("d", "Height of the hump, in odds").within(0, 1),
          Parameter.positive("e", "Narrowness of the hump").within(0.1, 100),
          Parameter.of("f", "Age of the hump (years)").within(Hump.YOUNGEST, Hump.OLDEST),
          Parameter.positive("g", "Senescent odds at age 0"),
          Parameter.positive("h", "Yearly factor of the senescent odds").within(1, 2));

  @Override
  public About about() {
    return About.of(
            "Heligman-Pollard",
            "The odds of dying at each age of life: childhood, an accident hump and senescence.")
        .withEquation("q(x) / (1 - q(x)) = a^((x + b)^c) + d exp(-e (ln x - ln f)^2) + g h^x")
        .withNote(
            "x is the age in whole years, so the age point changes nothing. Within a year the"
                + " hazard is constant at -ln(1 - q), which meets the observed rate, and the"
                + " components share it as they share the odds. A life table has exactly the law's"
                + " q if its option law-rates is integrated.")
        .withNote(
            "The hump peaks between ages 10 and 40, or it would drift off to mend the fit in old"
                + " age; the option bounds changes that. It is zero at age 0.")
        .withCitation(
            "Heligman, L. and Pollard, J. H. (1980). The age pattern of mortality. Journal of the"
                + " Institute of Actuaries 107, 49-80.");
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public boolean isInWholeYears() {
    return true;
  }

  @Override
  public List<String> components() {
    return List.of("childhood", "hump", "senescent");
  }

  @Override
  public double[] componentHazards(double age, double[] theta) {
    Odds odds = Odds.at(Math.floor(age), theta);
    double perOdds = odds.hazard() / odds.total();
    return new double[] {
      perOdds * odds.childhood(), perOdds * odds.hump(), perOdds * odds.senescent()
    };
  }

  @Override
  public double hazard(double age, double[] theta) {
    return Odds.at(Math.floor(age), theta).hazard();
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    Odds odds = Odds.at(Math.floor(age), theta);
    odds.hazardGradient(theta, gradient);
    return odds.hazard();
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    if (Double.isInfinite(to)) {
      throw new IllegalArgumentException("A hazard cannot be summed year by year without end.");
    }
    double sum = 0;
    for (int year = (int) from; year < to; year++) {
      sum += (Math.min(to, year + 1) - Math.max(from, year)) * hazard(year, theta);
    }
    return sum;
  }

  /** Year by year, in which those who enter live q / mu years each. */
  @Override
  public double centralRate(AgeGroup group, double[] theta, double[] gradient) {
    double[] cumulativeGradient = new double[theta.length];
    double[] livedGradient = new double[theta.length];
    double alive = 1;
    double died = 0;
    double lived = 0;
    for (int year = 0; year < group.width() && alive > EXTINCT; year++) {
      double hazard = hazardAndGradient(group.start() + year, theta, gradient);
      double q = year == LONGEST_GROUP ? 1 : -Math.expm1(-hazard);
      double years = alive * q / hazard;
      double yearsByHazard = (alive * (1 - q) - years) / hazard;
      for (int j = 0; j < theta.length; j++) {
        livedGradient[j] += yearsByHazard * gradient[j] - years * cumulativeGradient[j];
        cumulativeGradient[j] += gradient[j];
      }
      lived += years;
      died += alive * q;
      alive *= 1 - q;
    }
    double rate = died / lived;
    for (int j = 0; j < theta.length; j++) {
      gradient[j] = (alive * cumulativeGradient[j] - rate * livedGradient[j]) / lived;
    }
    return rate;
  }

  /** Senescence from the older ages, the usual hump, and a steep or a gentle childhood. */
  @Override
  public List<double[]> starts(Schedule schedule) {
    LogLine old = LogLine.senescent(schedule);
    double[] senescence = {0, 0, 0, 0, 0, 0, old.rateAt(0.5), Math.exp(old.slope())};
    return childhoods(schedule, withHump(senescence, Hump.usual(schedule))).toList();
  }

  @Override
  public List<double[]> restarts(Schedule schedule, double[] optimum) {
    return Stream.concat(
            Hump.alternatives(schedule).stream().map(hump -> withHump(optimum, hump)),
            childhoods(schedule, optimum))
        .toList();
  }

  /** Copies whose first term is near the rate at age 1, with a modern and a historical shape. */
  private static Stream<double[]> childhoods(Schedule schedule, double[] theta) {
    double level = Math.min(0.5, RateNear.age(schedule, 1.5));
    return Stream.of(new double[] {level, 0.02, 0.1}, new double[] {level, 0.5, 0.3})
        .map(
            childhood -> {
              double[] copy = theta.clone();
              System.arraycopy(childhood, 0, copy, 0, childhood.length);
              return copy;
            });
  }

  /** Near its peak the hump is a bell with the variance f^2 / (2 e). */
  private static double[] withHump(double[] theta, Hump hump) {
    double[] copy = theta.clone();
    copy[3] = hump.height();
    copy[4] = Math.pow(hump.age() / hump.spread(), 2) / 2;
    copy[5] = hump.age();
    return copy;
  }
}
