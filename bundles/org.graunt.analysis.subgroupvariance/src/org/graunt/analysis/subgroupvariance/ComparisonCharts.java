package org.graunt.analysis.subgroupvariance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.survival.Confidence;
import org.graunt.survival.Wording;

/** Draws the methods' moments and curves beside the observed ones. */
record ComparisonCharts(Subgroups groups, List<Implied> rows, Confidence confidence) {
  private static final int MOST_PANELS = 9;
  private static final int POINTS = 200;

  /** The observed come last, or the models that fit would hide them. */
  private static final List<Method> DRAWING_ORDER =
      Stream.of(Method.values())
          .sorted(Comparator.comparing(method -> method == Method.OBSERVED))
          .toList();

  Chart moments(boolean restricted) {
    List<Layer> layers = new ArrayList<>();
    List<Implied> byMean =
        of(Method.OBSERVED).stream()
            .sorted(Comparator.comparingDouble(row -> row.moments().mean()))
            .toList();
    for (Method method : DRAWING_ORDER) {
      List<Implied> own = byMean.stream().map(row -> of(method).get(row.group())).toList();
      Values means = Values.of(own, row -> row.moments().mean());
      Values deviations = Values.of(own, row -> row.moments().deviation());
      layers.add(Layer.Line.of(method.title(), means, deviations));
      layers.add(
          new Layer.Points(
              method.title(),
              means,
              deviations,
              limit(own, -confidence.reach()),
              limit(own, confidence.reach())));
    }
    return new Chart(
        "moments",
        "Spread against mean of the age at death",
        "Each line joins the groups under one method, in the order of their observed means: "
            + byMean.stream()
                .map(row -> groups.label(row.group()))
                .collect(Collectors.joining("; "))
            + ". A model that keeps the groups' variances runs along the observed line. Lives count"
            + " from "
            + Wording.number(groups.start())
            + (restricted
                ? " and are cut off at "
                    + Wording.number(groups.end())
                    + "; bars are "
                    + confidence
                    + " intervals."
                : " and are extrapolated after " + Wording.number(groups.end()) + "."),
        List.of(
            new Panel(
                "",
                Axis.linear("Mean age or time at death (" + groups.sample().timeName() + ")"),
                Axis.linear("Standard deviation"),
                layers)));
  }

  private static Values limit(List<Implied> own, double errors) {
    return Values.of(own, row -> row.moments().deviation() + errors * row.errors().deviation());
  }

  private List<Implied> of(Method method) {
    return rows.stream().filter(row -> row.method() == method).toList();
  }

  Chart survival() {
    return new Chart(
        "survival",
        "Survival as observed and as each model implies",
        "The curves whose moments are compared. The stratified model nearly repeats the observed"
            + " curve."
            + (groups.size() > MOST_PANELS ? " Only the first groups are drawn." : ""),
        IntStream.range(0, Math.min(groups.size(), MOST_PANELS)).mapToObj(this::panel).toList());
  }

  private Panel panel(int group) {
    List<Layer> curves =
        DRAWING_ORDER.stream()
            .map(method -> of(method).get(group))
            .flatMap(
                row ->
                    row.lifetime().map(lifetime -> curve(row.method().title(), lifetime)).stream())
            .toList();
    return new Panel(
        groups.label(group), groups.sample().timeAxis(), Axis.linear("Share surviving"), curves);
  }

  private static Layer curve(String label, Lifetime lifetime) {
    if (lifetime.steps().isPresent()) {
      return lifetime.steps().get().line(label, lifetime.start(), lifetime.end());
    }
    Values times =
        Values.of(
            POINTS + 1, i -> lifetime.start() + (lifetime.end() - lifetime.start()) * i / POINTS);
    return Layer.Line.of(
        label, times, Values.of(times.size(), i -> lifetime.survival(times.get(i))));
  }
}
