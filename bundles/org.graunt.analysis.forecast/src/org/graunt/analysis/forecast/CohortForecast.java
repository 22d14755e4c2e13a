package org.graunt.analysis.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.Ranges;
import org.graunt.core.plugin.Context;
import org.graunt.surface.projection.Closing;
import org.graunt.surface.projection.Indicator;
import org.graunt.surface.projection.Projection;
import org.graunt.surface.projection.Scenario;
import org.graunt.surface.projection.Spread;

/** Follows birth cohorts through the observed life tables and then through the forecast. */
final class CohortForecast {
  private static final int RETIREMENT_AGE = 65;

  /**
   * One cohort's results.
   *
   * @param table of the path with no shocks
   * @param indicators for each of the projection's
   */
  record Cohort(LifeTable table, List<Spread> indicators) {}

  /**
   * The rows that a cohort has, and for each its step of the forecast, or else its observed rate.
   */
  private record Diagonal(ScheduleKey key, int firstRow, int[] steps, double[] observed) {}

  private final PeriodForecast periods;
  private final Projection projection;
  private final Closing closing;
  private final List<AgeGroup> ages;
  private final Consumer<String> warn;

  CohortForecast(PeriodForecast periods, Consumer<String> warn) {
    this.periods = periods;
    this.warn = warn;
    projection = periods.projection();
    closing = projection.closing().orElseThrow();
    ages = closing.ages();
  }

  List<Cohort> of(Optional<Ranges> chosen, Context context) {
    List<Diagonal> all =
        chosen.orElseGet(this::usualCohorts).stream().mapToObj(this::diagonal).toList();
    if (chosen.isPresent()) {
      warnOf(
          all,
          one -> one.firstRow() == ages.size(),
          "lived before the selected years, so they have no life tables");
      warnOf(
          all,
          one -> one.firstRow() > 0 && one.firstRow() < ages.size(),
          "lack rates at their younger ages, so their life tables start later");
    }
    List<Diagonal> diagonals = all.stream().filter(one -> one.firstRow() < ages.size()).toList();
    int steps =
        Math.max(
            0, diagonals.stream().mapToInt(one -> one.steps()[ages.size() - 1]).max().orElse(0));
    List<Indicator> indicators = projection.indicators();
    List<double[][]> paths =
        context.map(
            "Following cohorts",
            IntStream.range(0, periods.simulation().paths()).boxed().toList(),
            path ->
                tables(diagonals, projection.simulated(path, steps, context.seed())).stream()
                    .map(table -> indicators.stream().mapToDouble(one -> one.of(table)).toArray())
                    .toArray(double[][]::new));
    List<LifeTable> central = tables(diagonals, projection.central(steps));
    List<Cohort> cohorts =
        IntStream.range(0, central.size())
            .mapToObj(c -> new Cohort(central.get(c), spreads(paths, c)))
            .toList();
    if (cohorts.stream().anyMatch(this::lacksFigures)) {
      warn.accept(
          "some paths give no life table before a cohort has died out, so its percentiles are left"
              + " empty");
    }
    return cohorts;
  }

  private boolean lacksFigures(Cohort cohort) {
    return IntStream.range(0, cohort.indicators().size())
        .anyMatch(
            i ->
                cohort.table().at(projection.indicators().get(i).age()).isPresent()
                    && Double.isNaN(cohort.indicators().get(i).median()));
  }

  private List<Spread> spreads(List<double[][]> paths, int cohort) {
    return IntStream.range(0, projection.indicators().size())
        .mapToObj(
            i ->
                Spread.of(
                    paths.stream().mapToDouble(path -> path[cohort][i]).toArray(),
                    periods.simulation().interval()))
        .toList();
  }

  private void warnOf(List<Diagonal> diagonals, Predicate<Diagonal> concerned, String clause) {
    String years =
        Ranges.of(diagonals.stream().filter(concerned).mapToInt(one -> one.key().year()))
            .toString();
    if (!years.isEmpty()) {
      warn.accept("the cohorts " + years + " " + clause);
    }
  }

  private Ranges usualCohorts() {
    int first = ages.get(0).start();
    int year = projection.period(1).year();
    return Ranges.of(
        IntStream.of(year - first, year - Math.max(first, RETIREMENT_AGE))
            .filter(cohort -> cohort >= 0));
  }

  private Diagonal diagonal(int cohort) {
    int[] steps = new int[ages.size()];
    double[] observed = new double[ages.size()];
    int firstRow = 0;
    for (int x = 0; x < steps.length; x++) {
      AgeGroup age = ages.get(x);
      int year = cohort + (int) age.position();
      steps[x] = projection.stepOf(year);
      observed[x] = steps[x] > 0 ? Double.NaN : observedRate(year, age);
      if (steps[x] <= 0 && Double.isNaN(observed[x])) {
        firstRow = x + 1;
      }
    }
    Stratum people = periods.stratum();
    Stratum born = new Stratum(people.population(), people.sex(), Timeline.COHORT, people.labels());
    return new Diagonal(born.in(YearSpan.of(cohort)), firstRow, steps, observed);
  }

  private double observedRate(int year, AgeGroup age) {
    // The years that a short last period lacks take its rates.
    int held = Math.min(year, periods.jumpOff().years().last());
    return periods.past().stream()
        .filter(key -> key.years().first() <= held && held <= key.years().last())
        .flatMap(key -> periods.history().table(key).stream())
        .mapToDouble(table -> rateIn(table, age))
        .findFirst()
        .orElse(Double.NaN);
  }

  private static double rateIn(LifeTable table, AgeGroup age) {
    LifeTable.Row last = table.rows().get(table.rows().size() - 1);
    if (last.age().isOpen() && last.age().start() <= age.start()) {
      return last.mx();
    }
    boolean hasRows =
        table.at(age.start()).isPresent()
            && (age.end() > last.age().start() || table.at((int) age.end()).isPresent());
    return hasRows ? table.inGroups(List.of(age)).rows().get(0).mx() : Double.NaN;
  }

  private List<LifeTable> tables(List<Diagonal> diagonals, Scenario scenario) {
    Map<Integer, double[]> byStep = new HashMap<>();
    List<LifeTable> tables = new ArrayList<>();
    for (Diagonal diagonal : diagonals) {
      double[] rates = diagonal.observed().clone();
      for (int x = diagonal.firstRow(); x < rates.length; x++) {
        if (diagonal.steps()[x] > 0) {
          rates[x] =
              byStep
                  .computeIfAbsent(
                      diagonal.steps()[x], step -> closing.rates(projection.rates(scenario, step)))[
                  x];
        }
      }
      tables.add(
          LifeTable.ofRates(
              diagonal.key(),
              ages.subList(diagonal.firstRow(), rates.length),
              Arrays.copyOfRange(rates, diagonal.firstRow(), rates.length)));
    }
    return tables;
  }
}
