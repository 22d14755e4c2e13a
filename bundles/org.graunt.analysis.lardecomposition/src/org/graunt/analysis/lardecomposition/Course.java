package org.graunt.analysis.lardecomposition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.fit.FrailtySurfaces;

/** The steps of one period or quasi-cohort through the ages. */
record Course(ScheduleKey key, List<Step> steps) {
  private record Place(int year, int age) {}

  static List<Course> periods(FrailtySurfaces.Surface surface) {
    return along(surface, 0, FrailtySurfaces.Cell::key);
  }

  /**
   * Each is named by its period's first year less its group's first age, the middle of its births.
   */
  static List<Course> cohorts(FrailtySurfaces.Surface surface) {
    Stratum people = surface.stratum();
    Stratum born = new Stratum(people.population(), people.sex(), Timeline.COHORT, people.labels());
    return along(surface, 1, cell -> born.in(YearSpan.of(cell.key().year() - cell.age().start())));
  }

  /** The slope is the years that pass for each year of age. */
  private static List<Course> along(
      FrailtySurfaces.Surface surface,
      int slope,
      Function<FrailtySurfaces.Cell, ScheduleKey> keyOf) {
    Map<Place, FrailtySurfaces.Cell> earlier = new HashMap<>();
    Map<ScheduleKey, List<Step>> steps = new TreeMap<>(Comparator.comparingInt(ScheduleKey::year));
    for (FrailtySurfaces.Cell cell : surface.cells()) {
      int width = (int) cell.age().width();
      Place corner = new Place(cell.key().year(), cell.age().start() - width);
      Place from = new Place(corner.year() - slope * width, corner.age());
      if (earlier.containsKey(from)) {
        steps
            .computeIfAbsent(keyOf.apply(cell), key -> new ArrayList<>())
            .add(new Step(earlier.get(from), earlier.get(corner), cell, surface.theta()));
      }
      earlier.put(new Place(cell.key().year(), cell.age().start()), cell);
    }
    return steps.entrySet().stream()
        .map(entry -> new Course(entry.getKey(), entry.getValue()))
        .toList();
  }
}
