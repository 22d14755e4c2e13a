package org.graunt.installer;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.graunt.launcher.setup.AddOn;
import org.graunt.runtime.catalogue.Catalogue;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Why an add-on does not work in the Graunt that is running. */
final class Faults {
  private static final Pattern UNRESOLVED =
      Pattern.compile("Unresolved requirement: [\\w-]+: (?!.*resolution:=\"optional\")(.*)");

  private Faults() {}

  static boolean isLoaded(AddOn addOn) {
    return bundle(addOn).isPresent();
  }

  /** As sentences; none if all its plugins loaded. */
  static List<String> of(AddOn addOn, Catalogue catalogue) {
    String label = addOn.bundle().label();
    Optional<Bundle> bundle = bundle(addOn);
    if (bundle.isEmpty()) {
      return List.of(label + " has a manifest that OSGi does not accept.");
    }
    if (bundle.get().getState() == Bundle.INSTALLED) {
      return List.of(
          label
              + " needs "
              + missing(bundle.get())
              + ", which neither this Graunt nor what came with the plugin provides.");
    }
    List<String> broken =
        catalogue.broken().stream()
            .filter(one -> one.bundle().equals(addOn.name()))
            .map(Catalogue.Broken::toString)
            .toList();
    return broken.isEmpty()
            && catalogue.all().stream().noneMatch(one -> one.bundle().equals(addOn.name()))
        ? List.of(
            label
                + " adds no plugin; its Bundle-SymbolicName must end with ;singleton:=true, and"
                + " its plugin.xml must extend org.graunt.core.importers, models or analyses.")
        : broken;
  }

  private static Optional<Bundle> bundle(AddOn addOn) {
    return Optional.ofNullable(
        Platform.getBundle(Platform.PI_RUNTIME)
            .getBundleContext()
            .getBundle(addOn.bundle().location()));
  }

  /** The framework tells why a bundle is unresolved only on an attempt to start it. */
  private static String missing(Bundle bundle) {
    String report = "";
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      report = String.valueOf(e.getMessage());
    }
    return UNRESOLVED
        .matcher(report)
        .results()
        .map(
            match ->
                match
                    .group(1)
                    .replaceAll("; (bundle-)?version=|; filter:=", " ")
                    .replace("\"", "")
                    .replaceFirst(" 0\\.0\\.0$", ""))
        .reduce((first, cause) -> cause)
        .orElse("a bundle");
  }
}
