package org.graunt.installer;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.UsageException;
import org.graunt.core.plugin.Monitor;
import org.graunt.launcher.setup.AddOn;
import org.graunt.launcher.setup.AddOns;
import org.graunt.launcher.setup.BundleFile;
import org.graunt.launcher.setup.Configuration;
import org.graunt.launcher.setup.Installation;
import org.graunt.launcher.setup.Scope;
import org.graunt.runtime.Failures;
import org.graunt.runtime.catalogue.Catalogue;

/** Installs, lists and removes plugins. A change counts from the next start of Graunt. */
public final class Installer {

  /**
   * What to install.
   *
   * @param sources jars, folders, zip archives and addresses
   * @param only the bundles or plugins to take; empty for all
   * @param force whether to install even what does not load
   */
  public record Order(List<String> sources, List<String> only, Scope scope, boolean force) {
    public Order {
      sources = List.copyOf(sources);
      only = List.copyOf(only);
    }
  }

  /** What was done, and what the user should know, in sentences. */
  public record Outcome(List<String> done, List<String> warnings) {
    public Outcome {
      done = List.copyOf(done);
      warnings = List.copyOf(warnings);
    }
  }

  private final Configuration configuration = Configuration.read();
  private final List<BundleFile> builtIn;
  private final Path directory;
  private final Monitor monitor;

  private Installer(List<BundleFile> builtIn, Path directory, Monitor monitor) {
    this.builtIn = builtIn;
    this.directory = directory;
    this.monitor = monitor;
  }

  /** Relative paths start from the directory. */
  public static Installer in(Path directory, Monitor monitor) {
    try {
      return new Installer(Installation.bundles(), directory, monitor);
    } catch (IOException e) {
      throw new ComputationException(Failures.describe(e) + ".", e);
    }
  }

  /** Everything in the site's and the user's plugin folders. */
  public List<Listing> installed(Catalogue catalogue) {
    AddOns addOns = AddOns.read(configuration);
    List<AddOn> used = addOns.inUse(builtIn);
    return addOns.all().stream()
        .sorted(Comparator.comparing(AddOn::name))
        .map(
            one ->
                new Listing(
                    one.name(),
                    one.bundle().version().toString(),
                    Jar.tryRead(one.bundle().path()).map(Jar::plugins).orElse(List.of()),
                    Optional.of(one.scope()),
                    used.contains(one) ? health(one, catalogue) : rival(one, used)))
        .toList();
  }

  /** What {@link #install} would take from these sources. */
  public List<Listing> offered(List<String> names) {
    List<AddOn> used = AddOns.read(configuration).inUse(builtIn);
    try (Sources sources = new Sources(builtInNames(), monitor)) {
      names.forEach(name -> sources.add(name, directory));
      return sources.plugins().stream()
          .map(
              jar ->
                  new Listing(
                      jar.file().name(),
                      jar.file().version().toString(),
                      jar.plugins(),
                      Optional.empty(),
                      used.stream()
                          .filter(one -> one.name().equals(jar.file().name()))
                          .map(one -> one.bundle().version() + " is installed")
                          .findFirst()
                          .orElse("not installed")))
          .toList();
    } catch (IOException e) {
      throw new ComputationException(Failures.describe(e) + ".", e);
    }
  }

  /** Installs all that is ordered, or nothing. It replaces any version that the scope has. */
  public Outcome install(Order order) {
    try (Sources sources = new Sources(builtInNames(), monitor)) {
      order.sources().forEach(name -> sources.add(name, directory));
      List<Jar> plugins = choose(sources, order);
      try (PluginFolder folder =
          new PluginFolder(configuration.pluginFolder(order.scope()), order.scope())) {
        return install(plugins, sources.all(), folder, order);
      }
    } catch (IOException e) {
      throw unwritable(order.scope(), e);
    }
  }

  /** Removes the bundles with these names or plugin ids, all or none, with their libraries. */
  public Outcome remove(List<String> names, Scope scope) {
    List<AddOn> all = AddOns.read(configuration).all();
    List<AddOn> going =
        names.stream().flatMap(name -> called(name, scope, all).stream()).distinct().toList();
    try (PluginFolder folder = new PluginFolder(configuration.pluginFolder(scope), scope)) {
      for (AddOn addOn : going) {
        folder.remove(addOn);
      }
    } catch (IOException e) {
      throw unwritable(scope, e);
    }
    return new Outcome(
        going.stream()
            .map(one -> "Removed " + one.bundle().label() + forWhom(scope) + ".")
            .toList(),
        List.of());
  }

