package org.graunt.core.surface;

import java.util.List;

/** The capability of a fit that can be forecast through its period indexes. */
public interface FittedSurfaces {
  /** One for each stratum, in the order of the data, without those that cannot be forecast. */
  List<FittedSurface> surfaces();
}
