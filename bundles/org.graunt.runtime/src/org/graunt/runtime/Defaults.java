package org.graunt.runtime;

import org.graunt.core.plugin.Context;
import org.graunt.launcher.setup.Configuration;

/** How the site's and the user's settings bear on a computation. */
public final class Defaults {
  private Defaults() {}

  /** The standard context, with the number of threads that the settings give. */
  public static Context context() {
    return Configuration.read()
        .threads()
        .map(Context.standard()::withThreads)
        .orElseGet(Context::standard);
  }
}
