package dev.clause.processor.analysis;

import java.util.List;

/**
 * A clause that can never run.
 *
 * @param cover earlier clauses that together match all it does, none of them needless; empty if it
 *     matches nothing at all
 * @param blocker the last clause that it must come before in order to run
 * @param isDuplicate whether its one covering clause matches no more than it does
 * @param reasons the facts of arithmetic that the proof rests on
 */
public record DeadClause(
    int clause, List<Integer> cover, int blocker, boolean isDuplicate, List<String> reasons) {
  DeadClause(int clause, List<Integer> cover, int blocker, boolean isDuplicate) {
    this(clause, cover, blocker, isDuplicate, List.of());
  }
}
