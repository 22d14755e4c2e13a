package org.graunt.runtime.catalogue;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graunt.core.law.Law;
import org.graunt.core.option.Option;
import org.graunt.core.plugin.Plugin;
import org.graunt.runtime.Failures;
import org.graunt.runtime.Settings;

/** Creates declared plugins one by one, and keeps the reason for each that cannot be used. */
public final class Loading {
  /** Where a bundle's classes come from. */
  public interface Classes {
    Class<?> named(String name) throws ClassNotFoundException;
  }

  private final List<Installed<Plugin>> loaded = new ArrayList<>();
  private final List<Catalogue.Broken> broken = new ArrayList<>();

  public void add(
      Declaration declared, String bundle, String version, boolean isBuiltIn, Classes classes) {
    try {
      Installed<Plugin> installed =
          new Installed<>(
              declared.kind(),
              declared.id(),
              bundle,
              version,
              create(declared, classes),
              isBuiltIn);
      requireSoundDeclarations(installed);
      loaded.add(installed);
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      add(new Catalogue.Broken(declared.kind(), declared.id(), bundle, reason(declared, e)));
    }
  }

  void add(Catalogue.Broken failed) {
    broken.add(failed);
  }

  public Catalogue catalogue(String platformVersion) {
    return new Catalogue(loaded, broken, platformVersion);
  }

  private static Plugin create(Declaration declared, Classes classes)
      throws ReflectiveOperationException {
    if (!declared.id().matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException("its id must be lower-case letters, digits and hyphens");
    }
    Class<? extends Plugin> contract = declared.kind().contract();
    Class<?> type = classes.named(declared.className());
    if (!contract.isAssignableFrom(type)) {
      throw new IllegalArgumentException("its class does not implement " + contract.getName());
    }
    return contract.cast(type.getConstructor().newInstance());
  }

  /** Lists, forms and help pages read these without a guard, so they are all tried once here. */
  private static void requireSoundDeclarations(Installed<Plugin> installed) {
    Plugin plugin = installed.plugin();
    returned(plugin.about(), "about");
    if (plugin instanceof Law law) {
      returned(law.parameters(), "parameters");
    }
    Set<String> taken = new HashSet<>(Settings.reservedIds());
    for (Option<?> option : returned(plugin.options(), "options")) {
      if (!taken.add(option.id())) {
        throw new IllegalArgumentException("the id of its option " + option.id() + " is taken");
      }
    }
    if (!installed.isBuiltIn()) {
      returned(plugin.about().title(), "about().title");
      returned(plugin.tables(), "tables");
      PluginHelp.of(installed);
    }
  }

  private static <T> T returned(T value, String method) {
    if (value == null) {
      throw new IllegalArgumentException("its " + method + "() returned null");
    }
    return value;
  }

  private static String reason(Declaration declared, Throwable failure) {
    if (failure instanceof ClassNotFoundException) {
      return "its plugin.xml names the class '"
          + declared.className()
          + "', which it does not hold";
    }
    if (failure instanceof NoSuchMethodException
        || failure instanceof IllegalAccessException
        || failure instanceof InstantiationException) {
      return "its class must be public, not abstract, and have a public constructor without"
          + " arguments";
    }
    if ((failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError)
        && failure.getCause() != null) {
      return "creating it failed: " + Failures.clause(failure.getCause());
    }
    return failure instanceof IllegalArgumentException && failure.getMessage() != null
        ? failure.getMessage().replaceFirst("\\.$", "")
        : Failures.clause(failure);
  }
}
