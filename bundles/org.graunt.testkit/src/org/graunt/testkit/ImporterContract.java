package org.graunt.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Source;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** What every importer must satisfy. */
public abstract class ImporterContract {
  private static final int DAMAGED_PLACES = 40;
  private static final String TABLE = "year,age,deaths,exposure\n2000,60,12,1000\n2000,61,13,990\n";
  private static final String HMD =
      """
      Invented, Deaths (period 1x1), \tLast modified: 01 Jan 2020;  Methods Protocol: v6 (2017)

        Year          Age             Female            Male           Total
        2000           0                10.00           12.00           22.00
      """;

  /** The importer under test. */
  protected abstract Importer importer();

  /** Small, sound files of its format, which are read together. */
  protected abstract List<Source> example();

  /** Those to read the example with. */
  protected Options options() {
    return Options.NONE;
  }

  @Test
  @DisplayName(Rules.DESCRIBED)
  void isDescribed() {
    Rules.requireDescribed(importer());
  }

  @Test
  @DisplayName("It recognises its files by their content, whatever their name")
  void recognisesItsExample() throws IOException {
    for (Source source : example()) {
      assertTrue(
          importer().recognises(source),
          "recognises() is false for " + source.name() + ", your own example.");
      assertTrue(
          importer().recognises(Source.of("renamed", bytes(source))),
          "recognises() is false for "
              + source.name()
              + " under another name. Judge a file by its first lines.");
    }
  }

  @Test
  @DisplayName("It leaves other files alone")
  void leavesOtherFilesAlone() throws IOException {
    byte[] noise = new byte[4096];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (byte) (i * i * 31 + i);
    }
    for (Source source :
        List.of(
            text("an empty file", ""),
            text("a line of prose", "Notes on the data.\n"),
            Source.of("a binary file", noise))) {
      Rules.requireNoCrash(
          "Asked about " + source.name(),
          () -> importer().recognises(source),
          "recognises() sees every file that a user names, and must return false for this one.");
      assertFalse(
          importer().recognises(source),
          "recognises() claims " + source.name() + ". Claim only what starts as your format does.");
    }
    for (Source source :
        List.of(text("a plain table of deaths", TABLE), text("a file of the HMD", HMD))) {
      List<String> rivals = rivals(source);
      assertFalse(
          !rivals.isEmpty() && importer().recognises(source),
          "recognises() claims "
              + source.name()
              + ", so users would have to choose between it and "
              + String.join(", ", rivals)
              + " for every such file. Claim only your own format.");
    }
  }

  @Test
  @DisplayName("No other importer claims its files")
  void hasItsFilesToItself() throws IOException {
    for (Source source : example()) {
      List<String> rivals = rivals(source);
      assumeTrue(
          rivals.isEmpty(),
          String.join(", ", rivals)
              + " also recognises "
              + source.name()
              + ", so users will have to name yours with --importer.");
    }
  }

  @Test
  @DisplayName("It reads numbers from its example")
  void readsItsExample() {
    Dataset data = read(Context.standard());
    assertTrue(
        data.records().filter(table -> table.rowCount() > 0).isPresent()
            || data.schedules().stream()
                .anyMatch(
                    schedule ->
                        Stream.of(Measure.values())
                            .flatMapToDouble(measure -> Arrays.stream(schedule.values(measure)))
                            .anyMatch(Double::isFinite)),
        "read() returns no records, and no schedule with a number in it.");
  }

  @Test
  @DisplayName(Rules.REPEATABLE)
  void isRepeatable() {
    Rules.requireRepeatable(context -> lines(read(context)));
  }

  @Test
  @DisplayName("A damaged file is read or refused, never a crash")
  void survivesDamage() throws IOException {
    Source source = example().get(0);
    byte[] sound = bytes(source);
    for (int place = 0; place < sound.length; place += 1 + sound.length / DAMAGED_PLACES) {
      requireNoCrash(
          "With " + source.name() + " cut off after " + place + " bytes",
          Arrays.copyOf(sound, place));
      for (char wrong : "x-".toCharArray()) {
        byte[] changed = sound.clone();
        changed[place] = (byte) wrong;
        requireNoCrash(
            "With byte " + (place + 1) + " of " + source.name() + " changed to '" + wrong + "'",
            changed);
      }
    }
  }

  private void requireNoCrash(String when, byte[] damaged) {
    List<Source> sources = new ArrayList<>(example());
    sources.set(0, Source.of(sources.get(0).name(), damaged));
    Rules.requireNoCrash(
        when,
        () -> {
          importer().recognises(sources.get(0));
          importer().read(sources, options(), Context.standard());
        },
        "Throw a DataException with the file, the line and the remedy.");
  }

  private List<String> rivals(Source source) throws IOException {
    List<String> ids = new ArrayList<>();
    for (Map.Entry<String, Importer> other : ClassPathPlugins.importers().entrySet()) {
      if (other.getValue().getClass() != importer().getClass()
          && other.getValue().recognises(source)) {
        ids.add(other.getKey());
      }
    }
    return ids;
  }

  private Dataset read(Context context) {
    try {
      return importer().read(example(), options(), context);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> lines(Dataset data) {
    return Stream.concat(
            data.records().stream().flatMap(Rules::lines),
            data.schedules().stream()
                .flatMap(
                    schedule ->
                        Stream.of(Measure.values())
                            .map(
                                measure ->
                                    measure
                                        + " of "
                                        + schedule.key()
                                        + " = "
                                        + Arrays.toString(schedule.values(measure)))))
        .toList();
  }

  private static Source text(String name, String content) {
    return Source.of(name, content.getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] bytes(Source source) throws IOException {
    try (InputStream in = source.open()) {
      return in.readAllBytes();
    }
  }
}
