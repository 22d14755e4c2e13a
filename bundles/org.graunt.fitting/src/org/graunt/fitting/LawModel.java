package org.graunt.fitting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.data.Dataset;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;

/**
 * A law of age as a model plugin. A subclass gives {@link #about}, {@link #parameters} and {@link
 * #hazard}, and has the fit options, tables, charts and every analysis that needs a hazard.
 */
public abstract class LawModel implements Model, Law {

  @Override
  public List<Option<?>> options() {
    return LawFitting.options();
  }

  @Override
  public List<TableLayout> tables() {
    return LawFitting.tables(this);
  }

  @Override
  public Optional<String> obstacle(Dataset data) {
    return data.obstacleToRates();
  }

  @Override
  public boolean offers(Class<?> capability) {
    return LawFitting.offers(this, capability);
  }

  @Override
  public Fit fit(Dataset data, Options options, Context context) {
    return extended(LawFitting.fit(this, about().title(), data, options, context), data, options);
  }

  @Override
  public Fit at(Map<String, Double> parameters, Options options) {
    return extended(
        LawFitting.at(this, about().title(), parameters, options), Dataset.of(List.of()), options);
  }

  /**
   * Adds the law's own tables and charts to those that every law has. A subclass that does so also
   * declares its {@link #tables}.
   *
   * @param data holds nothing if the parameters were given
   */
  protected Result extendResult(
      Result result, List<FittedLaw> laws, Dataset data, Options options) {
    return result;
  }

  private Fit extended(Fit fit, Dataset data, Options options) {
    List<FittedLaw> laws = fit.as(FittedLaws.class).orElseThrow().laws();
    return LawFitting.withResult(fit, extendResult(fit.result(), laws, data, options));
  }
}
