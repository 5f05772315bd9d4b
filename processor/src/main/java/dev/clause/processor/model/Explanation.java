package dev.clause.processor.model;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.types.Spellings;
import java.util.List;

/**
 * How to tell which part of a clause failed.
 *
 * @param text the clause on one line
 * @param ways for each of its rows, its tests in the order of trying
 */
public record Explanation(String text, List<List<Step>> ways) {
  /** What is said under the part that failed. */
  public enum Remark {
    /** The one value is what a pattern met. */
    FOUND,
    ABSENT,
    /** The values are those of a guard's names. */
    NAMES
  }

  /** A test, and the stretch of the text that it comes from. */
  public record Step(int from, int to, Formula test, Remark remark, List<NamedTerm> values) {}

  /** Whether its guard has this name for the head's parameter, or for a key of that. */
  public boolean names(Term argument, String name) {
    return ways.stream()
        .flatMap(List::stream)
        .flatMap(step -> step.values.stream())
        .anyMatch(
            each ->
                each.term().anyTerm(argument::equals)
                    && Spellings.of(each.name().replaceFirst("\\..*", "")).contains(name));
  }
}
