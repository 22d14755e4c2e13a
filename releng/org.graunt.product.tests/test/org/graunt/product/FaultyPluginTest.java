package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One user has every kind of faulty plugin at once. Each is named, and the rest of Graunt works.
 */
@Execution(ExecutionMode.CONCURRENT)
class FaultyPluginTest {
  private static final String SOURCE =
      """
      package bad;
      import java.util.*;
      import org.graunt.core.data.*;
      import org.graunt.core.law.*;
      import org.graunt.core.option.*;
      import org.graunt.core.plugin.*;
      import org.graunt.core.result.*;
      public class Bad {
        public static class Flat extends org.graunt.fitting.LawModel {
          public About about() { return About.of("Flat", "Invented."); }
          public List<Parameter> parameters() { return List.of(Parameter.positive("level", "Level")); }
          public double hazard(double age, double[] theta) { return theta[0]; }
        }
        public static class Blank extends Flat {
          public double hazard(double age, double[] theta) { return Double.NaN; }
        }
        public static class Short extends Flat {
          public double hazard(double age, double[] theta) { return theta[0] * (1 + (new int[95])[(int) age]); }
        }
        public static class Unborn extends Flat {
          public Unborn() { throw new IllegalStateException("no licence"); }
        }
        public static class Mute extends Flat {
          public List<Parameter> parameters() { return null; }
        }
        public static class Void implements Analysis {
          public About about() { return About.of("Void", "Invented."); }
          public Optional<String> obstacle(Dataset data, Optional<Model> model) { return Optional.empty(); }
          public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
            return Result.of(List.of(Table.builder(TableLayout.of("t", "T", Column.number("ratio", "R"))).row().add(0.0 / 0).build()));
          }
        }
        public static class Nervous implements Importer {
          public About about() { return About.of("Nervous", "Invented."); }
          public boolean recognises(Source source) { throw new Error("cannot look"); }
          public Dataset read(List<Source> sources, Options options, Context context) { return Dataset.of(List.of()); }
        }
        public static class Grasping extends Nervous {
          public List<Option<?>> options() { return List.of(Option.of("objective", "O", OptionType.flag(), "O.")); }
        }
      }
      """;
  private static final String NEEDS = "org.graunt.core,org.graunt.fitting";

  @TempDir static Path home;
  private static final Map<String, byte[]> CLASSES = new HashMap<>();
  private static Product product;
  private static Run list;

