package org.graunt.analysis.homogenisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Stratum;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/**
 * One stratum's change between two years, split between its structure and its subpopulations'
 * rates.
 */
final class Counterfactual {
  private static final List<Column> KEYS =
      List.of(
          Column.number("from", "The earlier year or cohort").asKey(),
          Column.number("to", "The later one").asKey(),
          Column.AGE);

  static final TableLayout RATES =
      layout(
          "rates",
          "The fall in the death rate by age",
          Column.number("rate_from", "The fitted rate of the earlier year"),
          Column.number(
              "rate_counterfactual",
              "With the earlier year's subpopulations in the later year's shares"),
          Column.number("rate_to", "The fitted rate of the later year"),
          Column.number("fall", "rate_from - rate_to"),
          Column.number(
              "fall_structure", "The part due to the shares: rate_from - rate_counterfactual"),
          Column.number("fall_rates", "The rest, due to the subpopulations' own rates"),
          Column.number(
              "fall_structure_last", "The part due to the shares, if they change after the rates"),
          Column.number("log_fall", "The fall in the log rate"),
          Column.number("log_fall_structure", "The part due to the shares"),
          Column.number("log_fall_rates", "The rest"),
          Column.number(
              "log_fall_structure_last",
              "The part due to the shares, if they change after the rates"));

  static final TableLayout EXPECTANCY =
      layout(
          "expectancy",
          "The gain in life expectancy at the first age",
          Column.number("ex_from", "Of the earlier year's fit, in years"),
          Column.number(
              "ex_counterfactual",
              "With the earlier year's subpopulations in the later year's shares"),
          Column.number("ex_to", "Of the later year's fit"),
          Column.number("gain", "ex_to - ex_from"),
          Column.number(
              "gain_structure", "The part due to the shares: ex_counterfactual - ex_from"),
          Column.number("gain_rates", "The rest, due to the subpopulations' own rates"),
          Column.number(
              "gain_structure_last", "The part due to the shares, if they change after the rates"),
          Column.number("gain_structure_mean", "The mean over the two orders"));

  private record Laws(List<FittedLaw> laws, Result result) implements Fit, FittedLaws {}

  private final Scenarios<FittedLaw> laws;
  private final Scenarios<LifeTable> tables;
  private final List<AgeGroup> ages;

  /** The fit gives the laws, and its life tables are those that the analysis life-table makes. */
  Counterfactual(FittedLaw from, FittedLaw to, Fit fit, Context context) {
    laws = Scenarios.between(from, to);
    int first = Math.max(from.ages().get(0).start(), to.ages().get(0).start());
    int last = Math.min(lastAge(from), lastAge(to));
    ages = IntStream.rangeClosed(first, last).mapToObj(age -> AgeGroup.of(age, 1)).toList();
    tables =
        laws.map(
            law ->
                LifeTables.of(
                        Dataset.of(List.of()),
                        Optional.of(new Laws(List.of(law), fit.result())),
                        Options.NONE,
                        context)
                    .tables()
                    .get(0));
  }

  void addRows(TableBuilder rates, TableBuilder expectancy) {
    for (AgeGroup age : ages) {
      begin(rates, age.start(), laws.map(law -> law.rate(age)));
      add(rates, laws.split(law -> -law.rate(age)));
      add(rates, logFall(age));
    }
    int first = ages.get(0).start();
    Scenarios<Double> expectancies = tables.map(table -> table.at(first).orElseThrow().ex());
    Scenarios.Split gain = expectancies.split(Double::doubleValue);
    add(begin(expectancy, first, expectancies), gain).add(gain.meanStructure());
  }

  /** As clauses. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (Stream.of(laws.from(), laws.to()).anyMatch(law -> law.status() == FitStatus.UNIDENTIFIED)) {
      doubts.add(
          "the split rests on parameters that the data cannot determine, so other splits fit as"
              + " well");
    }
    if (!arrangement(laws.from()).equals(arrangement(laws.to()))) {
      doubts.add(
          "the subpopulations are matched by number, but in the two years they die in another order"
              + " or another one is the largest, so the split means little");
    }
    int first = ages.get(0).start();
    if (first > 0) {
      doubts.add(
          "the shares are those at birth, which a fit from age " + first + " only extrapolates");
    }
    laws.stream().flatMap(law -> law.doubts(first, 110).stream()).distinct().forEach(doubts::add);
    return doubts;
  }

  String subject() {
    return laws.from().key() + " to " + laws.to().key().years();
  }

  List<Chart> charts() {
    Stratum stratum = laws.from().key().stratum();
    String from = laws.from().key().label();
    String to = laws.to().key().label();
    Values x = Values.of(ages, AgeGroup::start);
    return List.of(
        Chart.of(
            "counterfactual",
            "Mortality with the later structure",
            stratum,
            "The two fits, and the earlier year's subpopulations in the later year's shares. After"
                + " Avraam and others, Figure 12.",
            List.of(
                new Panel(
                    "",
                    Axis.AGE,
                    Axis.DEATH_RATE,
                    List.of(
                        Layer.Line.of(from, x, Values.of(ages, laws.from()::rate)),
                        new Layer.Line(
                            "Rates of " + from + ", shares of " + to,
                            x,
                            Values.of(ages, laws.sharesFirst()::rate),
                            true),
                        Layer.Line.of(to, x, Values.of(ages, laws.to()::rate)))))),
        Chart.of(
            "split",
            "Sources of the fall in mortality, " + from + " to " + to,
            stratum,
            "The two parts add up to the dashed line. The shares change first, as in Avraam and"
                + " others.",
            List.of(
                new Panel(
                    "",
                    Axis.AGE,
                    Axis.linear("Fall in the log death rate"),
                    List.of(
                        Layer.Line.of(
                            "Population structure",
                            x,
                            Values.of(ages, age -> logFall(age).structure())),
                        Layer.Line.of(
                            "Subpopulations' own rates",
                            x,
                            Values.of(ages, age -> logFall(age).rates())),
                        new Layer.Line(
                            "Whole fall",
                            x,
                            Values.of(ages, age -> logFall(age).change()),
                            true))))));
  }

  private Scenarios.Split logFall(AgeGroup age) {
    return laws.split(law -> -Math.log(law.rate(age)));
  }

  private TableBuilder begin(TableBuilder table, int age, Scenarios<Double> values) {
    return table
        .row(laws.from().key().stratum())
        .add(laws.from().key().year())
        .add(laws.to().key().year())
        .add(age)
        .add(values.from())
        .add(values.sharesFirst())
        .add(values.to());
  }

  private static TableBuilder add(TableBuilder row, Scenarios.Split split) {
    return row.add(split.change())
        .add(split.structure())
        .add(split.rates())
        .add(split.structureLast());
  }

  private static List<Integer> arrangement(FittedLaw law) {
    return Scenarios.mixtureOf(law).arrangement(law.theta());
  }

  private static int lastAge(FittedLaw law) {
    AgeGroup last = law.ages().get(law.ages().size() - 1);
    return last.isOpen() ? last.start() : (int) last.end() - 1;
  }

  private static TableLayout layout(String id, String title, Column... columns) {
    return new TableLayout(id, title, Stream.concat(KEYS.stream(), Stream.of(columns)).toList());
  }
}
