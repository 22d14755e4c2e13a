package org.graunt.survival;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.GrauntException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** Invented records. */
final class Invented {
  static final Context CONTEXT = Context.standard().withThreads(1);

  private Invented() {}

  /** Of rows between slashes and cells between commas, with the exit in t and the event in d. */
  static Sample sample(String text, String... settings) {
    List<List<String>> rows =
        Stream.of(text.split("/")).map(row -> List.of(row.split(",", -1))).toList();
    List<List<String>> body = rows.subList(1, rows.size());
    List<Column> columns =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                j ->
                    body.stream().allMatch(row -> row.get(j).matches("[-\\d.E]*"))
                        ? Column.number(rows.get(0).get(j), "")
                        : Column.text(rows.get(0).get(j), ""))
            .toList();
    TableBuilder table = Table.builder(new TableLayout("records", "Invented", columns));
    for (List<String> row : body) {
      table.row();
      for (int j = 0; j < row.size(); j++) {
        if (columns.get(j).type() == Column.Type.TEXT) {
          table.add(row.get(j));
        } else {
          table.add(row.get(j).isEmpty() ? Double.NaN : Double.parseDouble(row.get(j)));
        }
      }
    }
    Options options = Options.of(Map.of("exit", "t", "event", "d"));
    for (String setting : settings) {
      options = options.with(setting.split(" ")[0], setting.split(" ")[1]);
    }
    return Sample.of(
        Dataset.ofRecords(table.build()),
        options,
        List.of(RecordOptions.COVARIATES, RecordOptions.GROUP));
  }

  /** Late entry, ties, censoring, a number x, an indicator z and two strata s. */
  static Sample random(long seed, int size) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("e,t,d,x,z,s");
    for (int i = 0; i < size; i++) {
      int entry = random.nextInt(5);
      List<Number> cells =
          List.of(
              entry,
              entry + 1 + random.nextInt(8),
              random.nextInt(4) > 0 ? 1 : 0,
              random.nextGaussian(),
              i % 2,
              i / 2 % 2);
      text.append('/').append(cells.stream().map(String::valueOf).collect(Collectors.joining(",")));
    }
    return sample(text.toString(), "entry e", "covariates x,z", "group s");
  }

  static CoxFit cox(Sample sample, Ties ties) {
    return CoxFit.of(
        sample.spells(), sample.design(), sample.groups(), Variation.NONE, ties, CONTEXT);
  }

  static void assertRefused(String part, Runnable work) {
    String message = assertThrows(GrauntException.class, work::run).getMessage();
    assertTrue(message.contains(part), message);
  }
}
