package org.graunt.runtime.study;

import java.util.List;
import java.util.Optional;

/**
 * A study file as written. Nothing here depends on which plugins are installed.
 *
 * @param file names it in messages
 * @param files the data's paths, relative to the project
 * @param data the importer and its options
 * @param selection what every step selects unless it says otherwise
 */
public record Study(
    String file,
    Section header,
    List<String> files,
    Section data,
    Section selection,
    List<Section> steps) {
  public static final int FORMAT = 1;
  public static final String SUFFIX = ".study.toml";

  public Study {
    files = List.copyOf(files);
    steps = List.copyOf(steps);
  }

  public Optional<Section> step(String name) {
    return steps.stream().filter(step -> step.name().equals(name)).findFirst();
  }
}
