package org.graunt.workbench.common;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.graunt.core.GrauntException;

/**
 * Loads something for a control in the background. Only the latest request's outcome is delivered.
 */
public final class Loader {
  private final BooleanSupplier ownerIsGone;
  private Optional<Job> running = Optional.empty();
  private int latest;

  public Loader(Control owner) {
    ownerIsGone = owner::isDisposed;
    owner.addDisposeListener(event -> running.ifPresent(Job::cancel));
  }

  public <T> void load(
      String name, Tasks.Work<T> work, Consumer<T> done, Consumer<GrauntException> failed) {
    running.ifPresent(Job::cancel);
    latest++;
    running =
        Optional.of(Tasks.start(name, work, unlessSuperseded(done), unlessSuperseded(failed)));
  }

  private <T> Consumer<T> unlessSuperseded(Consumer<T> consumer) {
    int request = latest;
    return value -> {
      if (request == latest && !ownerIsGone.getAsBoolean()) {
        consumer.accept(value);
      }
    };
  }
}
