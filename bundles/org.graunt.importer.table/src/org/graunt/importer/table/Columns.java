package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;

/** Which column of a sheet has which role. Columns without a role are ignored. */
record Columns(Map<Role, Integer> positions) {
  /** Reads the header, and throws a DataException if it is ambiguous or lacks a column. */
  static Columns of(Sheet sheet) {
    List<String> headings = sheet.header().cells();
    Map<Role, Integer> positions = new EnumMap<>(Role.class);
    for (int i = 0; i < headings.size(); i++) {
      Optional<Role> role = Role.of(headings.get(i));
      if (role.isPresent() && positions.containsKey(role.get())) {
        throw refusal(
            sheet,
            "The columns '"
                + headings.get(positions.get(role.get()))
                + "' and '"
                + headings.get(i)
                + "' both stand for "
                + role.get()
                + "; rename or remove one of them.");
      } else if (role.isPresent()) {
        positions.put(role.get(), i);
      }
    }
    Columns columns = new Columns(positions);
    List<String> lacking = columns.lacking();
    if (!lacking.isEmpty()) {
      throw refusal(
          sheet,
          "The header has no column for "
              + String.join(" or for ", lacking)
              + "; a table needs year (or cohort), age, and either deaths and exposure or rate"
              + (columns.has(Role.POPULATION) && lacking.contains("exposure")
                  ? " (population is a name: call it exposure if it holds mid-year counts)."
                  : "."));
    }
    return columns;
  }

  boolean has(Role role) {
    return positions.containsKey(role);
  }

  /** The row's cell, which is empty if there is no such column. */
  String cell(Sheet.Row row, Role role) {
    int position = positions.getOrDefault(role, Integer.MAX_VALUE);
    return position < row.cells().size() ? row.cells().get(position) : "";
  }

  /** How many cells a row needs to reach every column that is read. */
  int reach() {
    return Collections.max(positions.values()) + 1;
  }

  /** Whether these are the columns that {@code graunt show} prints. */
  boolean areGrauntsOwn() {
    return Stream.of(Role.WIDTH, Role.DEATHS, Role.EXPOSURE, Role.RATE).allMatch(this::has);
  }

  private List<String> lacking() {
    List<Role> needed =
        new ArrayList<>(List.of(has(Role.COHORT) ? Role.COHORT : Role.YEAR, Role.AGE));
    if (!has(Role.RATE)) {
      needed.addAll(List.of(Role.DEATHS, Role.EXPOSURE));
    }
    return needed.stream().filter(role -> !has(role)).map(Role::toString).toList();
  }

  private static DataException refusal(Sheet sheet, String cause) {
    return new DataException(new Problem(sheet.file(), sheet.header().line(), cause));
  }
}
