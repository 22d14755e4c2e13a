package org.graunt.analysis.perturbation;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Stratum;
import org.graunt.core.law.Parameter;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.SpreadSurface;
import org.graunt.core.option.Ranges;

/** The counterparts of Engelman, Caswell and Agree's Figures 1, 4 and 5, for one stratum. */
final class PerturbationCharts {
  private static final int YEARS_SHOWN = 6;
  private static final Axis AGE_REACHED = Axis.linear("Age reached (years)");
  private static final Values AGES = Values.of(MarkovChain.LAST_AGE + 1, age -> age);

  /** One law's response to one parameter at one age. */
  private interface Response {
    double of(PerturbedLaw law, int age, int parameter);
  }

  private static final Response SENSITIVITY =
      (law, age, parameter) -> law.chain().sensitivity(Moment.SD, age, parameter);
  private static final Response ELASTICITY =
      (law, age, parameter) -> law.elasticity(Moment.SD, age, parameter);

  private final Stratum stratum;
  private final List<PerturbedLaw> series;

  PerturbationCharts(List<PerturbedLaw> series) {
    this.series = series;
    stratum = series.get(0).key().stratum();
  }

  /** Sets the law's change in spread beside the observed one, to show what the law captures. */
  Chart spread(List<LifeTable> observed, List<LifeTable> fitted) {
    List<AgeGroup> ages = observed.get(0).rows().stream().map(LifeTable.Row::age).toList();
    List<LifeTable> alike = fitted.stream().map(table -> table.inGroups(ages)).toList();
    return Chart.of(
        "sd-ratio",
        "Change in the spread of the age at death",
        stratum,
        "The life table's standard deviation of the age at death of those who reach each age, as a"
            + " ratio to the first year. Blue is less spread and red more. After Engelman, Caswell"
            + " and Agree, Figure 1.",
        List.of(
            SpreadSurface.panel("Observed", observed, observed.get(0)),
            SpreadSurface.panel("Fitted law", alike, alike.get(0))));
  }

  Chart sensitivityByAge() {
    return Chart.of(
        "sensitivity-by-age",
        "Sensitivity of the spread by age",
        stratum,
        "The derivative, by each parameter, of the standard deviation of the age at death of those"
            + " who reach each age. After Engelman, Caswell and Agree, Figure 4.",
        byAge("Sensitivity (years per unit)", SENSITIVITY));
  }

  Chart elasticityByAge() {
    return Chart.of(
        "elasticity-by-age",
        "Elasticity of the spread by age",
        stratum,
        "The percentage change in the standard deviation when a parameter is multiplied by 1.01."
            + " That lowers a negative parameter.",
        byAge("Elasticity", ELASTICITY));
  }

  Chart sensitivityOverTime(Ranges ages) {
    List<Panel> panels =
        panels(
            Axis.of(stratum.timeline()),
            "Sensitivity (years per unit)",
            parameter ->
                ages.stream()
                    .<Layer>mapToObj(
                        age ->
                            Layer.Line.overTime(
                                "Age " + age,
                                series,
                                PerturbedLaw::key,
                                law -> SENSITIVITY.of(law, age, parameter)))
                    .toList());
    return Chart.of(
        "sensitivity-over-time",
        "Sensitivity of the spread over time",
        stratum,
        "The derivative, by each parameter, of the standard deviation of the age at death of those"
            + " who reach selected ages. After Engelman, Caswell and Agree, Figure 5.",
        panels);
  }

  Chart change(Change change) {
    String years = change.from().key().years() + " to " + change.to().key().years();
    return Chart.of(
        "change",
        "Sources of the change from " + years,
        stratum,
        "Each parameter's part of the change, for those who reach each age; the parts add up to the"
            + " dashed line. The chain's mean counts the year of death in full, so it is about half"
            + " a year above life expectancy.",
        List.of(
            changePanel("Standard deviation", change, Moment.SD),
            changePanel("Mean", change, Moment.STEPS)));
  }

  private static Panel changePanel(String title, Change change, Moment moment) {
    List<Parameter> parameters = change.from().parameters();
    Layer total =
        new Layer.Line(
            "Whole change", AGES, Values.of(AGES.size(), age -> change.total(moment, age)), true);
    Stream<Layer> parts =
        IntStream.range(0, parameters.size())
            .mapToObj(
                j ->
                    Layer.Line.of(
                        parameters.get(j).name(),
                        AGES,
                        Values.of(AGES.size(), age -> change.part(moment, age, j))));
    return new Panel(
        title,
        AGE_REACHED,
        Axis.linear("Change (years)"),
        Stream.concat(parts, Stream.of(total)).toList());
  }

  private List<Panel> byAge(String label, Response response) {
    return panels(
        AGE_REACHED,
        label,
        parameter ->
            Chart.spread(series, YEARS_SHOWN).stream()
                .<Layer>map(
                    law ->
                        Layer.Line.of(
                            law.key().label(),
                            AGES,
                            Values.of(AGES.size(), age -> response.of(law, age, parameter))))
                .toList());
  }

  private List<Panel> panels(Axis across, String label, IntFunction<List<Layer>> layers) {
    List<Parameter> parameters = series.get(0).parameters();
    return IntStream.range(0, parameters.size())
        .mapToObj(
            j -> new Panel(parameters.get(j).name(), across, Axis.linear(label), layers.apply(j)))
        .toList();
  }
}
