package org.graunt.importer.table;

import java.util.List;
import java.util.Optional;

/**
 * The rows of a text file or worksheet that are not empty, as trimmed text.
 *
 * @param sheet empty for a text file
 * @param commaSeparated if so, a comma in a number is not a decimal mark
 * @param text the file, from which records are read without being held: of them, the rows here are
 *     only the first
 */
record Grid(
    String file,
    String sheet,
    List<Grid.Row> rows,
    boolean commaSeparated,
    Optional<DelimitedText> text) {
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    String text() {
      return String.join(" ", filled());
    }

    /** The number of cells up to the last that holds something. */
    int reach() {
      int reach = cells.size();
      while (reach > 0 && cells.get(reach - 1).isEmpty()) {
        reach--;
      }
      return reach;
    }
  }

  Place at(int line) {
    return new Place(file, sheet, line);
  }

  /** A worksheet leaves out the empty cells that end a row; in text, a short row is a fault. */
  boolean isText() {
    return sheet.isEmpty();
  }

  /** The file's name without its folders and extension. */
  String baseName() {
    String name = file.substring(file.lastIndexOf('/') + 1);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
