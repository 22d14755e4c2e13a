package org.graunt.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The example project: Danish deaths and person-years, US life tables by race, a simulated cohort,
 * and studies of them.
 */
public final class ExampleProject {
  public static final String NAME = "graunt-example";
  public static final String STUDY = "studies/denmark.study.toml";

  /** The step whose result a newcomer is shown first. */
  public static final String FIRST_RESULT = "siler";

  public static final List<String> OTHER_STUDIES =
      List.of(
          "studies/denmark-models.study.toml",
          "studies/united-states.study.toml",
          "studies/simulated-cohort.study.toml");

  private static final List<String> FILES =
      Stream.concat(
              Stream.of(
                  "README.md",
                  "data/Denmark.csv",
                  "data/US-life-tables.csv",
                  "data/simulated-cohort.csv",
                  STUDY),
              OTHER_STUDIES.stream())
          .toList();

  private ExampleProject() {}

  /**
   * Writes the files that the folder lacks. Those that are there may hold the user's work, and
   * stay.
   */
  public static void writeTo(Path folder) throws IOException {
    for (String name : FILES) {
      Shipped.writeIfAbsent("project/" + name, folder.resolve(name));
    }
  }
}