  private Outcome install(List<Jar> plugins, List<Jar> offered, PluginFolder folder, Order order)
      throws IOException {
    List<AddOn> before = AddOns.read(configuration).all();
    List<Jar> own = readable(builtIn.stream());
    List<Jar> available = new ArrayList<>(offered);
    available.addAll(readable(before.stream().flatMap(one -> one.libraries().stream())));
    List<AddOn> staged = new ArrayList<>();
    for (Jar plugin : plugins) {
      List<BundleFile> libraries =
          Libraries.of(plugin, own, available).stream().map(Jar::file).toList();
      staged.add(AddOn.read(order.scope(), folder.stage(plugin.file(), libraries)));
    }
    List<Path> places = staged.stream().map(AddOn::place).toList();
    monitor.progress("Trying the plugins", 0, 1);
    List<String> warnings = new ArrayList<>(Trial.faults(order.scope(), places));
    if (!warnings.isEmpty() && !order.force()) {
      throw new ComputationException("Nothing was installed. " + String.join(" ", warnings));
    }
    if (monitor.isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
    List<String> done = new ArrayList<>();
    List<AddOn> replaced = new ArrayList<>();
    for (AddOn addOn : staged) {
      List<AddOn> namesakes =
          before.stream().filter(old -> old.name().equals(addOn.name())).toList();
      List<AddOn> older = namesakes.stream().filter(old -> old.scope() == addOn.scope()).toList();
      done.add(announcement(addOn, older));
      for (AddOn namesake : namesakes) {
        caution(addOn, namesake).ifPresent(warnings::add);
      }
      replaced.addAll(older);
    }
    folder.commit(places);
    for (AddOn old : replaced) {
      folder.remove(old);
    }
    return new Outcome(done, warnings);
  }

  private static List<Jar> choose(Sources sources, Order order) {
    List<Jar> plugins = sources.plugins();
    String where = String.join(", ", order.sources());
    if (plugins.isEmpty()) {
      throw new DataException(
          Problem.of(
              where,
              sources.passedOver().isEmpty()
                  ? "no bundle here declares an importer, model or analysis in its plugin.xml."
                  : "it holds no plugin but those that are part of Graunt, which only a new release"
                      + " replaces."));
    }
    for (String name : order.only()) {
      if (plugins.stream().noneMatch(jar -> jar.isCalled(name))) {
        throw new UsageException(
            "There is no plugin '"
                + name
                + "' in "
                + where
                + "; it has "
                + plugins.stream()
                    .flatMap(jar -> jar.plugins().stream())
                    .collect(Collectors.joining(", "))
                + ".");
      }
    }
    return plugins.stream()
        .filter(jar -> order.only().isEmpty() || order.only().stream().anyMatch(jar::isCalled))
        .toList();
  }

  private List<AddOn> called(String name, Scope scope, List<AddOn> all) {
    List<AddOn> anywhere =
        all.stream()
            .filter(
                one ->
                    one.name().equals(name)
                        || Jar.tryRead(one.bundle().path())
                            .filter(jar -> jar.isCalled(name))
                            .isPresent())
            .toList();
    List<AddOn> here = anywhere.stream().filter(one -> one.scope() == scope).toList();
    if (!here.isEmpty()) {
      return here;
    }
    if (!anywhere.isEmpty()) {
      throw new UsageException(
          name
              + " is installed"
              + forWhom(anywhere.get(0).scope())
              + "; remove it "
              + (scope == Scope.USER ? "with" : "without")
              + " --site.");
    }
    throw new UsageException(
        readable(builtIn.stream()).stream().anyMatch(jar -> jar.isCalled(name))
            ? name + " is part of Graunt, and cannot be removed."
            : "No plugin '" + name + "' is installed; 'graunt plugin list' names those that are.");
  }

  private static String announcement(AddOn addOn, List<AddOn> replaced) throws IOException {
    return "Installed "
        + addOn.bundle().label()
        + " ("
        + String.join(", ", Jar.read(addOn.bundle()).plugins())
        + ")"
        + forWhom(addOn.scope())
        + listed(", with ", addOn.libraries().stream().map(BundleFile::label))
        + listed(", in place of ", replaced.stream().map(old -> old.bundle().version().toString()))
        + ".";
  }

  private static Optional<String> caution(AddOn added, AddOn namesake) throws IOException {
    if (added.bundle().version().equals(namesake.bundle().version())
        && Files.mismatch(added.bundle().path(), namesake.bundle().path()) >= 0) {
      return Optional.of(
          added.bundle().label()
              + " differs from the copy with the same version, whose results still count as"
              + " current; 'graunt run --force' computes them again.");
    }
    return added.scope() == namesake.scope()
        ? Optional.empty()
        : Optional.of(
            "Both you and the site have "
                + added.name()
                + "; you use your own copy until you remove it.");
  }

  private static String health(AddOn addOn, Catalogue catalogue) {
    if (!Faults.isLoaded(addOn)) {
      return "from the next start";
    }
    List<String> faults = Faults.of(addOn, catalogue);
    return faults.isEmpty() ? Listing.IN_USE : Listing.FAULTY + String.join(" ", faults);
  }

  private static String rival(AddOn hidden, List<AddOn> used) {
    return used.stream()
        .filter(one -> one.name().equals(hidden.name()))
        .map(one -> "hidden by the " + one.scope().id() + "'s " + one.bundle().version())
        .findFirst()
        .orElse("hidden by Graunt's own");
  }

  private Set<String> builtInNames() {
    return builtIn.stream().map(BundleFile::name).collect(Collectors.toSet());
  }

  private ComputationException unwritable(Scope scope, IOException failure) {
    return new ComputationException(
        "Could not change the plugins in "
            + configuration.pluginFolder(scope)
            + ": "
            + Failures.cause(failure)
            + (scope == Scope.SITE && failure instanceof AccessDeniedException
                ? "; the site's plugins are for an administrator to change."
                : "."),
        failure);
  }

  private static List<Jar> readable(Stream<BundleFile> files) {
    return files.flatMap(file -> Jar.tryRead(file.path()).stream()).toList();
  }

  private static String listed(String opening, Stream<String> items) {
    String joined = items.collect(Collectors.joining(" and "));
    return joined.isEmpty() ? "" : opening + joined;
  }

  private static String forWhom(Scope scope) {
    return scope == Scope.SITE ? " for the whole site" : " for this user";
  }
}
