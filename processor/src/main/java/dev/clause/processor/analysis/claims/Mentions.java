package dev.clause.processor.analysis.claims;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a function's clauses ask about a value anywhere, which tells how closely to model it. */
final class Mentions {
  private final Map<Term, Map<Integer, Term>> elements = new HashMap<>();
  private final Map<Term, Set<Type>> records = new HashMap<>();

  private final Set<Term> measured = new HashSet<>();

  Mentions(List<Formula> formulas) {
    formulas.forEach(formula -> formula.forEachTest(this::note));
  }

  private void note(Test test) {
    if (test instanceof Test.IsInstance instance && instance.type().kind() == Kind.RECORD) {
      records
          .computeIfAbsent(instance.subject().unnarrowed(), unused -> new LinkedHashSet<>())
          .add(instance.type());
    }
    test.operands().forEach(this::note);
  }

  private void note(Term term) {
    if (term instanceof Term.Element element) {
      elements
          .computeIfAbsent(element.owner().unnarrowed(), unused -> new HashMap<>())
          .putIfAbsent(element.index(), element);
    }
    if (term instanceof Term.Length
        || (term instanceof Term.Member member && member.owner().type().isCollection())) {
      measured.add(((Term.Step) term).owner().unnarrowed());
    }
    term.operands().forEach(this::note);
  }

  boolean asksSizeOf(Term collection) {
    return measured.contains(collection.unnarrowed());
  }

  /** A list's element, if some test reads it. */
  @Nullable Term element(Term list, int index) {
    return elements.getOrDefault(list.unnarrowed(), Map.of()).get(index);
  }

  /** The record classes that the value is tested for. */
  Set<Type> recordsOf(Term value) {
    return records.getOrDefault(value.unnarrowed(), Set.of());
  }
}
