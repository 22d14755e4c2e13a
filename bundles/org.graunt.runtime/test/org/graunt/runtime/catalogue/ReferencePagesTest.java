package org.graunt.runtime.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Plugin;
import org.junit.jupiter.api.Test;

class ReferencePagesTest {
  private static final class Awkward implements Plugin {
    @Override
    public About about() {
      return About.of("A <b> law", "a*b*c is [not](a link) & costs $1.")
          .withEquation("h(t | x) = a_1 * x\n  + c")
          .withNote("1. Not a list,\nand_not_emphasis.")
          .withNote("- nor this");
    }

    @Override
    public List<Option<?>> options() {
      return List.of(
          Option.of("side", "Side", OptionType.of("`a`|b", text -> text), "Whether |x| < 1.")
              .asRequired());
    }
  }

  @Test
  void whatAPluginSaysStaysTextAndHoldsNoVersion() {
    assertEquals(
        ReferencePages.MARK
            + """


            # A \\<b\\> law

            The model `odd`. a\\*b\\*c is \\[not\\](a link) \\& costs \\$1.

                h(t | x) = a_1 * x
                  + c

            1\\. Not a list, and\\_not\\_emphasis.

            \\- nor this

            ## Options

            | option | meaning |
            |---|---|
            | `` --side `a`\\|b `` | Whether \\|x\\| \\< 1. Required. |

            [All plugins](README.md)
            """,
        ReferencePages.page(new Installed<>(Kind.MODEL, "odd", "org.odd", "7.7", new Awkward())));
  }
}
