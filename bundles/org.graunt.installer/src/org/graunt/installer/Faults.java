package org.graunt.installer;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.graunt.launcher.setup.AddOn;
import org.graunt.runtime.catalogue.Catalogue;

/** Why an add-on does not work in the Graunt that is running. */
final class Faults {
  private Faults() {}

  static boolean isLoaded(AddOn addOn) {
    return Platform.getBundle(Platform.PI_RUNTIME)
            .getBundleContext()
            .getBundle(addOn.bundle().location())
        != null;
  }

  /** As sentences; none if all its plugins loaded. */
  static List<String> of(AddOn addOn, Catalogue catalogue) {
    if (!isLoaded(addOn)) {
      return List.of(addOn.bundle().label() + " has a manifest that OSGi does not accept.");
    }
    return catalogue.broken().stream()
        .filter(one -> one.bundle().equals(addOn.name()))
        .map(Catalogue.Broken::toString)
        .toList();
  }
}
