package org.graunt.core.law;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graunt.core.plugin.Model;

/** The capability of a fit that gives a hazard by age for each schedule. */
public interface FittedLaws {

  /** In the order of the data, without the schedules whose fit failed. */
  List<FittedLaw> laws();

  /** Why an analysis that needs a hazard cannot use this model, as a sentence; empty if it can. */
  static Optional<String> obstacle(Model model) {
    return model.offers(FittedLaws.class)
        ? Optional.empty()
        : Optional.of(
            model.about().title() + " gives no hazard by age; choose a law of mortality.");
  }

  /**
   * Those with the commonest number of parameters, for a model that chooses its size in each
   * schedule. A tie goes to the larger.
   */
  static List<FittedLaw> alike(List<FittedLaw> laws) {
    return laws.stream()
        .collect(
            Collectors.groupingBy(law -> law.theta().length, TreeMap::new, Collectors.toList()))
        .descendingMap()
        .values()
        .stream()
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }
}
