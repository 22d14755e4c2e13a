package org.graunt.probe.plugins;

import java.util.Arrays;
import java.util.List;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** A model of a whole surface, which gives no hazard by age. */
public final class CrudeSurface implements Model {
  private static final TableLayout CRUDE =
      TableLayout.of("crude", "Crude rates", Column.number("rate", "Deaths over person-years"));

  @Override
  public About about() {
    return About.of("Crude surface", "One death rate for all ages and years.");
  }

  @Override
  public Fit fit(Dataset data, Options options, Context context) {
    TableBuilder table = Table.builder(CRUDE);
    data.surfaces()
        .forEach(
            (stratum, years) ->
                table.row(stratum).add(sum(years, Measure.DEATHS) / sum(years, Measure.EXPOSURE)));
    Result result = Result.of(List.of(table.build()));
    return () -> result;
  }

  private static double sum(List<Schedule> years, Measure measure) {
    return years.stream().flatMapToDouble(year -> Arrays.stream(year.values(measure))).sum();
  }
}
