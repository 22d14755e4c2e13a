package org.graunt.survival;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.option.Options;

/** Turns the covariates that the options name into a design. */
final class DesignReader {
  private static final int MOST_LEVELS = 200;

  private final RecordTable table;
  private final int[] rows;
  private final List<Variable> covariates;
  private final List<Variable> categories;
  private final Map<Variable, String> references = new LinkedHashMap<>();

  DesignReader(RecordTable table, Options options, int[] rows) {
    this.table = table;
    this.rows = rows;
    covariates = table.listed(RecordOptions.COVARIATES, options);
    categories = table.listed(RecordOptions.CATEGORIES, options);
    options
        .find(RecordOptions.REFERENCE_LEVELS)
        .orElse(Map.of())
        .forEach(
            (name, level) ->
                references.put(table.named(RecordOptions.REFERENCE_LEVELS, name), level));
  }

  Design read() {
    for (Variable variable :
        Stream.concat(categories.stream(), references.keySet().stream()).toList()) {
      if (!covariates.contains(variable)) {
        throw new UsageException(
            "The column '"
                + variable.name()
                + "' is given as a category, but is not among the covariates; add it to them.");
      }
      if (!isCategory(variable)) {
        throw new UsageException(
            "The column '"
                + variable.name()
                + "' holds numbers, which have no reference level; add it to the option"
                + " categories.");
      }
    }
    return covariates.stream().map(this::columnsOf).reduce(Design.empty(), Design::beside);
  }

  private boolean isCategory(Variable variable) {
    return !variable.isNumeric() || categories.contains(variable);
  }

  private Design columnsOf(Variable variable) {
    Design design =
        isCategory(variable)
            ? Design.of(variable.name(), factor(variable))
            : Design.of(variable.name(), variable.values(rows));
    if (design.width() == 0 || design.range(0) == 0) {
      throw new UsageException(
          "The covariate '"
              + variable.name()
              + "' is constant: it is "
              + variable.label(variable.value(rows[0]))
              + " in every record that is used; leave it out.");
    }
    return design;
  }

  private Factor factor(Variable variable) {
    int[] words = variable.wordsIn(rows);
    if (!categories.contains(variable) && 2 * words.length < rows.length) {
      table.reject(
          words,
          row ->
              "The value '"
                  + variable.label(variable.value(row))
                  + "' under "
                  + variable.name()
                  + " is not a number as most are; correct it, leave the cell empty, or give"
                  + " --categories "
                  + variable.name()
                  + ".");
    }
    double[] levels = variable.levels(rows);
    if (levels.length > MOST_LEVELS) {
      throw new UsageException(
          "The category '"
              + variable.name()
              + "' has "
              + levels.length
              + " levels, and at most "
              + MOST_LEVELS
              + " can be fitted; merge some, or leave it out.");
    }
    double first = references.containsKey(variable) ? reference(variable, levels) : levels[0];
    return Factor.of(
        variable,
        DoubleStream.concat(
                DoubleStream.of(first), DoubleStream.of(levels).filter(level -> level != first))
            .toArray(),
        rows);
  }

  private double reference(Variable variable, double[] levels) {
    String word = references.get(variable);
    return DoubleStream.concat(
            DoubleStream.of(levels).filter(level -> variable.label(level).equals(word)),
            DoubleStream.of(levels).filter(level -> variable.answersTo(level, word)))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "The column '"
                        + variable.name()
                        + "' has no level '"
                        + word
                        + "' to be the reference; it has "
                        + Wording.list(DoubleStream.of(levels).mapToObj(variable::label).toList())
                        + "."));
  }
}
