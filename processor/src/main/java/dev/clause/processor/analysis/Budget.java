package dev.clause.processor.analysis;

/** Counts the steps of one function's analysis. */
final class Budget {
  /** Ends the analysis. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private long remaining;

  Budget(long steps) {
    remaining = steps;
  }

  void spend(int steps) {
    remaining -= steps;
    if (remaining < 0) {
      throw new Exhausted();
    }
  }
}
