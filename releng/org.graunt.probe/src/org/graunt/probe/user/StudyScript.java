package org.graunt.probe.user;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ISeries;

/**
 * A whole study, from a new project to exported files, and finding it all again after a restart.
 */
record StudyScript(User user, Path home) {
  private static final String POPULATION = System.getenv("SCRIPT_POPULATION");
  private static final String STUDY = POPULATION.toLowerCase(Locale.ROOT) + "-siler";

  void firstVisit() {
    user.clicks("New project");
    user.types("Name", "Graunt test");
    user.clicks("Create");
    importData();
    fitSiler();
    user.clicks("Open study");
    user.clicks("Add analysis");
    user.chooses("Works on", "The data itself");
    user.selectsRow("Perturbation analysis | works on a fit");
    user.sees("needs a law of mortality");
    user.cannotClick("Add");
    user.chooses("Works on", "step siler");
    user.selectsRow("Perturbation analysis | ");
    user.clicks("Add");
    user.sees("perturbation | not run");
    user.clicks("Run");
    user.sees("perturbation | current");
    user.clicks("Open result");
    user.chooses("Show", "Sensitivity of the spread over time");
    seesPanels(5, 4);
    export("This chart as SVG", "chart.svg");
    export("This chart as PNG", "chart.png");
    export("The table", "table.csv");
    export("All tables", "tables.xlsx");
    export("The report", "report.html");
  }

  void secondVisit() throws IOException {
    user.sees(STUDY + " / siler");
    user.sees("Graunt test/Studies/" + STUDY + "/siler  (current)");
    user.sees("Graunt test/Studies/" + STUDY + "/perturbation  (current)");
    user.chooses("Show", "Sensitivity of the spread by age");
    seesPanels(5, 6);
    user.opens("Graunt test/Studies/" + STUDY);
    user.sees("perturbation | current");

    Path file = home.resolve("Graunt/Graunt test/studies/" + STUDY + ".study.toml");
    String before = Files.readString(file);
    Files.writeString(file, before + "chart-ages = \"0,65\"\n");
    user.sees("perturbation | out of date");
    user.sees("siler | current");
    Files.writeString(file, before);
    user.sees("perturbation | current");
  }

  private void importData() {
    user.picks("File", "Import Data");
    user.types("Files and folders", System.getenv("SCRIPT_DATA"));
    user.clicks("Next");
    user.sees(POPULATION + ", female | deaths and exposures");
    user.clicks("Finish");
    seesPanels(1, -1);
    Scale slider = user.finds("the year slider", () -> Screen.named(Scale.class, "Year"));
    double[] before = firstSeries();
    user.does(
        () -> {
          slider.setSelection(0);
          User.send(slider, SWT.Selection);
        });
    if (Arrays.equals(before, firstSeries())) {
      throw new AssertionError("The slider did not change the curve.");
    }
    user.turnsTo("Lexis surface");
    pointAtMiddle();
    user.sees("Death rate (per year): ");
  }

  private void fitSiler() {
    user.clicks("Fit a model");
    user.selectsRow("Siler");
    user.types("Years", "1500");
    user.sees("none of the years 1500");
    user.cannotClick("Fit");
    user.types("Years", "1980-2007");
    user.types("Ages", "0-95");
    user.clicks("Fit");
    user.sees("Siler and the observed rates");
    seesPanels(6, 5);
    user.clicks("Childhood");
    seesPanels(6, 4);
    user.clicks("Log scale");
    if (Arrays.stream(firstSeries()).anyMatch(rate -> rate < 0)) {
      throw new AssertionError("The axis still shows logarithms.");
    }
  }

  private void export(String choice, String name) {
    user.clicks("Export");
    user.seesDialog("Export");
    user.clicks(choice);
    user.types("To file", home.resolve(name).toString());
    user.clicks("Export");
    user.sees("Wrote " + home.resolve(name));
  }

  /** A negative number of series stands for any but none. */
  private void seesPanels(int panels, int series) {
    user.waitsUntil(
        panels + " panels of " + series + " series",
        () ->
            Screen.controls(Chart.class)
                    .mapToInt(chart -> chart.getSeriesSet().getSeries().length)
                    .filter(count -> count == series || series < 0 && count > 0)
                    .count()
                == panels);
  }

  private double[] firstSeries() {
    return user.finds(
        "a series",
        () ->
            Screen.controls(Chart.class)
                .flatMap(chart -> Arrays.stream(chart.getSeriesSet().getSeries()))
                .findFirst()
                .map(ISeries::getYSeries));
  }

  private void pointAtMiddle() {
    var plot =
        user.finds(
            "a plot",
            () ->
                Screen.controls(Chart.class)
                    .findFirst()
                    .map(chart -> chart.getPlotArea().getControl())
                    .filter(area -> area.getSize().x > 100));
    user.does(
        () -> {
          Event event = new Event();
          event.x = plot.getSize().x / 2;
          event.y = plot.getSize().y / 2;
          plot.notifyListeners(SWT.MouseMove, event);
        });
  }
}
