package org.graunt.model.leecarter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.surface.projection.History;
import org.graunt.surface.projection.Outlook;
import org.graunt.surface.projection.Projection;
import org.graunt.surface.projection.Simulation;
import org.graunt.surface.projection.Spread;
import org.junit.jupiter.api.Test;

class LeeCarterForecastTest {
  private static Projection project(List<Schedule> years, Options options) {
    Dataset data = Dataset.of(years);
    Context context = Context.standard().withThreads(1);
    return Projection.of(
        new LeeCarter().fit(data, Options.NONE, context),
        Invented.STRATUM,
        History.of(data, context),
        Simulation.of(options));
  }

  /** Three standard errors of a share of 95% in 1,000 trials are 2.1 points. */
  @Test
  void intervalsOf95PercentCoverAbout95PercentOfSimulatedFutures() {
    Random random = new Random(1);
    int trials = 1000;
    int[] covered = new int[3];
    for (int trial = 0; trial < trials; trial++) {
      double[] k =
          DoubleStream.iterate(10, last -> last - 0.6 + random.nextGaussian()).limit(50).toArray();
      Projection projection =
          project(
              IntStream.range(0, 30)
                  .mapToObj(
                      t ->
                          Invented.year(
                              1990 + t,
                              Invented.AGES,
                              Invented.rates(k[t]),
                              1e6,
                              mean -> Invented.poisson(mean, random)))
                  .toList(),
              Options.NONE.with("paths", "200"));
      Context context = Context.standard().withSeed(trial);
      Outlook outlook = projection.outlook(projection.simulate(20, context), 20, context);
      double[] rates = Invented.rates(k[49]);
      LifeTable truth = LifeTable.ofRates(outlook.key(), Invented.AGES, rates);
      covered[0] += covers(outlook.indicators().get(0), truth.rows().get(0).ex());
      covered[1] += covers(outlook.indicators().get(2), truth.at(10).orElseThrow().sd());
      covered[2] += covers(outlook.rates().get(13), rates[13]);
    }
    System.out.println(
        "Of "
            + trials
            + " intervals, those of e0, s10 and m65 covered "
            + Arrays.toString(covered));
    IntStream.of(covered).forEach(count -> assertEquals(0.95, (double) count / trials, 0.021));
  }

  private static int covers(Spread spread, double truth) {
    return spread.lower() <= truth && truth <= spread.upper() ? 1 : 0;
  }

  /**
   * Invented: the rates rise to 2.5 at age 99 and then fall to 0.05, or do so ten years younger.
   */
  @Property
  void ratesAboveOneOrFallingAtTheOldestAgesGiveSoundLifeTables(@ForAll boolean early) {
    List<AgeGroup> ages = AgeGroup.singleYears(60, 110);
    int peak = early ? 89 : 99;
    List<Schedule> years =
        IntStream.range(0, 12)
            .mapToObj(
                t ->
                    Invented.year(
                        2000 + t,
                        ages,
                        ages.stream()
                            .mapToDouble(
                                age ->
                                    Math.max(
                                        age.start() > peak ? 0.05 : 0,
                                        2.5
                                            * Math.exp(
                                                Math.min(
                                                        0.14 * (age.start() - peak),
                                                        0.5 * (peak - age.start()))
                                                    - 0.002 * t)))
                            .toArray(),
                        1e4,
                        deaths -> deaths))
            .toList();
    Projection projection = project(years, Options.NONE);
    double[] rates = projection.rates(projection.central(10), 10);
    assertEquals(2.5 * Math.exp(-0.002 * 21), rates[peak - 60], 1e-6);
    LifeTable table = projection.closing().orElseThrow().table(projection.period(10), rates);
    assertTrue(
        table.rows().stream()
            .allMatch(row -> row.lx() > 0 && (row.age().isOpen() || row.qx() < 1)));
    assertEquals(
        LifeTable.ofRates(table.key(), ages, rates).rows().get(0).ex(),
        table.rows().get(0).ex(),
        1e-3);
  }
}
