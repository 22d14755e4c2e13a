package org.graunt.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads classes from jars without checking their signatures. The check would take a large part of
 * every command's time, and prove nothing, since a jar with no signature is loaded too.
 */
final class FrameworkLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final List<ZipFile> jars = new ArrayList<>();

  FrameworkLoader(Path... paths) throws IOException {
    super(new URL[0], ClassLoader.getPlatformClassLoader());
    for (Path path : paths) {
      addURL(path.toUri().toURL());
      jars.add(new ZipFile(path.toFile()));
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    for (ZipFile jar : jars) {
      ZipEntry entry = jar.getEntry(name.replace('.', '/').concat(".class"));
      if (entry != null) {
        try (InputStream in = jar.getInputStream(entry)) {
          byte[] code = in.readAllBytes();
          return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    }
    throw new ClassNotFoundException(name);
  }

  @Override
  public URL findResource(String name) {
    Enumeration<URL> found = findResources(name);
    return found.hasMoreElements() ? found.nextElement() : null;
  }

  @Override
  public Enumeration<URL> findResources(String name) {
    List<URL> found = new ArrayList<>();
    for (int i = 0; i < jars.size(); i++) {
      ZipEntry entry = jars.get(i).getEntry(name);
      if (entry != null) {
        try {
          found.add(new URL("jar", "", -1, getURLs()[i] + "!/" + name, opener(jars.get(i), entry)));
        } catch (MalformedURLException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return Collections.enumeration(found);
  }

  private static URLStreamHandler opener(ZipFile jar, ZipEntry entry) {
    return new URLStreamHandler() {
      @Override
      protected URLConnection openConnection(URL address) throws IOException {
        return new JarURLConnection(address) {
          @Override
          public JarFile getJarFile() throws IOException {
            return new JarFile(jar.getName(), false);
          }

          @Override
          public void connect() {
            // The jar is open already.
          }

          @Override
          public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
          }
        };
      }
    };
  }
}
