package org.graunt.core.data;

import java.util.List;
import java.util.Set;

/**
 * A cause of death, as the source of one schedule defines it.
 *
 * @param notes clauses, in lower case and without a full stop, for whoever uses this cause
 * @param overlaps the causes that are known to share deaths with it, and so cannot be added to it
 */
public record Cause(String name, List<String> notes, Set<String> overlaps) {

  public Cause {
    notes = List.copyOf(notes);
    overlaps = Set.copyOf(overlaps);
  }
}
