package org.graunt.sdk;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.core.law.Law;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.Plugin;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Declaration;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.catalogue.Loading;
import org.graunt.testkit.AnalysisContract;
import org.graunt.testkit.ImporterContract;
import org.graunt.testkit.LawContract;
import org.graunt.testkit.ModelContract;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Loads a jar's plugins as Graunt would, and runs their own tests and the contracts on them. */
final class Check {
  /** A contract, the method by which a test names its subject, and the test to use if none does. */
  private record Contract(Class<?> subject, Class<?> base, String method, Class<?> standIn) {}

  private static final List<Contract> CONTRACTS =
      List.of(
          new Contract(Law.class, LawContract.class, "law", StandIns.OfLaw.class),
          new Contract(Model.class, ModelContract.class, "model", StandIns.OfModel.class),
          new Contract(
              Analysis.class, AnalysisContract.class, "analysis", StandIns.OfAnalysis.class),
          new Contract(
              Importer.class, ImporterContract.class, "importer", StandIns.OfImporter.class));

  private final Install install;
  private final CheckReport report;
  private final Launcher junit = LauncherFactory.create();

  Check(Install install, CheckReport report) {
    this.install = install;
    this.report = report;
  }

  boolean project(Project project) throws IOException {
    Path jar = project.build();
    boolean passed = run(jar, project.buildTests(jar), Optional.empty());
    if (passed) {
      report.say("The plugin is " + jar);
    }
    return passed;
  }

  /** All of its plugins, or the one with this id. */
  boolean jar(Path jar, Optional<String> id) throws IOException {
    return run(jar, List.of(), id);
  }

  private boolean run(Path jar, List<Path> tests, Optional<String> id) throws IOException {
    BundleManifest manifest = BundleManifest.ofJar(jar);
    install.packagesSeenBy(manifest);
    List<Declaration> declared =
        PluginJar.declarations(jar).stream()
            .filter(one -> id.map(one.id()::equals).orElse(true))
            .toList();
    if (declared.isEmpty()) {
      throw manifest.fault(Declaration.NONE);
    }
    Path scratch = Files.createTempDirectory("graunt-check");
    scratch.toFile().deleteOnExit();
    List<Path> libraries = PluginJar.unpackLibraries(jar, scratch);
    libraries.forEach(library -> library.toFile().deleteOnExit());
    List<URL> urls = new ArrayList<>();
    for (Path entry : Stream.of(List.of(jar), libraries, tests).flatMap(List::stream).toList()) {
      urls.add(entry.toUri().toURL());
    }
    try (URLClassLoader loader =
        URLClassLoader.newInstance(urls.toArray(URL[]::new), Check.class.getClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      List<Installed<Plugin>> plugins = load(manifest, declared, loader);
      List<Class<?>> own = tests.isEmpty() ? List.of() : runOwn(tests.get(0));
      for (Installed<Plugin> plugin : plugins) {
        CONTRACTS.stream()
            .filter(contract -> contract.subject().isInstance(plugin.plugin()))
            .filter(
                contract -> own.stream().noneMatch(test -> covers(test, contract, plugin.plugin())))
            .forEach(contract -> runStandIn(contract, plugin));
      }
    }
    return report.finish();
  }

  /** Through a catalogue that also holds Graunt's own, so that a clash of ids shows. */
  private List<Installed<Plugin>> load(
      BundleManifest manifest, List<Declaration> declared, ClassLoader loader) throws IOException {
    Loading loading = new Loading();
    for (Declaration one : install.declarationsBesides(manifest.name())) {
      loading.add(one, "Graunt", "", true, loader::loadClass);
    }
    declared.forEach(
        one ->
            loading.add(
                one, manifest.name(), manifest.version().toString(), false, loader::loadClass));
    Catalogue catalogue = loading.catalogue("");
    report.heading("Loading " + manifest.name());
    catalogue.broken().forEach(broken -> report.failed("Graunt loads it", broken.toString()));
    List<Installed<Plugin>> plugins =
        catalogue.all().stream().filter(one -> !one.isBuiltIn()).toList();
    plugins.forEach(one -> report.passed("Graunt loads the " + one.kind().id() + " " + one.id()));
    return plugins;
  }

  private List<Class<?>> runOwn(Path classes) {
    TestPlan plan =
        junit.discover(
            request().selectors(DiscoverySelectors.selectClasspathRoots(Set.of(classes))).build());
    junit.execute(plan, report);
    return plan.getRoots().stream()
        .flatMap(root -> plan.getDescendants(root).stream())
        .flatMap(test -> test.getSource().stream())
        .filter(ClassSource.class::isInstance)
        .<Class<?>>map(source -> ((ClassSource) source).getJavaClass())
        .toList();
  }

  private void runStandIn(Contract contract, Installed<Plugin> plugin) {
    report.heading(
        contract.base().getSimpleName() + " on the " + plugin.kind().id() + " " + plugin.id());
    junit.execute(
        request()
            .selectors(DiscoverySelectors.selectClass(contract.standIn()))
            .configurationParameter(StandIns.SUBJECT, plugin.plugin().getClass().getName())
            .build(),
        report);
  }

  private static LauncherDiscoveryRequestBuilder request() {
    return LauncherDiscoveryRequestBuilder.request()
        .configurationParameter(
            "junit.jupiter.execution.timeout.default", CheckReport.PATIENCE_MINUTES + "m")
        .configurationParameter(
            "junit.jupiter.execution.timeout.thread.mode.default", "SEPARATE_THREAD");
  }

  private static boolean covers(Class<?> test, Contract contract, Plugin plugin) {
    if (!contract.base().isAssignableFrom(test)) {
      return false;
    }
    try {
      Constructor<?> constructor = test.getDeclaredConstructor();
      Method subject = contract.base().getDeclaredMethod(contract.method());
      constructor.setAccessible(true);
      subject.setAccessible(true);
      return plugin.getClass().isInstance(subject.invoke(constructor.newInstance()));
    } catch (ReflectiveOperationException e) {
      // Its subject cannot be told, so the contract is run once more.
      return false;
    }
  }
}
