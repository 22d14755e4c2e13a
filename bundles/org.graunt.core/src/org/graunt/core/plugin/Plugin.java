package org.graunt.core.plugin;

import java.util.List;
import org.graunt.core.option.Option;
import org.graunt.core.result.TableLayout;

/** What importers, models and analyses share. One instance serves every thread. */
public interface Plugin {

  /** The text of its help page, and what a report cites. */
  About about();

  /** Its options, from which its flags, study keys, form and help are made. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** The tables that it can return, the main one first. */
  default List<TableLayout> tables() {
    return List.of();
  }
}
