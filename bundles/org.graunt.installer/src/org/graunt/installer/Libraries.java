package org.graunt.installer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the bundles that a plugin needs and that Graunt does not have. */
final class Libraries {
  static final Comparator<Jar> BY_VERSION = Comparator.comparing(jar -> jar.file().version());

  private Libraries() {}

  /**
   * What the plugin needs, directly or not, in the highest version that will do. A need that
   * nothing meets is left for the trial to report, since Java itself may meet it.
   */
  static List<Jar> of(Jar plugin, List<Jar> builtIn, List<Jar> available) {
    List<Jar> chosen = new ArrayList<>(List.of(plugin));
    for (int next = 0; next < chosen.size(); next++) {
      Jar jar = chosen.get(next);
      for (Jar.Need need : jar.needs()) {
        if (Stream.concat(builtIn.stream(), chosen.stream()).noneMatch(one -> one.meets(need))) {
          available.stream().filter(one -> one.meets(need)).max(BY_VERSION).ifPresent(chosen::add);
        }
      }
      for (Jar fragment : available.stream().sorted(BY_VERSION.reversed()).toList()) {
        if (fragment.hosts().stream().anyMatch(jar::meets)
            && chosen.stream().noneMatch(one -> one.file().name().equals(fragment.file().name()))) {
          chosen.add(fragment);
        }
      }
    }
    return List.copyOf(chosen.subList(1, chosen.size()));
  }
}
