package org.graunt.model.formula;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Monitor;
import org.graunt.fitting.LawFitting;

/**
 * Starts for a formula, which says nothing of its parameters' sizes. Most laws are written with
 * positive parameters, and a search over logarithms finds those far more surely than one over both
 * signs. So that comes first, the other only if it finds no clean optimum, and the real fit goes on
 * from both.
 */
final class Pilots {
  private final Expression expression;
  private final FormulaLaw law;
  private final Options options;
  private final Context quiet;

  Pilots(Expression expression, FormulaLaw law, Options options, Context context) {
    this.expression = expression;
    this.law = law;
    this.options = options;
    quiet = context.withThreads(1).withMonitor(new CancellationOnly(context));
  }

  List<double[]> starts(Schedule schedule) {
    List<FittedLaw> optima = new ArrayList<>();
    try {
      optima.addAll(optimum(FormulaLaw.of(expression, expression.names()), schedule));
    } catch (UsageException negativeBound) {
      // The user holds a parameter at or below zero. With no starts, the fit searches both signs.
      return List.of();
    }
    if (optima.stream().noneMatch(fitted -> fitted.status() == FitStatus.CONVERGED)) {
      optima.addAll(optimum(law, schedule));
    }
    return optima.stream().map(FittedLaw::theta).toList();
  }

  private List<FittedLaw> optimum(Law pilot, Schedule schedule) {
    return LawFitting.fit(pilot, "", Dataset.of(List.of(schedule)), options, quiet)
        .as(FittedLaws.class)
        .orElseThrow()
        .laws();
  }

  private record CancellationOnly(Context outer) implements Monitor {
    @Override
    public void progress(String task, int done, int total) {
      // The real fit counts the schedules.
    }

    @Override
    public boolean isCancelled() {
      outer.checkCancelled();
      return false;
    }
  }
}
