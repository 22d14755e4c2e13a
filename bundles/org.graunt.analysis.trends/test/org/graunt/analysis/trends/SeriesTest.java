package org.graunt.analysis.trends;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.data.Population;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.fit.Estimate;
import org.junit.jupiter.api.Test;

class SeriesTest {
  private static Series of(double... values) {
    Stratum stratum = Stratum.of(Population.of("Invented"), Sex.TOTAL, Timeline.PERIOD);
    return new Series(
        IntStream.range(0, values.length)
            .mapToObj(
                i -> new Estimate(stratum.in(YearSpan.of(2000 + i)), "p", values[i], Double.NaN))
            .toList());
  }

  /** The residuals of 1, 3, 2 about 1.5 + 0.5 t are -0.5, 1 and -0.5. */
  @Test
  void aLineIsAsWorkedByHand() {
    Series series = of(1, 3, 2);
    Trend line = series.linear().orElseThrow();
    assertEquals(1.5, line.level(), 1e-12);
    assertEquals(0.5, line.slope(), 1e-12);
    assertEquals(Math.sqrt(0.75), line.slopeError(), 1e-12);
    assertEquals(3 * Math.log(0.5) + 2 * Math.log(3), line.bic(), 1e-12);
    assertEquals(0.25, series.explained(line), 1e-12);
    assertEquals(-2.0 / 3, series.autocorrelation(line), 1e-12);
  }

  /** The expected values are from SciPy's curve_fit. */
  @Test
  void anExponentialIsFittedToTheValuesThemselves() {
    Trend trend = of(10, 7, 5.5, 3.5, 2.8, 2.1).preferred().orElseThrow();
    assertEquals(Trend.Shape.EXPONENTIAL, trend.shape());
    assertEquals(9.9322599, trend.level(), 1e-6);
    assertEquals(-0.32168729, trend.slope(), 1e-7);
    assertEquals(0.01321958, trend.slopeError(), 1e-7);
  }

  @Test
  void undeterminedYearsAreLeftOutAndKeepTheirPlaceInTime() {
    assertEquals(2, of(1, Double.NaN, 5, 7).preferred().orElseThrow().slope(), 1e-12);
    assertEquals(Optional.empty(), of(1, Double.NaN, 5).preferred());
  }

  @Test
  void constantsAndChangesOfSignHaveNoExponential() {
    assertEquals(Trend.Shape.CONSTANT, of(2, 2, 2).preferred().orElseThrow().shape());
    assertEquals(Optional.empty(), of(-1, 2, 9).exponential());
  }

  @Property(tries = 50, seed = "1")
  void anExponentialOfAnySizeAndSignIsRecovered(
      @ForAll @IntRange(min = -12, max = 3) int power,
      @ForAll @IntRange(min = 1, max = 50) int percent,
      @ForAll boolean rising,
      @ForAll boolean negative) {
    double slope = (rising ? 0.01 : -0.01) * percent;
    double level = (negative ? -1 : 1) * Math.pow(10, power);
    Trend trend =
        of(IntStream.range(0, 12).mapToDouble(t -> level * Math.exp(slope * t)).toArray())
            .preferred()
            .orElseThrow();
    assertEquals(Trend.Shape.EXPONENTIAL, trend.shape());
    assertEquals(slope, trend.slope(), 1e-7);
  }
}
