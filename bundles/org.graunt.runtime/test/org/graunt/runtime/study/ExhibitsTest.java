package org.graunt.runtime.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.core.DataException;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Monitor;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The step first gives 21 deaths and the step second 42. */
class ExhibitsTest {
  private static final String EXHIBIT =
      """
      [exhibits.table-1]
      title = "<b>Table 1</b>"
      needs = "the invented deaths"
      from = "first/total"
      published = [
        { label = "Once", values = { deaths = "20.0" } },
        { label = "Twice", from = "second/total", values = { deaths = "4.0" }, times = 0.1, within = 0.1 },
      ]
      """;

  @TempDir Path folder;
  private StudyLocation study;

  @BeforeEach
  void makeTheProject() throws IOException {
    study = Fixtures.project(folder);
  }

  private List<StepStatus> run(String text) throws IOException {
    Files.writeString(study.file(), text);
    return new StudyRunner(study, Fixtures.catalogue("1"), Context.standard(), Monitor.NONE)
        .run(false);
  }

  private static String optional(String text) {
    return text.replace("format = 1", "format = 1\noptional-data = true");
  }

  private static List<StepStatus.State> states(List<StepStatus> steps) {
    return steps.stream().map(StepStatus::state).toList();
  }

  private String report() throws IOException {
    return Files.readString(study.report());
  }

  @Test
  void oursFollowTheData() throws IOException {
    run(Fixtures.STUDY + EXHIBIT);
    assertEquals(
        "table-1,Once,deaths,equal,20,21,1,agrees,",
        Files.readAllLines(Comparisons.file(study)).get(1));
    assertEquals("1 agrees, 1 differs", Comparisons.tally(study));
    assertTrue(report().contains("<td>4.0</td><td>4.20</td><td>+0.20</td>"));
    assertFalse(report().contains("<b>"));

    Files.writeString(folder.resolve("data/invented.deaths"), "20");
    run(Fixtures.STUDY + EXHIBIT);
    assertEquals("2 agree", Comparisons.tally(study));
  }

  @Test
  void anExhibitChangesNoResultAndHidesOnlyTheStepsThatItShows() throws IOException {
    run(Fixtures.STUDY);
    assertTrue(
        run(Fixtures.STUDY + EXHIBIT.replace("second/", "first/")).stream()
            .noneMatch(StepStatus::ran));
    assertTrue(report().contains("second/total.csv"));
    assertFalse(report().contains("first/total.csv"));
  }

  @Test
  void aStepReadsItsOwnFiles() throws IOException {
    Files.writeString(folder.resolve("a, b.deaths"), "20");
    run(Fixtures.STUDY + "files = [\"a, b.deaths\"]\n" + EXHIBIT);
    assertEquals("2 agree", Comparisons.tally(study));
  }

  @Test
  void aPluginWithAnOptionNamedFilesKeepsIt() throws IOException {
    run(Fixtures.STUDY + EXHIBIT);
    String expected = Comparisons.tally(study);
    String text = Fixtures.STUDY.replace("\"total\"\nfactor = 2", "\"filing\"\nfiles = 2");
    assertEquals(
        List.of(StepStatus.State.CURRENT, StepStatus.State.CURRENT), states(run(text + EXHIBIT)));
    assertEquals(expected, Comparisons.tally(study));
  }

  @Test
  void anOutdatedResultIsNeverCompared() throws IOException {
    run(optional(Fixtures.STUDY + EXHIBIT));
    run(optional(Fixtures.STUDY + "years = 1900\n" + EXHIBIT));
    assertEquals("1 agrees, 1 lacks data", Comparisons.tally(study));
    assertTrue(
        report().contains("This needs the invented deaths. The data has none of the years 1900"));

    assertEquals(
        List.of(StepStatus.State.CURRENT, StepStatus.State.NO_DATA),
        states(
            new StudyRunner(study, Fixtures.catalogue("1"), Context.standard(), Monitor.NONE)
                .inspect()));

    run(Fixtures.STUDY.replace("factor = 2", "factor = -1") + EXHIBIT);
    assertEquals("1 agrees, 1 lacks data", Comparisons.tally(study));
    assertTrue(report().contains("The step second could not be run."));
  }

  @Test
  void absentFilesAreAnErrorUnlessTheDataIsOptional() throws IOException {
    String text = Fixtures.STUDY + "files = [\"nowhere\"]\n" + EXHIBIT;
    assertEquals(List.of(StepStatus.State.CURRENT, StepStatus.State.FAILED), states(run(text)));
    assertEquals(
        List.of(StepStatus.State.CURRENT, StepStatus.State.NO_DATA), states(run(optional(text))));
  }

