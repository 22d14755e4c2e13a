package org.graunt.core.lifetable;

import java.util.List;

/** A life table, with clauses on what the reader should know and on what could not be computed. */
record Outcome(LifeTable table, List<String> warnings, List<String> failures) {}
