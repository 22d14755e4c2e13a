package org.graunt.sdk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.runtime.catalogue.Kind;

/** Writes a new project from the templates beside this class. */
final class Scaffold {
  private static final Pattern PLACE = Pattern.compile("@([A-Z]+)@");
  private static final Set<String> KEYWORDS =
      Set.of(
          ("abstract assert boolean break byte case catch char class const continue default do"
               + " double else enum extends false final finally float for goto if implements import"
               + " instanceof int interface long native new null package private protected public"
               + " return short static strictfp super switch synchronized this throw throws"
               + " transient true try void volatile while")
              .split(" "));

  private final Install install;
  private final Kind kind;
  private final String id;
  private final String packageName;

  Scaffold(Install install, Kind kind, String id, Optional<String> chosenPackage) {
    this.install = install;
    this.kind = kind;
    this.id = id;
    String word = id.replace('-', '_');
    packageName =
        chosenPackage.orElse("org.example." + word + (KEYWORDS.contains(word) ? "_" : ""));
    if (!Stream.of(packageName.split("\\.", -1))
            .allMatch(part -> part.matches("[a-z][a-z0-9_]*") && !KEYWORDS.contains(part))
        || (packageName + ".").matches("(java|org\\.graunt|org\\.eclipse)\\..*")) {
      throw new UsageException(
          "The option package cannot be '"
              + packageName
              + "': it takes a Java package of your own, such as edu.example.mortality.");
    }
  }

  void write(Path folder) throws IOException {
    String className = className();
    String path = packageName.replace('.', '/') + "/" + className;
    Map<String, String> templates =
        new HashMap<>(
            Map.of(
                "src/" + path + ".java",
                kind.id(),
                "test/" + path + "Test.java",
                kind.id() + "-test",
                "META-INF/MANIFEST.MF",
                "manifest",
                "plugin.xml",
                "plugin",
                "build.properties",
                "build",
                "README.md",
                "readme",
                "graunt.target",
                "target",
                ".project",
                "project",
                ".classpath",
                "classpath",
                ".gitignore",
                "gitignore"));
    templates.put(".settings/org.eclipse.core.resources.prefs", "encoding");
    if (kind == Kind.IMPORTER) {
      templates.put("example.txt", "example");
    }
    Map<String, String> values =
        Map.of(
            "ID", id,
            "TITLE", capitalised(id.replace('-', ' ')),
            "KIND", kind.id(),
            "POINT", kind.plural(),
            "PACKAGE", packageName,
            "CLASS", className,
            "IMPORTS", imports(),
            "HOME",
                install
                    .home()
                    .toString()
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace("\"", "&quot;"));
    for (Map.Entry<String, String> file : templates.entrySet()) {
      Path target = folder.resolve(file.getKey());
      Files.createDirectories(target.resolveSibling(""));
      Files.writeString(
          target,
          PLACE
              .matcher(template(file.getValue()))
              .replaceAll(place -> Matcher.quoteReplacement(values.get(place.group(1)))),
          StandardOpenOption.CREATE_NEW);
    }
  }

  /** It must not hide a class that the templates use, as the id "list" would. */
  private String className() throws IOException {
    String name = Stream.of(id.split("-")).map(Scaffold::capitalised).collect(Collectors.joining());
    boolean taken =
        Pattern.compile("\\b" + name + "\\b")
            .matcher(template(kind.id()) + template(kind.id() + "-test"))
            .find();
    return taken ? "My" + name : name;
  }

  /** The whole API, from this release up to the next that may break it. */
  private String imports() {
    return install.api().stream()
        .map(
            one ->
                one.name()
                    + ";version=\"["
                    + one.version()
                    + ","
                    + (one.version().getMajor() + 1)
                    + ".0.0)\"")
        .collect(Collectors.joining(",\n "));
  }

  private static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static String template(String name) throws IOException {
    try (InputStream in = Scaffold.class.getResourceAsStream("templates/" + name + ".txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
