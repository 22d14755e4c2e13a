package org.graunt.analysis.perturbation;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.law.Parameter;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The sensitivities by age and parameter, and the split of a change. */
final class PerturbationTables {
  private static final Column PARAMETER = Column.text("parameter", "The law's parameter").asKey();

  static final TableLayout SENSITIVITY =
      TableLayout.of(
          "sensitivity",
          "Moments of the remaining lifetime, and their response to each parameter",
          Column.AGE,
          PARAMETER,
          Column.number(
              "steps", "Mean years entered before death; about half a year above life expectancy"),
          Column.number("sd", "Standard deviation of the steps, in years"),
          Column.number("sd_sensitivity", "Derivative of sd by the parameter"),
          Column.number(
              "sd_elasticity",
              "Relative change in sd for a relative change in the parameter; empty where sd is 0"),
          Column.number("variance", "Variance of the steps, in years squared"),
          Column.number("variance_sensitivity", "Derivative of the variance by the parameter"),
          Column.number(
              "variance_elasticity", "The same in relative terms; empty where the moment is 0"),
          Column.number("steps_sensitivity", "Derivative of the steps by the parameter"),
          Column.number(
              "steps_elasticity", "The same in relative terms; empty where the moment is 0"));

  static final TableLayout CHANGE =
      new TableLayout(
          "change",
          "The change between two years, split among the parameters",
          Stream.concat(
                  Stream.of(
                      Column.number("from", "The earlier year or cohort").asKey(),
                      Column.number("to", "The later one").asKey(),
                      Column.AGE,
                      PARAMETER),
                  Arrays.stream(Moment.values())
                      .flatMap(
                          moment ->
                              Stream.of(
                                  Column.number(
                                      moment.id() + "_contribution",
                                      "The parameter's part of the change in " + moment.phrase()),
                                  Column.number(
                                      moment.id() + "_change",
                                      "The whole change, which the parts add up to"))))
              .toList());

  private static final Moment[] SPREADS = {Moment.SD, Moment.VARIANCE};

  private PerturbationTables() {}

  static Table sensitivity(List<PerturbedLaw> laws) {
    TableBuilder table = Table.builder(SENSITIVITY);
    for (PerturbedLaw law : laws) {
      MarkovChain chain = law.chain();
      for (int age = 0; age <= MarkovChain.LAST_AGE; age++) {
        for (int j = 0; j < law.parameters().size(); j++) {
          table
              .row(law.key())
              .add(age)
              .add(law.parameters().get(j).name())
              .add(chain.value(Moment.STEPS, age));
          for (Moment moment : SPREADS) {
            table
                .add(chain.value(moment, age))
                .add(chain.sensitivity(moment, age, j))
                .add(law.elasticity(moment, age, j));
          }
          table
              .add(chain.sensitivity(Moment.STEPS, age, j))
              .add(law.elasticity(Moment.STEPS, age, j));
        }
      }
    }
    return table.build();
  }

  static Table change(Collection<Change> changes) {
    TableBuilder table = Table.builder(CHANGE);
    for (Change change : changes) {
      List<Parameter> parameters = change.from().parameters();
      for (int age = 0; age <= MarkovChain.LAST_AGE; age++) {
        for (int j = 0; j < parameters.size(); j++) {
          table
              .row(change.from().key().stratum())
              .add(change.from().key().year())
              .add(change.to().key().year())
              .add(age)
              .add(parameters.get(j).name());
          for (Moment moment : Moment.values()) {
            table.add(change.part(moment, age, j)).add(change.total(moment, age));
          }
        }
      }
    }
    return table.build();
  }
}
