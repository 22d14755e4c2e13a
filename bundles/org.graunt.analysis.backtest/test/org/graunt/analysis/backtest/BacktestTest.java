package org.graunt.analysis.backtest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Options;
import org.graunt.core.option.Ranges;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.ChosenModel;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.graunt.core.surface.FittedSurface;
import org.graunt.core.surface.FittedSurfaces;
import org.junit.jupiter.api.Test;

/** On an invented population with one rate at all ages, which falls by 10% a year until 2009. */
class BacktestTest {
  private static final Stratum STRATUM =
      Stratum.of(Population.of("Invented"), Sex.FEMALE, Timeline.PERIOD);
  private static final Dataset DATA =
      Dataset.of(
          IntStream.rangeClosed(2000, 2015)
              .mapToObj(
                  year ->
                      Schedule.of(STRATUM.in(YearSpan.of(year)), List.of(AgeGroup.openFrom(80)))
                          .with(
                              Measure.RATE,
                              new double[] {Math.exp(-0.1 * (Math.min(year, 2009) - 1990))}))
              .toList());

  /** Follows the log rate, offset by a bias, and fails if given fewer years than it wants. */
  private record Follower(double bias, int fewestYears, Consumer<Dataset> spy) implements Model {
    @Override
    public About about() {
      return About.of("Follower", "Follows the log rate.");
    }

    @Override
    public boolean offers(Class<?> capability) {
      return capability == FittedSurfaces.class;
    }

    @Override
    public Fit fit(Dataset data, Options options, Context context) {
      spy.accept(data);
      return new Followed(data.schedules(), bias, data.schedules().size() >= fewestYears);
    }
  }

  private record Followed(List<Schedule> years, double bias, boolean fitted)
      implements Fit, FittedSurfaces, FittedSurface {
    @Override
    public Result result() {
      return Result.of(List.of(Table.builder(TableLayout.of("none", "Nothing")).build()));
    }

    @Override
    public List<FittedSurface> surfaces() {
      return fitted ? List.of(this) : List.of();
    }

    @Override
    public List<ScheduleKey> periods() {
      return years.stream().map(Schedule::key).toList();
    }

    @Override
    public List<AgeGroup> ages() {
      return years.get(0).ages();
    }

    @Override
    public List<String> indexNames() {
      return List.of("k");
    }

    @Override
    public double[] indexes(int period) {
      return new double[] {Math.log(years.get(period).value(Measure.RATE, 0))};
    }

    @Override
    public double[] rates(double[] indexes) {
      return new double[] {Math.exp(indexes[0] + bias)};
    }
  }

  private static Result run(Map<String, String> options, Follower... models) {
    List<ChosenModel> chosen =
        IntStream.range(0, models.length)
            .mapToObj(i -> new ChosenModel("model" + i, models[i], Options.NONE))
            .toList();
    return new Backtest()
        .run(
            DATA,
            Optional.empty(),
            Options.of(options).with("paths", "100"),
            Context.standard().withThreads(1).withModels(chosen));
  }

  private static Follower follower(double bias, int fewestYears) {
    return new Follower(bias, fewestYears, data -> {});
  }

  /** From 2009 the errors are -0.1, -0.2 and -0.3, or with the bias 0.1, 0 and -0.1. */
  @Test
  void errorsAndRanksAreThoseWorkedByHand() {
    Table table =
        run(Map.of("origins", "2009", "horizon", "3"), follower(0, 0), follower(0.2, 0))
            .mainTable();
    assertEquals("log_rate", table.text(0, "measure"));
    assertEquals(-0.2, table.number(0, "bias"), 1e-9);
    assertEquals(Math.sqrt(0.14 / 3), table.number(0, "rmse"), 1e-9);
    assertEquals(0, table.number(0, "coverage"));
    assertEquals(2 / 0.05 * 0.2, table.number(0, "interval_score"), 1e-6);
    assertEquals(0.2 / 3, table.number(1, "mae"), 1e-9);
    assertEquals(List.of(2.0, 1.0), List.of(table.number(0, "rank"), table.number(1, "rank")));
    assertEquals("e80", table.text(2, "measure"));
    assertEquals(
        (Math.exp(2) + Math.exp(2.1) + Math.exp(2.2)) / 3 - Math.exp(1.9),
        table.number(2, "bias"),
        1e-9);
  }

  @Test
  void aModelCanReachNothingAfterItsOriginOrBeforeItsWindow() {
    List<String> reached = new ArrayList<>();
    Consumer<Dataset> spy =
        data ->
            reached.add(
                Ranges.of(
                        IntStream.range(1990, 2030)
                            .filter(year -> data.whole(STRATUM.in(YearSpan.of(year))).isPresent()))
                    .toString());
    run(Map.of("origins", "2005,2010", "fit-window", "8"), new Follower(0, 0, spy));
    assertEquals(List.of("2000-2005", "2003-2010"), reached);
  }

  @Test
  void anOriginAtWhichOneModelFailsIsScoredForNone() {
    Result result =
        run(Map.of("origins", "2004,2008", "horizon", "2"), follower(0, 0), follower(0, 7));
    assertEquals(2, result.mainTable().number(0, "n"));
    assertTrue(result.failures().toString().contains("model1 from 2004"));
  }

  @Test
  void theUsualOriginsHaveTheWholeHorizonAfterThem() {
    Table table = run(Map.of("horizon", "5"), follower(0, 0)).table("by-origin").orElseThrow();
    assertEquals(
        List.of(2007.0, 2010.0),
        List.of(table.number(0, "origin"), table.number(table.rowCount() - 1, "origin")));
  }

  @Test
  void anOriginWithNothingAfterItIsNamed() {
    assertTrue(
        run(Map.of("origins", "2014-2016"), follower(0, 0))
            .warnings()
            .toString()
            .contains("origins 2015-2016"));
  }

  @Test
  void noModelOrNoUsableOriginIsRefused() {
    assertThrows(UsageException.class, () -> run(Map.of()));
    assertThrows(UsageException.class, () -> run(Map.of("origins", "2015"), follower(0, 0)));
  }
}
