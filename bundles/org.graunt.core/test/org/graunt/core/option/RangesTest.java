package org.graunt.core.option;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangesTest {
  @Test
  void rangesListsAndStepsIncludeBothEnds() {
    assertArrayEquals(
        new int[] {0, 3, 4, 5, 10, 15, 20}, Ranges.parse("10-20/5, 3-5,0").stream().toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "5-3", "1,,2", "1-9/0", "-4", "1.5", "old", "99999999999"})
  void malformedTextIsRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> Ranges.parse(text));
  }

  @Property(tries = 100, seed = "1")
  void printedRangesAreReadBackAsTheSameSet(
      @ForAll @Size(min = 1, max = 30) Set<@IntRange(max = 60) Integer> values) {
    String text = Ranges.of(values.stream().mapToInt(Integer::intValue)).toString();
    assertEquals(values, Ranges.parse(text).stream().boxed().collect(Collectors.toSet()));
  }
}