  @BeforeAll
  static void collectFaultyPlugins() throws IOException {
    compile();
    bundle(
        "throwing",
        Map.of(),
        xml(
            "models",
            "model",
            "blank:Blank",
            "short:Short",
            "unborn:Unborn",
            "mute:Mute",
            "flat:Flat"));
    bundle("copying", Map.of(), xml("models", "model", "gompertz:Flat", "twin:Flat"));
    bundle("twin", Map.of(), xml("models", "model", "twin:Flat"));
    bundle("void", Map.of(), xml("analyses", "analysis", "void:Void"));
    bundle(
        "reading", Map.of(), xml("importers", "importer", "nervous:Nervous", "grasping:Grasping"));
    bundle(
        "future",
        Map.of("Import-Package", "org.graunt.core.law;version=\"[1.99,2)\""),
        xml("models", "model", "future:Flat"));
    bundle(
        "later",
        Map.of("Require-Bundle", "org.graunt.core;bundle-version=\"[7,8)\""),
        xml("models", "model", "later:Flat"));
    bundle(
        "modern",
        Map.of("Bundle-RequiredExecutionEnvironment", "JavaSE-99"),
        xml("models", "model", "modern:Flat"));
    bundle(
        "needy",
        Map.of("Import-Package", "org.example.absent"),
        xml("models", "model", "needy:Flat"));
    bundle("garbled", Map.of(), xml("models", "model", "garbled:Flat").replace("</extension>", ""));
    bundle("astray", Map.of(), xml("modles", "model", "astray:Flat"));
    Path cut = bundle("cut", Map.of(), xml("models", "model", "cut:Flat"));
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 500));
    InventedBundles.data(home.resolve("data.csv"));
    product = Packages.product(Product.launcher(), home, home.resolve("site"));
    list = product.run("list");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model unborn (org.example.throwing)     | no licence (Bad.java, line
          model mute (org.example.throwing)       | parameters() returned null
          model gompertz (org.example.copying)    | one of Graunt's own plugins has the same id
          model twin (org.example.twin)           | in org.example.copying, has the same id
          importer grasping (org.example.reading) | its option objective is taken
          model future (org.example.future)       | built for org.graunt.core.law 1.99.0, but this Graunt has 1.
          model later (org.example.later)         | built for org.graunt.core 7.0.0, but this Graunt has 1.
          model modern (org.example.modern)       | needs Java 99
          model needy (org.example.needy)         | needs org.example.absent, which is not installed
          model garbled (org.example.garbled)     | plugin.xml is damaged at line 1
          model astray (org.example.astray)       | declares nothing for org.graunt.core.models
          org.example.cut                         | is damaged or unreadable
          """)
  void theListNamesWhatDidNotLoadAndWhy(String plugin, String reason) {
    assertTrue(
        list.succeeded()
            .err()
            .lines()
            .anyMatch(line -> line.contains(plugin) && line.contains(reason)),
        list.err());
    assertTrue(list.err().lines().allMatch(line -> line.startsWith("Warning: ")), list.err());
  }

  @Test
  void theBuiltInModelAndImporterStillWork() {
    Run run = product.run("fit gompertz data.csv --objective log-ls");
    assertEquals(7 / 75.0, run.table().rows().get(0).number("beta"), 0.002);
    assertTrue(
        run.err().contains("The importer nervous (org.example.reading 1.0.0) has a fault"),
        run.err());
    assertEquals("model", list.table().by("id").get("flat").text("kind"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit future data.csv                          | 2 | The model future (org.example.future) could not be loaded
          fit blank data.csv                           | 1 | The model blank (org.example.throwing 1.0.0) fitted nothing
          analyse life-table --model blank --parameters level=1 | 1 | The model blank (org.example.throwing 1.0.0) gives a hazard that is NaN
          analyse life-table data.csv --model short    | 1 | The model short (org.example.throwing 1.0.0) has a fault
          analyse void data.csv                        | 1 | The analysis void (org.example.void 1.0.0) returned NaN or infinity in ratio
          """)
  void aCommandNamesThePluginThatFailedIt(String command, int status, String message) {
    Run run = product.run(command);
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(message) && !run.err().contains("\tat "), run.err());
  }

  private static void compile() throws IOException {
    Path classes = home.resolve("classes");
    InventedBundles.compile(classes, Map.of("Bad.java", SOURCE));
    for (Path file : Folders.files(classes.resolve("bad"))) {
      CLASSES.put("bad/" + file.getFileName(), Files.readAllBytes(file));
    }
  }

  /** A jar in the plugin folder counts as installed, without the trial that would refuse it. */
  private static Path bundle(String name, Map<String, String> more, String xml) throws IOException {
    Map<String, String> headers = new HashMap<>(Map.of("Require-Bundle", NEEDS));
    headers.putAll(more);
    Map<String, byte[]> entries = new HashMap<>(CLASSES);
    entries.put("plugin.xml", xml.getBytes(StandardCharsets.UTF_8));
    return InventedBundles.jar(
        home.resolve(".graunt/plugins"),
        "org.example." + name + ";singleton:=true",
        "1.0.0",
        headers,
        entries);
  }

  /** Each plugin is written ID:CLASS. */
  private static String xml(String point, String element, String... plugins) {
    return Stream.of(plugins)
        .map(plugin -> plugin.split(":"))
        .map(
            parts ->
                "<" + element + " id=\"" + parts[0] + "\" class=\"bad.Bad$" + parts[1] + "\"/>")
        .collect(
            Collectors.joining(
                "",
                "<?eclipse version=\"3.4\"?><plugin><extension point=\"org.graunt.core."
                    + point
                    + "\">",
                "</extension></plugin>"));
  }
}
