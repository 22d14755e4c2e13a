package org.graunt.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A piece of Graunt's work, which can be done in a warm process or by the launcher.
 *
 * @param options as on the command line, such as {@code --sex female}
 */
record Job(Stage stage, String model, Path data, String options) {
  /** What is timed in a warm process. */
  enum Stage {
    IMPORT,
    FIT,
    IMPORT_AND_FIT,
    /** The analysis alone, of a fit that is ready. */
    PERTURBATION,
    /** All that the engine does once the files are read. */
    ENGINE
  }

  static Job parse(List<String> words) {
    return new Job(Stage.valueOf(words.get(0)), words.get(1), Path.of(words.get(2)), words.get(3));
  }

  List<String> words() {
    return List.of(stage.name(), model, data.toString(), options);
  }

  Job at(Stage other) {
    return new Job(other, model, data, options);
  }

  Job on(Path other) {
    return new Job(stage, model, other, options);
  }

  Map<String, String> given() {
    Map<String, String> given = new HashMap<>();
    List<String> words = optionWords();
    for (int i = 0; i < words.size(); i += 2) {
      given.put(words.get(i).substring("--".length()), words.get(i + 1));
    }
    return given;
  }

  /** The launcher's arguments. */
  List<String> command() {
    Stream<String> verb =
        stage == Stage.PERTURBATION
            ? Stream.of("analyse", "perturbation", "--model")
            : Stream.of("fit");
    return Stream.of(verb, Stream.of(model, data.toString()), optionWords().stream())
        .flatMap(words -> words)
        .toList();
  }

  private List<String> optionWords() {
    return options.isEmpty() ? List.of() : List.of(options.split(" "));
  }
}
