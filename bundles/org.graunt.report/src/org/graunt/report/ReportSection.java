package org.graunt.report;

import java.util.List;
import java.util.Optional;
import org.graunt.core.plugin.About;
import org.graunt.core.result.Result;

/**
 * One result in a report.
 *
 * @param folder where its files lie, relative to the report: empty, or ending with a slash
 * @param result empty if the step has none
 * @param notices what the reader must know first, such as that the result is out of date
 * @param methods the plugins that made it
 * @param provenance lines on its inputs, options and versions
 */
public record ReportSection(
    String title,
    String folder,
    Optional<Result> result,
    List<String> notices,
    List<About> methods,
    List<String> provenance) {

  public ReportSection {
    notices = List.copyOf(notices);
    methods = List.copyOf(methods);
    provenance = List.copyOf(provenance);
  }
}
