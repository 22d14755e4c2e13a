package org.graunt.workbench.common;

import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Extensions;

/** The catalogue, loaded once. */
public final class Plugins {
  private static final Catalogue CATALOGUE = Extensions.load();

  private Plugins() {}

  public static Catalogue catalogue() {
    return CATALOGUE;
  }
}
