package org.graunt.core.fit;

import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;

/**
 * The capability of a fit whose death rate is a background and a senescent part, each with a level
 * that changes with the period and a mean frailty that changes as a cohort is thinned.
 */
public interface FrailtySurfaces {
  /**
   * One part of a fitted death rate.
   *
   * @param rate the level times the frailty, and for the senescent part times exp(theta x), with x
   *     the years since the first age group
   * @param level the period's rate in the first age group
   * @param frailty what selection has left of the rate: 1 in the first age group
   */
  record Part(double rate, double level, double frailty) {}

  /**
   * One age group in one period.
   *
   * @param rate as observed, or NaN
   */
  record Cell(
      ScheduleKey key, AgeGroup age, double deaths, double rate, Part background, Part senescent) {
    public double fitted() {
      return background.rate() + senescent.rate();
    }
  }

  /**
   * One stratum's fit. Its age groups are of one width, and its periods start that many years
   * apart, or a multiple of it where data is missing.
   *
   * @param theta a person's rate of aging, per year
   * @param cells by period, and within each by age
   */
  record Surface(Stratum stratum, double theta, List<Cell> cells) {
    public Surface {
      cells = List.copyOf(cells);
    }
  }

  /** In the order of the data, without the strata whose fit failed. */
  List<Surface> surfaces();
}
