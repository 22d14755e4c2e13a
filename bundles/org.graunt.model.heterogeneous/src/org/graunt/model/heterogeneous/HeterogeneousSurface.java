package org.graunt.model.heterogeneous;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.TableLayout;
import org.graunt.fitting.LawFitting;
import org.graunt.fitting.NestedFitting;

/** The mixture on the whole surface of age and time, which its authors leave as future work. */
public final class HeterogeneousSurface implements Model {
  private static final GompertzMixture LARGEST = new GompertzMixture(GompertzMixture.LARGEST);

  private static final Option<Integer> SUBPOPULATIONS =
      Option.of(
              "subpopulations",
              "Subpopulations",
              OptionType.integer(1, LARGEST.size()),
              "The same number in every year.")
          .withDefault("4");

  @Override
  public About about() {
    return About.of(
            "Heterogeneous surface",
            "The mixture of Gompertz subpopulations fitted to all years at once, with parameters"
                + " that follow trends.")
        .withEquation("as heterogeneous, with ln m0_j, beta_j and ln(rho_j / rho_k) linear in time")
        .withNote(
            "These are the trends under which each subpopulation obeys the compensation law"
                + " exactly. The table parameters has every year's values, and analyses take them"
                + " as they take those of heterogeneous. Subpopulations are numbered by falling m0"
                + " halfway through the years. Bounds hold in every year, and a fixed parameter has"
                + " no trend.")
        .withNote(
            "The search starts from the optima of five single years, and tries to replace each"
                + " subpopulation. It can miss the best optimum. Wars and epidemics follow no"
                + " trend, so the standard errors of a long series are far too small under poisson;"
                + " quasi-poisson widens them.")
        .withCitation(Heterogeneous.CITATION);
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(SUBPOPULATIONS), LawFitting.options().stream()).toList();
  }

  @Override
  public List<TableLayout> tables() {
    return MixtureFit.layouts(NestedFitting.tablesWithTrends(LARGEST));
  }

  @Override
  public Optional<String> obstacle(Dataset data) {
    return data.obstacleToRates()
        .or(
            () ->
                data.surfaces().values().stream().allMatch(series -> series.size() < 3)
                    ? Optional.of(
                        "It needs three or more years; the model heterogeneous fits single ones.")
                    : Optional.empty());
  }

  @Override
  public boolean offers(Class<?> capability) {
    return LawFitting.offers(LARGEST, capability);
  }

  @Override
  public Fit fit(Dataset data, Options options, Context context) {
    return MixtureFit.of(
        NestedFitting.fitWithTrends(
            new GompertzMixture(options.get(SUBPOPULATIONS)),
            about().title(),
            data,
            options,
            context));
  }
}
