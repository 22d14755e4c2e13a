package org.graunt.core.result;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graunt.core.internal.Ids;

/**
 * A table's declaration, from which both its help and the table itself are made.
 *
 * @param id permanent: the name for {@code --table}, and of its CSV file
 * @param title what its rows are
 * @param columns without those that rows get from their schedule's key
 */
public record TableLayout(String id, String title, List<Column> columns) {

  public TableLayout {
    Ids.checked(id);
    columns = List.copyOf(columns);
    Set<String> names = new HashSet<>();
    for (Column column : columns) {
      if (!names.add(column.name())) {
        throw new IllegalArgumentException(
            "The table " + id + " has two columns named " + column.name() + ".");
      }
    }
  }

  public static TableLayout of(String id, String title, Column... columns) {
    return new TableLayout(id, title, List.of(columns));
  }
}
