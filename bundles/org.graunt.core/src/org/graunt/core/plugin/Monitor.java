package org.graunt.core.plugin;

/** Whoever watches a computation and may cancel it. It is called from any thread. */
public interface Monitor {
  /** Shows nothing and never cancels. */
  Monitor NONE = (task, done, total) -> {};

  /** Tells that {@code done} of a task's {@code total} items are finished. */
  void progress(String task, int done, int total);

  default boolean isCancelled() {
    return false;
  }
}
