package org.graunt.workbench.data;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Timeline;
import org.graunt.workbench.chart.ChartPane;
import org.graunt.workbench.common.Widgets;

/** One year's death rates by age, against the range of all years. */
final class YearSlider {
  private YearSlider() {}

  static void add(Composite page, List<Schedule> series) {
    Composite bar = Widgets.row(page, 3);
    Widgets.label(
        bar, series.get(0).key().stratum().timeline() == Timeline.PERIOD ? "&Year:" : "&Cohort:");
    org.eclipse.swt.widgets.Scale slider =
        Widgets.named(Widgets.wide(new org.eclipse.swt.widgets.Scale(bar, SWT.HORIZONTAL)), "Year");
    slider.setMaximum(Math.max(1, series.size() - 1));
    slider.setPageIncrement(10);
    slider.setSelection(series.size() / 2);
    slider.setEnabled(series.size() > 1);
    Label year = Widgets.heading(bar, series.get(series.size() / 2).key().label());
    GridDataFactory.swtDefaults().applyTo(year);
    ChartPane pane = ChartPane.add(page, chart(series, series.size() / 2));
    slider.addListener(
        SWT.Selection,
        event -> {
          year.setText(series.get(slider.getSelection()).key().label());
          bar.layout();
          pane.update(chart(series, slider.getSelection()));
        });
  }

  private static Chart chart(List<Schedule> series, int index) {
    Schedule first = series.get(0);
    Schedule last = series.get(series.size() - 1);
    // The band of all years fixes the axes, so that curves can be compared as the slider moves.
    Map<Double, DoubleSummaryStatistics> extremes = new TreeMap<>();
    for (Schedule schedule : series) {
      IntStream.range(0, schedule.size())
          .filter(i -> schedule.value(Measure.RATE, i) > 0)
          .forEach(
              i ->
                  extremes
                      .computeIfAbsent(
                          schedule.ages().get(i).position(), age -> new DoubleSummaryStatistics())
                      .accept(schedule.value(Measure.RATE, i)));
    }
    List<Double> ages = List.copyOf(extremes.keySet());
    Layer range =
        new Layer.Band(
            "Range of " + first.key().year() + "-" + last.key().years().last(),
            Values.of(ages, age -> age),
            Values.of(ages, age -> extremes.get(age).getMin()),
            Values.of(ages, age -> extremes.get(age).getMax()));
    Schedule chosen = series.get(index);
    Layer curve =
        Layer.Line.of(
            "Chosen year",
            Values.of(chosen.ages(), AgeGroup::position),
            Values.of(chosen.values(Measure.RATE)));
    return Chart.of(
        "rates",
        "Death rates",
        first.key().stratum(),
        "Central death rates as read. Ages with no deaths or no data are gaps.",
        List.of(new Panel("", Axis.AGE, Axis.DEATH_RATE, List.of(range, curve))));
  }
}
