package org.graunt.survival;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;

/** The records as imported: their columns by the names that options give, and each row's place. */
final class RecordTable {
  /** Key columns in which an importer may say where it read each record. */
  private static final String FILE = "(file)";

  private static final String LINE = "(line)";

  private final Table table;
  private final Map<String, Variable> variables = new HashMap<>();

  RecordTable(Table table) {
    this.table = table;
  }

  int size() {
    return table.rowCount();
  }

  List<String> names() {
    return table.columns().stream()
        .map(Column::name)
        .filter(name -> !FILE.equals(name) && !LINE.equals(name))
        .toList();
  }

  /** The column of an option that must be given. */
  Variable required(Option<String> option, Options options, String content) {
    return named(
        option,
        options
            .find(option)
            .orElseThrow(
                () ->
                    new UsageException(
                        "The option "
                            + option.id()
                            + " is needed: give the column with "
                            + content
                            + ", one of "
                            + Wording.list(names())
                            + ".")));
  }

  /** The columns that an option lists; none if it is not given. */
  List<Variable> listed(Option<List<String>> option, Options options) {
    List<Variable> listed = new ArrayList<>();
    for (String name : options.find(option).orElse(List.of())) {
      Variable variable = named(option, name);
      if (listed.contains(variable)) {
        throw new UsageException(
            "The option " + option.id() + " names the column '" + name + "' twice; give it once.");
      }
      listed.add(variable);
    }
    return listed;
  }

  /** Case does not matter, unless two columns differ in nothing else. */
  Variable named(Option<?> option, String name) {
    List<String> matches =
        names().contains(name)
            ? List.of(name)
            : names().stream().filter(name::equalsIgnoreCase).toList();
    if (matches.size() != 1) {
      throw new UsageException(
          "The records have no column '"
              + name
              + "' for the option "
              + option.id()
              + "; they have "
              + Wording.list(names())
              + ".");
    }
    return variables.computeIfAbsent(
        matches.get(0), found -> new Variable(table, table.indexOf(found).orElseThrow()));
  }

  Problem problem(int row, String cause) {
    return table.indexOf(FILE).isPresent() && table.indexOf(LINE).isPresent()
        ? new Problem(table.text(row, FILE), (int) table.number(row, LINE), cause)
        : Problem.of("Record " + (row + 1), cause);
  }

  /** Throws with the place and cause of each of these rows, if there are any. */
  void reject(int[] rows, IntFunction<String> cause) {
    if (rows.length > 0) {
      throw new DataException(
          IntStream.of(rows).mapToObj(row -> problem(row, cause.apply(row))).toList());
    }
  }
}
