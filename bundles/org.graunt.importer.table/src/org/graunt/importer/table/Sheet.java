package org.graunt.importer.table;

import java.util.List;

/**
 * A table as trimmed text, whatever kind of file it came from.
 *
 * @param commaSeparated if so, a comma in a number is not a decimal mark
 */
record Sheet(String file, Sheet.Row header, List<Sheet.Row> rows, boolean commaSeparated) {
  record Row(int line, List<String> cells) {}

  /** The file's name without its folders and extension. */
  String baseName() {
    String name = file.substring(file.lastIndexOf('/') + 1);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
