package org.graunt.model.heterogeneous;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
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

/** The model of Avraam, Arnold, Jones and Vasiev, fitted to each schedule by itself. */
public final class Heterogeneous implements Model {
  static final String CITATION =
      "Avraam, D., Arnold, S., Jones, D. and Vasiev, B. Time-evolution of age-dependent"
          + " mortality patterns in mathematical model of heterogeneous human population.";

  private static final GompertzMixture LARGEST = new GompertzMixture(GompertzMixture.LARGEST);

  private static final Option<Optional<GompertzMixture>> SUBPOPULATIONS =
      Option.of(
              "subpopulations",
              "Subpopulations",
              OptionType.of("N|auto", Heterogeneous::mixture),
              "From 1 to 6, or auto for the number with the lowest BIC in each schedule.")
          .withDefault("auto");

  @Override
  public About about() {
    return About.of(
            "Heterogeneous population",
            "Mortality over the whole life as a mixture of one to six Gompertz subpopulations.")
        .withEquation(
            "m_j(x) = m0_j exp(beta_j x),  q_j = min(1, m_j / (1 + m_j / 2)),  q = sum of rho_j(x)"
                + " q_j,  m = q / (1 - q / 2)")
        .withNote(
            "The population is thinned in whole years from age 0, whichever ages are fitted, so"
                + " rho_j is a share of the births and the age point has no effect. A wider group"
                + " meets the mixture's deaths over its person-years. Subpopulations are numbered"
                + " by falling m0.")
        .withNote(
            "There are many local optima. The search adds one subpopulation at a time, and tries to"
                + " replace each by bumps of deaths at all ages. With auto, the table candidates"
                + " has every number's BIC. The paper uses the objective log-ls, under which BIC"
                + " chooses fewer subpopulations than under a likelihood.")
        .withNote(
            "Subpopulations describe the shape of the rates, and are not observed groups. The one"
                + " with a given number can play another part in another year.")
        .withCitation(CITATION);
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(SUBPOPULATIONS), LawFitting.options().stream()).toList();
  }

  @Override
  public List<TableLayout> tables() {
    return MixtureFit.layouts(NestedFitting.tablesByBic(LARGEST));
  }

  @Override
  public Optional<String> obstacle(Dataset data) {
    return data.obstacleToRates();
  }

  @Override
  public boolean offers(Class<?> capability) {
    return LawFitting.offers(LARGEST, capability);
  }

  @Override
  public Fit fit(Dataset data, Options options, Context context) {
    String title = about().title();
    return MixtureFit.of(
        options
            .get(SUBPOPULATIONS)
            .map(law -> LawFitting.fit(law, title, data, options, context))
            .orElseGet(() -> NestedFitting.fitByBic(LARGEST, title, data, options, context)));
  }

  /** The last share may be given too, if the shares add up to 1 but for rounding. */
  @Override
  public Fit at(Map<String, Double> parameters, Options options) {
    long named = parameters.keySet().stream().filter(name -> name.startsWith("m0_")).count();
    GompertzMixture law =
        options
            .get(SUBPOPULATIONS)
            .orElse(new GompertzMixture((int) Math.max(1, Math.min(named, LARGEST.size()))));
    Map<String, Double> free = new LinkedHashMap<>(parameters);
    if (free.keySet().remove("rho_" + law.size())) {
      double total =
          parameters.entrySet().stream()
              .filter(one -> one.getKey().startsWith("rho_"))
              .mapToDouble(Map.Entry::getValue)
              .sum();
      if (Math.abs(total - 1) > 1e-3) {
        throw new UsageException(
            "The shares add up to "
                + total
                + ", not 1; leave out rho_"
                + law.size()
                + " to give it the remainder.");
      }
    }
    return MixtureFit.of(LawFitting.at(law, about().title(), free, options));
  }

  private static Optional<GompertzMixture> mixture(String text) {
    if (!text.matches("(?i)auto|[1-" + LARGEST.size() + "]")) {
      throw new IllegalArgumentException(
          "it takes a number from 1 to " + LARGEST.size() + ", or auto");
    }
    return text.length() == 1
        ? Optional.of(new GompertzMixture(Integer.parseInt(text)))
        : Optional.empty();
  }
}
