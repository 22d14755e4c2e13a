package org.graunt.analysis.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;
import org.graunt.lifespan.CompleteTables;

/** The variance of the age at death, split between young and adult deaths, and between groups. */
public final class VarianceDecomposition implements Analysis {
  private static final Option<Integer> CUTOFF =
      Option.of(
              "cutoff",
              "Cutoff age",
              OptionType.integer(0, 130),
              "Deaths before this exact age are young, and the others adult.")
          .withDefault("10")
          .withUnit("years");
  private static final Option<List<String>> GROUP_BY =
      Option.of(
          "group-by",
          "Groups",
          OptionType.listOf(OptionType.text()),
          "For the tables between-within and groups: sex, population, a label such as race, several"
              + " of these together, or subpopulation. Default: each in turn that has groups.");
  private static final Option<Weights> WEIGHTS =
      Option.of(
              "group-weights",
              "Weights of the groups",
              Weights.TYPE,
              "Their sizes at the first age: equal; births, the number who enter that age by the"
                  + " exposures; exposure, at that age and over; or by name, as in"
                  + " female=0.49,male=0.51 or female:black=1.")
          .withDefault("equal");

  @Override
  public About about() {
    return About.of(
            "Variance decomposition",
            "The variance of the age at death, split between young and adult deaths, and between"
                + " and within groups.")
        .withEquation(
            "e0 = p- M- + p+ M+;  Var(T) = p- V- + p+ V+ + p- (M- - e0)^2 + p+ (M+ - e0)^2")
        .withNote(
            "p, M and V are the probability, mean age and variance of the deaths before (-) and"
                + " after (+) the cutoff, with each age group's deaths at x + ax. The cutoff must"
                + " start an age group of the source. Of the selected ages only the first matters.")
        .withNote(
            "Groups are pooled as one cohort, which has the weights at the first age and is then"
                + " thinned by each group's mortality. A total is never counted beside its parts."
                + " A model's subpopulations are weighted by their shares of the births.")
        .withCitation(
            "Tuljapurkar, S. and Edwards, R. D. (2009). Variance in death and its implications for"
                + " modeling and forecasting mortality. NBER Working Paper 15288.");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(CUTOFF, GROUP_BY, WEIGHTS), LifeTables.options().stream())
        .toList();
  }

  @Override
  public List<TableLayout> tables() {
    return List.copyOf(DecompositionTables.LAYOUTS);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return LifeTables.obstacle(data, model);
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    LifeTables computed = CompleteTables.of(data, fit, options, context);
    int cutoff = options.get(CUTOFF);
    List<CutoffSplit> byCutoff =
        context.map("Variance", computed.tables(), table -> CutoffSplit.of(table, cutoff));
    Remarks warnings = new Remarks();
    Remarks failures = new Remarks();
    byCutoff.forEach(split -> judge(split, warnings, failures));
    if (!byCutoff.isEmpty()
        && byCutoff.stream().allMatch(split -> split.straddlingGroup().isPresent())) {
      throw new UsageException(failures.sentences().get(0));
    }
    List<GroupSplit> byGroup = byGroup(computed.tables(), data, fit, options, context, warnings);
    byGroup.stream()
        .filter(split -> Double.isNaN(split.total()))
        .forEach(
            split ->
                warnings.add(
                    split.key(),
                    "a group lacks its weight or a whole life table, so the variance by "
                        + split.grouping()
                        + " is left empty"));
    return computed
        .annotate(Result.of(DecompositionTables.of(byCutoff, byGroup)))
        .withCharts(DecompositionCharts.of(byCutoff, byGroup))
        .withWarnings(warnings.sentences())
        .withFailures(failures.sentences());
  }

  private static void judge(CutoffSplit split, Remarks warnings, Remarks failures) {
    CompleteTables.doubt(split.table(), "the variance")
        .ifPresent(clause -> warnings.add(split.key(), clause));
    if (CompleteTables.firstAge(split.table()) > 0) {
      warnings.add(
          split.key(),
          "the life table starts after birth, so the results are for those who reach first_age"
              + (split.young().probability() == 0 ? ", and none of their deaths is young" : ""));
    }
    split
        .straddlingGroup()
        .ifPresent(
            age ->
                failures.add(
                    split.key(),
                    "the cutoff "
                        + split.cutoff()
                        + " lies inside the age group "
                        + age
                        + ", whose deaths cannot be divided; choose "
                        + age.start()
                        + (age.isOpen() ? " or less" : " or " + (int) age.end())));
  }

  private static List<GroupSplit> byGroup(
      List<LifeTable> tables,
      Dataset data,
      Optional<Fit> fit,
      Options options,
      Context context,
      Remarks warnings) {
    if (tables.isEmpty()) {
      return List.of();
    }
    int cutoff = options.get(CUTOFF);
    StratumGroups strata = new StratumGroups(tables, data, options.get(WEIGHTS), cutoff);
    Optional<List<String>> names = options.find(GROUP_BY);
    if (names.isPresent()
        && !Subpopulations.GROUPING.equalsIgnoreCase(String.join(",", names.get()))) {
      return strata.by(names.get(), warnings);
    }
    List<GroupSplit> mixtures =
        fit.map(one -> Subpopulations.split(one, tables, cutoff, options, context, warnings))
            .orElse(List.of());
    if (names.isEmpty()) {
      return Stream.concat(strata.byEach(warnings).stream(), mixtures.stream()).toList();
    }
    if (mixtures.isEmpty()) {
      throw new UsageException(
          "There are no subpopulations to group by; fit a model that has them with --model.");
    }
    if (options.get(WEIGHTS).rule() != Weights.Rule.EQUAL) {
      throw new UsageException(
          "Subpopulations are weighted by their shares in the model; leave out group-weights.");
    }
    return mixtures;
  }
}
