package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * The plugins on individual records. Quoted figures are from R's survival 3.5-3, by the calls
 * named.
 */
@Execution(ExecutionMode.CONCURRENT)
class SurvivalTest {
  @TempDir Path folder;

  private Run onOldmort(String command) {
    return Product.in(folder)
        .run(
            command + " --entry enter --exit exit --event event",
            RealData.path("individual/oldmort.csv"));
  }

  private Run onFlchain(String command) {
    return Product.in(folder)
        .run(command + " --exit futime --event death", RealData.path("individual/flchain.csv"));
  }

  private Csv written(String table) throws IOException {
    return Csv.read(folder.resolve("out").resolve(table + ".csv"));
  }

  private static void assertMatches(String file, String model, Csv fitted, double tolerance)
      throws IOException {
    List<Csv.Row> reference =
        RealData.reference(file).rows().stream()
            .filter(row -> row.text("model").equals(model))
            .toList();
    assertEquals(reference.size(), fitted.rows().size());
    for (Csv.Row expected : reference) {
      for (String column : List.of("estimate", "se", "log_likelihood")) {
        assertEquals(
            expected.number(column),
            fitted.by("term").get(expected.text("term")).number(column),
            tolerance,
            model);
      }
    }
  }

  private static void assertColumn(Csv table, String column, double tolerance, double... expected) {
    assertArrayEquals(
        expected,
        table.rows().stream().mapToDouble(row -> row.number(column)).toArray(),
        tolerance);
  }

  private static Csv.Row lastUpTo(Csv table, String column, String label, double time) {
    return table.rows().stream()
        .filter(row -> row.text(column).equals(label) && row.number("time") <= time)
        .reduce((first, second) -> second)
        .orElseThrow();
  }

  @Test
  void coxMatchesTheReference() throws IOException {
    assertMatches(
        "cox-oldmort.csv", "cox", onOldmort("fit cox --covariates sex,ses.50").table(), 1e-6);
    assertMatches(
        "cox-oldmort.csv",
        "cox-breslow",
        onOldmort("fit cox --covariates sex,ses.50 --ties breslow").table(),
        1e-6);
    assertMatches(
        "cox-oldmort.csv",
        "cox-strata-sex",
        onOldmort("fit cox --covariates ses.50 --strata sex").table(),
        1e-6);
  }

  @Test
  void aftMatchesTheReference() throws IOException {
    for (String distribution : List.of("weibull", "lognormal", "loglogistic")) {
      Run run = onFlchain("fit aft --covariates age,sex --distribution " + distribution);
      assertMatches("aft-flchain.csv", distribution, run.table(), 1e-5);
      assertTrue(
          run.err().contains("flchain.csv, line 32: This record and 2 more are left out"),
          run.err());
    }
  }

  /** summary(coxph), cox.zph, and basehaz with and without centring. */
  @Test
  void coxTestsAndBaselineAgreeWithR() throws IOException {
    onOldmort("fit cox --covariates sex,ses.50,imr.birth --out out").succeeded();
    assertColumn(written("tests"), "statistic", 1e-5, 22.5700061388, 22.8643112099, 22.9254691129);
    assertColumn(
        written("schoenfeld"),
        "statistic",
        1e-6,
        4.15665070945,
        1.08109257726,
        4.89092140543,
        10.51841110931);
    assertColumn(written("schoenfeld"), "df", 0, 1, 4, 1, 6);
    Csv.Row at80 = lastUpTo(written("baseline"), "stratum", "all", 80);
    assertEquals(0.961672239222, at80.number("cumulative_hazard"), 1e-7);
    assertEquals(0.902266297676, at80.number("cumulative_hazard_at_zero"), 1e-7);
  }

