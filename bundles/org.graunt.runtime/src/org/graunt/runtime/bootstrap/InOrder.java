package org.graunt.runtime.bootstrap;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Passes on, in the order of their numbers, things that threads finish in another.
 *
 * @param <T> the things
 */
final class InOrder<T> {
  private final Consumer<T> sink;
  private final Map<Integer, T> waiting = new HashMap<>();
  private int next;

  InOrder(int first, Consumer<T> sink) {
    this.sink = sink;
    next = first;
  }

  synchronized void add(int number, T thing) {
    waiting.put(number, thing);
    while (waiting.containsKey(next)) {
      sink.accept(waiting.remove(next++));
    }
  }
}
