package org.graunt.importer.hmd;

import org.graunt.core.data.Timeline;

/** What the first lines of a file show it to be. */
sealed interface Heading {
  /** Numbers by year and age. */
  record Usable(Title title, Header header, Kind kind) implements Heading {
    Timeline timeline() {
      if (header.isLexis()) {
        return Timeline.PERIOD;
      }
      return header.has("cohort") ? Timeline.COHORT : title.timeline();
    }
  }

  /**
   * A file that comes from the database but has nothing to import.
   *
   * @param what a clause that follows "it"
   */
  record Unusable(String what, String remedy) implements Heading {}

  /** A file that should have been usable. Going on without it could change the results. */
  record Damaged(int line, String cause) implements Heading {}

  /** A file of some other format. */
  record Foreign() implements Heading {}
}
