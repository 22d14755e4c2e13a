package org.graunt.model.twoprocess;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The tables of {@link VitalityPaths}. */
final class SimulationTables {

  private static final TableLayout RATES =
      new TableLayout(
          "rates",
          "Simulated death rates beside the law's, at each age that someone reaches",
          Stream.concat(
                  Stream.of(
                      Column.AGE,
                      Column.number("survivors", "Simulated people who reach the age"),
                      Column.number("exposure", "Their person-years at this age")),
                  Stream.of(Part.values()).flatMap(SimulationTables::columns))
              .toList());
  private static final TableLayout SUMMARY =
      TableLayout.of(
          "summary",
          "The process and the law over the whole life",
          Column.number("individuals", "People simulated"),
          Column.number("e0", "Their mean age at death, in years"),
          Column.number("e0_se", "Its Monte Carlo standard error"),
          Column.number("e0_law", "The same under the law"),
          Column.number("intrinsic_share", "Share of the people who die an intrinsic death"),
          Column.number("intrinsic_share_se", "Its Monte Carlo standard error"),
          Column.number("intrinsic_share_law", "The same under the law"));
  private static final TableLayout PATHS =
      TableLayout.of(
          "paths",
          "Vitality of a few simulated people, every half year and at each challenge",
          Column.number("person", "Numbered from 1").asKey(),
          Column.number("age", "Exact age, in years").asKey(),
          Column.number("vitality", "As a share of that at birth"),
          Column.number("challenge", "Size of the challenge at this moment, if there is one"),
          Column.text("death", "intrinsic or extrinsic at the moment of death, else empty"));

  static final List<TableLayout> LAYOUTS = List.of(RATES, SUMMARY, PATHS);

  private SimulationTables() {}

  static List<Table> of(List<Simulation> simulations) {
    TableBuilder rates = Table.builder(RATES);
    TableBuilder summary = Table.builder(SUMMARY);
    TableBuilder paths = Table.builder(PATHS);
    for (Simulation simulation : simulations) {
      IntStream.range(0, simulation.agesReached()).forEach(age -> addRates(rates, simulation, age));
      addSummary(summary, simulation);
      addPaths(paths, simulation);
    }
    return List.of(rates.build(), summary.build(), paths.build());
  }

  private static Stream<Column> columns(Part part) {
    String id = part.id();
    String error = "Its Monte Carlo standard error; empty with no deaths";
    return Stream.of(
        Column.number(id + "_deaths", "Simulated " + id + " deaths"),
        Column.number(id + "_rate", "Those deaths over the exposure"),
        Column.number(id + "_rate_se", error),
        Column.number(
            id + "_law",
            "The law's central rate from equation "
                + (part == Part.INTRINSIC ? "S4" : "S8")
                + "; empty where the law leaves nobody alive"),
        Column.number(id + "_ratio", "The simulated rate over the law's; empty if that is zero"),
        Column.number(id + "_ratio_se", error));
  }

  private static void addRates(TableBuilder table, Simulation simulation, int age) {
    Cohort process = simulation.process();
    table.row(simulation.key()).add(age).add(process.survivors(age)).add(process.personYears(age));
    for (Part part : Part.values()) {
      Measured rate = process.rate(part, age);
      Measured ratio = simulation.ratio(part, age, age + 1);
      table
          .add(process.deaths(part, age, age + 1))
          .add(rate.value())
          .add(rate.error())
          .add(simulation.lawRate(part, age))
          .add(ratio.value())
          .add(ratio.error());
    }
  }

  private static void addSummary(TableBuilder table, Simulation simulation) {
    Measured expectancy = simulation.process().lifeExpectancy();
    Measured share = simulation.process().share(Part.INTRINSIC);
    table
        .row(simulation.key())
        .add(simulation.process().size())
        .add(expectancy.value())
        .add(expectancy.error())
        .add(simulation.law().lifeExpectancy().value())
        .add(share.value())
        .add(share.error())
        .add(simulation.law().share(Part.INTRINSIC).value());
  }

  private static void addPaths(TableBuilder table, Simulation simulation) {
    for (int person = 0; person < simulation.paths().size(); person++) {
      Simulation.Trajectory path = simulation.paths().get(person);
      for (int i = 0; i < path.moments().size(); i++) {
        Life.Moment moment = path.moments().get(i);
        table
            .row(simulation.key())
            .add(person + 1)
            .add(moment.age())
            .add(moment.vitality())
            .add(moment.challenge())
            .add(i == path.moments().size() - 1 ? path.cause().map(Part::id).orElse("") : "");
      }
    }
  }
}
