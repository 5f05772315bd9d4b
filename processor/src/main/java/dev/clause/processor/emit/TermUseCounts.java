package dev.clause.processor.emit;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How often some code evaluates each term, which decides the terms that get a variable. */
final class TermUseCounts {
  private final Map<Term, Integer> counts = new HashMap<>();
  private final Map<List<Object>, Term> narrowings = new HashMap<>();

  int of(Term term) {
    return counts.getOrDefault(term, 0);
  }

  /** The term that is used for a value once it has passed a test for this class, if any is. */
  @Nullable Term narrowed(Term value, Type erased) {
    Term term = narrowings.get(List.of(value, erased));
    return term != null && of(term) > 0 ? term : null;
  }

  void add(TermUseCounts other, int times) {
    if (times > 0) {
      other.narrowings.forEach(narrowings::putIfAbsent);
    }
    for (Map.Entry<Term, Integer> count : other.counts.entrySet()) {
      counts.merge(count.getKey(), count.getValue() * times, Integer::sum);
    }
  }

  void add(Formula formula, int times) {
    formula.forEachTest(
        test -> {
          int reads =
              test instanceof Test.InRange range && range.values().bounds().size() > 1
                  ? Math.min(2, TestWriter.comparisonsFor(range))
                  : 1;
          for (Term operand : test.operands()) {
            add(operand, reads * times);
          }
        });
  }

  void add(Term term, int times) {
    counts.merge(term, times, Integer::sum);
    if (term instanceof Term.Narrowed narrowed) {
      narrowings.putIfAbsent(List.of(narrowed.owner(), narrowed.type().erased()), term);
    } else if (term instanceof Term.Truth truth) {
      add(truth.formula(), times);
    }
    boolean rereads = term instanceof Term.SharedMember || term instanceof Term.BitField;
    for (Term operand : term.operands()) {
      add(operand, rereads && Math.abs(times) == 1 ? 2 * times : times);
    }
  }
}
