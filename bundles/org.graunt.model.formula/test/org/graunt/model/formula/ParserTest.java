package org.graunt.model.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource({
    "a+x*4, 14",
    "(a+x)*4, 20",
    "-a^2, -4",
    "a^x^2, 512",
    "a**-1*x, 1.5",
    "x-a-1, 0",
    "12/a/x, 2",
    "a*1e-1+.5, 0.7",
    "sqrt(a*8)+ln(exp(x)), 7",
    "a - -x, 5"
  })
  void followsTheRulesOfArithmetic(String text, double expected) {
    assertEquals(expected, Parser.parse(text).value(3, new double[] {2}), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a*exp(b*x | column 6, the ( is never closed",
        "a*x) | column 4, the ) closes nothing",
        "a*x+ | column 5, a number",
        "a x | column 3, one of",
        "2x | column 2, one of",
        "a*sin(x) | column 3, sin is not",
        "a*exp | column 3, exp is a function",
        "a*e^(b*x) | column 3, e would be",
        "a*x^n | column 5, n cannot",
        "a*x+a_se | column 5, a_se cannot",
        "year*x | column 1, year cannot",
        "a*0,5 | column 4, there is a comma",
        "mu=a*x | column 3",
        "a*age | column 3, the age is written x",
        "a*1e999 | column 3",
        "a*exp(bx) | never uses x",
        "2*x | no parameter",
        "a;x | column 2"
      })
  void anErrorPointsToItsColumn(String text, String part) {
    String message = refusal(text);
    assertTrue(message.contains(part), message);
  }

  @Test
  void sizeAndDepthAreBounded() {
    assertTrue(
        refusal("(".repeat(400) + "a" + ")".repeat(400)).contains("column 41, it is nested"));
    assertTrue(refusal("-".repeat(900) + "a").contains("nested"));
    assertTrue(refusal("a+".repeat(500) + "x").contains("longer than"));
    assertTrue(
        refusal(
                IntStream.rangeClosed(1, 21)
                    .mapToObj(j -> "p" + j)
                    .collect(Collectors.joining("+")))
            .contains("p21 is one more"));
  }

  @Test
  void derivativesAtAgeZeroAreFinite() {
    double[] gradient = new double[3];
    Parser.parse("(x/a)^b + exp(-c*log(x)^2)")
        .valueAndGradient(0, new double[] {80, 0.5, 2}, gradient);
    assertArrayEquals(new double[3], gradient);
  }

  /** Against the automatic differentiation of Commons Math, with every operation. */
  @Property(seed = "1", tries = 200)
  void derivativesAreExact(
      @ForAll @DoubleRange(min = 0.1, max = 3) double first,
      @ForAll @DoubleRange(min = 0.1, max = 3) double second,
      @ForAll @DoubleRange(min = 0.1, max = 5) double x) {
    DerivativeStructure a = new DerivativeStructure(2, 1, 0, first);
    DerivativeStructure b = new DerivativeStructure(2, 1, 1, second);
    DerivativeStructure expected =
        a.add(x)
            .pow(b)
            .divide(a.multiply(b).sqrt())
            .subtract(b.multiply(x).log().multiply(a.negate().exp()));
    double[] gradient = new double[2];
    double value =
        Parser.parse("(a+x)^b/sqrt(a*b) - log(b*x)*exp(-a)")
            .valueAndGradient(x, new double[] {first, second}, gradient);
    assertArrayEquals(
        expected.getAllDerivatives(), new double[] {value, gradient[0], gradient[1]}, 1e-10);
  }

  @Property(seed = "1", tries = 2000)
  void anyTextIsReadOrRefused(
      @ForAll
          @CharRange(from = '(', to = '/')
          @Chars({'a', 'x', 'e', '1', '^', ' '})
          @StringLength(max = 8)
          String text) {
    try {
      assertFalse(Parser.parse(text).names().isEmpty());
    } catch (IllegalArgumentException e) {
      assertTrue(
          e.getMessage().matches("at column \\d+, .*|it has no .*|it never .*"), e.getMessage());
    }
  }

  private static String refusal(String text) {
    return assertThrows(IllegalArgumentException.class, () -> Parser.parse(text)).getMessage();
  }
}
