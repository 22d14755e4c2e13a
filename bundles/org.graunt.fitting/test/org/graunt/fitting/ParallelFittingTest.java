package org.graunt.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Monitor;
import org.junit.jupiter.api.Test;

class ParallelFittingTest {
  private static final List<Schedule> YEARS =
      IntStream.range(0, 12)
          .mapToObj(i -> Invented.deaths(2000 + i, 5 + i, 11, 30 - i, 41))
          .toList();

  private static List<List<Double>> estimates(List<Schedule> schedules, Context context) {
    return BareLaw.LOG_LINE
        .fit(Dataset.of(schedules), Options.NONE, context)
        .as(FittedLaws.class)
        .orElseThrow()
        .laws()
        .stream()
        .map(
            law ->
                List.of(law.theta()[0], law.theta()[1], law.standardError(0), law.standardError(1)))
        .toList();
  }

  @Test
  void estimatesAreTheSameToTheBitAtAnyThreadCount() {
    assertEquals(
        estimates(YEARS, Context.standard().withThreads(1)),
        estimates(YEARS, Context.standard().withThreads(5)));
  }

  @Test
  void aYearsFitDoesNotDependOnTheOtherYears() {
    assertEquals(
        estimates(YEARS, Context.standard()).get(7),
        estimates(List.of(YEARS.get(7)), Context.standard()).get(0));
  }

  @Test
  void cancellingStopsAFitThatHasBegun() {
    AtomicInteger asked = new AtomicInteger();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String task, int done, int total) {
            fail("The fit ran to its end.");
          }

          @Override
          public boolean isCancelled() {
            return asked.incrementAndGet() > 2;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> estimates(YEARS.subList(0, 1), Context.standard().withMonitor(monitor)));
  }
}
