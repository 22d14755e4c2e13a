package org.graunt.runtime.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.Plugin;

/** The importers, models and analyses that are installed, and those that failed to load. */
public final class Catalogue {

  /** A plugin that could not be loaded; the reason is a clause. */
  public record Broken(Kind kind, String id, String bundle, String reason) {
    @Override
    public String toString() {
      return "The "
          + kind.id()
          + " "
          + id
          + " ("
          + bundle
          + ") could not be loaded: "
          + reason
          + ".";
    }
  }

  private final List<Installed<Plugin>> installed;
  private final List<Broken> broken;
  private final String platformVersion;

  /** Of plugins that share an id none is used, since a study could not say which it means. */
  public Catalogue(List<Installed<Plugin>> loaded, List<Broken> failed, String platformVersion) {
    Map<String, Long> uses =
        loaded.stream().collect(Collectors.groupingBy(Installed::id, Collectors.counting()));
    installed =
        loaded.stream()
            .filter(one -> uses.get(one.id()) == 1)
            .sorted(
                Comparator.<Installed<Plugin>, Kind>comparing(Installed::kind)
                    .thenComparing(Installed::id))
            .toList();
    broken =
        Stream.concat(
                failed.stream(),
                loaded.stream()
                    .filter(one -> uses.get(one.id()) > 1)
                    .map(
                        one ->
                            new Broken(
                                one.kind(),
                                one.id(),
                                one.bundle(),
                                "another plugin has the same id")))
            .toList();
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
                    kind, one.id(), one.bundle(), one.version(), contract.cast(one.plugin())))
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
                    broken.stream()
                        .filter(one -> one.id().equals(id))
                        .findFirst()
                        .map(Broken::toString)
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
                                    + ".")));
  }
}
