package org.graunt.core.option;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.data.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  private static final Option<Integer> COUNT =
      Option.of("count", "Count", OptionType.integer(1, 9), "How many.");

  @Test
  void aGivenValueTakesThePlaceOfTheDefault() {
    assertEquals(3, Options.NONE.get(COUNT.withDefault("3")));
    assertEquals(9, Options.NONE.with("count", " 9 ").get(COUNT.withDefault("3")));
  }

  @Test
  void anOptionWithoutValueOrDefaultIsAbsentOrAUsageError() {
    assertEquals(Optional.empty(), Options.NONE.find(COUNT));
    assertThrows(UsageException.class, () -> Options.NONE.get(COUNT));
  }

  @Test
  void aWrongValueNamesTheOptionTheTextAndWhatIsExpected() {
    assertEquals(
        "The option count cannot be '10': it takes a whole number from 1 to 9.",
        assertThrows(UsageException.class, () -> COUNT.parse("10")).getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1e999", "1,5", "1f", "0x10", ""})
  void onlyFiniteDecimalsAreNumbers(String text) {
    assertThrows(IllegalArgumentException.class, () -> OptionType.number().parse(text));
  }

  @Test
  void namedValuesKeepTheirOrderAndCannotRepeat() {
    OptionType<Map<String, Double>> type = OptionType.named(OptionType.number());
    assertEquals(
        List.of(Map.entry("b", 1e-5), Map.entry("a", -2.0)),
        List.copyOf(type.parse("b=1e-5, a=-2").entrySet()));
    assertThrows(IllegalArgumentException.class, () -> type.parse("a=1,a=2"));
  }

  @Test
  void choicesAreWrittenInLowerCaseWithHyphens() {
    assertEquals(Measure.YEARS_LIVED, OptionType.choice(Measure.class).parse("years-lived"));
  }
}
