package org.graunt.workbench.common;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.widgets.Control;

/** Tells the window that files, statuses or runs have changed. Listeners run on the UI thread. */
public final class Changes {
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
  private static final AtomicBoolean PENDING = new AtomicBoolean();

  private static final AtomicReference<String> NEWS = new AtomicReference<>("");

  private Changes() {}

  /** Puts a few words in the status line. */
  public static void tell(String words) {
    NEWS.set(words);
    announce();
  }

  public static String news() {
    return NEWS.get();
  }

  public static void listen(Runnable listener) {
    LISTENERS.add(listener);
  }

  /** Listens for as long as the control lives. */
  public static void listen(Control owner, Runnable listener) {
    Runnable guarded =
        () -> {
          if (!owner.isDisposed()) {
            listener.run();
          }
        };
    LISTENERS.add(guarded);
    owner.addDisposeListener(event -> LISTENERS.remove(guarded));
  }

  /** May be called from any thread, and often: calls that pile up become one. */
  public static void announce() {
    if (PENDING.compareAndSet(false, true)) {
      Tasks.onUiThread(
          () -> {
            PENDING.set(false);
            LISTENERS.forEach(Runnable::run);
          });
    }
  }
}
