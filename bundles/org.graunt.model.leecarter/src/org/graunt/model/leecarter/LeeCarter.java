package org.graunt.model.leecarter;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Column;
import org.graunt.surface.Bilinear;
import org.graunt.surface.Design;
import org.graunt.surface.Grid;
import org.graunt.surface.Objective;
import org.graunt.surface.Optimum;
import org.graunt.surface.Solution;
import org.graunt.surface.SurfaceModel;
import org.graunt.surface.Terms;

/** Lee and Carter's model, by singular value decomposition or by Poisson likelihood. */
public final class LeeCarter extends SurfaceModel {
  private enum Method {
    SVD,
    POISSON
  }

  private static final Option<Method> METHOD =
      Option.of(
          "method",
          "Method",
          OptionType.choice(Method.class),
          "svd is the objective log-ls. Default: poisson with counts; svd with rates alone, or if k"
              + " is refitted.");

  private static final Option<Refit> REFIT =
      Option.of(
              "refit-k",
              "Refit k to",
              OptionType.choice(Refit.class),
              "After svd, solves each year's k again so that the model gives that year's total"
                  + " deaths, or its life expectancy at the first fitted age.")
          .withDefault("none");

  private static final Design DESIGN =
      new Design(
          List.of(Column.number("k", "The level of mortality; sums to 0")),
          List.of(
              Column.number("a", "The log rate at k = 0"),
              Column.number("b", "The change of the log rate with k; sums to 1")),
          false,
          false);

  @Override
  public About about() {
    return About.of(
            "Lee-Carter",
            "Log death rates that follow one index over time, each age at its own pace.")
        .withEquation("ln m(x, t) = a(x) + b(x) k(t)")
        .withNote(
            "b sums to 1 and k to 0, also after k is refitted. Age groups may have any widths, and"
                + " the last may be open.")
        .withNote(
            THIN_DATA
                + " Where cells are left out, svd minimises the same sum of squares over the"
                + " others, and invents no value. That overstates the rates of ages that often have"
                + " no deaths, so fit small populations by poisson.")
        .withCitation("Lee, R. and Carter, L. (1992). Modeling and forecasting U.S. mortality.")
        .withCitation(
            "Lee, R. and Miller, T. (2001). Evaluating the performance of the Lee-Carter method for"
                + " forecasting mortality.")
        .withCitation(
            "Brouhns, N., Denuit, M. and Vermunt, J. (2002). A Poisson log-bilinear regression"
                + " approach to the construction of projected lifetables.");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(METHOD, REFIT), super.options().stream()).toList();
  }

  @Override
  protected Design design() {
    return DESIGN;
  }

  @Override
  protected Optional<Objective> objective(Options options) {
    Set<Objective> asked = EnumSet.noneOf(Objective.class);
    options.find(OBJECTIVE).ifPresent(asked::add);
    options
        .find(METHOD)
        .ifPresent(
            method -> asked.add(method == Method.SVD ? Objective.LOG_LS : Objective.POISSON));
    if (options.get(REFIT) != Refit.NONE) {
      asked.add(Objective.LOG_LS);
    }
    if (asked.size() > 1) {
      throw new UsageException(
          "A Poisson fit does not go with the method svd, the objective log-ls or refit-k; leave"
              + " one of them out.");
    }
    return asked.stream().findFirst();
  }

  @Override
  protected Solution solve(Grid grid, Dataset data, Options options, Context context) {
    Bilinear model = new Bilinear(grid);
    Optimum optimum = model.fit(context);
    Terms terms = model.terms(optimum).normalised();
    if (!terms.loadings().get(0).stream().allMatch(Double::isFinite)) {
      throw new ComputationException(
          "the rates do not change over the years, so b cannot be estimated");
    }
    Solution first = Solution.of(grid, DESIGN, optimum, terms);
    return options.get(REFIT) == Refit.NONE
        ? first
        : Solution.of(
            grid,
            DESIGN,
            optimum,
            new SecondStage(grid, terms, first.surface()).refit(options.get(REFIT), data, context));
  }
}
