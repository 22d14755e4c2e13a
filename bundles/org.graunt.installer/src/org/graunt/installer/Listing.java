package org.graunt.installer;

import java.util.List;
import java.util.Optional;
import org.graunt.launcher.setup.Scope;

/**
 * A plugin bundle, installed or on offer, as users are shown it.
 *
 * @param plugins the ids of its importers, models and analyses
 * @param scope empty if it is only on offer
 */
public record Listing(
    String bundle, String version, List<String> plugins, Optional<Scope> scope, String status) {

  public static final String IN_USE = "in use";

  /** How the status of a plugin that does not load starts. */
  public static final String FAULTY = "faulty: ";

  public Listing {
    plugins = List.copyOf(plugins);
  }
}
