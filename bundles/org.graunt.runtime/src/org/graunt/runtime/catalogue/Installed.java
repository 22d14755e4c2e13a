package org.graunt.runtime.catalogue;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.graunt.core.GrauntException;
import org.graunt.core.plugin.Plugin;
import org.graunt.runtime.Failures;

/**
 * A plugin that loaded, with the bundle and version that results record.
 *
 * @param <P> its contract
 */
public record Installed<P extends Plugin>(
    Kind kind, String id, String bundle, String version, P plugin) {

  /** Calls the plugin, and names it if it fails in a way that it did not explain. */
  public <T> T call(Function<P, T> work) {
    try {
      return Objects.requireNonNull(work.apply(plugin), "it returned null");
    } catch (GrauntException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw Failures.fault("The " + kind.id() + " " + id + " (" + bundle + " " + version + ")", e);
    }
  }
}
