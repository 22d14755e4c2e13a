package org.graunt.importer.hmd;

import java.util.Comparator;
import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;

/**
 * How finely a series divides age and time: the HMD's 1x1 to 5x10. The finest sorts first.
 *
 * @param triangles whether it was summed from Lexis triangles, which doubles the rounding error
 */
record Grouping(int ageWidth, int yearWidth, boolean triangles) {
  static final Comparator<Grouping> FINEST_FIRST =
      Comparator.comparingInt((Grouping grouping) -> grouping.ageWidth * grouping.yearWidth)
          .thenComparingInt(Grouping::yearWidth)
          .thenComparing(Grouping::triangles);

  static Grouping of(List<Schedule> schedules, boolean triangles) {
    int ageWidth = 1;
    int yearWidth = 1;
    List<AgeGroup> seen = List.of();
    for (Schedule schedule : schedules) {
      yearWidth = Math.max(yearWidth, schedule.key().years().width());
      if (!schedule.ages().equals(seen)) {
        seen = schedule.ages();
        for (AgeGroup age : seen) {
          ageWidth = Math.max(ageWidth, age.isOpen() ? 1 : (int) age.width());
        }
      }
    }
    return new Grouping(ageWidth, yearWidth, triangles);
  }

  /** The grouping that two series have once they are paired. */
  Grouping pooledWith(Grouping other) {
    return new Grouping(
        Math.max(ageWidth, other.ageWidth),
        Math.max(yearWidth, other.yearWidth),
        triangles || other.triangles);
  }

  boolean isAsFineAs(Grouping other) {
    return ageWidth <= other.ageWidth && yearWidth <= other.yearWidth;
  }
}
