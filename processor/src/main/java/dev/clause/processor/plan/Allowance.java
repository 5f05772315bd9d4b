package dev.clause.processor.plan;

import dev.clause.processor.match.Row;
import java.util.List;

/** Keeps a plan's size, and the time it takes to make, linear in the size of its rows. */
final class Allowance {
  private static final int LOOKS_PER_ROW = 64;
  private static final int SLACK = 128;

  private long copies;
  private long looks;

  Allowance(List<Row> rows) {
    copies = (long) SLACK + weightOf(rows);
    looks = (long) LOOKS_PER_ROW * (SLACK + rows.size());
  }

  static int weightOf(List<Row> rows) {
    int[] weight = {2 * rows.size()};
    rows.forEach(row -> row.condition().forEachTest(test -> weight[0]++));
    return weight[0];
  }

  boolean canCopy(int weight) {
    return weight <= copies;
  }

  void copy(int weight) {
    copies -= Math.max(0, weight);
  }

  boolean mayLook() {
    return looks-- > 0;
  }
}
