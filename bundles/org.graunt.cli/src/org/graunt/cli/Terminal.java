package org.graunt.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.graunt.core.ComputationException;
import org.graunt.core.plugin.Monitor;
import org.graunt.core.result.Table;
import org.graunt.runtime.Failures;
import org.graunt.runtime.store.AtomicFile;
import org.graunt.runtime.store.ResultWriter;

/**
 * Standard output, which holds the table alone, and standard error, for all else. Both are UTF-8.
 */
final class Terminal implements Monitor {
  private static final long REDRAW_NANOSECONDS = 100_000_000;

  private final OutputStream out;
  private final boolean outIsTerminal;
  private final PrintStream err;
  private final boolean errIsTerminal;
  private long lastRedraw = System.nanoTime();
  private boolean progressShown;

  Terminal(OutputStream out, boolean outIsTerminal, OutputStream err, boolean errIsTerminal) {
    this.out = out;
    this.outIsTerminal = outIsTerminal;
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.errIsTerminal = errIsTerminal;
  }

  void print(Table table) {
    if (outIsTerminal) {
      print(AlignedTable.of(table));
    } else {
      write(stream -> ResultWriter.writeCsv(table, stream));
    }
  }

  void print(String text) {
    write(AtomicFile.text(text));
  }

  void warn(String sentence) {
    say("Warning: " + sentence);
  }

  void error(String sentence) {
    say("Error: " + sentence);
  }

  synchronized void say(String sentence) {
    clearProgress();
    err.print(printable(sentence) + "\n");
  }

  @Override
  public synchronized void progress(String task, int done, int total) {
    if (errIsTerminal && System.nanoTime() - lastRedraw > REDRAW_NANOSECONDS) {
      lastRedraw = System.nanoTime();
      progressShown = true;
      err.print("\r\u001b[K" + task + (total > 1 ? ": " + done + " of " + total : ""));
    }
  }

  /** Text from a file must not steer the terminal. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }

  private synchronized void clearProgress() {
    if (progressShown) {
      progressShown = false;
      err.print("\r\u001b[K");
    }
  }

  private void write(AtomicFile.Content content) {
    clearProgress();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      // A reader that has seen enough, such as head, is no failure. A full disk is.
      if (!Failures.cause(e).contains("pipe")) {
        throw new ComputationException("Could not write the output: " + Failures.cause(e) + ".", e);
      }
    }
  }
}
