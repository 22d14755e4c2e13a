package org.graunt.analysis.difference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;

/** The charts of one stratum's gaps: the latest in detail, and all of them over time. */
final class GapCharts {
  private static final int CAUSES_SHOWN = 6;

  /** The width that an open group is drawn with. */
  private static final int OPEN_WIDTH = 10;

  private static final List<AgeGroup> STAGES = Replacement.between(List.of(0, 15, 65));
  private static final Axis RUNNING_SUM = Axis.linear("Sum up to this age (years)");

  private GapCharts() {}

  static List<Chart> of(List<Gap> gaps) {
    Gap last = gaps.get(gaps.size() - 1);
    List<Gap> latest = gaps.stream().filter(gap -> gap.key().equals(last.key())).toList();
    String title = last.key() + " less " + last.reference().key();
    List<Chart> charts = new ArrayList<>();
    charts.add(
        new Chart(
            "gap-by-age",
            "Gap by age: " + title,
            "What each year of age adds to the gap, and the running sum, which ends at the gap. The"
                + " open group is drawn ten years wide.",
            Stream.concat(
                    latest.stream().map(GapCharts::perYear),
                    latest.stream()
                        .map(gap -> sums(gap, List.of(runningSum("", gap, Gap.Part::years)))))
                .toList()));
    if (!last.causes().isEmpty()) {
      charts.add(byCause(title, latest));
    }
    if (latest.size() < gaps.size()) {
      charts.add(
          Chart.of(
              "gap-over-time",
              "Gap from " + last.reference().key().stratum() + " over time",
              last.key().stratum(),
              "Each year's gap and its parts from three stages of life. An age group belongs to the"
                  + " stage that it starts in.",
              latest.stream().map(gap -> overTime(gap.statistic(), gaps)).toList()));
    }
    return charts;
  }

  private static Panel perYear(Gap gap) {
    List<Gap.Part> parts = gap.parts();
    Values ages =
        Values.of(
            2 * parts.size(),
            i -> parts.get(i / 2).ages().start() + i % 2 * drawnWidth(parts.get(i / 2)));
    Values heights =
        Values.of(ages.size(), i -> parts.get(i / 2).years() / drawnWidth(parts.get(i / 2)));
    return new Panel(
        titleOf(gap),
        Axis.AGE,
        Axis.linear("Years per year of age"),
        List.of(
            new Layer.Band("", ages, Values.of(ages.size(), i -> 0), heights),
            Layer.Line.of("", ages, heights)));
  }

  private static Chart byCause(String title, List<Gap> gaps) {
    List<String> names = gaps.get(0).causes();
    List<Integer> leading =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    cause -> -gaps.stream().mapToDouble(gap -> Math.abs(gap.ofCause(cause))).sum()))
            .limit(CAUSES_SHOWN)
            .toList();
    List<Panel> panels = new ArrayList<>();
    for (Gap gap : gaps) {
      List<Layer> lines = new ArrayList<>();
      leading.forEach(i -> lines.add(runningSum(names.get(i), gap, part -> part.byCause().get(i))));
      panels.add(sums(gap, lines));
    }
    return new Chart(
        "gap-by-cause",
        "Gap by cause: " + title,
        "Running sums over age for the causes that matter most. Each ends at the cause's part of"
            + " the gap. The open group is drawn ten years wide.",
        panels);
  }

  private static Panel overTime(Statistic statistic, List<Gap> all) {
    List<Gap> series = all.stream().filter(gap -> gap.statistic().equals(statistic)).toList();
    List<Layer> lines = new ArrayList<>();
    lines.add(Layer.Line.overTime("Gap", series, Gap::key, Gap::total));
    for (AgeGroup stage : STAGES) {
      if (stage.end() > statistic.age()) {
        lines.add(Layer.Line.overTime("Ages " + stage, series, Gap::key, gap -> sum(gap, stage)));
      }
    }
    return new Panel(
        statistic.toString(),
        Axis.of(series.get(0).key().stratum().timeline()),
        Axis.linear("Years"),
        lines);
  }

  private static double sum(Gap gap, AgeGroup stage) {
    return gap.parts().stream()
        .filter(part -> stage.start() <= part.ages().start() && part.ages().start() < stage.end())
        .mapToDouble(Gap.Part::years)
        .sum();
  }

  private static Panel sums(Gap gap, List<Layer> lines) {
    return new Panel(titleOf(gap), Axis.AGE, RUNNING_SUM, lines);
  }

  private static Layer runningSum(String label, Gap gap, ToDoubleFunction<Gap.Part> yearsOf) {
    double[] ages = new double[gap.parts().size() + 1];
    double[] sums = new double[ages.length];
    ages[0] = gap.statistic().age();
    for (int i = 1; i < ages.length; i++) {
      Gap.Part part = gap.parts().get(i - 1);
      ages[i] = ages[i - 1] + drawnWidth(part);
      sums[i] = sums[i - 1] + yearsOf.applyAsDouble(part);
    }
    return Layer.Line.of(label, Values.of(ages), Values.of(sums));
  }

  private static double drawnWidth(Gap.Part part) {
    return part.ages().isOpen() ? OPEN_WIDTH : part.ages().width();
  }

  private static String titleOf(Gap gap) {
    return String.format(Locale.ROOT, "%s: %+.2f years", gap.statistic(), gap.total());
  }
}
