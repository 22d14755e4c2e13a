package org.graunt.sdk;

import java.io.PrintStream;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.runtime.catalogue.PluginHelp;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Prints a line for each check, and for a failure its cause and the line of the author's code. */
final class CheckReport implements TestExecutionListener {
  static final int PATIENCE_MINUTES = 3;

  private static final int INDENT = 11;
  private static final Pattern NOT_THE_AUTHORS =
      Pattern.compile(
          "(java|jdk|sun|org\\.(junit|opentest4j|apache|ejml|graunt\\.(core|fitting|testkit|sdk|analysis)))\\..*");

  private final PrintStream out;
  private String lastExplanation = "";
  private int passes;
  private int failures;
  private int skips;

  CheckReport(PrintStream out) {
    this.out = out;
  }

  void say(String line) {
    out.print(line + "\n");
  }

  void heading(String text) {
    say((passes + failures + skips == 0 ? "" : "\n") + text);
  }

  void passed(String check) {
    passes++;
    lastExplanation = "";
    say("  ok       " + check);
  }

  void failed(String check, String explanation) {
    failures++;
    explained("  FAILED   " + check, explanation);
  }

  private void explained(String line, String explanation) {
    out.print(
        line
            + (explanation.equals(lastExplanation)
                ? " (likewise)\n"
                : "\n" + PluginHelp.wrap(explanation, INDENT)));
    lastExplanation = explanation;
  }

  /** Prints the totals, and returns whether nothing failed. */
  boolean finish() {
    say(
        "\n"
            + passes
            + " passed, "
            + failures
            + " failed"
            + (skips > 0 ? ", " + skips + " skipped." : "."));
    return failures == 0;
  }

  @Override
  public void executionStarted(TestIdentifier test) {
    if (test.getSource().orElse(null) instanceof ClassSource source
        && source.getJavaClass().getEnclosingClass() != StandIns.class) {
      heading(test.getDisplayName());
    }
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    skips++;
    explained("  skipped  " + name(test), reason);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() == TestExecutionResult.Status.FAILED) {
      failed(name(test), result.getThrowable().map(CheckReport::explain).orElse("It failed."));
    } else if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      executionSkipped(
          test,
          result
              .getThrowable()
              .map(Throwable::getMessage)
              .orElse("")
              .replace("Assumption failed: ", ""));
    } else if (test.isTest()) {
      passed(name(test));
    }
  }

  /** A method's name becomes words: hazardDoubles() is "Hazard doubles". */
  private static String name(TestIdentifier test) {
    String name = test.getDisplayName();
    if (test.getSource().orElse(null) instanceof ClassSource) {
      return "All of its checks";
    }
    if (!name.matches("[a-z]\\w*\\(.*\\)")) {
      return name;
    }
    String words =
        name.substring(0, name.indexOf('(')).replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static String explain(Throwable failure) {
    if (failure instanceof TimeoutException) {
      return "It did not end within "
          + PATIENCE_MINUTES
          + " minutes. Look for a loop that never ends.";
    }
    Throwable origin =
        failure instanceof AssertionError && failure.getCause() != null
            ? failure.getCause()
            : failure;
    String place =
        Stream.of(origin.getStackTrace())
            .filter(frame -> !NOT_THE_AUTHORS.matcher(frame.getClassName()).matches())
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
            .orElse("");
    String message = Objects.requireNonNullElse(failure.getMessage(), "no message");
    if (failure instanceof AssertionError) {
      // After a whole sentence, JUnit's own "expected ... but was ..." adds nothing.
      return message.replaceFirst("(?s)\\. ==> .*", ".") + place;
    }
    return "It threw " + failure.getClass().getSimpleName() + place + ": " + message;
  }
}
