package org.graunt.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** What the scripts start. It joins the launcher and the OSGi framework in one class loader. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    String[] classPath = System.getProperty("java.class.path").split(File.pathSeparator);
    Path launcher = Path.of(classPath[0]).toAbsolutePath();
    Path home = launcher.resolve("../..").normalize();
    Object status;
    try (InputStream in = Files.newInputStream(home.resolve("configuration/config.ini"))) {
      Properties product = new Properties();
      product.load(in);
      Path framework =
          home.resolve(product.getProperty("osgi.framework", "").replaceFirst("^file:", ""));
      // With this, the framework's caches are the same whether it runs from the jar or its copy.
      System.setProperty("osgi.framework", "file:".concat(framework.toString()));
      boolean copied =
          classPath.length == 2 && FrameworkCopy.isOf(Path.of(classPath[1]), framework);
      status =
          Class.forName(
                  Main.class.getPackageName() + ".Launcher",
                  true,
                  copied ? Main.class.getClassLoader() : new FrameworkLoader(launcher, framework))
              .getMethod("launch", List.class)
              .invoke(null, List.of(arguments));
    } catch (IOException | ReflectiveOperationException | LinkageError e) {
      System.err.println(
          "Error: Graunt could not start from "
              + home
              + "; unpack it again, readable for everyone ("
              + Objects.requireNonNullElse(e.getCause(), e)
              + ").");
      status = 1;
    }
    System.exit((Integer) status);
  }
}
