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
import dev.clause.processor.analysis.solver.Overlaps;
import dev.clause.processor.analysis.solver.Solver;
import dev.clause.processor.analysis.theories.Arithmetic;
import dev.clause.processor.analysis.values.Relation;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.analysis.values.SubjectTable;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Notation;
import dev.clause.processor.match.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds arguments that no clause matches, a pattern at a time. */
final class Gaps {
  /** A witness, what it matches, and integers that it stands for. */
  private record Case(String pattern, Claim meaning, Supplier<@Nullable String> example) {}

  private static final int MAX_CASES = 105;
  private static final int MAX_GENERALISED = 64;

  private final List<Claim> unmatched = new ArrayList<>();
  private final List<Subject> roots;
  private final List<Subject> all;
  private final Map<Relation, Flag> relations;
  private final Domains start;
  private final Solver solver;
  private final Notation notation;
  private final Budget budget;
  private final List<Case> cases = new ArrayList<>();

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
    List<Case> kept = unswallowed();
    return new Analysis.Missing(
        kept.stream().map(Case::pattern).distinct().toList(),
        isComplete,
        kept.stream()
            .limit(Analysis.Missing.MAX_SHOWN)
            .map(each -> each.example.get())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null));
  }

  /** A case is found outside all earlier ones, but may be written so widely that it holds some. */
  private List<Case> unswallowed() {
    Overlaps overlaps = new Overlaps(cases.stream().map(Case::meaning).toList());
    List<Case> kept = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      int earlier = i;
      if (IntStream.range(i + 1, cases.size())
          .noneMatch(
              later ->
                  overlaps.mayMeet(earlier, later)
                      && areRefuted(
                          cases.get(earlier).meaning, cases.get(later).meaning.negated()))) {
        kept.add(cases.get(i));
      }
    }
    return kept;
  }

  private boolean areRefuted(Claim first, Claim second) {
    try {
      return solver.refute(List.of(first, second)) != null;
    } catch (Budget.Exhausted tooHard) {
      return false;
    }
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
      if (cases.size() == MAX_CASES) {
        return false;
      }
      WitnessDraft wording = new WitnessDraft(found, start, notation, null);
      generalise(wording);
      String written = Witness.write(wording, roots, all, Orderings.in(found, relations));
      // The pattern shows only the first run of a range, which its guards may leave no value in.
      Domains described = wording.hasGuards() ? solver.satisfy(List.of(wording.meaning())) : found;
      if (described != null
          && !(wording.hasGuards() && areRefuted(wording.meaning(), Claim.every(claims)))) {
        String only = wording.hasGuards() ? concrete(wording, described, true) : null;
        cases.add(
            new Case(
                only != null ? only : written,
                wording.meaning(),
                () ->
                    only == null && wording.hasGuards()
                        ? concrete(wording, described, false)
                        : null));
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

  /**
   * The case with integers in place of its ranges and guards. Null unless it says all that makes it
   * a gap, and its integers are free to choose; or, if {@code isOnly}, can have no other values.
   */
  private @Nullable String concrete(WitnessDraft wording, Domains described, boolean isOnly) {
    Arithmetic arithmetic = new Arithmetic(all, relations);
    Map<Subject, BigInteger> values =
        budget.attempt(part -> arithmetic.valuesIn(described, isOnly, part), Map.of());
    boolean arePlain =
        values.keySet().stream()
            .allMatch(subject -> subject.term.isInteger() && !Subject.isFunction(subject.term));
    if (values.isEmpty()
        || !arePlain
        || !areRefuted(wording.meaning(), Claim.every(unmatched).negated())) {
      return null;
    }
    WitnessDraft concrete = new WitnessDraft(wording.found, start, notation, values);
    String call = Witness.write(concrete, roots, all, Orderings.in(wording.found, relations));
    return concrete.hasGuards()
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
