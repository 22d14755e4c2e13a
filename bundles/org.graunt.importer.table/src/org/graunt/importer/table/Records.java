package org.graunt.importer.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;

/** Reads individual records: a row for each person or spell, with the file's own columns. */
final class Records {
  private static final Pattern EVENT =
      Pattern.compile("event|status|death|dead|died|deceased|censor(ed)?|cens|fustat|delta");
  private static final Pattern TIME =
      Pattern.compile(
          "(fu|surv|survival|followup|event)?time|(age(at)?)?(exit|out)(age|time)?|t?stop|end|duration|followup|lifespan");

  private static final int ROWS_SAMPLED = 400;

  private Records() {}

  /** Whether there are columns for an event and its time, and none that only age groups have. */
  static boolean areIn(Sheet sheet) {
    List<String> cells = sheet.header().get(sheet.header().size() - 1).filled();
    List<String> names = cells.stream().map(Words::joined).toList();
    return names.stream().anyMatch(EVENT.asMatchPredicate())
        && names.stream().anyMatch(TIME.asMatchPredicate())
        && cells.stream()
            .flatMap(cell -> Vocabulary.roleOf(cell).stream())
            .noneMatch(role -> role.givesRates() || role == Role.DEATHS || role == Role.VALUE);
  }

  static Table read(Sheet sheet, Mapping mapping, Findings findings, Context context)
      throws IOException {
    Grid grid = sheet.grid();
    Grid.Row header = sheet.header().get(sheet.header().size() - 1);
    List<String> names = names(sheet, header);
    Optional<NumberStyle.Mark> given = mapping.find(Mapping.DECIMAL_MARK);
    RecordPass pass =
        new RecordPass(
            grid,
            header,
            names,
            new RecordPass.Plan(
                new MarkTally().style(grid.commaSeparated(), given),
                Collections.nCopies(names.size(), false)));
    sheet.body().stream().limit(ROWS_SAMPLED).forEach(pass::take);
    // The first rows suggest a plan. All of them settle it, so a second pass is the last.
    RecordPass.Plan plan;
    do {
      plan = pass.plan(given);
      pass = new RecordPass(grid, header, names, plan);
      if (grid.text().isPresent()) {
        grid.text().get().scan(header.line(), context, pass::take);
      } else {
        sheet.body().forEach(pass::take);
      }
      pass.requireWholeRows(findings);
    } while (!plan.equals(pass.plan(given)));
    if (grid.text().isPresent() && pass.accented().isPresent()) {
      CodePage.check(grid.text().get().source(), pass.accented().get(), findings);
    }
    return pass.finish(findings);
  }

  private static List<String> names(Sheet sheet, Grid.Row header) {
    List<String> names = new ArrayList<>();
    Set<String> taken =
        RecordPass.PLACE.stream().map(Column::name).collect(Collectors.toCollection(HashSet::new));
    for (int i = 0; i < header.reach(); i++) {
      String name = header.cell(i).isEmpty() ? "column_" + (i + 1) : header.cell(i);
      if (!taken.add(name)) {
        throw sheet.place().refusal("Two columns are called '" + name + "'; rename one of them.");
      }
      names.add(name);
    }
    return names;
  }
}
