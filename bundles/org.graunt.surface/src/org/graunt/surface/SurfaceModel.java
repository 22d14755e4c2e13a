package org.graunt.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.core.ComputationException;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;

/**
 * A model of age and time as a plugin. A subclass gives its design and solves one stratum, and has
 * the choice of cells, the tables, the charts and the capabilities.
 */
public abstract class SurfaceModel implements Model {
  protected static final Option<Objective> OBJECTIVE =
      Option.of(
          "objective",
          "Objective",
          OptionType.choice(Objective.class),
          "Poisson likelihood, or least squares on the log rates. Default: poisson with counts,"
              + " log-ls with rates alone.");

  /** A paragraph for the help pages. */
  protected static final String THIN_DATA =
      "Missing cells and those with no exposure are left out, and under least squares those with no"
          + " deaths too. So is an age, year or cohort with too few deaths to estimate its own"
          + " terms, with a warning. Years may have gaps.";

  private static final Option<Integer> CLIP_COHORTS =
      Option.of(
          "clip-cohorts",
          "Cohorts left out at each end",
          OptionType.integer(0, 200),
          "Leaves out the cells of this many of the earliest and of the latest cohorts, which have"
              + " the fewest. Give models the same number to compare them on the same cells.");

  /** A stratum's fit, or else the reason why it has none. */
  private record Outcome(Stratum stratum, Optional<StratumFit> fit, List<String> clauses) {}

  protected abstract Design design();

  /**
   * Fits one stratum of the data.
   *
   * @throws ComputationException with a clause, if this stratum has no fit
   */
  protected abstract Solution solve(Grid grid, Dataset data, Options options, Context context);

  /** The objective that the options ask for, if any. */
  protected Optional<Objective> objective(Options options) {
    return options.find(OBJECTIVE);
  }

  /** The default number of cohorts to leave out at each end. */
  protected int clippedCohorts() {
    return 0;
  }

  /** The groups that start below this age are no part of the fit. */
  protected int firstAge(Options options) {
    return 0;
  }

  /** The youngest age that it describes in humans. A fit to younger ages gets a warning. */
  protected int youngestAge() {
    return 0;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(OBJECTIVE, clipOption());
  }

  @Override
  public List<TableLayout> tables() {
    return SurfaceTables.layouts(design());
  }

  @Override
  public boolean offers(Class<?> capability) {
    return capability.isAssignableFrom(SurfaceFit.class);
  }

  /** A stratum that does not suit the model only fails, if another one does suit it. */
  @Override
  public Optional<String> obstacle(Dataset data) {
    return data.obstacleToRates()
        .or(
            () -> {
              List<Optional<String>> reasons =
                  data.surfaces().values().stream().map(this::unsuitability).toList();
              return reasons.stream().allMatch(Optional::isPresent)
                  ? reasons.get(0).map(clause -> "The data does not suit it: " + clause + ".")
                  : Optional.empty();
            });
  }

