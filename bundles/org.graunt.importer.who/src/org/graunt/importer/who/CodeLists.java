package org.graunt.importer.who;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The structure of each list that the importer knows. Every part directly follows its parent. */
final class CodeLists {
  /** Later ones are preferred, where a year comes in two lists. */
  static final List<String> IDS =
      List.of(
          "07B", "07A", "08B", "08A", "09C", "09N", "09A", "09B", "UE1", "101", "103", "10M",
          "104");

  private static final Set<Integer> CHAPTERS_OF_101 =
      Set.of(
          1001, 1026, 1048, 1051, 1055, 1058, 1062, 1063, 1064, 1072, 1078, 1082, 1083, 1084, 1087,
          1092, 1093, 1094, 1095);

  private CodeLists() {}

  /** The list with one of the {@link #IDS}. */
  static CodeList of(String id) {
    return switch (id) {
      case "07A" -> withStandIns(numbered(id, 7, "A000", "A%03d", 150), "A139-A147", "A138-A150");
      case "08A" -> withStandIns(numbered(id, 8, "A000", "A%03d", 150), "A138-A146", "A138-A150");
      case "07B" -> numbered(id, 7, "B000", "B%03d", 50);
      case "08B" -> numbered(id, 8, "B000", "B%03d", 50);
      case "09A", "09B" -> withStandIns(basicTabulation(id), "B47-B52", "B47-B56");
      case "09N" -> formerUssr();
      case "09C" -> china();
      case "UE1" -> numbered(id, 10, "CH00", "CH%02d", 20);
      case "101" -> condensed();
      default -> detailed(id);
    };
  }

  private static CodeList numbered(String id, int revision, String all, String format, int last) {
    CodeList list = new CodeList(id, revision, all);
    IntStream.rangeClosed(1, last)
        .forEach(n -> list.add(String.format(Locale.ROOT, format, n), all));
    return list;
  }

  private static CodeList withStandIns(CodeList list, String accidents, String external) {
    list.addStandIn("S47", accidents);
    list.addStandIn("CH17", external);
    return list;
  }

  private static CodeList basicTabulation(String id) {
    CodeList list = new CodeList(id, 9, "B00");
    for (int n = 1; n <= 56; n++) {
      String code = "B" + n / 10 + n % 10;
      list.add(code, "B00");
      IntStream.range(0, 10).forEach(digit -> list.add(code + digit, code));
    }
    return list;
  }

  private static CodeList formerUssr() {
    CodeList list = new CodeList("09N", 9, "B00");
    for (int n = 1; n <= 17; n++) {
      list.add("CH" + n / 10 + n % 10, "B00");
      if (n == 2) {
        list.add("S08", "CH02");
      }
    }
    list.add("S47", "CH17");
    return list;
  }

  private static CodeList china() {
    CodeList list = new CodeList("09C", 9, "C001");
    Stream.of("C002", "C021", "C035", "C043", "C051", "C053", "C057", "C060", "C089")
        .forEach(code -> list.add(code, "C001"));
    Stream.of("C090", "C102").forEach(code -> list.add(code, "C089"));
    return list;
  }

  private static CodeList condensed() {
    CodeList list = new CodeList("101", 10, "1000");
    int chapter = 1000;
    for (int code = 1001; code <= 1103; code++) {
      boolean isChapter = CHAPTERS_OF_101.contains(code);
      list.add(Integer.toString(code), Integer.toString(isChapter ? 1000 : chapter));
      chapter = isChapter ? code : chapter;
    }
    Stream.of("1901", "1902", "1903").forEach(code -> list.add(code, "1000"));
    return list;
  }

  private static CodeList detailed(String id) {
    CodeList list = new CodeList(id, 10, "AAA");
    for (char letter = 'A'; letter <= 'Z'; letter++) {
      for (int n = 0; n < 100; n++) {
        String code = String.valueOf(letter) + n / 10 + n % 10;
        list.add(code, "AAA");
        IntStream.range(0, 10).forEach(digit -> list.add(code + digit, "AAA"));
      }
    }
    return list;
  }
}
