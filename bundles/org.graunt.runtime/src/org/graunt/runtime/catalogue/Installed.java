package org.graunt.runtime.catalogue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.core.GrauntException;
import org.graunt.core.plugin.Plugin;
import org.graunt.runtime.Failures;

/**
 * A plugin that loaded, with the bundle and version that results record.
 *
 * @param <P> its contract
 * @param isBuiltIn whether it comes with Graunt
 */
public record Installed<P extends Plugin>(
    Kind kind, String id, String bundle, String version, P plugin, boolean isBuiltIn) {
  /** One that comes with Graunt. */
  public Installed(Kind kind, String id, String bundle, String version, P plugin) {
    this(kind, id, bundle, version, plugin, true);
  }

  /** The subject of a sentence about its faults. */
  public String subject() {
    return "The " + kind.id() + " " + id + " (" + bundle + " " + version + ")";
  }

  /** Calls the plugin, and names it if it fails in a way that it did not explain. */
  public <T> T call(Function<P, T> work) {
    return call(work, List.of());
  }

  /** The same for work that calls other plugins, which are named if the fault is in their code. */
  public <T> T call(Function<P, T> work, List<? extends Installed<?>> called) {
    try {
      return Objects.requireNonNull(work.apply(plugin), "it returned null");
    } catch (GrauntException | CancellationException | OutOfMemoryError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      // Code that Eclipse could not compile throws a plain Error.
      Optional<? extends Installed<?>> other =
          called.stream().filter(one -> appearsIn(e, one.plugin())).findFirst();
      throw Failures.fault(other.isPresent() ? other.get().subject() : subject(), e);
    }
  }

  private static boolean appearsIn(Throwable failure, Plugin plugin) {
    String own = plugin.getClass().getPackageName() + ".";
    return Stream.of(failure.getStackTrace())
        .anyMatch(frame -> frame.getClassName().startsWith(own));
  }
}
