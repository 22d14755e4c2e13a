package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class BootstrapTest {
  @TempDir Path folder;
  private Product product;

  @BeforeEach
  void inventDeaths() throws IOException {
    product = Product.in(folder);
    InventedBundles.data(folder.resolve("invented.csv"));
  }

  @Test
  void theSameSeedGivesTheSameBytesAtAnyThreadCountAndWithAFolder() throws IOException {
    String command = "analyse life-table invented.csv --model makeham --bootstrap 100 ";
    String printed = product.run(command + "--threads 1").succeeded().out();
    product.run(command + "--threads 1 --out one").succeeded();
    product.run(command + "--threads 5 --out five").succeeded();
    assertEquals(Folders.hashes(folder.resolve("one")), Folders.hashes(folder.resolve("five")));
    assertEquals(printed, Files.readString(folder.resolve("one/life-table.csv")));
    assertNotEquals(printed, product.run(command + "--seed 2").succeeded().out());
  }

  @Test
  void theSpreadOfTheReplicatesIsTheHessiansStandardError() {
    Csv.Row fit = product.run("fit gompertz invented.csv --bootstrap 999").table().rows().get(0);
    assertEquals(1, fit.number("beta_boot_se") / fit.number("beta_se"), 0.07);
  }

  @Test
  void lifeExpectancyHasChiangsStandardErrorOnRealData() {
    List<Csv.Row> table =
        product
            .run(
                "analyse life-table --sex female --years 2000 --bootstrap 999",
                RealData.path("hmd/SWE"))
            .table()
            .rows();
    List<Csv.Row> counts =
        product.run("show --sex female --years 2000", RealData.path("hmd/SWE")).table().rows();
    double variance = 0;
    for (int age = 0; age < 100; age++) {
      Csv.Row row = table.get(age);
      double q = row.number("qx");
      double weight =
          row.number("lx")
              / table.get(0).number("lx")
              * (1 - row.number("ax") + table.get(age + 1).number("ex"));
      variance += weight * weight * q * q * (1 - q) / Math.max(1, counts.get(age).number("deaths"));
    }
    assertEquals(1, table.get(0).number("ex_boot_se") / Math.sqrt(variance), 0.07);
  }

  @Test
  void everyReplicateOfOverlappingCausesIsWhole() {
    Csv outcomes =
        product
            .run(
                "analyse causes --population Sweden --sex male --years 2021 --bootstrap 100 --table"
                    + " bootstrap",
                RealData.path("who"))
            .table();
    assertEquals(100, outcomes.by("outcome").get("complete").number("replicates"));
  }

  @Test
  void whatCannotBeResampledIsRefused() throws IOException {
    Files.writeString(
        folder.resolve("rates.csv"), "year,age,rate\n2000,60,0.01\n2000,61,0.011\n2000,62,0.013\n");
    product.run("fit gompertz rates.csv --bootstrap 100").assertError(2, "has rates without them");
    product
        .run("analyse variability --model gompertz --parameters m0=5e-5,beta=0.09 --bootstrap 100")
        .assertError(2, "given parameters have none");
    product
        .run("fit gompertz invented.csv --bootstrap 100 --bootstrap-level 0.95")
        .assertError(2, "a percentage");
    product
        .run("fit gompertz invented.csv --bootstrap 100 --bootstrap-by id")
        .assertError(2, "only to individual records");
    product
        .run(
            "fit gompertz invented.csv --bootstrap 100 --objective log-ls --bootstrap-dispersion"
                + " fitted")
        .assertError(2, "give a number instead");
  }
}
