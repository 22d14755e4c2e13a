package org.graunt.runtime.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Finds out why a bundle gave Graunt no plugin. Equinox itself says so only in its log. */
final class SilentBundle {
  private static final Pattern DECLARED =
      Pattern.compile("<(importer|model|analysis)\\s[^>]*?\\bid\\s*=\\s*[\"']([^\"']+)");
  private static final Pattern LOWEST = Pattern.compile("version>?=([\\d.]+)");

  private final Bundle bundle;
  private final Bundle framework = Extensions.framework().getBundle(0);

  SilentBundle(Bundle bundle) {
    this.bundle = bundle;
  }

  /** Nothing for a library, which was not meant to give any. */
  List<Catalogue.Broken> faults() {
    URL file = bundle.getEntry(Declaration.FILE);
    if (file == null) {
      return List.of();
    }
    String name = bundle.getSymbolicName();
    byte[] xml;
    try (InputStream in = file.openStream()) {
      xml = in.readAllBytes();
    } catch (IOException e) {
      return List.of(Catalogue.Broken.whole(name, "its jar is damaged; install it again"));
    }
    // By pattern, since the ids are wanted even from a file that is not XML.
    List<MatchResult> ids =
        DECLARED.matcher(new String(xml, StandardCharsets.UTF_8)).results().toList();
    return reason(xml, !ids.isEmpty())
        .map(
            reason ->
                ids.isEmpty()
                    ? List.of(Catalogue.Broken.whole(name, reason))
                    : ids.stream()
                        .map(
                            id ->
                                new Catalogue.Broken(
                                    Kind.valueOf(id.group(1).toUpperCase(Locale.ROOT)),
                                    id.group(2),
                                    name,
                                    reason))
                        .toList())
        .orElse(List.of());
  }

  private Optional<String> reason(byte[] xml, boolean namesPlugins) {
    try {
      if (Declaration.parse(xml).isEmpty()) {
        return namesPlugins ? Optional.of(Declaration.NONE) : Optional.empty();
      }
    } catch (IllegalArgumentException e) {
      return Optional.of(e.getMessage());
    }
    if (!bundle
        .getHeaders("")
        .get(Constants.BUNDLE_SYMBOLICNAME)
        .matches(".*singleton\\s*:?=\\s*\"?true.*")) {
      return Optional.of("its Bundle-SymbolicName must end with ;singleton:=true");
    }
    if (bundle.getState() != Bundle.INSTALLED) {
      return Optional.of(
          "Eclipse does not accept its plugin.xml, which must have <extension> inside <plugin>");
    }
    return Optional.of(
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
            .filter(
                need ->
                    !Constants.RESOLUTION_OPTIONAL.equals(
                        need.getDirectives().get(Constants.RESOLUTION_DIRECTIVE)))
            .filter(need -> framework.adapt(FrameworkWiring.class).findProviders(need).isEmpty())
            .findFirst()
            .map(this::unmet)
            .orElse("a bundle that it needs is broken, or another version of it is in use"));
  }

  private String unmet(BundleRequirement need) {
    String space = need.getNamespace();
    String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
    Matcher lowest = LOWEST.matcher(filter);
    String wanted = lowest.find() ? lowest.group(1) : "";
    if (space.equals("osgi.ee")) {
      return "it needs Java "
          + wanted
          + ", but Graunt runs on Java "
          + Runtime.version().feature()
          + "; set JAVA_HOME to a newer one";
    }
    Matcher named = Pattern.compile(Pattern.quote(space) + "=([^)]+)").matcher(filter);
    String name = named.find() ? named.group(1) : filter;
    return Stream.of(framework.getBundleContext().getBundles())
        .flatMap(other -> other.adapt(BundleRevision.class).getDeclaredCapabilities(space).stream())
        .map(BundleCapability::getAttributes)
        .filter(offer -> name.equals(offer.get(space)))
        .map(
            offer ->
                offer.getOrDefault(
                    Constants.VERSION_ATTRIBUTE, offer.get(Constants.BUNDLE_VERSION_ATTRIBUTE)))
        .findFirst()
        .map(
            present ->
                "it was built for "
                    + name
                    + " "
                    + wanted
                    + ", but this Graunt has "
                    + present
                    + "; upgrade Graunt, or get a build of the plugin for this release")
        .orElse(
            name.startsWith("org.graunt.")
                ? "it needs " + name + ", which this Graunt lacks; upgrade Graunt"
                : "it needs " + name + ", which is not installed");
  }
}
