package org.graunt.survival;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProductLimitTest {
  /**
   * At 2, two of four die: who enters at 2 is not at risk, and who is censored at 2 is. At 5, one
   * of two.
   */
  @Test
  void lateEntryAndTiesByHand() {
    ProductLimit curve =
        ProductLimit.of(Invented.sample("e,t,d/0,2,1/1,2,1/0,2,0/0,5,1/2,6,0", "entry e").spells());
    assertEquals(List.of(4, 2), List.of(curve.atRisk(0), curve.atRisk(1)));
    assertEquals(0.25, curve.survival().at(5));
    assertEquals(2.0 / (4 * 2) + 1.0 / (2 * 1), curve.logVariance(1), 1e-15);
    assertEquals(1, curve.cumulativeHazard().at(9));
  }

  @Test
  void timesThatDifferByRoundingAreTied() {
    assertEquals(
        2,
        ProductLimit.of(Invented.sample("t,d/0.3,1/0.30000000000000004,1/1,0").spells()).deaths(0));
  }

  @Test
  void aGapAndAnEarlyExtinctionAreReported() {
    List<String> doubts =
        ProductLimit.of(Invented.sample("e,t,d/0,1,1/2,3,1/2,4,0", "entry e").spells())
            .doubts("all");
    assertTrue(doubts.get(0).contains("nobody is observed from 1 to 2"), doubts::toString);
    assertTrue(doubts.get(1).contains("survival stays 0"), doubts::toString);
  }

  /** Group a expects 2/4 + 1/3 + 1/2 deaths, with variance 1/4 + 2/9 + 1/4, and has 2. */
  @Test
  void logRankByHand() {
    Sample sample = Invented.sample("t,d,g/1,1,a/2,1,b/3,1,a/4,1,b", "group g");
    LogRank logRank = LogRank.of(sample.spells(), sample.groups(), Invented.CONTEXT);
    assertEquals(4.0 / 3, logRank.expected(0), 1e-14);
    assertEquals(4.0 / 9 / (13.0 / 18), logRank.test().statistic(), 1e-14);
    assertEquals(1, logRank.test().degreesOfFreedom());
  }
}
