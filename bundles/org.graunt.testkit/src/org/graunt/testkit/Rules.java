package org.graunt.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.GrauntException;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Option;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Plugin;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.TestAbortedException;

/** The rules that several contracts share. Each failure is a sentence for the plugin's author. */
final class Rules {
  static final String DESCRIBED = "Its help page describes it, its options and its columns";
  static final String DECLARED = "The tables that it returns are the ones that it declares";
  static final String EXPLAINED = "It returns numbers, or says why one is missing";
  static final String REPEATABLE = "It gives the same result every time, at any number of threads";
  static final String ROBUST = "Awkward data gives a result or a refusal, never a crash";

  private static final int THREADS = 4;

  private Rules() {}

  static void requireDescribed(Plugin plugin) {
    assertFalse(
        plugin.about().title().isBlank() || plugin.about().summary().isBlank(),
        "about() needs a title and a summary, which users see in lists and help.");
    for (Option<?> option : plugin.options()) {
      assertFalse(
          option.label().isBlank() || option.help().isBlank(),
          "The option " + option.id() + " needs a label for the form and a sentence of help.");
    }
    for (TableLayout table : plugin.tables()) {
      for (Column column : table.columns()) {
        assertFalse(
            column.description().isBlank(),
            "The column "
                + column.name()
                + " of the table "
                + table.id()
                + " needs a description with its unit.");
      }
    }
  }

  /** Options and data may add columns to a table, so only the declared ones are required. */
  static void requireDeclared(Plugin plugin, Result result) {
    for (Table table : result.tables()) {
      TableLayout layout =
          plugin.tables().stream()
              .filter(one -> one.id().equals(table.id()))
              .findFirst()
              .orElseGet(
                  () ->
                      fail(
                          "It returns the table "
                              + table.id()
                              + ", which tables() does not declare, so its help page lacks it. Add"
                              + " the layout to tables()."));
      List<String> returned = table.columns().stream().map(Column::name).toList();
      for (Column column : layout.columns()) {
        // Capitals mark a pattern, such as NAME_se, for columns that the options or the data name.
        assertTrue(
            returned.contains(column.name()) || column.name().matches(".*[A-Z].*"),
            "tables() declares the column "
                + column.name()
                + " in "
                + table.id()
                + ", but the table has "
                + String.join(", ", returned)
                + ". Build it from the declared layout.");
      }
    }
    assertEquals(
        plugin.tables().get(0).id(),
        result.mainTable().id(),
        "The first table of the result is "
            + result.mainTable().id()
            + ", but the first of tables() is "
            + plugin.tables().get(0).id()
            + ". Put the main table first in both.");
  }

  static void requireExplained(Result result) {
    assertTrue(
        result.failures().isEmpty(), () -> "It fails on sound data: " + result.failures().get(0));
    Table table = result.mainTable();
    assertTrue(table.rowCount() > 0, "Its main table, " + table.id() + ", has no rows.");
    for (Column column : table.columns()) {
      if (column.type() == Column.Type.NUMBER
          && !column.isKey()
          && !column.description().toLowerCase(Locale.ROOT).contains("empty")) {
        long missing =
            IntStream.range(0, table.rowCount())
                .filter(row -> Double.isNaN(table.number(row, column.name())))
                .count();
        assertTrue(
            missing == 0 || !result.warnings().isEmpty(),
            "The column "
                + column.name()
                + " is NaN or infinite in "
                + missing
                + " of "
                + table.rowCount()
                + " rows, and nothing says why. Mend the computation, add a warning to the result,"
                + " or say in the column's description when it is empty.");
      }
    }
  }

  /** The work returns its outcome as lines of text. */
  static void requireRepeatable(Function<Context, List<String>> work) {
    Context alone = Context.standard().withThreads(1);
    List<String> first = work.apply(alone);
    requireSame(
        first,
        work.apply(alone),
        "Two runs with the same seed differ",
        "Draw random numbers only from context.seed(), and keep nothing in fields between runs.");
    requireSame(
        first,
        work.apply(alone.withThreads(THREADS)),
        "Runs on 1 and on " + THREADS + " threads differ",
        "Work given to context.map must return its values, and share no list, sum or random"
            + " generator.");
  }

  static void requireRobust(Map<String, Dataset> cases, Consumer<Dataset> work) {
    cases.forEach(
        (description, data) ->
            requireNoCrash(
                "On " + description,
                () -> work.accept(data),
                "Handle such data, or refuse it with a sentence from obstacle()."));
  }

  /** A refusal in the user's terms is no crash. */
  static void requireNoCrash(String when, Executable work, String remedy) {
    try {
      work.execute();
    } catch (GrauntException | IOException e) {
      assertFalse(
          Objects.requireNonNullElse(e.getMessage(), "").isBlank(),
          when + ", it refuses without a message. Give the cause and the remedy.");
    } catch (TestAbortedException e) {
      throw e;
    } catch (Throwable e) {
      fail(
          when
              + ", it throws "
              + e.getClass().getSimpleName()
              + ": "
              + e.getMessage()
              + ". "
              + remedy,
          e);
    }
  }

  /** Skips the test if the plugin wants other options or data than the contract's defaults. */
  static <T> T unlessRefused(Supplier<T> work) {
    try {
      return Objects.requireNonNull(work.get(), "the plugin returned null");
    } catch (UsageException e) {
      return Assumptions.abort(
          e.getMessage() + " Override data() or options() in a test that extends the contract.");
    }
  }

  static List<String> lines(Result result) {
    return Stream.of(
            result.tables().stream().flatMap(Rules::lines),
            result.warnings().stream(),
            result.failures().stream())
        .flatMap(Function.identity())
        .toList();
  }

  static Stream<String> lines(Table table) {
    return IntStream.range(0, table.rowCount())
        .boxed()
        .flatMap(
            row ->
                table.columns().stream()
                    .map(
                        column ->
                            column.name()
                                + " = "
                                + (column.type() == Column.Type.TEXT
                                    ? table.text(row, column.name())
                                    : String.valueOf(table.number(row, column.name())))
                                + " in row "
                                + (row + 1)
                                + " of "
                                + table.id()));
  }

  private static void requireSame(
      List<String> first, List<String> second, String fault, String remedy) {
    for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
      if (!first.get(i).equals(second.get(i))) {
        fail(fault + ": one has " + first.get(i) + ", the other " + second.get(i) + ". " + remedy);
      }
    }
    assertEquals(first.size(), second.size(), fault + " in length. " + remedy);
  }
}
