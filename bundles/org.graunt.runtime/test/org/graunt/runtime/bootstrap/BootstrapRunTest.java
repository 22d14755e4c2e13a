package org.graunt.runtime.bootstrap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Test;

/** The bootstrap of invented computations on a cell of 400 deaths, whose standard error is 20. */
class BootstrapRunTest {
  private static final Column VALUE = Column.number("value", "");
  private static final Dataset DEATHS =
      Dataset.of(
          List.of(
              Schedule.of(
                      Stratum.of(Population.of("Invented"), Sex.TOTAL, Timeline.PERIOD)
                          .in(YearSpan.of(2000)),
                      List.of(AgeGroup.openFrom(0)))
                  .with(Measure.DEATHS, new double[] {400})));

  private static Result run(
      Dataset data, Context context, Function<Dataset, Result> computation, String... options) {
    Map<String, String> given = new HashMap<>(Map.of("bootstrap", "999"));
    Stream.of(options).map(pair -> pair.split("=")).forEach(pair -> given.put(pair[0], pair[1]));
    return new BootstrapRun(
            Bootstrap.of(given, List.of()).orElseThrow(),
            1,
            data,
            same -> same,
            (drawn, lent) -> new Computed(computation.apply(drawn), Optional.empty()),
            context)
        .complete();
  }

  private static Result run(DoubleFunction<Result> ofDeaths, String... options) {
    return run(
        DEATHS,
        Context.standard(),
        data -> ofDeaths.apply(data.schedules().get(0).value(Measure.DEATHS, 0)),
        options);
  }

  private static TableBuilder table(Column... columns) {
    return Table.builder(TableLayout.of("invented", "", columns));
  }

  private static Result of(TableBuilder table) {
    return Result.of(List.of(table.build()));
  }

  private static Result value(double value) {
    return of(table(VALUE).row().add(value));
  }

  private static List<String> names(Table table) {
    return table.columns().stream().map(Column::name).toList();
  }

  private static double ended(Result result, String outcome) {
    Table table = result.table("bootstrap").orElseThrow();
    return IntStream.range(0, table.rowCount())
        .filter(row -> table.text(row, "outcome").equals(outcome))
        .mapToDouble(row -> table.number(row, "replicates"))
        .sum();
  }

  @Test
  void aCountHasItsPoissonIntervalAtAnyLevelAndDispersion() {
    Table plain = run(BootstrapRunTest::value).mainTable();
    assertEquals(
        List.of("value", "value_lower", "value_upper", "value_boot_se", "replicates"),
        names(plain));
    assertEquals(400, plain.number(0, "value"));
    assertEquals(361, plain.number(0, "value_lower"), 5);
    assertEquals(440, plain.number(0, "value_upper"), 5);
    assertEquals(20, plain.number(0, "value_boot_se"), 1.5);
    assertEquals(
        413.4,
        run(BootstrapRunTest::value, "bootstrap-level=50").mainTable().number(0, "value_upper"),
        3);
    assertEquals(
        60,
        run(BootstrapRunTest::value, "bootstrap-dispersion=9")
            .mainTable()
            .number(0, "value_boot_se"),
        4.5);
  }

  @Test
  void failedReplicatesAreCountedAndLeftOut() {
    Result result =
        run(
            deaths -> {
              if (deaths > 420) {
                throw new ComputationException("Too many.");
              }
              return value(deaths);
            });
    // P(D > 420) is 0.153.
    int failed = (int) ended(result, "failed");
    assertEquals(153, failed, 35);
    assertEquals(999 - failed, result.mainTable().number(0, "replicates"));
    assertEquals(
        List.of(
            failed
                + " of 999 replicates failed, so the intervals come from the others and may be too"
                + " narrow. The commonest cause: Too many."),
        result.warnings());
  }

  @Test
  void ifMostFailThereIsNoIntervalAndTheResultHasFailed() {
    Result result =
        run(
            deaths -> {
              if (Math.abs(deaths - 400) > 5) {
                throw new ComputationException("Too far.");
              }
              return value(deaths);
            });
    assertEquals(Double.NaN, result.mainTable().number(0, "value_lower"));
    assertTrue(result.failures().get(0).contains("so there are no intervals"));
  }

