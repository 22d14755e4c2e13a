package org.graunt.runtime.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.core.UsageException;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.Plugin;

/** The importers, models and analyses that are installed, and those that failed to load. */
public final class Catalogue {

  /**
   * A plugin that could not be loaded.
   *
   * @param id empty if not even that could be read
   * @param reason a clause
   */
  public record Broken(String subject, String id, String bundle, String reason) {
    public Broken(Kind kind, String id, String bundle, String reason) {
      this("The " + kind.id() + " " + id + " (" + bundle + ")", id, bundle, reason);
    }

    /** A bundle of which nothing more is known. */
    public static Broken whole(String name, String reason) {
      return new Broken("The plugin " + name, "", name, reason);
    }

    @Override
    public String toString() {
      return subject + " could not be loaded: " + reason + ".";
    }
  }

  private final List<Installed<Plugin>> installed = new ArrayList<>();
  private final List<Broken> broken;
  private final String platformVersion;

  /**
   * Of third parties' plugins that share an id none is used, since a study could not say which it
   * means.
   */
  public Catalogue(List<Installed<Plugin>> loaded, List<Broken> failed, String platformVersion) {
    broken = new ArrayList<>(failed);
    for (Installed<Plugin> one : loaded) {
      Clashes.reason(one, loaded)
          .ifPresentOrElse(
              reason -> broken.add(new Broken(one.kind(), one.id(), one.bundle(), reason)),
              () -> installed.add(one));
    }
    installed.sort(
        Comparator.<Installed<Plugin>, Kind>comparing(Installed::kind)
            .thenComparing(Installed::id));
    this.platformVersion = platformVersion;
  }

  public List<Installed<Plugin>> all() {
    return List.copyOf(installed);
  }

  public List<Broken> broken() {
    return List.copyOf(broken);
  }

  public String platformVersion() {
    return platformVersion;
  }

  public List<Installed<Importer>> importers() {
    return ofKind(Kind.IMPORTER, Importer.class);
  }

  public List<Installed<Model>> models() {
    return ofKind(Kind.MODEL, Model.class);
  }

  public List<Installed<Analysis>> analyses() {
    return ofKind(Kind.ANALYSIS, Analysis.class);
  }

  public Optional<Installed<Plugin>> find(String id) {
    return installed.stream().filter(one -> one.id().equals(id)).findFirst();
  }

  /** Why the plugin with this id could not be loaded, as a sentence. */
  public Optional<String> whyMissing(String id) {
    return broken.stream().filter(one -> one.id().equals(id)).findFirst().map(Broken::toString);
  }

  public Installed<Importer> importer(String id) {
    return named(Kind.IMPORTER, importers(), id);
  }

  public Installed<Model> model(String id) {
    return named(Kind.MODEL, models(), id);
  }

  public Installed<Analysis> analysis(String id) {
    return named(Kind.ANALYSIS, analyses(), id);
  }

  private <P extends Plugin> List<Installed<P>> ofKind(Kind kind, Class<P> contract) {
    return installed.stream()
        .filter(one -> one.kind() == kind)
        .map(
            one ->
                new Installed<>(
                    kind,
                    one.id(),
                    one.bundle(),
                    one.version(),
                    contract.cast(one.plugin()),
                    one.isBuiltIn()))
        .toList();
  }

  private <P extends Plugin> Installed<P> named(
      Kind kind, List<Installed<P>> candidates, String id) {
    return candidates.stream()
        .filter(one -> one.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    whyMissing(id)
                        .orElseGet(
                            () ->
                                "No "
                                    + kind.id()
                                    + " named '"
                                    + id
                                    + "' is installed; the "
                                    + kind.plural()
                                    + " are "
                                    + candidates.stream()
                                        .map(Installed::id)
                                        .collect(Collectors.joining(", "))
                                    + "."
                                    + broken.stream()
                                        .filter(one -> one.id().isEmpty())
                                        .map(one -> " " + one)
                                        .collect(Collectors.joining()))));
  }
}
