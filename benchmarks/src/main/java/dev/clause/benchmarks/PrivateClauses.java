package dev.clause.benchmarks;

import dev.clause.Clause;
import dev.clause.Head;

/**
 * Private clauses, which are called through method handles, against the same ones made
 * package-private.
 */
final class PrivateClauses {
  static final String NAME = "private clauses";

  private PrivateClauses() {}

  @Head
  static int hidden(int n) {
    return PrivateClausesDispatcher.hidden(n);
  }

  @Clause("n when n < 300")
  private static int low(int n) {
    return n + 1;
  }

  @Clause("n when n < 600")
  private static int middle(int n) {
    return n * 3;
  }

  @Clause("n")
  private static int high(int n) {
    return n >> 1;
  }

  static final class Open {
    private Open() {}

    @Head
    static int open(int n) {
      return PrivateClauses_OpenDispatcher.open(n);
    }

    @Clause("n when n < 300")
    static int low(int n) {
      return n + 1;
    }

    @Clause("n when n < 600")
    static int middle(int n) {
      return n * 3;
    }

    @Clause("n")
    static int high(int n) {
      return n >> 1;
    }
  }

  static Workload<Integer> workload() {
    return Workload.of(NAME, random -> random.nextInt(900), PrivateClauses::hidden, Open::open);
  }
}
