package org.graunt.model.heterogeneous;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.graunt.core.fit.Estimate;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** Adds the number of subpopulations and the last one's share to a table of parameters. */
final class ShareColumns {
  private static final Column COUNT =
      Column.number("subpopulations", "The number of subpopulations");

  private ShareColumns() {}

  static TableLayout added(TableLayout plain) {
    long size =
        plain.columns().stream()
            .filter(column -> !column.isKey() && column.name().matches("m0_\\d"))
            .count();
    List<Column> columns = new ArrayList<>();
    for (Column column : plain.columns()) {
      if (column.name().equals("m0_1")) {
        columns.add(COUNT);
      }
      columns.add(column);
      if (column.name().equals("beta_" + size)) {
        columns.add(Column.number("rho_" + size, "Share at birth of no. " + size));
      } else if (column.name().equals("beta_" + size + "_se")) {
        columns.add(Column.number("rho_" + size + "_se", "Standard error of rho_" + size));
      }
    }
    return new TableLayout(plain.id(), plain.title(), columns);
  }

  /** The laws are those of the rows that have estimates, in their order. */
  static Table added(Table plain, List<FittedLaw> laws) {
    TableLayout layout = added(new TableLayout(plain.id(), plain.title(), plain.columns()));
    TableBuilder table = Table.builder(layout);
    Iterator<FittedLaw> next = laws.iterator();
    for (int row = 0; row < plain.rowCount(); row++) {
      Map<String, Double> derived =
          Double.isNaN(plain.number(row, "m0_1")) ? Map.of() : derived(next.next());
      table.row();
      for (Column column : layout.columns()) {
        OptionalInt source = plain.indexOf(column.name());
        if (source.isEmpty() || derived.containsKey(column.name())) {
          table.add(derived.getOrDefault(column.name(), Double.NaN));
        } else if (column.type() == Column.Type.TEXT) {
          table.add(plain.text(row, source.getAsInt()));
        } else {
          table.add(plain.number(row, source.getAsInt()));
        }
      }
    }
    return table.build();
  }

  private static Map<String, Double> derived(FittedLaw law) {
    List<Part> parts = Part.of(law.theta());
    Estimate last = MixtureFit.lastShare(law);
    return Map.of(
        COUNT.name(),
        (double) parts.size(),
        last.parameter(),
        parts.get(parts.size() - 1).share(),
        last.parameter() + "_se",
        last.standardError());
  }
}
