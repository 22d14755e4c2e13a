package org.graunt.survival;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SampleTest {
  private static List<String> terms(Sample sample) {
    Design design = sample.design();
    return IntStream.range(0, design.width()).mapToObj(design::name).toList();
  }

  @Test
  void usualEventCodingsNeedNoOption() {
    for (String coding : List.of("1 0", "Yes no", "T F", "Dead Alive", "died censored")) {
      String[] words = coding.split(" ");
      Spells spells = Invented.sample("t,d/1," + words[0] + "/2," + words[1]).spells();
      assertTrue(spells.died(0) && !spells.died(1), coding);
    }
  }

  @Test
  void otherCodingsAreAskedFor() {
    Invented.assertRefused("2 in R's coding", () -> Invented.sample("t,d/1,1/2,2"));
    Invented.assertRefused(
        "Record 2: It is not clear whether 'moved'", () -> Invented.sample("t,d/1,dead/2,moved"));
    Invented.assertRefused(
        "leaves open", () -> Invented.sample("t,censored/1,1/2,0", "event censored"));
    Invented.assertRefused("no value '3'", () -> Invented.sample("t,d/1,1/2,2", "event-values 3"));
    Sample sample = Invented.sample("t,d/1,1/2,2/3,0", "event-values 2");
    assertTrue(sample.spells().died(1) && sample.spells().deaths() == 1);
    assertEquals(List.of("These values of 'd' all count as censored: 0, 1."), sample.warnings());
  }

  @Test
  void impossibleTimesAreRefusedByRecord() {
    Invented.assertRefused(
        "Record 2: The exit (t = 3) lies before",
        () -> Invented.sample("e,t,d/0,1,1/4,3,1", "entry e"));
    Invented.assertRefused("Record 1: The time (t = -1)", () -> Invented.sample("t,d/-1,1/3,1"));
    Invented.assertRefused("Record 2: The value '85+'", () -> Invented.sample("t,d/1,1/85+,1"));
  }

  @Test
  void emptySpellsAndMissingValuesAreLeftOutWithTheirCause() {
    Sample sample =
        Invented.sample("e,t,d,x/0,1,1,/2,2,1,1/0,3,1,/0,4,1,2", "entry e", "covariates x");
    assertEquals(1, sample.spells().size());
    assertEquals(
        List.of(
            "Record 1: This record and 1 more are left out, because the column 'x' has no value.",
            "Record 2: This record is left out, because the exit equals the entry, with no time at"
                + " risk."),
        sample.warnings());
  }

  @Test
  void twoSpellingsOfOneLevelArePointedOut() {
    assertTrue(
        Invented.sample("t,d,g/1,1,low/2,1,Low.", "group g")
            .warnings()
            .get(0)
            .contains("'low' and 'Low.'"));
  }

  @Test
  void aForgottenEntryColumnIsPointedOut() {
    assertTrue(Invented.sample("enter,t,d/1,2,1").warnings().get(0).contains("--entry enter"));
  }

  @Test
  void levelsAreSortedAndTheReferenceCanBeChosen() {
    String text = "t,d,g,k/1,1,b,10/2,1,C,9/3,1,a,2";
    assertEquals(
        List.of("g=b", "g=C", "k=9", "k=10"),
        terms(Invented.sample(text, "covariates g,k", "categories k")));
    assertEquals(
        List.of("g=a", "g=b", "k"),
        terms(Invented.sample(text, "covariates g,k", "reference-levels g=C")));
  }

  @Test
  void aStrayWordDoesNotTurnNumbersIntoLevels() {
    Invented.assertRefused(
        "Record 3: The value '?' under x",
        () -> Invented.sample("t,d,x/1,1,5/2,1,6/3,1,?", "covariates x").design());
  }

  @Test
  void constantAndCollinearCovariatesAreNamed() {
    String text =
        "t,d,a,b,other,sum,one/1,1,1,0,3,1,7/2,1,0,2,1,2,7/3,1,4,1,1,5,7/4,1,2,2,9,4,7/5,1,1,5,2,6,7/6,1,0,0,0,0,7";
    Invented.assertRefused(
        "'one' is constant", () -> Invented.sample(text, "covariates a,one").design());
    Sample collinear = Invented.sample(text, "covariates a,other,b,sum");
    Invented.assertRefused(
        "'sum' is collinear with 'a', 'b',", () -> Invented.cox(collinear, Ties.EFRON));
    Invented.assertRefused(
        "'sum' is collinear with 'a', 'b',",
        () ->
            AftFit.of(
                collinear.spells(),
                collinear.design(),
                ErrorDistribution.WEIBULL,
                Invented.CONTEXT));
    Invented.assertRefused(
        "'a' is constant among those at risk",
        () -> Invented.cox(Invented.sample(text, "covariates a", "group a"), Ties.EFRON));
  }
}