  @Override
  public Fit fit(Dataset data, Options options, Context context) {
    String title = about().title();
    List<Outcome> outcomes =
        context.map(
            "Fitting " + title,
            List.copyOf(data.surfaces().values()),
            schedules -> attempt(schedules, data, options, context));
    SurfaceTables tables = new SurfaceTables(design());
    List<StratumFit> fits = new ArrayList<>();
    List<Chart> charts = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (outcome.fit().isPresent()) {
        StratumFit fit = outcome.fit().get();
        fits.add(fit);
        tables.add(fit);
        charts.addAll(SurfaceCharts.of(title, design(), fit));
      } else {
        tables.addFailed(outcome.stratum());
      }
      List<String> sentences = outcome.fit().isPresent() ? warnings : failures;
      outcome.clauses().forEach(clause -> sentences.add(outcome.stratum() + ": " + clause + "."));
    }
    if (fits.stream().anyMatch(fit -> fit.grid().ages().get(0).start() < youngestAge())) {
      warnings.add(
          title
              + " describes human mortality from about age "
              + youngestAge()
              + ", and younger ages are selected; the option ages leaves them out.");
    }
    return new SurfaceFit(
        design(),
        fits,
        Result.of(tables.build()).withCharts(charts).withWarnings(warnings).withFailures(failures));
  }

  private Option<Integer> clipOption() {
    return CLIP_COHORTS.withDefault(Integer.toString(clippedCohorts()));
  }

  private Outcome attempt(
      List<Schedule> schedules, Dataset data, Options options, Context context) {
    Stratum stratum = schedules.get(0).key().stratum();
    try {
      Optional<String> unsuitable = unsuitability(schedules);
      if (unsuitable.isPresent()) {
        throw new ComputationException(unsuitable.get());
      }
      Observations all = new Observations(schedules);
      CellChoice choice =
          new CellChoice(all, design(), firstAge(options), options.get(clipOption()));
      Grid grid = new Grid(all, choice, objectiveFor(all, options));
      if (!design().canFit(grid)) {
        throw new ComputationException(
            "too few of the cells that the model can use have deaths; select more ages or years,"
                + " pool them, or lower clip-cohorts");
      }
      Solution solution = solve(grid, data, options, context);
      if (!solution.optimum().converged()) {
        throw new ComputationException(
            "the search found no optimum, as the fit kept improving while some terms grew; select"
                + " more years, leave out or pool the ages with few deaths, or choose a simpler"
                + " model");
      }
      StratumFit fit = new StratumFit(grid, solution);
      List<String> clauses = new ArrayList<>(choice.remarks());
      if (schedules.stream().anyMatch(one -> !one.ages().equals(all.ages()))) {
        clauses.add(
            "the age groups change over the years, and only those of the last year are fitted");
      }
      clauses.addAll(fit.remarks());
      return new Outcome(stratum, Optional.of(fit), clauses);
    } catch (ComputationException e) {
      return new Outcome(stratum, Optional.empty(), List.of(e.getMessage()));
    }
  }

  private Objective objectiveFor(Observations all, Options options) {
    Objective objective =
        objective(options).orElse(all.hasCounts() ? Objective.POISSON : Objective.LOG_LS);
    if (objective == Objective.POISSON && !all.hasCounts()) {
      throw new UsageException(
          "A Poisson fit needs deaths and exposures, but "
              + all.periods().get(0).stratum()
              + " has rates alone; leave the option out to fit by least squares.");
    }
    return objective;
  }

  private Optional<String> unsuitability(List<Schedule> schedules) {
    Design design = design();
    Schedule last = schedules.get(schedules.size() - 1);
    if (schedules.size() < design.fewestPeriods()) {
      return Optional.of(
          "the model needs " + design.fewestPeriods() + " or more years; select more");
    }
    if (last.size() < design.fewestAges()) {
      return Optional.of(
          "the model needs " + design.fewestAges() + " or more age groups; select more");
    }
    if (!design.cohortTerms()) {
      return Optional.empty();
    }
    if (last.key().stratum().timeline() == Timeline.COHORT) {
      return Optional.of("the model finds the cohorts in period data; select years, not cohorts");
    }
    return hasSquareCells(schedules)
        ? Optional.empty()
        : Optional.of(
            "cohorts run along the diagonals only if all age groups and periods are equally wide;"
                + " use the options ages, years, age-width and year-width to make them so");
  }

  /** The last period and the last age group may be short, as pooling leaves them. */
  private static boolean hasSquareCells(List<Schedule> schedules) {
    List<AgeGroup> ages = schedules.get(schedules.size() - 1).ages();
    int width = schedules.get(0).key().years().width();
    return ages.subList(0, ages.size() - 1).stream().allMatch(age -> age.width() == width)
        && schedules.subList(0, schedules.size() - 1).stream()
            .allMatch(one -> one.key().years().width() == width);
  }
}
