package org.graunt.core.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.graunt.core.option.Options;
import org.junit.jupiter.api.Test;

class ModelNameTest {
  @Test
  void optionsFollowColonsAndMayHoldColonsOrRepeat() {
    List<ModelName> names =
        ModelName.listType()
            .parse("gompertz, makeham:bounds=beta=0.05:0.2:bounds=m0=:1e-3:verbose");
    assertEquals(new ModelName("gompertz", "gompertz", Options.NONE), names.get(0));
    assertEquals(
        Map.of("bounds", "beta=0.05:0.2,m0=:1e-3", "verbose", "true"),
        names.get(1).options().given());
  }

  @Test
  void anEmptyNameIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> ModelName.listType().parse("gompertz,"));
  }
}
