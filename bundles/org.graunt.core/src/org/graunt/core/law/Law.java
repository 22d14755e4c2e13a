package org.graunt.core.law;

import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;

/**
 * A hazard of death as a function of exact age. Its author writes {@link #parameters} and {@link
 * #hazard}; the other methods have numerical defaults, and are overridden for speed or exactness.
 *
 * <p>{@code theta} holds the parameters' values in their declared order, and is never changed.
 */
public interface Law {

  /** The same on every call. Their order is that of {@code theta} and of the table's columns. */
  List<Parameter> parameters();

  /** The force of mortality, per year. */
  double hazard(double age, double[] theta);

  /** Returns the hazard, and puts its derivative by each parameter into {@code gradient}. */
  default double hazardAndGradient(double age, double[] theta, double[] gradient) {
    return NumericalGradient.of(this, age, theta, gradient);
  }

  /** The integral of the hazard between two exact ages. */
  default double cumulativeHazard(double from, double to, double[] theta) {
    return HazardIntegrals.cumulative(this, from, to, theta);
  }

  /**
   * The law's deaths over its person-years in a group, open or closed, and that rate's gradient.
   */
  default double centralRate(AgeGroup group, double[] theta, double[] gradient) {
    return HazardIntegrals.centralRate(this, group, theta, gradient);
  }

  /**
   * The rate that meets an observed one, and its gradient: the hazard at the age point for a single
   * year, and the central rate for any wider group. A law defined in whole years overrides it.
   */
  default double rate(AgeGroup group, AgePoint point, double[] theta, double[] gradient) {
    return group.isSingleYear()
        ? hazardAndGradient(point.of(group.start()), theta, gradient)
        : centralRate(group, theta, gradient);
  }

  /**
   * The {@link #rate} of each of several ascending groups, and in each row of {@code gradients} its
   * gradient. A law that works through the ages in turn overrides it for speed.
   */
  default double[] rates(
      List<AgeGroup> groups, AgePoint point, double[] theta, double[][] gradients) {
    double[] rates = new double[groups.size()];
    for (int i = 0; i < rates.length; i++) {
      rates[i] = rate(groups.get(i), point, theta, gradients[i]);
    }
    return rates;
  }

  /**
   * Whether it is defined year by year, so that its hazard jumps at birthdays and has no useful
   * derivative by age.
   */
  default boolean isInWholeYears() {
    return false;
  }

  /**
   * Values to start a fit from, taken from this schedule alone; several if the law has local
   * optima. With none, the engine searches within the parameters' bounds.
   */
  default List<double[]> starts(Schedule schedule) {
    return List.of();
  }

  /** The names of the parts that add up to the hazard, if it has any. They are table columns. */
  default List<String> components() {
    return List.of();
  }

  /** The hazard of each of the {@link #components}. */
  default double[] componentHazards(double age, double[] theta) {
    return new double[0];
  }

  /** The youngest age that it describes in humans. A fit to younger ages gets a warning. */
  default int youngestAge() {
    return 0;
  }
}
