package org.graunt.workbench.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.graunt.core.ComputationException;
import org.graunt.core.GrauntException;
import org.graunt.core.plugin.Monitor;
import org.graunt.runtime.Failures;

/** Work in background jobs, whose outcome comes back on the UI thread. */
public final class Tasks {

  /**
   * Work that may read or write files.
   *
   * @param <T> its outcome
   */
  public interface Work<T> {
    T run(Monitor monitor) throws IOException;
  }

  /** A short action on files. */
  public interface FileAction {
    void run() throws IOException;
  }

  private static final Object FAMILY = new Object();

  private Tasks() {}

  /** Calls one of the two consumers, unless it is cancelled. */
  public static <T> Job start(
      String name, Work<T> work, Consumer<T> done, Consumer<GrauntException> failed) {
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor progress) {
            Runnable outcome;
            try {
              T value = work.run(cancellation(progress));
              outcome = () -> done.accept(value);
            } catch (CancellationException e) {
              return Status.CANCEL_STATUS;
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
              GrauntException failure = explained(e);
              outcome = () -> failed.accept(failure);
            }
            if (!progress.isCanceled()) {
              onUiThread(outcome);
            }
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return family == FAMILY;
          }
        };
    job.schedule();
    return job;
  }

  /** The same, with a dialog if it fails. */
  public static <T> void start(String name, Work<T> work, Consumer<T> done) {
    start(name, work, done, Tasks::show);
  }

  /** Writes a file that the user asked for, and says so in the status line. */
  public static void write(Path file, FileAction action) {
    start(
        "Writing " + file.getFileName(),
        monitor -> {
          action.run();
          return file;
        },
        written -> Changes.tell("Wrote " + written));
  }

  /** Does it at once, and shows why if it fails. */
  public static boolean attempt(FileAction action) {
    try {
      action.run();
      return true;
    } catch (IOException | GrauntException e) {
      show(explained(e));
      return false;
    }
  }

  public static void show(GrauntException failure) {
    MessageDialog.openError(Editors.shell(), "Graunt", failure.getMessage().replace("&", "&&"));
  }

  public static void onUiThread(Runnable action) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
                  action.run();
                }
              });
    }
  }

  /** Cancels every task, and waits for those that are writing to put their files in order. */
  public static void cancelAll() {
    Job.getJobManager().cancel(FAMILY);
    try {
      Job.getJobManager().join(FAMILY, new NullProgressMonitor());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Monitor cancellation(IProgressMonitor job) {
    return new Monitor() {
      @Override
      public void progress(String task, int done, int total) {
        job.subTask(task);
      }

      @Override
      public boolean isCancelled() {
        return job.isCanceled();
      }
    };
  }

  private static GrauntException explained(Throwable failure) {
    if (failure instanceof GrauntException known) {
      return known;
    }
    if (failure instanceof IOException io) {
      return new ComputationException(Failures.describe(io) + ".", io);
    }
    if (failure instanceof OutOfMemoryError) {
      return new ComputationException(
          "Graunt ran out of memory; select less, or start it with GRAUNT_OPTS=-Xmx8g.");
    }
    ILog.of(Tasks.class).error("Unexpected failure", failure);
    return Failures.fault("Graunt", failure);
  }
}
