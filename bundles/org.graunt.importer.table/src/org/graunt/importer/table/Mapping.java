package org.graunt.importer.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graunt.core.data.Sex;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;

/** The importer's options: what the user says where a file does not. */
record Mapping(Options options) {
  enum Content {
    SCHEDULES,
    RECORDS
  }

  enum LastAge {
    OPEN,
    CLOSED
  }

  /** What holds for a whole table that has no column for it. */
  record Constants(
      Optional<YearSpan> year,
      Optional<YearSpan> cohort,
      Optional<Sex> sex,
      Optional<String> population,
      Optional<Role> measure) {
    static Constants of(Map<String, String> given) {
      if (!Set.of("year", "cohort", "sex", "population", "measure").containsAll(given.keySet())
          || given.containsKey("year") && given.containsKey("cohort")) {
        throw new IllegalArgumentException("it takes year or cohort, sex, population and measure");
      }
      return new Constants(
          value(given, "year", Years::parse),
          value(given, "cohort", Years::parse),
          value(given, "sex", Sexes::parse),
          value(given, "population", Optional::of),
          value(given, "measure", text -> Vocabulary.roleOf(text).filter(Role::isQuantity)));
    }

    private static <T> Optional<T> value(
        Map<String, String> given, String name, Function<String, Optional<T>> parser) {
      return Optional.ofNullable(given.get(name))
          .map(
              text ->
                  parser
                      .apply(text)
                      .orElseThrow(
                          () -> new IllegalArgumentException("'" + text + "' is no " + name)));
    }
  }

  static final Mapping NONE = new Mapping(Options.NONE);

  static final Option<Map<String, Role>> COLUMNS =
      Option.of(
          "columns",
          "Column mapping",
          OptionType.named(OptionType.choice(Role.class)),
          "What columns hold, each named by its heading or its number from 1, as in"
              + " Edad=age,4=deaths,Race=group. The others are recognised by their headings.");
  static final Option<Constants> CONSTANTS =
      Option.of(
          "constants",
          "Values for the whole table",
          OptionType.of(
              "NAME=TEXT,...",
              text -> Constants.of(OptionType.named(OptionType.text()).parse(text))),
          "The year, cohort, sex, population or measure of a table that has no column for it, as in"
              + " year=2020,sex=female,measure=qx.");
  static final Option<Map<String, Sex>> SEX_CODES =
      Option.of(
          "sex-codes",
          "Codes for the sexes",
          OptionType.named(OptionType.choice(Sex.class)),
          "What the values of the sex column mean, as in 1=male,2=female.");
  static final Option<NumberStyle.Mark> DECIMAL_MARK =
      Option.of(
          "decimal-mark",
          "Decimal mark",
          OptionType.choice(NumberStyle.Mark.class),
          "The decimal mark; the other mark then separates thousands. Default: what the file's"
              + " numbers show.");
  static final Option<Integer> RATE_PER =
      Option.of(
          "rate-per",
          "Rates are per",
          OptionType.integer(1, 1_000_000),
          "What rates and qx are divided by, such as 1000. Default: what their heading or the title"
              + " says, or 1.");
  static final Option<LastAge> LAST_AGE =
      Option.of(
          "last-age",
          "Last age",
          OptionType.choice(LastAge.class),
          "Whether a last age that is a plain number includes all older ages. Default: closed after"
              + " single years, and open after wider groups.");
  static final Option<String> ALL_CAUSES =
      Option.of(
          "all-causes",
          "Label of all causes",
          OptionType.text(),
          "The value of the cause column that stands for all deaths; or sum, if the causes add up"
              + " to all deaths and an absent row means none.");
  static final Option<List<String>> SHEETS =
      Option.of(
          "sheets",
          "Sheets",
          OptionType.listOf(OptionType.text()),
          "The sheets of a workbook to read, by name. Default: each that holds a table by age.");
  static final Option<Content> CONTENT =
      Option.of(
          "table-content",
          "Content",
          OptionType.choice(Content.class),
          "Whether rows are age groups or individual records. Default: records if there are columns"
              + " for an event and its time.");
  static final List<Option<?>> ALL =
      List.of(
          COLUMNS,
          CONSTANTS,
          SEX_CODES,
          DECIMAL_MARK,
          RATE_PER,
          LAST_AGE,
          ALL_CAUSES,
          SHEETS,
          CONTENT);

  <T> Optional<T> find(Option<T> option) {
    return options.find(option);
  }

  Constants constants() {
    return find(CONSTANTS).orElseGet(() -> Constants.of(Map.of()));
  }

  Map<String, Role> columns() {
    return find(COLUMNS).orElse(Map.of());
  }

  /** Whether a name in the option columns means this column. A heading outranks a number. */
  static boolean names(String name, Sheet sheet, int column) {
    Predicate<Integer> headed =
        other ->
            sheet.stack(other).stream().anyMatch(name::equalsIgnoreCase)
                || sheet.heading(other).equalsIgnoreCase(name);
    if (name.matches("\\d{1,3}") && IntStream.range(0, sheet.width()).noneMatch(headed::test)) {
      return Integer.parseInt(name) == column + 1;
    }
    // Letter case is all that tells lx from Lx.
    boolean exact =
        IntStream.range(0, sheet.width()).anyMatch(other -> sheet.stack(other).contains(name));
    return exact ? sheet.stack(column).contains(name) : headed.test(column);
  }
}
