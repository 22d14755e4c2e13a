package org.graunt.model.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a formula by recursive descent. Each rule returns the index of its step.
 *
 * <pre>
 * sum     = product (("+" | "-") product)*
 * product = signed (("*" | "/") signed)*
 * signed  = ("+" | "-") signed | atom (("^" | "**") signed)?
 * atom    = number | name | function "(" sum ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
  static final int LONGEST = 1000;
  static final int DEEPEST = 40;
  static final int MOST_PARAMETERS = 20;

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final Set<String> KEY_COLUMNS = Set.of("population", "sex", "year", "cohort");

  private final String text;
  private final List<String> names = new ArrayList<>();
  private final List<Expression.Step> steps = new ArrayList<>();
  private int position;
  private int depth;

  private Parser(String text) {
    this.text = text;
  }

  /** Throws IllegalArgumentException with a clause that gives the column of the fault. */
  static Expression parse(String text) {
    Parser parser = new Parser(text);
    if (text.length() > LONGEST) {
      throw fault(LONGEST, "it grows longer than the " + LONGEST + " characters allowed");
    }
    parser.sum();
    if (parser.skipSpaces() < text.length()) {
      throw parser.unexpected();
    }
    if (parser.names.isEmpty()) {
      throw new IllegalArgumentException(
          "it has no parameter; name one, as a and b are in a*exp(b*x)");
    }
    if (parser.names.size() > 1 && !parser.steps.contains(new Expression.Age())) {
      throw new IllegalArgumentException("it never uses x, the age; write a*exp(b*x), for example");
    }
    return new Expression(text, parser.names, parser.steps);
  }

  private int sum() {
    int left = product();
    while (true) {
      if (take("+")) {
        left = apply(Operation.ADD, left, product());
      } else if (take("-")) {
        left = apply(Operation.SUBTRACT, left, product());
      } else {
        return left;
      }
    }
  }

  private int product() {
    int left = signed();
    while (true) {
      if (take("*")) {
        left = apply(Operation.MULTIPLY, left, signed());
      } else if (take("/")) {
        left = apply(Operation.DIVIDE, left, signed());
      } else {
        return left;
      }
    }
  }

  private int signed() {
    depth++;
    if (depth > DEEPEST) {
      throw fault(skipSpaces(), "it is nested more than " + DEEPEST + " deep");
    }
    int step;
    if (take("-")) {
      step = apply(Operation.NEGATE, signed());
    } else if (take("+")) {
      step = signed();
    } else {
      int base = atom();
      step = take("^") || take("**") ? apply(Operation.POWER, base, signed()) : base;
    }
    depth--;
    return step;
  }

  private int atom() {
    int start = skipSpaces();
    if (take("(")) {
      return bracketed();
    }
    Optional<Double> number = take(NUMBER).map(Double::valueOf);
    if (number.isPresent()) {
      if (number.get().isInfinite()) {
        throw fault(start, "the number is too large");
      }
      return add(new Expression.Constant(number.get()));
    }
    String name =
        take(NAME)
            .orElseThrow(
                () ->
                    fault(
                        start,
                        "a number, a name or ( is expected, but "
                            + (start == text.length()
                                ? "the formula ends"
                                : "there is " + quoted(start))));
    Optional<Operation> function = Optional.ofNullable(Operation.FUNCTIONS.get(name));
    boolean called = take("(");
    if (called != function.isPresent()) {
      throw fault(
          start,
          called
              ? name
                  + " is not one of the functions exp, log, ln and sqrt; to multiply, write "
                  + name
                  + "*("
              : name + " is a function, and needs brackets as in " + name + "(x)");
    }
    return called ? apply(function.get(), bracketed()) : named(name, start);
  }

  /** The opening bracket has just been read. */
  private int bracketed() {
    int opening = position - 1;
    int inner = sum();
    if (take(")")) {
      return inner;
    }
    throw position == text.length() ? fault(opening, "the ( is never closed") : unexpected();
  }

  private int named(String name, int start) {
    if (name.equals("x")) {
      return add(new Expression.Age());
    }
    if (name.equals("pi")) {
      return add(new Expression.Constant(Math.PI));
    }
    if (name.equals("e") && (take("^") || take("**"))) {
      throw fault(start, "e would be a parameter; write exp(...) for a power of Euler's number");
    }
    if (name.equals("age") || name.equals("X")) {
      throw fault(start, "the age is written x");
    }
    if (!names.contains(name)) {
      if (KEY_COLUMNS.contains(name)
          || name.endsWith("_se")
          || FormulaLaw.STATISTICS.contains(name)) {
        throw fault(
            start,
            name
                + " cannot be a parameter, since the table of results keeps that name for a column"
                + " of its own; choose another");
      }
      if (names.size() == MOST_PARAMETERS) {
        throw fault(
            start, name + " is one more than the " + MOST_PARAMETERS + " parameters allowed");
      }
      names.add(name);
    }
    return add(new Expression.Unknown(names.indexOf(name)));
  }

  /** What stands where an operator should. */
  private IllegalArgumentException unexpected() {
    char found = text.charAt(position);
    if (found == ')') {
      return fault(position, "the ) closes nothing");
    }
    if (found == '=') {
      return fault(position, "there is '='; write only the right-hand side");
    }
    if (found == ',') {
      return fault(
          position, "there is a comma; numbers have a decimal point, and functions take one value");
    }
    return fault(position, "one of + - * / ^ is expected, but there is " + quoted(position));
  }

  private String quoted(int index) {
    return "'" + Character.toString(text.codePointAt(index)) + "'";
  }

  private int apply(Operation operation, int only) {
    return apply(operation, only, only);
  }

  private int apply(Operation operation, int first, int second) {
    return add(new Expression.Applied(operation, first, second));
  }

  private int add(Expression.Step step) {
    steps.add(step);
    return steps.size() - 1;
  }

  private boolean take(String symbol) {
    boolean found = text.startsWith(symbol, skipSpaces());
    position += found ? symbol.length() : 0;
    return found;
  }

  private Optional<String> take(Pattern pattern) {
    Matcher match = pattern.matcher(text).region(skipSpaces(), text.length());
    if (!match.lookingAt()) {
      return Optional.empty();
    }
    position = match.end();
    return Optional.of(match.group());
  }

  private int skipSpaces() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  private static IllegalArgumentException fault(int index, String clause) {
    return new IllegalArgumentException("at column " + (index + 1) + ", " + clause);
  }
}
