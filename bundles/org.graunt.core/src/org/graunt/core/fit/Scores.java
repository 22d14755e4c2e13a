package org.graunt.core.fit;

import java.util.List;

/** The capability of a fit that can be ranked against other models' fits of the same cells. */
public interface Scores {
  /** One for each schedule of a law, or for each stratum of a surface; none for a failed fit. */
  List<Score> scores();
}
