package org.graunt.runtime.study;

import java.util.List;
import java.util.Optional;
import org.graunt.core.Problem;
import org.graunt.runtime.Request;

/**
 * A step matched with the installed plugins.
 *
 * @param request empty if it has problems
 */
public record PlannedStep(Section section, Optional<Request> request, List<Problem> problems) {

  public PlannedStep {
    problems = List.copyOf(problems);
  }

  public String name() {
    return section.name();
  }

  public String title() {
    return section.get("title").or(() -> request.map(Request::title)).orElse(name());
  }
}
