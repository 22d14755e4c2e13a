package org.graunt.model.gamma;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.data.Dataset;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.GompertzTerms;
import org.graunt.core.option.Options;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;
import org.graunt.fitting.LawModel;

/** A law whose first three parameters are those of a {@link GammaHazard}. */
abstract class GammaLaw extends LawModel implements GompertzTerms {
  static final String CONVENTIONS =
      "The frailty z has a mean of 1 at age 0, whichever ages are fitted. Horiuchi and Wilmoth's B,"
          + " theta and alpha are m0, beta and 1 / variance. Where the data shows no deceleration,"
          + " the variance is 0 and the status is boundary.";
  static final String BEARD =
      "Beard, R. E. (1959). Note on some mathematical mortality models. In The Life Span of"
          + " Animals, CIBA Foundation Colloquia on Ageing 5, 302-311.";

  @Override
  public List<TableLayout> tables() {
    return Stream.concat(super.tables().stream(), Stream.of(FrailtyByAge.LAYOUT)).toList();
  }

  @Override
  public List<Term> gompertzTerms() {
    return List.of(new Term("senescent", 0, 1));
  }

  @Override
  protected Result extendResult(
      Result result, List<FittedLaw> laws, Dataset data, Options options) {
    return result
        .withTables(List.of(FrailtyByAge.table(laws)))
        .withCharts(FrailtyByAge.charts(laws));
  }
}
