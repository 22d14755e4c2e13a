package org.graunt.survival;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Monitor;

/** Shares the independent parts of a large sum among threads. */
final class Work {
  /** Below so many rows, starting threads costs more than it saves. */
  private static final int FEWEST_ROWS = 50_000;

  private Work() {}

  /** Runs each part, which must write only to what is its own. */
  static void each(int parts, int rows, Context context, IntConsumer part) {
    context.checkCancelled();
    if (rows < FEWEST_ROWS) {
      for (int index = 0; index < parts; index++) {
        part.accept(index);
      }
    } else {
      context
          .withMonitor(Monitor.NONE)
          .map(
              "Summing",
              IntStream.range(0, parts).boxed().toList(),
              index -> {
                context.checkCancelled();
                part.accept(index);
                return index;
              });
    }
  }
}