  @Test
  void rowsAreFoundByTheirKeysOrTextWhenTheyMoveOrVanish() {
    for (Column name : List.of(Column.text("name", "").asKey(), Column.text("name", ""))) {
      Result result =
          run(
              deaths -> {
                TableBuilder table = table(name, VALUE);
                if (deaths < 420) {
                  table.row().add("sometimes").add(-deaths);
                }
                return of(table.row().add("always").add(deaths));
              });
      Table table = result.mainTable();
      assertEquals(-419, table.number(0, "value_lower"), 3);
      assertEquals(ended(result, "complete"), table.number(0, "replicates"));
      assertEquals(440, table.number(1, "value_upper"), 5);
      assertEquals(999, table.number(1, "replicates"));
      assertTrue(result.warnings().get(0).startsWith("In 1 of the 2 rows of the table invented"));
    }
  }

  @Test
  void aSampleWithoutOneOfARegressionsLevelsFails() {
    TableBuilder records = table(Column.text("level", ""));
    IntStream.range(0, 50).forEach(row -> records.row().add(row == 0 ? "rare" : "common"));
    Result result =
        run(
            Dataset.ofRecords(records.build()),
            Context.standard(),
            data -> {
              Table drawn = data.records().orElseThrow();
              TableBuilder terms = table(Column.text("term", "").asKey(), VALUE);
              IntStream.range(0, 50)
                  .mapToObj(row -> drawn.text(row, 0))
                  .distinct()
                  .forEach(level -> terms.row().add(level).add(1));
              return of(terms);
            });
    assertEquals(Math.pow(49.0 / 50, 50), ended(result, "failed") / 999, 0.05);
  }

  @Test
  void statisticsOfTheFitGetNoIntervalAndNoNameIsTakenTwice() {
    List<String> own = List.of("deviance", "p", "p_se", "p_lower", "replicates");
    Result result =
        run(
            deaths -> {
              TableBuilder table =
                  table(own.stream().map(name -> Column.number(name, "")).toArray(Column[]::new))
                      .row();
              own.forEach(name -> table.add(deaths));
              return of(table);
            });
    assertEquals(
        "deviance p p_boot_lower p_upper p_boot_se p_se p_lower replicates replicates_lower"
            + " replicates_upper replicates_boot_se boot_replicates",
        String.join(" ", names(result.mainTable())));
  }

  @Test
  void aFigureThatResamplingShiftsIsNamed() {
    assertTrue(
        run(deaths -> value(Math.abs(deaths - 400)), "bootstrap-level=90")
            .warnings()
            .get(0)
            .contains("estimates of value lie outside"));
  }

  @Test
  void aCurveGetsABandEvenIfItsLabelQuotesAnEstimate() {
    Result result =
        run(
            deaths ->
                value(deaths)
                    .withCharts(
                        List.of(
                            new Chart(
                                "curve",
                                "Curve",
                                "",
                                List.of(
                                    new Panel(
                                        "",
                                        Axis.linear("x"),
                                        Axis.linear("y"),
                                        List.of(
                                            Layer.Line.of(
                                                "Mean " + deaths,
                                                Values.of(0, 1),
                                                Values.of(0, deaths)))))))));
    Table table = result.mainTable();
    assertEquals(
        new Layer.Band(
            "Mean 400.0",
            Values.of(0, 1),
            Values.of(0, table.number(0, "value_lower")),
            Values.of(0, table.number(0, "value_upper"))),
        result.charts().get(0).panels().get(0).layers().get(1));
  }

  @Test
  void theBitsAreTheSameAtAnyNumberOfThreads() {
    Function<Dataset, Result> root =
        data -> value(Math.sqrt(data.schedules().get(0).value(Measure.DEATHS, 0)));
    assertEquals(
        run(DEATHS, Context.standard().withThreads(1), root).mainTable().number(0, "value_boot_se"),
        run(DEATHS, Context.standard().withThreads(7), root)
            .mainTable()
            .number(0, "value_boot_se"));
  }

  @Test
  void aPluginKeepsAnOptionThatItNamedFirst() {
    List<Option<?>> own = List.of(Option.of("bootstrap-level", "", OptionType.text(), ""));
    assertEquals(Optional.empty(), Bootstrap.of(Map.of("bootstrap-level", "high"), own));
    assertThrows(
        UsageException.class, () -> Bootstrap.of(Map.of("bootstrap-level", "90"), List.of()));
  }
}
