package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Set;

/** Holds verdicts to an oracle: never a false one, and at least 95% of the true ones. */
final class Tally {
  private int dead;
  private int found;

  /** A function that has forms which the analysis does not claim to understand is not counted. */
  void check(
      Verdicts verdicts, int clauses, Set<Integer> reached, boolean fallsThrough, boolean counts) {
    assertWithMessage(verdicts.source()).that(verdicts.dead()).containsNoneIn(reached);
    assertWithMessage("%s\nhas a gap", verdicts.source())
        .that(verdicts.hasGap() || !fallsThrough)
        .isTrue();
    if (counts) {
      dead += clauses - reached.size();
      found += verdicts.dead().size();
      if (Boolean.getBoolean("showMissed") && verdicts.dead().size() + reached.size() < clauses) {
        System.out.println(
            verdicts.source() + "\nreached " + reached + ", found " + verdicts.dead());
      }
    }
  }

  void requireMost(String name) {
    System.out.println(name + ": found " + found + " of " + dead + " dead clauses");
    assertThat(found * 100).isAtLeast(dead * 95);
  }
}
