package org.graunt.probe.plugins;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** An analysis that can be made large, endless or faulty. */
public final class Counter implements Analysis {
  private enum Manner {
    PLAIN,
    ENDLESS,
    FAULTY
  }

  private static final Option<Integer> ROWS =
      Option.of("rows", "Rows", OptionType.integer(1, 2_000_000), "How far to count.")
          .withDefault("3");
  private static final Option<Manner> MANNER =
      Option.of("manner", "Manner", OptionType.choice(Manner.class), "How to behave.")
          .withDefault("plain");

  @Override
  public About about() {
    return About.of("Counter", "Counts upward.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ROWS, MANNER);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return Optional.empty();
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    while (options.get(MANNER) == Manner.ENDLESS) {
      context.checkCancelled();
      LockSupport.parkNanos(1_000_000);
    }
    if (options.get(MANNER) == Manner.FAULTY) {
      throw new IllegalStateException("lost count");
    }
    TableBuilder table =
        Table.builder(TableLayout.of("counts", "Counts", Column.number("count", "From 1")));
    IntStream.rangeClosed(1, options.get(ROWS)).forEach(count -> table.row().add(count));
    return Result.of(List.of(table.build()));
  }
}