  /** cox.zph with transform "rank", and on a stratified fit with Breslow's ties. */
  @Test
  void otherSchoenfeldTestsAgreeWithR() {
    assertColumn(
        onOldmort(
                "fit cox --covariates sex,ses.50,imr.birth --schoenfeld-time rank --table"
                    + " schoenfeld")
            .table(),
        "statistic",
        1e-5,
        4.83705849503,
        2.05731820379,
        6.74069888632,
        13.75341004914);
    assertColumn(
        onOldmort("fit cox --covariates ses.50 --strata sex --ties breslow --table schoenfeld")
            .table(),
        "statistic",
        1e-5,
        2.19340747844,
        2.19340747844);
  }

  /** coxph after survSplit: at 70 and 80, and for the linear form at every death. */
  @Test
  void ageVaryingEffectsAgreeWithR() {
    Csv steps =
        onOldmort("fit cox --covariates civ,sex --varying sex --varying-breaks 70,80").table();
    assertEquals("sex=male:70<exit<=80", steps.rows().get(3).text("term"));
    assertColumn(
        steps,
        "estimate",
        1e-6,
        0.4032536970585,
        0.1393963703652,
        0.3337776657188,
        0.2373953355436,
        0.0934287202731);
    assertColumn(
        steps,
        "se",
        1e-6,
        0.0813306334525,
        0.0519622597870,
        0.0758297469901,
        0.0716634722243,
        0.1029350330127);
    Csv linear = onOldmort("fit cox --covariates sex --varying sex").table();
    assertColumn(linear, "estimate", 1e-6, 1.15059796118, -0.01310195401);
    assertColumn(linear, "se", 1e-6, 0.44079175261, 0.00600341463);
  }

  /** summary(survfit, times = 80), and survdiff. */
  @Test
  void kaplanMeierAgreesWithR() throws IOException {
    Csv.Row men =
        lastUpTo(
            onOldmort("analyse kaplan-meier --group sex --out out").table(),
            "group",
            "sex=male",
            80);
    assertArrayEquals(
        new double[] {
          0.280945449360, 0.0156122635050, 0.251953475704, 0.313273493432, 1.26791904641
        },
        Stream.of("survival", "se", "lower", "upper", "cumulative_hazard")
            .mapToDouble(men::number)
            .toArray(),
        1e-10);
    assertColumn(written("groups"), "median", 0, 76.653, 75.131);
    assertColumn(written("groups"), "median_lower", 0, 76.106, 74.326);
    assertColumn(
        onFlchain("analyse kaplan-meier --group flc.grp --table log-rank").table(),
        "statistic",
        1e-7,
        1196.94255518);
  }

  /** The restricted means of survfit, and of survfit on the coxph fit. */
  @Test
  void subgroupMeansAgreeWithR() {
    Map<String, Csv.Row> rows =
        onOldmort("analyse subgroup-variance --group sex --end-time 95")
            .table()
            .by("group", "method");
    assertEquals(74.8970433954, rows.get("sex=male,observed").number("mean"), 1e-8);
    assertEquals(0.255987105384, rows.get("sex=male,observed").number("mean_se"), 1e-8);
    assertEquals(74.9623080067, rows.get("sex=male,cox").number("mean"), 1e-6);
  }

  @Test
  void theExampleStudiesRunAndShowThePapersWarning() throws IOException {
    Product.in(folder).run("demo out").succeeded();
    Product.in(folder).run("run out").succeeded();
    Map<String, Csv.Row> rows =
        written("results/simulated-cohort/subgroup-variance/moments").by("group", "method");
    ToDoubleFunction<String> gap =
        method ->
            rows.get("income=low," + method).number("sd")
                - rows.get("income=high," + method).number("sd");
    assertTrue(
        gap.applyAsDouble("observed") > 1.5
            && gap.applyAsDouble("cox") < 0
            && gap.applyAsDouble("aft") < 0);
    for (String method : List.of("cox-stratified", "cox-varying", "gompertz")) {
      assertEquals(gap.applyAsDouble("observed"), gap.applyAsDouble(method), 0.1, method);
    }
  }
}
