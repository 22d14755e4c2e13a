package org.graunt.importer.hmd;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graunt.core.plugin.Source;

/** Tells what a file is from its first few kilobytes. */
final class HeadingReader {
  private static final int HEAD_CHARACTERS = 16_384;
  private static final int HEAD_LINES = 40;
  private static final String USE_COUNTS = "use Deaths_1x1.txt and Exposures_1x1.txt";
  private static final Pattern HTML =
      Pattern.compile("(?i)\\s*<(!doctype html|html|head|\\?xml[^>]*>\\s*<!doctype html)");
  private static final Pattern LOGIN =
      Pattern.compile("(?i)\\b(log ?in|sign ?in|password|unauthori[sz]ed)\\b");
  private static final Pattern DELIMITED_AGE =
      Pattern.compile("(?i)(^|[,;\\t])[ \"]*age[ \"]*([,;\\t]|$)");

  private HeadingReader() {}

  static Heading read(Source source) throws IOException {
    String head = headOf(source);
    if (HTML.matcher(head).lookingAt()) {
      return webPage(source.name(), head);
    }
    List<String> lines = head.lines().limit(HEAD_LINES).toList();
    Optional<Title> title = Optional.empty();
    int lastLine = 0;
    boolean delimitedAge = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Header header = Header.of(i + 1, line);
      if (header.isInputDatabase()) {
        return new Heading.Unusable(
            "is raw data from the HMD's Input Database", USE_COUNTS + " from the STATS folder");
      } else if (header.isByAge()) {
        return title.map(found -> titled(found, header)).orElseGet(() -> untitled(header, line));
      }
      delimitedAge |= DELIMITED_AGE.matcher(line).find();
      Optional<Title> nearer = Title.parse(line);
      title = nearer.isPresent() ? nearer : title;
      lastLine = line.isBlank() ? lastLine : i + 1;
    }
    // A user's own table or notes may quote an HMD title.
    Optional<Title> opening =
        lines.stream()
            .filter(line -> !line.isBlank())
            .findFirst()
            .filter(line -> !line.startsWith("#"))
            .flatMap(Title::parse);
    return opening.isEmpty() || delimitedAge
        ? new Heading.Foreign()
        : headerless(opening.get(), lastLine);
  }

  private static String headOf(Source source) throws IOException {
    CharBuffer head = CharBuffer.allocate(HEAD_CHARACTERS);
    try (Reader reader = source.openText()) {
      int count = 0;
      while (count >= 0 && head.hasRemaining()) {
        count = reader.read(head);
      }
    }
    return head.flip().toString();
  }

  private static Heading webPage(String name, String head) {
    // A page that is saved as a page, such as a report, may well cite the database.
    boolean savedAsData = !name.matches("(?i).*\\.html?");
    boolean login = LOGIN.matcher(head).find();
    boolean database = head.toLowerCase(Locale.ROOT).contains("mortality");
    return login && database || savedAsData && (login || database)
        ? new Heading.Unusable(
            "is a web page (HTML), probably the login page saved in place of the data",
            "log in at mortality.org and download the file again")
        : new Heading.Foreign();
  }

  private static Heading titled(Title title, Header header) {
    Optional<Kind> kind = title.kind();
    if (kind.isEmpty()) {
      return headerless(title, header.line());
    } else if (header.isLifeTable() != (kind.get() == Kind.LIFE_TABLES)
        || header.isLexis() && kind.get() != Kind.DEATHS && kind.get() != Kind.EXPOSURES) {
      return new Heading.Damaged(
          header.line(),
          "These columns do not go with the title's " + kind.get() + "; download the file again.");
    } else if (title.population().isEmpty() && !header.has("popname")) {
      return new Heading.Damaged(
          0, "The title line names no population; put the name and a comma at its start.");
    } else if (header.isLifeTable() && title.sex().isEmpty() && !header.has("sex")) {
      return new Heading.Damaged(
          0,
          "The title line does not say whose life table this is; add Females, Males or Total after"
              + " its brackets.");
    }
    return new Heading.Usable(title, header, kind.get());
  }

  private static Heading untitled(Header header, String line) {
    if (header.isLifeTable() && header.has("popname") && header.has("sex")) {
      return new Heading.Usable(Title.ABSENT, header, Kind.LIFE_TABLES);
    } else if (header.has("popname") || !DELIMITED_AGE.matcher(line).find()) {
      return new Heading.Damaged(
          header.line(),
          "The HMD's title line, which says what these numbers are and whose, is lacking above the"
              + " header; use the file as it was downloaded.");
    }
    return new Heading.Foreign();
  }

  private static Heading headerless(Title title, int lastLine) {
    if (title.subject().equals("births")) {
      return new Heading.Unusable("holds births, not mortality by age", USE_COUNTS);
    } else if (title.kind().isEmpty()) {
      return new Heading.Unusable(
          "holds life expectancy at birth, not mortality by age",
          USE_COUNTS + ", or a life table such as fltper_1x1.txt");
    }
    return new Heading.Damaged(
        lastLine < HEAD_LINES ? lastLine : 0,
        "No header such as 'Year Age Female Male Total' follows the title, so the file is truncated"
            + " or edited; download it again.");
  }
}
