package org.graunt.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check is itself checked, on two releases of an invented type. */
class BaselineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A { void f(); }                | interface A {}                                | No longer true: p.A has f(): void
          interface A {}                           | interface A { void f(); }                     | p.A must implement f()
          interface A {}                           | interface A extends Runnable {}               | p.A must implement run()
          interface A { default void f() {} }      | interface A { void f(); }                     | p.A must implement f()
          interface A { int f(); }                 | interface A { long f(); }                     | p.A has f(): int
          interface A { java.util.Set<A> f(); }    | interface A { java.util.Set<String> f(); }    | p.A has f(): Set<p.A>
          interface A { void f(); }                | interface A { void f() throws Exception; }    | p.A has f(): void
          abstract class A {}                      | abstract class A { protected abstract A f(); }| p.A must implement f()
          class A {}                               | final class A {}                              | p.A can be extended
          class A {}                               | abstract class A {}                           | p.A is a class
          class A { public void f() {} }           | class A { public final void f() {} }          | p.A has f(): void
          class A { public void f() {} }           | class A { protected void f() {} }             | p.A has f(): void
          class A { public void f() {} }           | class A { public static void f() {} }         | p.A has f(): void
          class A implements Cloneable {}          | class A {}                                    | p.A extends Cloneable
          record A(int x) {}                       | record A(int x, int y) {}                     | p.A has new(int)
          enum A { X, Y }                          | enum A { X }                                  | p.A has Y
          """)
  void aBreakingChangeIsFound(String before, String after, String breach) throws Exception {
    List<String> breaches = new Baseline(signatures(before)).breaches(signatures(after));
    assertTrue(breaches.stream().anyMatch(line -> line.contains(breach)), breaches::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A {}                       | interface A { default void f() {} }
          interface A { void f(); }            | interface A { default void f() {} }
          final class A { void f() {} }        | class A { public void g() {} }
          class A { public final void f() {} } | class A { public void f() {} }
          enum A { X }                         | enum A { X, Y }
          """)
  void aCompatibleChangePasses(String before, String after) throws Exception {
    assertEquals(List.of(), new Baseline(signatures(before)).breaches(signatures(after)));
  }

  @Test
  void aPackageKeepsItsMajorVersionAndRaisesItsMinorWhenItGains() {
    Baseline baseline = new Baseline(Set.of("p has version 1.2.0"));
    assertEquals(List.of(), baseline.breaches(Set.of("p has version 1.10.0")));
    assertEquals(1, baseline.breaches(Set.of("p has version 1.1.0")).size());
    assertEquals(1, baseline.breaches(Set.of("p has version 2.0.0")).size());
    assertEquals(
        1, baseline.unversionedGains(Set.of("p has version 1.2.0", "p.A is a class")).size());
    assertEquals(
        List.of(), baseline.unversionedGains(Set.of("p has version 1.3.0", "p.A is a class")));
  }

  private Set<String> signatures(String type) throws IOException, ClassNotFoundException {
    Path release = Files.createTempDirectory(folder, "release");
    Path source = Files.writeString(release.resolve("A.java"), "package p; public " + type);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                release.toString(),
                "-d",
                release.toString(),
                source.toString()));
    try (URLClassLoader loader = URLClassLoader.newInstance(new URL[] {release.toUri().toURL()})) {
      return Set.copyOf(Signatures.of(loader.loadClass("p.A")));
    }
  }
}
