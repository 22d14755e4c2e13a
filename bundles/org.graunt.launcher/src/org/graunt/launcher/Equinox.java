package org.graunt.launcher;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.launcher.setup.BundleFile;
import org.graunt.launcher.setup.Installation;
import org.graunt.launcher.setup.Scope;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Runs one of Graunt's applications in the OSGi framework, with its caches in the user's folder.
 */
final class Equinox {
  enum Application {
    WORKBENCH("org.graunt.workbench.application"),
    COMMAND_LINE("org.graunt.cli.application"),
    TRIAL("org.graunt.installer.trial");

    private final String id;

    Application(String id) {
      this.id = id;
    }
  }

  /** Its package is not exported for us to compile against. */
  private static final String STARTER = "org.eclipse.core.runtime.adaptor.EclipseStarter";

  /** The framework itself, and the bundle whose work is done here. */
  private static final Set<String> NOT_INSTALLED =
      Set.of("org.eclipse.osgi", "org.eclipse.equinox.simpleconfigurator");

  /** Services that only the workbench uses, and that are slow to start. */
  private static final Set<String> STARTED_FOR_WORKBENCH =
      Set.of("org.apache.felix.scr", "org.eclipse.equinox.event");

  /** It starts by itself when a plugin uses it, which none of Graunt's own does. */
  private static final String ECLIPSE_RUNTIME = "org.eclipse.core.runtime";

  /** The bundles that only the workbench needs. Each that is installed slows every start. */
  private static final String OF_WORKBENCH =
      "org\\.graunt\\.workbench|org\\.eclipse\\.(?!core\\.(runtime|jobs|contenttype)$|equinox\\.(app|common|preferences|registry)$).*"
          + "|(com\\.(github\\.weisj|ibm|sun\\.jna)|jakarta|org\\.(apache\\.(batik|felix)|w3c))\\b.*";

  private static final String CLI = "org.graunt.cli";
  private static final int ORDINARY_LEVEL = 4;

  private final Application application;
  private final boolean workbench;
  private final List<Installation.Part> parts;
  private final List<BundleFile> added;

  Equinox(Application application, List<Installation.Part> parts, List<BundleFile> added) {
    this.application = application;
    this.parts = parts;
    this.added = added;
    workbench = application == Application.WORKBENCH;
  }

  /** The exit status; empty if nothing ran because the cache, now emptied, was damaged. */
  OptionalInt run(List<String> arguments) {
    try (CacheSlot slot = CacheSlot.claim(Scope.USER.folder().resolve("cache"), description())) {
      try {
        return run(arguments, slot);
      } catch (ReflectiveOperationException | BundleException e) {
        slot.discard();
        System.err.println(
            "Error: Graunt stopped unexpectedly, and has emptied its cache; try again ("
                + Objects.requireNonNullElse(e.getCause(), e)
                + ").");
        return OptionalInt.of(1);
      }
    }
  }

  private OptionalInt run(List<String> arguments, CacheSlot slot)
      throws ReflectiveOperationException, BundleException {
    configure(slot.folder());
    Class<?> starter = Class.forName(STARTER);
    // The colon keeps Equinox from taking an argument such as -data for its own.
    String[] shielded = arguments.stream().map(argument -> ":" + argument).toArray(String[]::new);
    BundleContext framework;
    try {
      framework =
          (BundleContext)
              starter
                  .getMethod("startup", String[].class, Runnable.class)
                  .invoke(null, shielded, null);
    } catch (InvocationTargetException e) {
      if (!slot.isFilled()) {
        throw e;
      }
      slot.discard();
      return OptionalInt.empty();
    }
    boolean firstStart = framework.getBundles().length == 1;
    // Equinox undoes its wiring if the system has changed in a way that the description misses.
    if (!firstStart
        && application == Application.COMMAND_LINE
        && commandLine(framework).getState() == Bundle.INSTALLED) {
      slot.discard();
      return OptionalInt.empty();
    }
    boolean complete = !firstStart || install(framework);
    Object status =
        application == Application.COMMAND_LINE
            ? commandLine(framework)
                .loadClass(CLI + ".Entry")
                .getMethod("run", List.class)
                .invoke(null, arguments)
            : starter.getMethod("run", Object.class).invoke(null, (Object) null);
    // Stopping writes the caches, and a later command has nothing to add to them.
    if (firstStart || workbench) {
      starter.getMethod("shutdown").invoke(null);
    }
    if (firstStart && complete) {
      slot.keep();
    }
    return OptionalInt.of(status instanceof Integer number ? number : 0);
  }

