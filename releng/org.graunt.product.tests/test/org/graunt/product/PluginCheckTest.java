package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The mistakes of an author, and what the build and the check say about them. */
@Execution(ExecutionMode.CONCURRENT)
class PluginCheckTest {
  @TempDir Path folder;

  @Test
  void aNewLawIsShortAndItsProjectIsNeverOverwritten() throws IOException {
    Product product = scaffold("model", "list");
    assertTrue(
        Files.readAllLines(folder.resolve("list/src/org/example/list/MyList.java")).size() <= 40);
    assertTrue(
        product.run("plugin check list").succeeded().out().contains("20 passed, 0 failed.\n"));
    product.run("plugin new analysis list").assertError(2, "is there already");
    product.run("plugin new model siler").assertError(2, "is taken by org.graunt.model.siler");
  }

  @Test
  void aWrongDerivativeIsExplained() throws IOException {
    Product product = scaffold("model", "mine");
    edit(
        "Mine.java",
        "  /** Per year",
        """
        @Override
        public double hazardAndGradient(double age, double[] theta, double[] gradient) {
          gradient[0] = Math.pow(age / 80, theta[1]);
          gradient[1] = age > 0 ? theta[0] * gradient[0] * Math.log(age / 80) : 0;
          gradient[2] = 2;
          return hazard(age, theta);
        }
        /** Per year\
        """);
    assertFails(
        product,
        "hazardAndGradient() gives 2.0 as the derivative by background",
        "Mend gradient[2]");
  }

  @Test
  void anAnalysisThatIsRandomUndeclaredAndFragileIsExplained() throws IOException {
    Product product = scaffold("analysis", "mine");
    edit("Mine.java", ".add(age)", ".add(age + Math.random() + table.rows().get(1).mx())");
    edit("Mine.java", "return List.of(PERCENTILES)", "return List.of()");
    assertFails(product, "Two runs with the same seed differ", "which tables() does not declare");
  }

  @Test
  void anImporterThatIsGreedyOrCrashesIsExplained() throws IOException {
    Product product = scaffold("importer", "mine");
    edit("Mine.java", "return text.read(start)", "return true || text.read(start)");
    assertFails(
        product, "recognises() claims an empty file", "Throw a DataException", "(Mine.java, line");
  }

  @Test
  void aPackageThatThePluginWouldNotSeeStopsTheBuild() throws IOException {
    Product product = scaffold("model", "mine");
    edit("Mine.java", "Math.pow", "org.apache.commons.math3.util.FastMath.pow");
    Run refused = product.run("plugin build mine");
    assertEquals(1, refused.status());
    assertTrue(
        refused.err().contains("Add org.apache.commons.math3.util to Import-Package"),
        refused.err());
    edit("MANIFEST.MF", "Import-Package: ", "Import-Package: org.apache.commons.math3.util,");
    assertTrue(
        Files.isRegularFile(Path.of(product.run("plugin build mine").succeeded().out().strip())));
  }

  private Product scaffold(String kind, String id) {
    Product product = Product.in(folder);
    product.run("plugin new " + kind + " " + id).succeeded();
    return product;
  }

  private void edit(String name, String old, String replacement) throws IOException {
    Path file =
        Folders.files(folder).stream().filter(one -> one.endsWith(name)).findFirst().orElseThrow();
    assertTrue(Files.readString(file).contains(old), old);
    Files.writeString(file, Files.readString(file).replace(old, replacement));
  }

  private static void assertFails(Product product, String... parts) {
    Run run = product.run("plugin check mine");
    assertEquals(1, run.status(), run.out() + run.err());
    for (String part : parts) {
      assertTrue(run.out().replaceAll("\\s+", " ").contains(part), run.out() + run.err());
    }
    assertFalse((run.out() + run.err()).contains("\tat "), run.err());
  }
}
