package org.graunt.sdk;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.graunt.core.ComputationException;

/**
 * Runs javac, and hides from it the packages that the plugin would not see once installed, so that
 * a missing import shows now and not in the middle of a fit.
 */
final class Compilation {
  private final Install install;
  private final Predicate<String> visible;
  private final PrintStream log;
  private final Set<String> hidden = new TreeSet<>();

  Compilation(Install install, Predicate<String> visible, PrintStream log) {
    this.install = install;
    this.visible = visible;
    this.log = log;
  }

  /** The class path is the install's jars and the further entries. */
  void run(List<Path> sources, List<Path> further, Path output) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
      files.setLocationFromPaths(
          StandardLocation.CLASS_PATH,
          Stream.concat(further.stream(), install.jars().stream()).toList());
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      files.setLocationFromPaths(
          StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(output)));
      boolean compiled =
          javac
              .getTask(
                  null,
                  new Restricted(files),
                  found,
                  List.of("--release", "17", "-g", "-proc:none", "-Xlint:deprecation,unchecked"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources))
              .call();
      List<String> messages = found.getDiagnostics().stream().map(Diagnostic::toString).toList();
      messages.forEach(message -> log.print(message + "\n"));
      if (!compiled) {
        throw new ComputationException(
            "The sources do not compile."
                + hidden.stream()
                    .filter(name -> messages.stream().anyMatch(message -> message.contains(name)))
                    .map(this::advice)
                    .collect(Collectors.joining()));
      }
    }
  }

  private String advice(String packageName) {
    return install.offers(packageName)
        ? " Add " + packageName + " to Import-Package in META-INF/MANIFEST.MF."
        : " The package " + packageName + " is internal, and plugins cannot use it.";
  }

  private final class Restricted extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final List<Path> jars = install.jars();

    Restricted(StandardJavaFileManager files) {
      super(files);
    }

    @Override
    public Iterable<JavaFileObject> list(
        Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
        throws IOException {
      Iterable<JavaFileObject> all = super.list(location, packageName, kinds, recurse);
      if (location != StandardLocation.CLASS_PATH || visible.test(packageName)) {
        return all;
      }
      List<JavaFileObject> own = new ArrayList<>();
      for (JavaFileObject file : all) {
        // A class in a jar is named as JAR(ENTRY).
        if (jars.stream().anyMatch(jar -> file.getName().startsWith(jar.toString()))) {
          hidden.add(packageName);
        } else {
          own.add(file);
        }
      }
      return own;
    }
  }
}
