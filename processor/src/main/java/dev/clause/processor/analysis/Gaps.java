package dev.clause.processor.analysis;

import dev.clause.processor.analysis.claims.Translator;
import dev.clause.processor.analysis.explain.GuardText;
import dev.clause.processor.analysis.explain.Orderings;
import dev.clause.processor.analysis.explain.Witness;
import dev.clause.processor.analysis.explain.WitnessDraft;
import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.solver.Solver;
import dev.clause.processor.analysis.theories.Arithmetic;
import dev.clause.processor.analysis.theories.Quantity;
import dev.clause.processor.analysis.values.Relation;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.analysis.values.SubjectTable;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Notation;
import dev.clause.processor.match.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds arguments that no clause matches, a pattern at a time. */
final class Gaps {
  private static final int MAX_SHOWN = 5;
  private static final int MAX_COUNTED = 100;
  private static final int MAX_GENERALISED = 64;

  private final List<Claim> unmatched = new ArrayList<>();
  private final List<Subject> roots;
  private final List<Subject> all;
  private final Map<Relation, Flag> relations;
  private final Domains start;
  private final Solver solver;
  private final Notation notation;
  private final Budget budget;
  private final Set<String> cases = new LinkedHashSet<>();
  private @Nullable String example;

  Gaps(
      List<Formula> clauses,
      List<Term> arguments,
      boolean total,
      SubjectTable subjects,
      Notation notation,
      Budget budget) {
    Translator translator = new Translator(subjects, clauses);
    clauses.forEach(
        clause ->
            unmatched.add(
                (total ? translator.exact(clause) : translator.closedChoices(clause)).negated()));
    this.roots = arguments.stream().map(subjects::of).toList();
    translator.flagOpenLeaves();
    this.start = new Domains(translator.finish(), budget);
    this.all = subjects.all();
    this.relations = translator.relations();
    this.solver = new Solver(start, budget);
    this.notation = notation;
    this.budget = budget;
  }

  Analysis.Missing find() {
    boolean isComplete;
    try {
      isComplete = !excludeNulls() || search();
    } catch (Budget.Exhausted tooHard) {
      isComplete = false;
    }
    return new Analysis.Missing(
        cases.stream().limit(MAX_SHOWN).toList(),
        Math.max(0, cases.size() - MAX_SHOWN),
        isComplete,
        example);
  }

  /** False if an argument can be nothing else. */
  private boolean excludeNulls() {
    for (Subject subject : all) {
      // A type without values, such as an empty enum, keeps its null: no domain may be empty.
      if (subject.size() > 1 && !subject.term.isNullWithoutFault()) {
        start.remove(subject, ((Claim.In) subject.isNull()).wanted());
      } else if (roots.contains(subject) && subject.term.mayBeNull()) {
        return false;
      }
    }
    return true;
  }

  private boolean search() {
    List<Claim> claims = new ArrayList<>(unmatched);
    for (Domains found = solver.satisfy(claims); found != null; found = solver.satisfy(claims)) {
      if (cases.size() == MAX_SHOWN + MAX_COUNTED) {
        return false;
      }
      WitnessDraft wording = new WitnessDraft(found, start, notation, null);
      generalise(wording);
      List<Orderings.Ordering> orderings = Orderings.in(found, relations);
      String written = Witness.write(wording, roots, all, orderings);
      cases.add(written);
      if (example == null && cases.size() <= MAX_SHOWN && wording.hasGuards()) {
        example = exampleOf(wording, written);
      }
      claims.add(wording.meaning().negated());
    }
    return true;
  }

  /** Forgets, from the innermost subject out, each choice that the gap does not depend on. */
  private void generalise(WitnessDraft wording) {
    Domains found = wording.found;
    int tries = 0;
    for (int i = all.size() - 1; i >= 0 && tries < MAX_GENERALISED; i--) {
      Subject subject = all.get(i);
      BitSet chosen = found.of(subject);
      if (wording.isNarrowed(subject)
          && !wording.hasNarrowedParts(subject)
          && !wording.makesRoomForParts(subject)) {
        tries++;
        found.set(subject, start.of(subject));
        if (!unmatched.stream().allMatch(claim -> found.verdict(claim) == Domains.Verdict.TRUE)) {
          found.set(subject, chosen);
        }
      }
    }
  }

  /** Null unless the case says all that makes it a gap, and its integers are free to choose. */
  private @Nullable String exampleOf(WitnessDraft wording, String written) {
    Arithmetic arithmetic = new Arithmetic(all, relations);
    Map<Subject, BigInteger> values =
        budget.attempt(
            part -> {
              List<Arithmetic.Fact> facts = arithmetic.facts(wording.found, part);
              Map<Subject, BigInteger> solution = arithmetic.solve(facts, part);
              Map<Subject, BigInteger> chosen = new LinkedHashMap<>();
              for (Arithmetic.Fact fact : solution == null ? List.<Arithmetic.Fact>of() : facts) {
                fact.wanted()
                    .quantity()
                    .unknowns()
                    .forEach(
                        unknown ->
                            chosen.put(
                                unknown,
                                new Quantity.Unknown(unknown)
                                    .at(Objects.requireNonNull(solution))));
              }
              return chosen;
            },
            Map.of());
    boolean arePlain =
        values.keySet().stream()
            .allMatch(subject -> subject.term.isInteger() && !Subject.isFunction(subject.term));
    if (values.isEmpty()
        || !arePlain
        || solver.refute(List.of(wording.meaning(), Claim.every(unmatched).negated())) == null) {
      return null;
    }
    WitnessDraft concrete = new WitnessDraft(wording.found, start, notation, values);
    String call = Witness.write(concrete, roots, all, Orderings.in(wording.found, relations));
    return concrete.hasGuards() || call.equals(written)
        ? null
        : call
            + values.entrySet().stream()
                .filter(each -> each.getKey().term instanceof Term.Pinned)
                .map(
                    each ->
                        new GuardText(subject -> null).of(each.getKey()) + " == " + each.getValue())
                .reduce((a, b) -> a + " and " + b)
                .map(pins -> " when " + pins)
                .orElse("");
  }
}
