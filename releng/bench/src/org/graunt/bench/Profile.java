package org.graunt.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;

/** The hottest methods of a flight recording. */
final class Profile {
  static final String EVENT = "jdk.ExecutionSample";

  /** Without these, a sample in inlined code is put down to some method nearby. */
  static final List<String> EXACT_SAMPLES =
      List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints");

  private static final int METHODS_SHOWN = 12;

  private Profile() {}

  static String ofWarm(Site site, Job job) {
    Path file = site.scratch().resolve("warm.jfr");
    site.worker(Worker.Task.PROFILE, job, file);
    return table(file);
  }

  static String ofProcess(Site site, List<String> command) {
    Path file = site.scratch().resolve("process.jfr");
    String recording =
        "-XX:StartFlightRecording:settings=none,+%1$s#enabled=true,+%1$s#period=1ms,filename=%2$s"
            .formatted(EVENT, file);
    site.graunt(recording, command).succeeded();
    return table(file);
  }

  /** Time in a library counts for the method of Graunt that called it, if there is one. */
  private static String table(Path file) {
    Map<String, Integer> own = new TreeMap<>();
    Map<String, Integer> within = new HashMap<>();
    List<List<String>> stacks = stacks(file);
    for (List<String> stack : stacks) {
      own.merge(
          stack.stream()
              .filter(name -> name.startsWith("org.graunt."))
              .findFirst()
              .orElse(stack.get(0)),
          1,
          Integer::sum);
      stack.stream().distinct().forEach(name -> within.merge(name, 1, Integer::sum));
    }
    Markdown table = new Markdown("method", "itself and its libraries", "with all that it calls");
    own.keySet().stream()
        .sorted(Comparator.comparing(own::get).reversed())
        .limit(METHODS_SHOWN)
        .forEach(
            name ->
                table.row(
                    "`" + name.replace("org.graunt.", "") + "`",
                    Math.round(100.0 * own.get(name) / stacks.size()) + "%",
                    Math.round(100.0 * within.get(name) / stacks.size()) + "%"));
    return table + "\nFrom " + stacks.size() + " samples.\n";
  }

  private static List<List<String>> stacks(Path file) {
    try {
      return RecordingFile.readAllEvents(file).stream()
          .filter(event -> event.getEventType().getName().equals(EVENT))
          .map(RecordedEvent::getStackTrace)
          .filter(Objects::nonNull)
          .map(
              trace ->
                  trace.getFrames().stream()
                      .map(RecordedFrame::getMethod)
                      .filter(method -> !method.isHidden())
                      .map(method -> method.getType().getName() + "." + method.getName())
                      .toList())
          .filter(stack -> !stack.isEmpty())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