  private static Bundle commandLine(BundleContext framework) throws BundleException {
    for (Bundle bundle : framework.getBundles()) {
      if (CLI.equals(bundle.getSymbolicName())) {
        return bundle;
      }
    }
    throw new BundleException("The bundle " + CLI + " is missing.");
  }

  private void configure(Path cache) {
    System.setProperty("osgi.install.area", "file:" + Installation.folder() + File.separator);
    System.setProperty("osgi.configuration.area", "file:" + cache + File.separator);
    System.setProperty("osgi.instance.area", workbench ? "@noDefault" : "@none");
    System.setProperty("osgi.user.area", "@none");
    // The slot is locked already, and a temporary one may lie where there are no locks.
    System.setProperty("osgi.locking", "none");
    // Jars stay open, so a running Graunt outlasts the removal of a plugin.
    System.setProperty("osgi.bundlefile.limit", "0");
    System.setProperty("eclipse.application", application.id);
    System.setProperty(
        "eclipse.application.launchDefault",
        String.valueOf(application != Application.COMMAND_LINE));
    System.setProperty("java.awt.headless", "true");
    if (workbench) {
      System.setProperty("eclipse.product", "org.graunt.workbench.product");
    }
  }

  /**
   * Graunt's own bundles are wired first, so that no plugin's library can replace one that they
   * compute with. Returns whether every added bundle was accepted.
   */
  private boolean install(BundleContext framework) throws BundleException {
    FrameworkWiring wiring = framework.getBundle().adapt(FrameworkWiring.class);
    FrameworkStartLevel levels = framework.getBundle().adapt(FrameworkStartLevel.class);
    // A plugin may use any of Graunt's bundles, so with one of them none is left out.
    boolean lean = application == Application.COMMAND_LINE && added.isEmpty();
    Predicate<String> ofWorkbench = Pattern.compile(OF_WORKBENCH).asMatchPredicate();
    Map<Boolean, List<Installation.Part>> spared =
        parts.stream()
            .filter(part -> !NOT_INSTALLED.contains(part.bundle().name()))
            .collect(
                Collectors.partitioningBy(part -> lean && ofWorkbench.test(part.bundle().name())));
    List<Bundle> toStart = install(framework, spared.get(false));
    if (!wiring.resolveBundles(null) && lean) {
      toStart.addAll(install(framework, spared.get(true)));
      wiring.resolveBundles(null);
    }
    levels.setInitialBundleStartLevel(ORDINARY_LEVEL);
    List<String> refused = new ArrayList<>();
    for (BundleFile file : added) {
      try {
        framework.installBundle(file.location());
      } catch (BundleException e) {
        refused.add(
            file.path() + " is passed over, as it is not a valid bundle: " + e.getMessage());
      }
    }
    Launcher.warn(refused);
    wiring.resolveBundles(null);
    toStart.sort(Comparator.comparingInt(one -> one.adapt(BundleStartLevel.class).getStartLevel()));
    for (Bundle bundle : toStart) {
      bundle.start();
    }
    return refused.isEmpty();
  }

  /** Returns those that are to be started. */
  private List<Bundle> install(BundleContext framework, List<Installation.Part> chosen)
      throws BundleException {
    FrameworkStartLevel levels = framework.getBundle().adapt(FrameworkStartLevel.class);
    List<Bundle> toStart = new ArrayList<>();
    for (Installation.Part part : chosen) {
      levels.setInitialBundleStartLevel(part.startLevel());
      Bundle bundle = framework.installBundle(part.bundle().location());
      String name = part.bundle().name();
      if (part.started()
          && (workbench || !STARTED_FOR_WORKBENCH.contains(name))
          && !(application == Application.COMMAND_LINE && ECLIPSE_RUNTIME.equals(name))) {
        toStart.add(bundle);
      }
    }
    return toStart;
  }

  /** All that the caches depend on. */
  private String description() {
    StringBuilder text = new StringBuilder(application.id).append('\n');
    for (String property :
        List.of("java.home", "java.version", "os.arch", "os.version", "user.language")) {
      text.append(System.getProperty(property)).append('\n');
    }
    Stream.concat(parts.stream().map(Installation.Part::bundle), added.stream())
        .map(bundle -> bundle.path().toFile())
        .forEach(
            file ->
                text.append(file)
                    .append(' ')
                    .append(file.length())
                    .append(' ')
                    .append(file.lastModified())
                    .append('\n'));
    return text.toString();
  }
}
