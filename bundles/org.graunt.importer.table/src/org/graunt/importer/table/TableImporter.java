package org.graunt.importer.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.core.DataException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Source;

/** Imports tables by age, or individual records, from delimited text and xlsx workbooks. */
public final class TableImporter implements Importer {
  @Override
  public About about() {
    return About.of(
            "Table",
            "Reads deaths and exposures, rates, life tables or individual records from CSV, TSV or"
                + " xlsx.")
        .withNote(
            "A table needs ages, years or cohorts, and either deaths with exposure or population,"
                + " or mx, qx or lx. Sexes, years or ages may run across the columns. Population,"
                + " cause and group columns are optional. An empty cell is a missing value.")
        .withNote(
            "Ages are written as 5, <1, 1-4, 85+ or 110 and over. A plain age reaches to the next"
                + " age of the table.")
        .withNote(
            "Usual headings are recognised, and the option columns maps the rest. Where a file can"
                + " be read in two ways, the error names the option that settles it.");
  }

  @Override
  public List<Option<?>> options() {
    return List.copyOf(Mapping.ALL);
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return Recognition.isTable(source);
  }

  @Override
  public Dataset read(List<Source> sources, Options options, Context context) throws IOException {
    Mapping mapping = new Mapping(options);
    Findings findings = new Findings();
    List<Sheet> sheets = new ArrayList<>();
    for (Source source : sources) {
      context.checkCancelled();
      try {
        sheets.addAll(Sheets.of(source, mapping, findings));
      } catch (DataException e) {
        findings.reject(e);
      }
    }
    findings.throwIfRejected();
    Sheets.checkMapping(sheets, mapping);
    Optional<Sheet> records =
        sheets.stream().filter(sheet -> Sheets.holdsRecords(sheet, mapping)).findFirst();
    if (records.isPresent() && sheets.size() > 1) {
      throw records
          .get()
          .place()
          .refusal(
              "Individual records cannot be read together with other tables; name their file alone,"
                  + " or their sheet with the option sheets.");
    }
    Dataset data =
        records.isPresent()
            ? Dataset.ofRecords(Records.read(records.get(), mapping, findings, context))
            : Dataset.of(schedules(sheets, mapping, findings, context));
    findings.throwIfRejected();
    return data.withWarnings(findings.warnings());
  }

  private static List<Schedule> schedules(
      List<Sheet> sheets, Mapping mapping, Findings findings, Context context) {
    List<Observation> rows = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try {
        rows.addAll(BodyReader.read(sheet, mapping, sheets.size() == 1, findings, context));
      } catch (DataException e) {
        findings.reject(e);
      }
    }
    List<Observation> joined =
        Causes.settle(Pairing.join(rows, findings), mapping.find(Mapping.ALL_CAUSES), findings);
    Pairing.check(joined, findings);
    List<Schedule> schedules = ScheduleAssembler.assemble(joined, findings);
    findings.throwIfRejected();
    if (schedules.isEmpty()) {
      throw sheets.get(0).unmapped("No row holds deaths, exposure, rate, qx or lx");
    }
    return schedules;
  }
}
