package org.graunt.runtime.catalogue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.graunt.core.option.Option;
import org.graunt.core.plugin.Plugin;
import org.graunt.runtime.Settings;
import org.osgi.framework.FrameworkUtil;

/** Reads the three extension points. This is the runtime's only use of OSGi. */
public final class Extensions {
  private static final String NAMESPACE = "org.graunt.core.";

  private Extensions() {}

  public static Catalogue load() {
    List<Installed<Plugin>> loaded = new ArrayList<>();
    List<Catalogue.Broken> broken = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (IConfigurationElement element :
          Platform.getExtensionRegistry().getConfigurationElementsFor(NAMESPACE + kind.plural())) {
        String id = Objects.requireNonNullElse(element.getAttribute("id"), "");
        String bundle = element.getContributor().getName();
        try {
          loaded.add(
              new Installed<>(
                  kind,
                  id,
                  bundle,
                  Platform.getBundle(bundle).getVersion().toString(),
                  create(kind, id, element)));
        } catch (CoreException | RuntimeException | LinkageError e) {
          Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
          broken.add(
              new Catalogue.Broken(
                  kind,
                  id,
                  bundle,
                  cause instanceof IllegalArgumentException
                      ? cause.getMessage()
                      : cause.toString()));
        }
      }
    }
    return new Catalogue(
        loaded, broken, FrameworkUtil.getBundle(Extensions.class).getVersion().toString());
  }

  private static Plugin create(Kind kind, String id, IConfigurationElement element)
      throws CoreException {
    if (!id.matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException("its id must be lower-case letters, digits and hyphens");
    }
    Object created = element.createExecutableExtension("class");
    if (!kind.contract().isInstance(created)) {
      throw new IllegalArgumentException(
          "its class does not implement " + kind.contract().getName());
    }
    Plugin plugin = kind.contract().cast(created);
    Objects.requireNonNull(plugin.about(), "about() returned null");
    Set<String> taken = new HashSet<>(Settings.reservedIds());
    for (Option<?> option : plugin.options()) {
      if (!taken.add(option.id())) {
        throw new IllegalArgumentException("the id of its option " + option.id() + " is taken");
      }
    }
    return plugin;
  }
}
