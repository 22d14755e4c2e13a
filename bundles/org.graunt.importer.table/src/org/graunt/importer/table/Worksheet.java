package org.graunt.importer.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Collects the cells of one sheet's XML. Formulas count by their saved results. */
final class Worksheet {
  private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
  private static final Pattern ONE_COLUMN = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):\\1(\\d{1,7})");
  private static final int LETTERS = 26;
  private static final int LONGEST_WHOLE_NUMBER = 18;

  private final Place place;
  private final List<String> strings;
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
  private long cells;
  private int row;
  private int column;

  Worksheet(Place place, List<String> strings, long cellsSoFar) {
    this.place = place;
    this.strings = strings;
    this.cells = cellsSoFar;
  }

  /** Takes the element that the reader has just opened, and tells how many rows there are. */
  int take(XMLStreamReader xml) throws XMLStreamException {
    String name = xml.getLocalName();
    if ("row".equals(name)) {
      row = attribute(xml, "r").isEmpty() ? row + 1 : Integer.parseInt(attribute(xml, "r"));
      column = -1;
    } else if ("c".equals(name)) {
      Matcher reference = REFERENCE.matcher(attribute(xml, "r"));
      column = reference.matches() ? index(reference.group(1)) : column + 1;
      put(row, column, value(attribute(xml, "t"), textOf(xml)));
    } else if ("mergeCell".equals(name)) {
      fillDown(attribute(xml, "ref"));
    }
    return rows.size();
  }

  long cellsSoFar() {
    return cells;
  }

  Grid grid() {
    return new Grid(
        place.file(),
        place.sheet(),
        rows.entrySet().stream()
            .map(entry -> new Grid.Row(entry.getKey(), List.copyOf(entry.getValue())))
            .toList(),
        false,
        Optional.empty());
  }

  /** An attribute in any namespace, or nothing. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** The text of a cell or shared string, without its formula and phonetic guides. */
  static String textOf(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    int depth = 1;
    while (depth > 0) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        phonetic |= "rPh".equals(xml.getLocalName());
        if (!phonetic && Set.of("t", "v").contains(xml.getLocalName())) {
          text.append(xml.getElementText());
        } else {
          depth++;
        }
      }
    }
    return Words.trimmed(text.toString());
  }

  private String value(String type, String text) throws XMLStreamException {
    if (text.isEmpty()) {
      return text;
    }
    return switch (type) {
      case "s" -> shared(Integer.parseInt(text));
      case "b" -> "1".equals(text) ? "TRUE" : "FALSE";
      case "", "n" -> withoutDecimalMark(Double.parseDouble(text));
      default -> text;
    };
  }

  private String shared(int index) throws XMLStreamException {
    if (index < 0 || index >= strings.size()) {
      throw new XMLStreamException("There is no shared string " + index);
    }
    return strings.get(index);
  }

  /** 1.234 becomes 1234E-3, which reads the same whatever mark the sheet's text cells use. */
  private static String withoutDecimalMark(double value) {
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    boolean whole = number.scale() <= 0 && number.scale() > -LONGEST_WHOLE_NUMBER;
    return whole ? number.toPlainString() : number.unscaledValue() + "E" + -number.scale();
  }

  /** A label that is merged over several rows belongs to each. A count does not. */
  private void fillDown(String range) {
    Matcher match = ONE_COLUMN.matcher(range);
    if (!match.matches()) {
      return;
    }
    int at = index(match.group(1));
    int first = Integer.parseInt(match.group(2));
    int last = Math.max(first, Integer.parseInt(match.group(3)));
    String label = new Grid.Row(first, rows.getOrDefault(first, List.of())).cell(at);
    if (!NumberStyle.isNumber(label) || at < 2 && Years.parse(label).isPresent()) {
      for (int below : List.copyOf(rows.subMap(first, false, last, true).keySet())) {
        put(below, at, label);
      }
    }
  }

  private void put(int line, int at, String text) {
    if (text.isEmpty()) {
      return;
    }
    List<String> own = rows.computeIfAbsent(line, key -> new ArrayList<>());
    cells += Math.max(1, at + 1 - own.size());
    if (Limits.areExceeded(at + 1, cells)) {
      throw Limits.tooManyCells(place);
    }
    while (own.size() <= at) {
      own.add("");
    }
    own.set(at, text);
  }

  private static int index(String letters) {
    return letters.chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1) - 1;
  }
}
