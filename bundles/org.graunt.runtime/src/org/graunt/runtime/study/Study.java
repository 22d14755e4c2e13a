package org.graunt.runtime.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A study file as written. Nothing here depends on which plugins are installed.
 *
 * @param file names it in messages
 * @param files the data's paths, relative to the project
 * @param data the importer and its options
 * @param selection what every step selects unless it says otherwise
 * @param stepFiles the paths of the steps that have data of their own, by step
 */
public record Study(
    String file,
    Section header,
    List<String> files,
    Section data,
    Section selection,
    List<Section> steps,
    Map<String, List<String>> stepFiles,
    List<Exhibit> exhibits) {
  public static final int FORMAT = 1;
  public static final String SUFFIX = ".study.toml";
  static final String OPTIONAL_DATA = "optional-data";

  public Study {
    files = List.copyOf(files);
    steps = List.copyOf(steps);
    stepFiles = Map.copyOf(stepFiles);
    exhibits = List.copyOf(exhibits);
  }

  /** Whether a step whose data is lacking is passed over, where it would otherwise fail. */
  public boolean hasOptionalData() {
    return header.get(OPTIONAL_DATA).filter("true"::equals).isPresent();
  }

  public Optional<Section> step(String name) {
    return steps.stream().filter(step -> step.name().equals(name)).findFirst();
  }
}
