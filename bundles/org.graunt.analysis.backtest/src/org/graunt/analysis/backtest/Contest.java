package org.graunt.analysis.backtest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graunt.core.data.Stratum;
import org.graunt.core.option.Ranges;

/** One stratum's trials, cut down to the figures that every model forecast. */
final class Contest {
  private final Stratum stratum;
  private final List<Trial.Outcome> outcomes;
  private final Map<String, Map<String, Accuracy>> byMeasure = new LinkedHashMap<>();
  private final long leftOut;

  /**
   * A model with no forecast at all takes no part, so that it does not empty the others' scores.
   */
  Contest(Stratum stratum, List<Trial.Outcome> outcomes) {
    this.stratum = stratum;
    this.outcomes = outcomes;
    List<String> models =
        outcomes.stream()
            .filter(one -> !one.checks().isEmpty())
            .map(Trial.Outcome::model)
            .distinct()
            .toList();
    Map<Check.Target, Integer> forecasters = new HashMap<>();
    outcomes.forEach(
        one ->
            one.checks()
                .forEach(
                    check ->
                        forecasters.merge(
                            check.target(), check.isScorable() ? 1 : 0, Integer::sum)));
    leftOut = forecasters.values().stream().filter(count -> count < models.size()).count();
    for (String model : models) {
      outcomes.stream()
          .filter(one -> one.model().equals(model))
          .flatMap(one -> one.checks().stream())
          .filter(check -> forecasters.get(check.target()) == models.size())
          .collect(
              Collectors.groupingBy(
                  check -> check.target().measure(), LinkedHashMap::new, Collectors.toList()))
          .forEach(
              (measure, checks) ->
                  byMeasure
                      .computeIfAbsent(measure, key -> new LinkedHashMap<>())
                      .put(model, new Accuracy(checks)));
    }
  }

  Stratum stratum() {
    return stratum;
  }

  /** By measure, and then by model. */
  Map<String, Map<String, Accuracy>> results() {
    return byMeasure;
  }

  List<String> warnings() {
    List<String> sentences = sentences(Trial.Outcome::warnings);
    if (leftOut > 0) {
      sentences.add(
          stratum
              + ": "
              + leftOut
              + " observed figures are not scored, because some model has no forecast of them, or"
              + " forecasts a rate of 0.");
    }
    return sentences;
  }

  List<String> failures() {
    List<String> sentences = sentences(Trial.Outcome::failures);
    if (byMeasure.isEmpty() && sentences.isEmpty()) {
      sentences.add(
          stratum
              + ": no observed figure was forecast by every model; choose other origins or"
              + " models.");
    }
    return sentences;
  }

  /**
   * One for each model and kind of clause, in the words of its first origin, as their numbers vary.
   */
  private List<String> sentences(Function<Trial.Outcome, List<String>> clausesOf) {
    record Remark(String model, int origin, String clause) {}
    Map<List<String>, List<Remark>> kinds =
        outcomes.stream()
            .flatMap(
                one ->
                    clausesOf.apply(one).stream()
                        .map(clause -> new Remark(one.model(), one.origin().year(), clause)))
            .collect(
                Collectors.groupingBy(
                    remark -> List.of(remark.model(), remark.clause().replaceAll("[-\\d, ]", "")),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> sentences = new ArrayList<>();
    for (List<Remark> alike : kinds.values()) {
      Remark first = alike.get(0);
      String others =
          Ranges.of(
                  alike.stream()
                      .mapToInt(Remark::origin)
                      .filter(origin -> origin != first.origin()))
              .toString();
      sentences.add(
          stratum
              + ", "
              + first.model()
              + " from "
              + first.origin()
              + (others.isEmpty() ? "" : " (and likewise " + others + ")")
              + ": "
              + first.clause()
              + ".");
    }
    return sentences;
  }
}
