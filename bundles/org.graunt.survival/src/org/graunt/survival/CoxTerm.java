package org.graunt.survival;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.graunt.core.UsageException;

/**
 * One coefficient's part of the linear predictor: a column of the design times a function of time.
 *
 * @param shape that function at each time of death, shared between terms
 * @param varies whether the column's effect varies with time, in this term or another
 */
record CoxTerm(
    String name, int column, DoubleUnaryOperator function, double[] shape, boolean varies) {

  /** Column by column, each with its shapes. */
  static List<CoxTerm> of(Design design, Variation variation, RiskSets sets) {
    Map<Variation.Shape, double[]> shapes = new HashMap<>();
    List<CoxTerm> terms = new ArrayList<>();
    for (int column = 0; column < design.width(); column++) {
      boolean varies = variation.covers(design, column);
      for (Variation.Shape shape :
          varies ? variation.shapes() : List.of(Variation.Shape.CONSTANT)) {
        String name = design.name(column) + shape.suffix();
        terms.add(
            new CoxTerm(
                name,
                column,
                shape.function(),
                shapes.computeIfAbsent(shape, key -> atDeaths(name, key.function(), sets)),
                varies));
      }
    }
    return terms;
  }

  private static double[] atDeaths(String name, DoubleUnaryOperator function, RiskSets sets) {
    double[] values = new double[sets.size()];
    boolean finite = true;
    boolean zero = true;
    for (int k = 0; k < values.length; k++) {
      values[k] = function.applyAsDouble(sets.time(k));
      finite &= Double.isFinite(values[k]);
      zero &= values[k] == 0;
    }
    if (!finite) {
      throw new UsageException(
          "The term '"
              + name
              + "' has no value at a death at or before time 0; let the effect vary in another"
              + " form.");
    }
    if (zero) {
      throw new UsageException(
          "No death falls in the time that the term '" + name + "' covers; choose other breaks.");
    }
    return values;
  }
}
