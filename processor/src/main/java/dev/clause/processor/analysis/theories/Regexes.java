package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.match.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Runs regular expressions on literals, within a budget. */
final class Regexes {
  /** A longer text could overflow the stack, which would make the answer depend on the machine. */
  private static final int MAX_LENGTH = 200;

  /** Counts the matcher's reads, since it may backtrack for years. */
  private record Metered(String text, Budget budget) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      budget.spend(1);
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private final Map<List<Object>, Optional<Boolean>> answers = new HashMap<>();

  /**
   * Empty beyond ASCII, where the JDK that runs the code may class a character otherwise than this
   * one.
   */
  Optional<Boolean> matches(Term.Match match, String literal, Budget budget) {
    if (literal.length() > MAX_LENGTH || !literal.chars().allMatch(unit -> unit < 0x80)) {
      return Optional.empty();
    }
    return answers.computeIfAbsent(
        List.of(match.regex(), match.flags(), literal),
        key ->
            budget.attempt(
                part ->
                    Optional.of(
                        Pattern.compile(match.regex(), match.flags())
                            .matcher(new Metered(literal, part))
                            .matches()),
                Optional.empty()));
  }
}
