package org.graunt.runtime;

import java.util.Map;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Plugin;
import org.graunt.runtime.catalogue.Installed;

/**
 * A plugin with values for its options.
 *
 * @param <P> its contract
 */
public record Call<P extends Plugin>(Installed<P> installed, Options options) {

  /** Takes the plugin's own options from those given, and checks them. */
  public static <P extends Plugin> Call<P> of(Installed<P> installed, Map<String, String> given) {
    return new Call<>(installed, Settings.take(given, installed.plugin().options()));
  }

  public P plugin() {
    return installed.plugin();
  }
}
