package org.graunt.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.graunt.core.data.Dataset;
import org.graunt.core.fit.Estimates;
import org.graunt.core.fit.Scores;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.ChosenModel;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** What every model must satisfy. A law also has {@link LawContract}. */
public abstract class ModelContract {
  private static final int YEARS_OF_A_SURFACE = 30;

  /** The model under test. */
  protected abstract Model model();

  /** Those to fit it with. */
  protected Options options() {
    return Options.NONE;
  }

  /** Data that it can fit; by default, {@link InventedData}. */
  protected Dataset data() {
    return InventedData.of(
        youngestAge(), model().offers(FittedLaws.class) ? 1 : YEARS_OF_A_SURFACE);
  }

  @Test
  @DisplayName(Rules.DESCRIBED)
  void isDescribed() {
    Rules.requireDescribed(model());
  }

  @Test
  @DisplayName(Rules.DECLARED)
  void returnsTheDeclaredTables() {
    Rules.requireDeclared(model(), example(Context.standard()).result());
  }

  @Test
  @DisplayName(Rules.EXPLAINED)
  void explainsMissingNumbers() {
    Rules.requireExplained(example(Context.standard()).result());
  }

  @Test
  @DisplayName(Rules.REPEATABLE)
  void isRepeatable() {
    Rules.requireRepeatable(context -> Rules.lines(example(context).result()));
  }

  @Test
  @DisplayName(Rules.ROBUST)
  void survivesAwkwardData() {
    Rules.requireRobust(InventedData.awkward(youngestAge()), data -> fit(data, Context.standard()));
  }

  @Test
  @DisplayName("Its fit has the capabilities that it offers")
  void keepsItsOffers() {
    Fit fit = example(Context.standard());
    for (Class<?> capability : List.of(FittedLaws.class, Estimates.class, Scores.class)) {
      String name = capability.getSimpleName();
      assertEquals(
          model().offers(capability),
          fit.as(capability).isPresent(),
          "offers("
              + name
              + ".class) must be true exactly when the fit implements "
              + name
              + ", since analyses ask before they fit.");
    }
  }

  private Fit example(Context context) {
    return Rules.unlessRefused(() -> fit(data(), context));
  }

  private Fit fit(Dataset data, Context context) {
    return new ChosenModel(model().about().title(), model(), options()).fit(data, context);
  }

  private int youngestAge() {
    return model() instanceof Law law ? law.youngestAge() : 0;
  }
}
