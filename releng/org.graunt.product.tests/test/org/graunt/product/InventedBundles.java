package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** Small bundles and update sites, as a third party would publish them. */
final class InventedBundles {
  static final String LIBRARY = "org.example.powers";

  private static final String POWERS =
      """
      package org.example.powers;
      public class Powers {
        public static double of(double age, double power) { return Math.pow(age / 80, power); }
      }
      """;

  private static final String LAW =
      """
      package org.example.law;
      import java.util.List;
      import org.graunt.core.law.*;
      import org.graunt.core.plugin.About;
      import org.graunt.fitting.*;
      public class Law extends LawModel {
        public About about() { return About.of("Invented", "An invented law."); }
        public List<Parameter> parameters() {
          return List.of(Parameter.positive("level", "Level"), Parameter.of("power", "Power"));
        }
        public double hazard(double age, double[] theta) {
          return theta[0] * org.example.powers.Powers.of(age, theta[1]);
        }
      }
      """;

  private final Path classes;

  /** Compiles a law, and the library that it calls, in this folder. */
  InventedBundles(Path folder) throws IOException {
    classes = folder;
    compile(folder, Map.of("Powers.java", POWERS, "Law.java", LAW));
  }

  /** Compiles sources, given by their files' names, against the product's API into a folder. */
  static void compile(Path folder, Map<String, String> sources) throws IOException {
    Files.createDirectories(folder);
    String api =
        Folders.files(Product.launcher().resolveSibling("plugins")).stream()
            .map(Path::toString)
            .filter(jar -> jar.matches(".*org\\.graunt\\.(core|fitting)_.*"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", api, "-d", folder.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey()), source.getValue()).toString());
    }
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
  }

  /** Deaths that follow the law with level 0.05 and power 7. */
  static Path data(Path file) throws IOException {
    Files.createDirectories(file.resolve("..").normalize());
    return Files.writeString(
        file,
        IntStream.range(60, 90)
            .mapToObj(age -> "2000," + age + "," + 50 * Math.pow((age + 0.5) / 80, 7) + ",1000\n")
            .collect(Collectors.joining("", "year,age,deaths,exposure\n", "")));
  }

  /** The bundle org.example.ID, with the law as model ID. It also imports the further packages. */
  Path law(Path folder, String id, String version, String... further) throws IOException {
    String declaration =
        "<?eclipse version=\"3.4\"?><plugin><extension point=\"org.graunt.core.models\"><model"
            + " id=\""
            + id
            + "\" class=\"org.example.law.Law\"/></extension></plugin>";
    return jar(
        folder,
        "org.example." + id + ";singleton:=true",
        version,
        Map.of(
            "Require-Bundle",
            "org.graunt.core,org.graunt.fitting",
            "Import-Package",
            Stream.concat(Stream.of(LIBRARY), Stream.of(further)).collect(Collectors.joining(","))),
        Map.of(
            "plugin.xml", declaration.getBytes(StandardCharsets.UTF_8),
            "org/example/law/Law.class",
                Files.readAllBytes(classes.resolve("org/example/law/Law.class"))));
  }

  Path library(Path folder) throws IOException {
    String name = "org/example/powers/Powers.class";
    return jar(
        folder,
        LIBRARY,
        "1.0.0",
        Map.of("Export-Package", LIBRARY),
        Map.of(name, Files.readAllBytes(classes.resolve(name))));
  }

  /** A bundle that claims to export a package, and has no classes. */
  static Path hollow(Path folder, String name, String export) throws IOException {
    return jar(folder, name, "99.0.0", Map.of("Export-Package", export), Map.of());
  }

  /** An update site with these laws in version 1.0.0, and their library. */
  Path site(Path folder, String... ids) throws IOException {
    Path plugins = folder.resolve("plugins");
    library(plugins);
    for (String id : ids) {
      law(plugins, id, "1.0.0");
    }
    StringBuilder index =
        new StringBuilder("<?artifactRepository version='1.1.0'?><repository><artifacts>");
    Folders.hashes(plugins)
        .forEach(
            (name, hash) ->
                index.append(
                    "<artifact classifier='osgi.bundle' id='%s' version='1.0.0'><properties><property name='download.checksum.sha-256' value='%s'/></properties></artifact>"
                        .formatted(name.replaceFirst("_.*", ""), hash)));
    Files.writeString(folder.resolve("artifacts.xml"), index + "</artifacts></repository>");
    return folder;
  }

  static Path jar(
      Path folder,
      String name,
      String version,
      Map<String, String> headers,
      Map<String, byte[]> entries)
      throws IOException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.putValue("Manifest-Version", "1.0");
    main.putValue("Bundle-ManifestVersion", "2");
    main.putValue("Bundle-SymbolicName", name);
    main.putValue("Bundle-Version", version);
    headers.forEach(main::putValue);
    Path jar =
        Files.createDirectories(folder)
            .resolve(name.replaceFirst(";.*", "") + "_" + version + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }
}
