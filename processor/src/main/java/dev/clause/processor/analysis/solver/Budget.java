package dev.clause.processor.analysis.solver;

import java.util.function.Function;

/** Counts the steps of one function's analysis. */
public final class Budget {
  /** Ends the analysis. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  /** No single question that a theory may leave open takes more. */
  private static final long MAX_ATTEMPT = 400_000;

  private final long reserve;
  private long remaining;

  public Budget(long steps) {
    remaining = steps;
    reserve = steps / 2;
  }

  /**
   * Work that may be left undone. It has only the first half of the steps, and gives the fallback
   * when it is cut short.
   */
  public <T> T attempt(Function<Budget, T> work, T fallback) {
    long allowed = Math.min(MAX_ATTEMPT, remaining - reserve);
    if (allowed <= 0) {
      return fallback;
    }
    Budget part = new Budget(allowed);
    try {
      return work.apply(part);
    } catch (Exhausted tooHard) {
      return fallback;
    } finally {
      remaining -= allowed - Math.max(0, part.remaining);
    }
  }

  public void spend(int steps) {
    remaining -= steps;
    if (remaining < 0) {
      throw new Exhausted();
    }
  }
}