  @Test
  void aValueFromPartOfTheDataSaysSo() throws IOException {
    for (String key : List.of("files = [\"nowhere\", \"data\"]\n", "years = \"1999-2000\"\n")) {
      run(optional(Fixtures.STUDY + key + EXHIBIT));
      assertEquals("1 agrees, 1 differs (1 from part of the data)", Comparisons.tally(study));
    }
  }

  @Test
  void aRefusalIsPutDownToTheDataOnlyIfSomeIsLacking() throws IOException {
    String refused = optional(Fixtures.STUDY.replace("factor = 2", "factor = 0"));
    assertEquals(StepStatus.State.FAILED, run(refused).get(1).state());
    assertEquals(StepStatus.State.NO_DATA, run(refused + "years = \"1999-2000\"\n").get(1).state());
    assertEquals(
        StepStatus.State.FAILED,
        run(refused.replace("factor = 0", "factor = -1") + "years = \"1999-2000\"\n")
            .get(1)
            .state());
  }

  @Test
  void damagedDataIsAnErrorAlthoughOptional() throws IOException {
    Files.writeString(folder.resolve("data/invented.deaths"), "many");
    assertEquals(
        List.of(StepStatus.State.FAILED, StepStatus.State.FAILED),
        states(run(optional(Fixtures.STUDY))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "second/total | secnd/total | line 15: the study has no step 'secnd'; did you mean second?",
        "second/total | second/sum | line 15: the step second has no table 'sum'; it has total.",
        "deaths = \"4.0\" | death = 4 | line 15: the table second/total has no column 'death'; did"
            + " you mean deaths?",
        "times = 0.1 | where = { deaths = \"all\" } | line 15: 'all' cannot choose rows",
        "times | tims | line 15: there is no key 'tims' here; did you mean times?",
        "\"4.0\" | \"4,0\" | line 15: '4,0' is not a number",
        "within = 0.1 | within = \"a bit\" | line 15: within is a number",
        "second/total | second | line 15: name a step and its table",
        "needs = | draw = | line 11: draw is a list of tables"
      })
  void aFaultHasItsLine(String right, String wrong, String message) {
    String said =
        assertThrows(DataException.class, () -> run(Fixtures.STUDY + EXHIBIT.replace(right, wrong)))
            .getMessage();
    assertTrue(said.contains(message), said);
  }

  @Test
  void formsStillEditTheText() {
    Study edited =
        StudyParser.parse(
            new StudyText(Fixtures.STUDY + EXHIBIT)
                .with(StudyText.HEADER, "title", "New")
                .with(StudyText.step("second"), "ages", "0-9")
                .withStep("third", Map.of("analysis", "total"))
                .withoutStep("first")
                .text(),
            "study");
    assertEquals(List.of("second", "third"), edited.steps().stream().map(Section::name).toList());
    assertEquals(Optional.of("0-9"), edited.step("second").orElseThrow().get("ages"));
    assertEquals(2, edited.exhibits().get(0).published().size());
  }

  @Test
  void rowsGoToPanelsAndCurvesByTheirValues() {
    TableBuilder table =
        Table.builder(
            TableLayout.of(
                "rates",
                "Rates",
                Column.text("sex", "").asKey(),
                Column.number("year", "").asKey(),
                Column.AGE,
                Column.number("rate", "")));
    for (String sex : List.of("female", "male")) {
      for (int year : List.of(1990, 2000)) {
        IntStream.range(0, 4)
            .forEach(age -> table.row().add(sex).add(year).add(age).add(age + year));
      }
    }
    Exhibit.Drawing drawing =
        StudyParser.parse(
                """
                format = 1
                [exhibits.figure]
                where = { age = "1-3" }
                draw = [{ from = "a/rates", x = "age", y = "rate", panel = "For {sex}s", y-max = 2002 }]
                """,
                "study")
            .exhibits()
            .get(0)
            .drawings()
            .get(0);
    Sketch sketch = new Sketch();
    sketch.add(drawing, new Rows(table.build(), drawing.rows()));
    List<Panel> panels = sketch.charts().get(0).panels();
    assertEquals(List.of("For females", "For males"), panels.stream().map(Panel::title).toList());
    assertEquals(
        List.of(
            Layer.Line.of("", Values.of(1, 2, 3), Values.of(1991, 1992, 1993)),
            Layer.Line.of("", Values.of(1, 2, 3), Values.of(2001, 2002, Double.NaN))),
        panels.get(1).layers());
  }
}
