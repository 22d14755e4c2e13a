package org.graunt.model.translation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Column;
import org.graunt.surface.Design;
import org.graunt.surface.Grid;
import org.graunt.surface.Optimum;
import org.graunt.surface.Solution;
import org.graunt.surface.SurfaceModel;

/** Bongaarts and Feeney's shift of an adult schedule of any shape. */
public final class Translation extends SurfaceModel {
  static final Column SHIFT =
      Column.number("shift", "Years of age by which deaths come later than in the last period");

  private enum Vacated {
    ZERO,
    EXTRAPOLATED
  }

  private static final Option<Integer> SHIFT_FROM =
      Option.of(
              "shift-from",
              "First adult age",
              OptionType.integer(0, 100),
              "Younger ages are not fitted, and a forecast keeps their rates of the last year.")
          .withDefault("10")
          .withUnit("years");

  private static final Option<Vacated> VACATED =
      Option.of(
              "vacated-ages",
              "Rates at vacated ages",
              OptionType.choice(Vacated.class),
              "In a forecast, at the first adult ages, which the schedule moves away from: zero,"
                  + " which keeps the variance constant, or the schedule's log-linear extension,"
                  + " which gives usable rates.")
          .withDefault("zero");

  private static final Design DESIGN =
      new Design(
          List.of(SHIFT),
          List.of(Column.number("f", "The fitted log rate in the last period")),
          false,
          true);

  @Override
  public About about() {
    return About.of(
            "Translation",
            "One adult schedule of any shape, which moves to older ages as deaths are delayed.")
        .withEquation("ln m(x, t) = f(x - shift(t))")
        .withNote(
            "f is a natural cubic spline with a knot about every five years of age, or every second"
                + " group if that is wider. It is estimated together with the shifts, of which the"
                + " last is 0. x is a group's middle, and an open group is left out.")
        .withNote(
            "A forecast delays every adult death by the same time, so adult life expectancy rises"
                + " by the shift and the variance of the age at death stays constant. That holds"
                + " from the fitted jump-off; the observed one scales each age's rate, which is no"
                + " longer a translation.")
        .withNote(THIN_DATA)
        .withCitation("Bongaarts, J. and Feeney, G. (2003). Estimating mean lifetime.")
        .withCitation(
            "Tuljapurkar, S. and Edwards, R. Variance in death and its implications for modeling"
                + " and forecasting mortality.");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(SHIFT_FROM, VACATED), super.options().stream()).toList();
  }

  @Override
  protected Design design() {
    return DESIGN;
  }

  @Override
  protected int firstAge(Options options) {
    return options.get(SHIFT_FROM);
  }

  @Override
  protected Solution solve(Grid grid, Dataset data, Options options, Context context) {
    ShiftedSpline model = new ShiftedSpline(grid);
    Optimum optimum = model.fit(context);
    Values shifts = model.shifts(optimum);
    DoubleUnaryOperator baseline = model.baseline(optimum);
    List<AgeGroup> ages = grid.ages();
    ScheduleKey lastKey = grid.periods().get(shifts.size() - 1);
    Schedule last =
        data.schedules().stream()
            .filter(one -> one.key().equals(lastKey))
            .findFirst()
            .orElseThrow();
    return new Solution(
        optimum,
        new TranslatedSurface(grid, last, shifts, baseline, options.get(VACATED) == Vacated.ZERO),
        cell -> baseline.applyAsDouble(ages.get(cell.age()).position() - shifts.get(cell.period())),
        List.of(Values.of(ages, age -> baseline.applyAsDouble(age.position()))),
        List.of(shifts),
        Values.of(),
        false,
        last.ages().get(0).start() < options.get(SHIFT_FROM)
            ? List.of(
                "the ages below "
                    + ages.get(0).start()
                    + " are not fitted, and a forecast keeps their rates of the last year")
            : List.of());
  }
}
