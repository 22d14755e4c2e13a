package org.graunt.core;

import java.util.List;
import java.util.stream.Collectors;

/** The data cannot be read or used. It carries every problem found, not only the first. */
public final class DataException extends GrauntException {
  private static final long serialVersionUID = 1L;
  private static final int PROBLEMS_IN_MESSAGE = 20;

  private final List<Problem> problems;

  /** A fault of the data as a whole, which no one file has. */
  public DataException(String message) {
    super(message);
    problems = List.of();
  }

  public DataException(Problem problem) {
    this(List.of(problem));
  }

  public DataException(Problem problem, Throwable cause) {
    super(problem.toString(), cause);
    problems = List.of(problem);
  }

  public DataException(List<Problem> problems) {
    super(describe(problems));
    this.problems = List.copyOf(problems);
  }

  /** Each with its file and line; none for a fault of the data as a whole. */
  public List<Problem> problems() {
    return problems;
  }

  private static String describe(List<Problem> problems) {
    String first =
        problems.stream()
            .limit(PROBLEMS_IN_MESSAGE)
            .map(Problem::toString)
            .collect(Collectors.joining("\n"));
    int others = problems.size() - PROBLEMS_IN_MESSAGE;
    return others > 0 ? first + "\n" + others + " more problems are not listed." : first;
  }
}
