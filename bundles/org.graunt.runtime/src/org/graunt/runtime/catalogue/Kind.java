package org.graunt.runtime.catalogue;

import java.util.Locale;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.Plugin;

/** The three kinds of plugin, each with its extension point. */
public enum Kind {
  IMPORTER("importers", Importer.class),
  MODEL("models", Model.class),
  ANALYSIS("analyses", Analysis.class);

  private final String plural;
  private final Class<? extends Plugin> contract;

  Kind(String plural, Class<? extends Plugin> contract) {
    this.plural = plural;
    this.contract = contract;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String plural() {
    return plural;
  }

  public Class<? extends Plugin> contract() {
    return contract;
  }

  /** The id of its extension point. */
  public String point() {
    return "org.graunt.core." + plural;
  }
}
