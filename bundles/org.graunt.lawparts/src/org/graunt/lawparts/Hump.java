package org.graunt.lawparts;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graunt.core.data.Schedule;

/**
 * A guess at the excess mortality of young adults.
 *
 * @param height a death rate
 * @param age where it peaks
 * @param spread its standard deviation, in years
 */
public record Hump(double height, double age, double spread) {

  /** A hump that may leave these ages drifts off to mend the fit in old age. */
  public static final double YOUNGEST = 10;

  public static final double OLDEST = 40;

  private static final double NARROW = 2;
  private static final double MEDIUM = 6;
  private static final double BROAD = 20;

  /** The usual place and width. */
  public static Hump usual(Schedule schedule) {
    return at(schedule, 22, MEDIUM);
  }

  /**
   * Humps of every place and width, since each is the start of another local optimum: a narrow one
   * catches a few deaths in a small population, and a broad one stands in for a background.
   */
  public static List<Hump> alternatives(Schedule schedule) {
    return Stream.of(
            DoubleStream.iterate(YOUNGEST + 1, age -> age < OLDEST, age -> age + 2 * NARROW)
                .mapToObj(age -> at(schedule, age, NARROW)),
            DoubleStream.of(YOUNGEST, 22, OLDEST).mapToObj(age -> at(schedule, age, MEDIUM)),
            DoubleStream.of(20, OLDEST).mapToObj(age -> at(schedule, age, BROAD)))
        .flatMap(Function.identity())
        .toList();
  }

  private static Hump at(Schedule schedule, double age, double spread) {
    return new Hump(RateNear.age(schedule, age) / 2, age, spread);
  }
}
