package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The benchmark's checks, with a script that gives prepared answers in the place of R. */
@Execution(ExecutionMode.CONCURRENT)
class BenchTest {
  @TempDir Path folder;

  @Test
  void saysWhatToInstallWithoutR() {
    Run run = bench().withEnvironment("RSCRIPT", folder.resolve("absent").toString()).run("list");

    assertEquals(1, run.status(), run.err());
    assertTrue(run.err().contains("apt install r-base-core"), run.err());
  }

  @Test
  void reportsTheCasesThatAgreeAndFailsForTheOthers() throws IOException {
    Path data = RealData.path("");
    Files.writeString(folder.resolve("lee-carter"), "deviance,parameters\n9228.253477,270\n");
    Files.writeString(folder.resolve("renshaw-haberman"), "deviance,parameters\n1713.79,197\n");
    // A rival that fits 1900 a little better than Graunt does.
    Files.writeString(
        folder.resolve("siler"),
        Files.readString(RealData.path("../reference/siler-SWE-female.csv"))
            .replaceFirst("\n1900,365\\.859", "\n1900,365.855"));
    Path rscript =
        Files.writeString(
            folder.resolve("Rscript"),
            """
            #!/bin/sh
            [ "$1" = -e ] && exit
            echo seconds 1 1 >&2
            cat "$2"
            """);
    assertTrue(rscript.toFile().setExecutable(true));

    Run run =
        bench()
            .withEnvironment("RSCRIPT", rscript.toString())
            .withEnvironment("GRAUNT_TEST_DATA", data.toString())
            .run("--quick siler lee-carter renshaw-haberman");

    assertEquals(1, run.status(), run.err());
    assertTrue(run.out().contains("| Poisson Lee-Carter | gnm | 1 s |"), run.out() + run.err());
    assertFalse(run.out().contains("Renshaw") || run.out().contains("Siler"), run.out());
    for (String id : List.of("siler", "renshaw-haberman")) {
      assertTrue(run.err().contains(id + ": the answers disagree: deviance in row 1 "), run.err());
    }
  }

  private Product bench() {
    return Product.in(folder).through(Product.checkout().resolve("releng/bench/run"));
  }
}
