package org.graunt.aging;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Values;
import org.graunt.core.result.Column;

/**
 * The life-table aging rate, d ln m / dx, at an exact age.
 *
 * @param value NaN if a death rate is zero or missing
 * @param standardError NaN also without counts
 */
public record AgingRate(int age, double value, double standardError) {
  public static final Axis AXIS = Axis.linear("Aging rate (per year)");
  public static final Column AGE =
      Column.number("age", "The boundary between the two age groups, in years").asKey();
  public static final Column VALUE = Column.number("lar", "Life-table aging rate, per year");
  public static final Column ERROR =
      Column.number("lar_se", "Its standard error, from the deaths in the two groups");

  /** Equations 2 and 3 of Horiuchi and Wilmoth, over the distance between the groups' middles. */
  public static AgingRate between(GroupRate younger, GroupRate older) {
    int age = older.age().start();
    double change = Math.log(older.rate()) - Math.log(younger.rate());
    if (!Double.isFinite(change)) {
      return unknownAt(age);
    }
    double years = older.age().position() - younger.age().position();
    double error = Math.sqrt(1 / younger.deaths() + 1 / older.deaths()) / years;
    return new AgingRate(age, change / years, Double.isFinite(error) ? error : Double.NaN);
  }

  /** One for each boundary that two of the ascending groups share. */
  public static List<AgingRate> along(List<GroupRate> groups) {
    return IntStream.range(1, groups.size())
        .filter(i -> groups.get(i - 1).age().end() == groups.get(i).age().start())
        .mapToObj(i -> between(groups.get(i - 1), groups.get(i)))
        .toList();
  }

  public static AgingRate unknownAt(int age) {
    return new AgingRate(age, Double.NaN, Double.NaN);
  }

  public boolean isKnown() {
    return !Double.isNaN(value);
  }

  public static Layer line(String label, List<AgingRate> rates) {
    return Layer.Line.of(
        label, Values.of(rates, AgingRate::age), Values.of(rates, AgingRate::value));
  }

  public static Layer points(String label, List<AgingRate> rates) {
    return Layer.Points.of(
        label, Values.of(rates, AgingRate::age), Values.of(rates, AgingRate::value));
  }

  /** Points with bars of two standard errors to either side. */
  public static Layer pointsWithErrors(String label, List<AgingRate> rates) {
    return new Layer.Points(
        label,
        Values.of(rates, AgingRate::age),
        Values.of(rates, AgingRate::value),
        Values.of(rates, rate -> rate.value - 2 * rate.standardError),
        Values.of(rates, rate -> rate.value + 2 * rate.standardError));
  }
}
