package org.graunt.report;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.core.chart.Chart;

/** The names of a result's files, without their extensions. */
public final class FileNames {
  private FileNames() {}

  /** Each chart's id, followed where several share it by whose data it shows. */
  public static List<String> of(List<Chart> charts) {
    Map<String, Long> uses =
        charts.stream().collect(Collectors.groupingBy(Chart::id, Collectors.counting()));
    Set<String> names = new LinkedHashSet<>();
    for (Chart chart : charts) {
      String subject = chart.title().substring(chart.title().indexOf(':') + 1);
      String name = uses.get(chart.id()) == 1 ? chart.id() : slug(chart.id() + " " + subject);
      int number = 1;
      while (!names.add(number == 1 ? name : name + "-" + number)) {
        number++;
      }
    }
    return List.copyOf(names);
  }

  /** Lower-case ASCII letters and digits joined by hyphens, which every file system accepts. */
  public static String slug(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    return plain.substring(0, Math.min(plain.length(), 90)).replaceAll("^-|-$", "");
  }
}
