package dev.clause.processor.report;

/** Abandons the part of a clause that has a {@link Problem}. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  Mistake(Problem problem) {
    super(problem.text(), null, false, false);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }
}
