package org.graunt.runtime.catalogue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.graunt.core.ComputationException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Reads the three extension points. */
public final class Extensions {
  private Extensions() {}

  public static Catalogue load() {
    Bundle own = FrameworkUtil.getBundle(Extensions.class);
    Loading loading = new Loading();
    Set<Bundle> contributors = new HashSet<>();
    Map<String, Bundle> inUse = inUse();
    for (Kind kind : Kind.values()) {
      for (IConfigurationElement element :
          RegistryFactory.getRegistry().getConfigurationElementsFor(kind.point())) {
        Bundle bundle = inUse.get(element.getContributor().getName());
        if (bundle != null) {
          contributors.add(bundle);
          loading.add(
              new Declaration(kind, attribute(element, "id"), attribute(element, "class")),
              bundle.getSymbolicName(),
              bundle.getVersion().toString(),
              isBuiltIn(bundle),
              bundle::loadClass);
        }
      }
    }
    for (Bundle bundle : framework().getBundles()) {
      boolean resolved = bundle.getState() != Bundle.INSTALLED;
      if (bundle.getBundleId() > 0
          && !contributors.contains(bundle)
          && !(resolved && isShipped(bundle))) {
        new SilentBundle(bundle).faults().forEach(loading::add);
      }
    }
    return loading.catalogue(own.getVersion().toString());
  }

  /** The jar of a bundle that is loaded. */
  public static Path fileOf(String bundle) {
    return FileLocator.getBundleFileLocation(inUse().get(bundle))
        .orElseThrow(() -> new ComputationException("The file of " + bundle + " cannot be found."))
        .toPath()
        .toAbsolutePath()
        .normalize();
  }

  /** Where Graunt is installed. */
  public static Path productFolder() {
    return fileOf("org.graunt.core").resolve("../..").normalize();
  }

  /** Through the registry, since Eclipse's class Platform starts much that a command never uses. */
  static BundleContext framework() {
    return FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext();
  }

  /** The highest version of each bundle that is resolved, by name. */
  private static Map<String, Bundle> inUse() {
    Map<String, Bundle> bundles = new HashMap<>();
    for (Bundle bundle : framework().getBundles()) {
      Bundle rival = bundles.get(bundle.getSymbolicName());
      if (bundle.getState() != Bundle.INSTALLED
          && (rival == null || rival.getVersion().compareTo(bundle.getVersion()) < 0)) {
        bundles.put(bundle.getSymbolicName(), bundle);
      }
    }
    return bundles;
  }

  private static boolean isBuiltIn(Bundle bundle) {
    return bundle.getSymbolicName().startsWith("org.graunt.") && isShipped(bundle);
  }

  /** Whether it lies beside the runtime, under the name that the build gives a bundle. */
  private static boolean isShipped(Bundle bundle) {
    String own = FrameworkUtil.getBundle(Extensions.class).getLocation();
    String folder = own.substring(0, own.lastIndexOf('/', own.length() - 2) + 1);
    return bundle.getLocation().startsWith(folder + bundle.getSymbolicName() + "_");
  }

  private static String attribute(IConfigurationElement element, String name) {
    return Objects.requireNonNullElse(element.getAttribute(name), "");
  }
}
