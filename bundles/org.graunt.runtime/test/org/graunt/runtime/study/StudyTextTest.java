package org.graunt.runtime.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.graunt.core.UsageException;
import org.junit.jupiter.api.Test;

class StudyTextTest {
  private static final String STUDY =
      """
      # Top comment
      format = 1 # the version

      [data]
      files = [
        "a]#.csv", # first
        'b.csv',
      ]

      # Before the fit
      [steps.fit] # heading
      model = "siler"   # why Siler
      fix = { beta1 = 2, alpha3 = -7 }

      # Before the table
      [steps.table]
      analysis = "life-table\"\
      """;

  private static final List<String> FIT = StudyText.step("fit");

  private static Study parse(StudyText text) {
    return StudyParser.parse(text.text(), "test");
  }

  @Test
  void changingAValueChangesNothingElse() {
    assertEquals(
        STUDY.replace("\"siler\"", "\"makeham\""),
        new StudyText(STUDY).with(FIT, "model", "makeham").text());
    assertEquals(
        STUDY.replace("{ beta1 = 2, alpha3 = -7 }", "\"beta1=3\""),
        new StudyText(STUDY).with(FIT, "fix", "beta1=3").text());
  }

  @Test
  void aNewKeyJoinsItsTableAndNotTheNextComment() {
    assertEquals(
        STUDY.replace("-7 }\n", "-7 }\nages = 65\n"),
        new StudyText(STUDY).with(FIT, "ages", "65").text());
  }

  @Test
  void removingAKeyKeepsItsComment() {
    assertEquals(
        STUDY.replace("model = \"siler\"   ", ""),
        new StudyText(STUDY).with(FIT, "model", "").text());
  }

  @Test
  void anAbsentTableIsMadeAfterTheData() {
    assertEquals(
        STUDY.replace("',\n]\n", "',\n]\n\n[selection]\nsex = \"male\"\n"),
        new StudyText(STUDY).with(StudyText.SELECTION, "sex", "male").text());
  }

  @Test
  void aStepThatIsAddedAndRemovedLeavesTheTextAsItWas() {
    StudyText text = new StudyText(STUDY + "\n");
    String name = text.freeStepName("fit");
    assertEquals("fit-2", name);
    assertEquals(
        text.text(), text.withStep(name, Map.of("model", "gompertz")).withoutStep(name).text());
  }

  @Test
  void anEditThatWouldTouchAnotherValueIsRefused() {
    StudyText inline =
        new StudyText("format = 1\n[steps]\nfit = { model = \"siler\", ages = \"0-9\" }\n");
    assertThrows(UsageException.class, () -> inline.with(FIT, "ages", ""));
    assertThrows(UsageException.class, () -> inline.with(FIT, "sex", "male"));
  }

  @Property(seed = "3", tries = 150)
  void anyValueReadsBackAndEveryCommentSurvives(
      @ForAll
          @Chars({'a', '0', '7', '-', '"', '\\', '#', '\n', ' ', '\u00e9', ']'})
          @StringLength(min = 1, max = 6)
          String value,
      @ForAll boolean windows,
      @ForAll @IntRange(max = 3) int place) {
    String original = windows ? STUDY.replace("\n", "\r\n") : STUDY;
    List<String> table =
        List.of(StudyText.HEADER, StudyText.DATA, FIT, StudyText.step("table")).get(place);
    StudyText edited =
        new StudyText(original).with(table, "title", "first").with(table, "title", value);
    Study study = parse(edited);
    assertEquals(
        Optional.of(value),
        List.of(study.header(), study.data(), study.steps().get(0), study.steps().get(1))
            .get(place)
            .get("title"));
    assertEquals(original.strip(), edited.with(table, "title", "").text().strip());
  }
}
