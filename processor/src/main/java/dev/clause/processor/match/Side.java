package dev.clause.processor.match;

import java.util.List;

/**
 * One side of a pattern's {@code or}, in one row.
 *
 * @param place tells it from other sides; the same side may be in several rows
 * @param matches when the patterns match up to the end of this side
 * @param rivals the same for the sides to its left, where those share its row
 */
public record Side(Place place, Formula matches, List<Formula> rivals) {
  /** Where a side is written. */
  public interface Place {}
}
