package org.graunt.runtime.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyParserTest {

  private static List<Problem> problems(String text) {
    try {
      return StudyPlanner.plan(StudyParser.parse(text, "s"), Fixtures.catalogue("1")).stream()
          .flatMap(step -> step.problems().stream())
          .distinct()
          .toList();
    } catch (DataException e) {
      return e.problems();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          factor = 2     | facter = 2             | 8 | did you mean factor?
          factor = 2     | factor = "two"         | 8 | not a number
          factor = 2     | years = 1900-2007      | 8 | need quotes
          factor = 2     | input = "first"        | 8 | earlier step with a model
          [steps.second] | [steps."../x"]         | 6 | cannot be a folder
          [steps.second] | [steps.FIRST]          | 6 | cannot be a folder
          [steps.second] | [steps.con]            | 6 | cannot be a folder
          [steps.second] | [step.second]          | 6 | did you mean steps?
          format = 1     | format = 2             | 1 | later release
          format = 1     | title = "no format"    | 1 | format = 1
          """)
  void aFaultIsNamedOnceWithItsLine(String good, String bad, int line, String words) {
    List<Problem> problems = problems(Fixtures.STUDY.replace(good, bad));
    assertEquals(List.of(line), problems.stream().map(Problem::line).toList(), problems.toString());
    assertTrue(problems.get(0).cause().contains(words), problems.toString());
  }

  @Test
  void arraysAndInlineTablesReadAsOnTheCommandLine() {
    Section step =
        StudyParser.parse(
                "format = 1\n[steps.a]\nsex = ['female', 'male']\nfix = { b = 1e-5, a = 2 }\n", "s")
            .steps()
            .get(0);
    assertEquals(Map.of("sex", "female,male", "fix", "a=2,b=1e-5"), step.values());
  }

  @Test
  void aStepsCohortsReplaceTheStudysYears() {
    Study study =
        StudyParser.parse(
            Fixtures.STUDY + "cohorts = 1900\n[selection]\nyears = 2000\nsex = 'male'\n", "s");
    assertEquals(
        Map.of("cohorts", "1900", "sex", "male"),
        StudyPlanner.plan(study, Fixtures.catalogue("1"))
            .get(1)
            .request()
            .orElseThrow()
            .selection()
            .given());
  }

  @Property(seed = "4", tries = 300)
  void damagedTextGivesProblemsWithinItsLines(
      @ForAll @IntRange(max = 95) int at,
      @ForAll @Chars({'[', ']', '"', '=', '.', '\n', '{', '1', '\\'}) @StringLength(max = 3)
          String noise) {
    String text = Fixtures.STUDY.substring(0, at) + noise + Fixtures.STUDY.substring(at + 1);
    assertTrue(
        problems(text).stream()
            .allMatch(
                problem -> problem.line() >= 1 && problem.line() <= text.lines().count() + 1));
  }
}
