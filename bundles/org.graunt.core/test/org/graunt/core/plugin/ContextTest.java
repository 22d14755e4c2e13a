package org.graunt.core.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.core.ComputationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContextTest {
  private static final List<Integer> ITEMS = IntStream.range(0, 200).boxed().toList();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void resultsComeInTheOrderOfTheItems(int threads) {
    assertEquals(
        ITEMS.stream().map(String::valueOf).toList(),
        Context.standard().withThreads(threads).map("Test", ITEMS, String::valueOf));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void theFirstItemsFailureIsTheOneThrown(int threads) {
    Function<Integer, Integer> failing =
        item -> {
          if (item >= 50) {
            throw new ComputationException("Item " + item);
          }
          return item;
        };
    assertEquals(
        "Item 50",
        assertThrows(
                ComputationException.class,
                () -> Context.standard().withThreads(threads).map("Test", ITEMS, failing))
            .getMessage());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void cancellingStartsNoFurtherWork(int threads) {
    AtomicInteger started = new AtomicInteger();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String task, int done, int total) {}

          @Override
          public boolean isCancelled() {
            return started.get() >= 10;
          }
        };
    Context context = Context.standard().withThreads(threads).withMonitor(monitor);
    assertThrows(
        CancellationException.class,
        () -> context.map("Test", ITEMS, item -> started.incrementAndGet()));
    assertTrue(started.get() < 10 + threads);
  }
}
