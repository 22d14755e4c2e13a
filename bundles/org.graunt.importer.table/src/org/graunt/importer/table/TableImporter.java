package org.graunt.importer.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Source;

/** Imports delimited text with a row for each year, sex and age. */
public final class TableImporter implements Importer {
  @Override
  public About about() {
    return About.of(
            "Table",
            "Reads deaths and exposures, or rates, from text with commas, semicolons or tabs.")
        .withNote(
            "The columns are year (or cohort), age, and either deaths and exposure or rate, in any"
                + " order. Population, sex and width are optional. An empty cell is a missing"
                + " value.")
        .withNote(
            "Ages are written as 5, 1-4 or 85+. A plain age reaches to the next age of the table.");
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return DelimitedText.isTable(source);
  }

  @Override
  public Dataset read(List<Source> sources, Options options, Context context) throws IOException {
    List<Schedule> schedules = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    Map<ScheduleKey, String> fileOf = new HashMap<>();
    for (Source source : sources) {
      Findings findings = new Findings(source.name());
      try {
        List<Schedule> own = schedulesOf(DelimitedText.read(source, context), findings);
        own.stream()
            .map(Schedule::key)
            .filter(fileOf::containsKey)
            .findFirst()
            .ifPresent(
                key ->
                    problems.add(
                        Problem.of(
                            source.name(),
                            key
                                + " is also in "
                                + fileOf.get(key)
                                + "; name only one of the two files.")));
        own.forEach(schedule -> fileOf.putIfAbsent(schedule.key(), source.name()));
        schedules.addAll(own);
        warnings.addAll(findings.warnings());
      } catch (DataException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new DataException(problems);
    }
    return Dataset.of(schedules).withWarnings(warnings);
  }

  private static List<Schedule> schedulesOf(Sheet sheet, Findings findings) {
    Columns columns = Columns.of(sheet);
    List<Observation> rows = LongLayout.read(sheet, columns, findings);
    List<Schedule> schedules = ScheduleAssembler.assemble(rows, columns.has(Role.WIDTH), findings);
    findings.throwIfRejected();
    return schedules;
  }
}
