package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormulaFormTest {
  @TempDir Path home;

  @Test
  void aFormulaIsTypedInTheFormAndSavedInTheStudy() throws IOException {
    assumeTrue(
        System.getenv("DISPLAY") != null,
        "Notice: there is no display, so the formula's form is not tested.");
    Path project = SavedProject.copyTo(home.resolve("Graunt test"));
    InventedBundles.data(project.resolve("data/power.csv"));
    Path study =
        Files.writeString(
            project.resolve("studies/typed.study.toml"),
            "format = 1\n[data]\nfiles = [\"data/power.csv\"]\n[steps.law]\nmodel = \"formula\"\n");
    Files.writeString(
        Files.createDirectory(home.resolve(".graunt")).resolve("projects.txt"), project + "\n");

    Packages.product(Probe.install(home.resolve("graunt")), home, home.resolve("site"))
        .withEnvironment("GRAUNT_OPTS", "-XX:TieredStopAtLevel=1 -Dgraunt.script=formula")
        .run(List.of())
        .succeeded();

    assertTrue(Files.readString(study).contains("hazard = \"a*(x/80)^b\""));
    Csv.Row fit = Csv.read(project.resolve("results/typed/law/parameters.csv")).rows().get(0);
    assertEquals(0.05, fit.number("a"), 1e-8);
    assertEquals(7, fit.number("b"), 1e-6);
  }
}
