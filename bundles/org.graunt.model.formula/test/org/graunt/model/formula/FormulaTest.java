package org.graunt.model.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.testkit.InventedData;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class FormulaTest extends LawContract {
  private static final String MAKEHAM = "a*exp(b*x)+c";

  @Override
  protected Law law() {
    return FormulaLaw.of(Parser.parse(MAKEHAM), List.of());
  }

  @Override
  protected Model model() {
    return new Formula();
  }

  @Override
  protected Options options() {
    return Options.NONE.with("hazard", MAKEHAM);
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {2e-5, 0.1, 8e-4};
  }

  @Test
  void silersFiveParametersAreFoundWithoutStarts() {
    Table table = fit(InventedData.of(0, 1), "a*exp(-b*x) + c + d*exp(f*x)").mainTable();
    Map.of("a", 0.02, "b", 1.2, "c", 4e-4, "d", 2e-5, "f", 0.1)
        .forEach(
            (name, truth) ->
                assertEquals(
                    truth, table.number(0, name), 4 * table.number(0, name + "_se"), name));
  }

  @Test
  void aParameterMayBeNegative() {
    Dataset data = InventedData.of(60, 1);
    assertEquals(
        Math.log(fit(data, "a*exp(b*x)").mainTable().number(0, "a")),
        fit(data, "exp(a+b*x)").mainTable().number(0, "a"),
        1e-6);
  }

  @Test
  void agesWithANegativeValueHaveNoHazardAndAreNamed() {
    Fit fit = model().at(Map.of("a", 0.001, "b", 0.01), Options.NONE.with("hazard", "a*x-b"));
    assertTrue(fit.result().warnings().get(0).contains("negative or undefined at ages 0-9,"));
    assertEquals(
        Double.NaN, fit.as(FittedLaws.class).orElseThrow().laws().get(0).rate(AgeGroup.of(3, 1)));
  }

  private Result fit(Dataset data, String hazard) {
    return model().fit(data, Options.NONE.with("hazard", hazard), Context.standard()).result();
  }
}
