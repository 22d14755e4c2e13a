package org.graunt.runtime.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.graunt.core.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SbatchOptionsTest {
  @Test
  void quotesGroupAndNothingElseIsSpecial() {
    assertEquals(
        List.of("-p", "long", "--comment=it's $HOME; ok", "--constraint=a&b|c"),
        SbatchOptions.parse(" -p long  --comment=\"it's $HOME\"'; ok' --constraint=a&b|c "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--array=1-3", "-a1", "-p x --wrap true", "--comment='open", "long", "-M other"})
  void whatWouldBreakTheJobsIsRefused(String text) {
    assertThrows(UsageException.class, () -> SbatchOptions.parse(text));
  }
}
