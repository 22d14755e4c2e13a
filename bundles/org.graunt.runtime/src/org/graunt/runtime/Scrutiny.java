package org.graunt.runtime;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.runtime.catalogue.Installed;

/**
 * Names a third party's plugin that returns NaN, which would otherwise show only as an empty cell
 * or as a fault of the data. Graunt's own plugins explain their missing numbers themselves.
 */
public final class Scrutiny {
  private static final int OLDEST_AGE = 110;

  private Scrutiny() {}

  /** The fit's result, with a sentence if the model is to blame for missing numbers. */
  static Result ofFit(Installed<Model> model, Fit fit) {
    Result result = model.call(plugin -> fit.result());
    Optional<FittedLaws> laws = fit.as(FittedLaws.class);
    if (model.isBuiltIn() || laws.isEmpty()) {
      return ofTable(model, result);
    }
    if (laws.get().laws().isEmpty()) {
      return result.withFailures(
          List.of(
              model.subject()
                  + " fitted nothing; if the data is sound, its hazard may be NaN, which 'graunt"
                  + " plugin check "
                  + model.id()
                  + "' would show."));
    }
    return result.withWarnings(
        model.call(
            plugin ->
                laws.get().laws().stream()
                    .flatMap(
                        law ->
                            IntStream.range(law.law().youngestAge(), OLDEST_AGE)
                                .boxed()
                                .filter(age -> !(law.law().hazard(age + 0.5, law.theta()) >= 0)))
                    .min(Comparator.naturalOrder())
                    .map(
                        age ->
                            List.of(
                                model.subject()
                                    + " gives a hazard that is NaN or negative, first at age "
                                    + age
                                    + ", so results that need it are missing."))
                    .orElse(List.of())));
  }

  /** The result, with a sentence if its main table lacks numbers and it does not say why. */
  static Result ofTable(Installed<?> plugin, Result result) {
    if (plugin.isBuiltIn() || !result.failures().isEmpty()) {
      return result;
    }
    Table table = result.mainTable();
    List<String> computed =
        table.columns().stream()
            .filter(
                column ->
                    column.type() == Column.Type.NUMBER
                        && !column.isKey()
                        && !column.description().toLowerCase(Locale.ROOT).contains("empty"))
            .map(Column::name)
            .toList();
    List<String> lacking = computed.stream().filter(column -> missing(table, column) > 0).toList();
    if (lacking.isEmpty() || !result.warnings().isEmpty()) {
      return result;
    }
    List<String> sentence =
        List.of(
            plugin.subject()
                + " returned NaN or infinity in "
                + String.join(", ", lacking)
                + " without saying why; those cells are empty.");
    return computed.stream().allMatch(column -> missing(table, column) == table.rowCount())
        ? result.withFailures(sentence)
        : result.withWarnings(sentence);
  }

  /**
   * Returns what an importer read.
   *
   * @throws DataException if its schedules hold no number
   */
  public static Dataset ofData(Installed<Importer> importer, Dataset data) {
    if (!importer.isBuiltIn()
        && data.records().isEmpty()
        && data.schedules().stream()
            .flatMapToDouble(
                schedule ->
                    Stream.of(Measure.values())
                        .flatMapToDouble(measure -> Arrays.stream(schedule.values(measure))))
            .allMatch(Double::isNaN)) {
      throw new DataException(
          importer.subject() + " returned no number from these files, or only NaN.");
    }
    return data;
  }

  private static long missing(Table table, String name) {
    int column = table.indexOf(name).orElseThrow();
    return IntStream.range(0, table.rowCount())
        .filter(row -> Double.isNaN(table.number(row, column)))
        .count();
  }
}
