package org.graunt.analysis.decomposition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.core.law.Mixture;
import org.graunt.core.law.Parameter;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.lifespan.CompleteTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupSplitTest {
  /** All die at 80. */
  private static final Schedule WOMEN = Invented.schedule("A", Sex.FEMALE, "", 0, 70, 300);

  /** Half die at 9.5 and half at 70.5: the mean is 40, and the standard deviation 30.5. */
  private static final Schedule MEN = Invented.schedule("A", Sex.MALE, "", 0.5, 60.5, 75);

  private static final Schedule BOTH = Invented.schedule("A", Sex.TOTAL, "", 0.2, 66, 375);

  /** An invented mixture of constant hazards of 0.4 and 0.2, whose parameter is the first share. */
  private static final class TwoConstants implements Mixture {
    private record Constant(List<Parameter> parameters, double level) implements Law {
      @Override
      public double hazard(double age, double[] theta) {
        return level;
      }
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.of("share", "Of the frail"));
    }

    @Override
    public double hazard(double age, double[] theta) {
      double frail = theta[0] * Math.exp(-0.2 * age);
      return 0.2 + 0.2 * frail / (frail + 1 - theta[0]);
    }

    @Override
    public List<Subpopulation> subpopulations(double[] theta) {
      return List.of(part(theta[0], 0.4), part(1 - theta[0], 0.2));
    }

    @Override
    public double[] withShares(double[] ratesFrom, double[] sharesFrom) {
      return sharesFrom.clone();
    }

    private static Subpopulation part(double share, double level) {
      return new Subpopulation(
          share, FittedLaw.of(new Constant(List.of(), level), new double[0], AgePoint.MID));
    }
  }

  private static Table table(String id, Options options, Schedule... schedules) {
    return Invented.run(options, schedules).table(id).orElseThrow();
  }

  @Test
  void equalGroupsMatchACaseWorkedByHandAndTheTotalIsNoGroup() {
    Table split = table("between-within", Options.NONE, WOMEN, MEN, BOTH);
    assertEquals(2, split.number(0, "groups"));
    assertEquals(400, split.number(0, "between"), 1e-9);
    assertEquals(30.5 * 30.5 / 2, split.number(0, "within"), 1e-9);
    // Two women reach 10 for each man.
    assertEquals(10, split.number(1, "age"));
    assertEquals(2.0 / 9 * 9.5 * 9.5, split.number(1, "between"), 1e-9);
  }

  /** The men's 75 person-years at age 9 come from 100 who enter it. */
  @ParameterizedTest
  @CsvSource({"births,0.75", "exposure,0.8", "'Male=9,female=1',0.1", "'male=0,female=2',1"})
  void weightsAreAsChosen(String weights, double women) {
    Options options = Options.NONE.with("group-weights", weights);
    assertEquals(women, table("groups", options, WOMEN, MEN, BOTH).number(0, "weight"), 1e-12);
    assertEquals(
        women * (1 - women) * 1600,
        table("between-within", options, WOMEN, MEN).number(0, "between"),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "group-weights,female=1,no weight for male",
    "group-weights,'female=1,male=1,total=2',a total is not a group",
    "group-weights,'female=-1,male=1',negative",
    "group-weights,people,it takes equal",
    "group-by,race,not divided by 'race'",
    "group-by,population,No year has two groups",
    "group-by,subpopulation,no subpopulations"
  })
  void wrongOptionsAreExplained(String option, String value, String part) {
    UsageException refusal =
        assertThrows(
            UsageException.class,
            () -> Invented.run(Options.NONE.with(option, value), WOMEN, MEN, BOTH));
    assertTrue(refusal.getMessage().contains(part), refusal.getMessage());
  }

  @Test
  void labelsAndSexesCanBeCrossedAndALabelForEverybodyIsLeftOut() {
    Result result =
        Invented.run(
            Options.NONE.with("group-by", "sex,race"),
            Invented.schedule("A", Sex.FEMALE, "x", 0, 70, 1),
            Invented.schedule("A", Sex.MALE, "x", 0, 64, 1),
            Invented.schedule("A", Sex.MALE, "y", 0, 61, 1),
            Invented.schedule("A", Sex.MALE, "All races", 0, 62, 5));
    Table split = result.table("between-within").orElseThrow();
    assertEquals("all", split.text(0, "race"));
    assertEquals((25 + 1 + 16) / 3.0, split.number(0, "between"), 1e-9);
    assertTrue(result.warnings().toString().contains("All races, 2000: it is a total"));
  }

  @Test
  void aCountryIsNotCountedBesideItsRegions() {
    Table split =
        table(
            "between-within",
            Options.NONE,
            Invented.schedule("Utopia", Sex.MALE, "", 0, 65, 30),
            Invented.schedule("North", Sex.MALE, "", 0, 70, 10),
            Invented.schedule("South", Sex.MALE, "", 0, 60, 20));
    assertEquals("population", split.text(0, "grouping"));
    assertEquals(25, split.number(0, "between"), 1e-9);
  }

  @Property(tries = 50, seed = "1")
  void betweenAndWithinAddUpToTheVarianceOfThePooledDeaths(@ForAll long seed) {
    Random random = new Random(seed);
    List<GroupSplit.Member> members = new ArrayList<>();
    double[] sums = new double[3];
    for (String name : List.of("a", "b", "c")) {
      double[] rates = random.doubles(21, -5, 0).map(Math::exp).toArray();
      LifeTable table = LifeTable.ofRates(ScheduleKey.NONE, AgeGroup.singleYears(0, 20), rates);
      double weight = random.nextDouble();
      members.add(new GroupSplit.Member(name, table, weight));
      for (LifeTable.Row row : table.rows().subList(10, 21)) {
        Arrays.setAll(
            sums, k -> sums[k] + weight * row.dx() * Math.pow(row.age().start() + row.ax(), k));
      }
    }
    assertEquals(
        sums[2] / sums[0] - Math.pow(sums[1] / sums[0], 2),
        GroupSplit.of(ScheduleKey.NONE, "name", members, 0, 10).get(1).total(),
        1e-8);
  }

  @Test
  void aMixturesSubpopulationsHaveTheirSharesAtBirthAndAreThenThinned() {
    Fit nothing = () -> Invented.run(Options.NONE, WOMEN);
    Fit fit =
        CompleteTables.withLaws(
            nothing, List.of(FittedLaw.of(new TwoConstants(), new double[] {0.25}, AgePoint.MID)));
    Result result =
        new VarianceDecomposition()
            .run(
                Dataset.of(List.of()),
                Optional.of(fit),
                Options.NONE.with("group-by", "subpopulation").with("law-rates", "integrated"),
                Context.standard());
    Table split = result.table("between-within").orElseThrow();
    // The means are 2.5 and 5.
    assertEquals(0.25 * 0.75 * 2.5 * 2.5, split.number(0, "between"), 1e-8);
    assertEquals(result.mainTable().number(0, "total"), split.number(0, "total"), 1e-3);
    assertEquals(
        1 / (1 + 3 * Math.exp(2)), result.table("groups").orElseThrow().number(2, "weight"), 1e-9);
  }
}
