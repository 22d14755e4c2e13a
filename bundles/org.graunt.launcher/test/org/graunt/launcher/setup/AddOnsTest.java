package org.graunt.launcher.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Version;

class AddOnsTest {
  private static BundleFile bundle(String name, String version) {
    return new BundleFile(name, new Version(version), Path.of(name));
  }

  private static AddOn addOn(Scope scope, String name, String version, BundleFile... libraries) {
    return new AddOn(scope, bundle(name, version), List.of(libraries), Path.of(name));
  }

  private static List<String> loaded(AddOns addOns, BundleFile... builtIn) {
    return addOns.bundles(List.of(builtIn)).stream().map(BundleFile::label).toList();
  }

  private static AddOns of(AddOn... all) {
    return new AddOns(List.of(all), List.of());
  }

  @Test
  void grauntsOwnComesFirstThenTheUsersThenTheHighestVersion() {
    AddOns addOns =
        of(
            addOn(Scope.USER, "a", "1"),
            addOn(Scope.SITE, "a", "2"),
            addOn(Scope.SITE, "b", "1.10"),
            addOn(Scope.SITE, "b", "1.9"),
            addOn(Scope.USER, "c", "9"));
    assertEquals(List.of("a 1.0.0", "b 1.10.0"), loaded(addOns, bundle("c", "1")));
  }

  @Test
  void eachVersionOfALibraryIsLoadedOnce() {
    AddOns addOns =
        of(
            addOn(Scope.USER, "a", "1", bundle("x", "1"), bundle("y", "1")),
            addOn(Scope.SITE, "b", "1", bundle("x", "1"), bundle("y", "2")));
    assertEquals(
        List.of("a 1.0.0", "b 1.0.0", "x 1.0.0", "y 2.0.0"), loaded(addOns, bundle("y", "1")));
  }

  @Test
  void aCandidateForTheSiteIsTriedWithoutItsPredecessorAndWithoutTheUsersPlugins() {
    AddOns addOns =
        of(addOn(Scope.SITE, "a", "2"), addOn(Scope.USER, "b", "1"), addOn(Scope.SITE, "c", "1"));
    assertEquals(
        List.of("a 1.0.0", "c 1.0.0"), loaded(addOns.with(List.of(addOn(Scope.SITE, "a", "1")))));
  }
}
