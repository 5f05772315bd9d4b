package dev.clause.processor.analysis;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Notation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The analysis of one function. See the package's documentation for how it works. */
public final class Analysis {
  /** The steps that one function may take; a step is about one look at one test. */
  public static final long STEPS = 30_000_000;

  private static final int MAX_MISSING = 5;
  private static final int MAX_GENERALISED = 64;

  /** Up to five uncovered cases as patterns, and whether there are others. */
  public record Missing(List<String> cases, boolean hasMore) {}

  private final List<Formula> clauses;
  private final Function<Kind, Type> builtins;
  private final long steps;
  private boolean exhausted;

  /** Each question gets this many steps. */
  public Analysis(List<Formula> clauses, Function<Kind, Type> builtins, long steps) {
    this.clauses = clauses;
    this.builtins = builtins;
    this.steps = steps;
  }

  /** Whether some answer was cut short. What it does hold is still true. */
  public boolean ranOutOfBudget() {
    return exhausted;
  }

  public List<DeadClause> deadClauses() {
    Budget budget = new Budget(steps);
    Translator translator = new Translator(new Subjects(builtins), clauses);
    List<Claim> claims = clauses.stream().map(translator::exact).toList();
    Covers covers =
        new Covers(claims, new Solver(new Domains(translator.finish(), budget), budget));
    List<DeadClause> dead = new ArrayList<>();
    try {
      for (int clause = 0; clause < claims.size(); clause++) {
        Optional.ofNullable(covers.of(clause)).ifPresent(dead::add);
      }
    } catch (Budget.Exhausted e) {
      exhausted = true;
    }
    return dead;
  }

  /** With {@code total} every gap counts; otherwise only gaps in closed choices. */
  public Missing missingCases(List<Term> arguments, boolean total, Notation notation) {
    if (clauses.stream().anyMatch(Formula::isTrue)) {
      return new Missing(List.of(), false);
    }
    Budget budget = new Budget(steps);
    Subjects subjects = new Subjects(builtins);
    Translator translator = new Translator(subjects, clauses);
    List<Claim> unmatched = new ArrayList<>();
    clauses.forEach(
        clause ->
            unmatched.add(
                (total ? translator.exact(clause) : translator.closedChoices(clause)).negated()));
    List<Subject> roots = arguments.stream().map(subjects::of).toList();
    translator.flagOpenLeaves();
    List<Variable> variables = translator.finish();
    Domains start = new Domains(variables, budget);
    List<Subject> all =
        variables.stream().filter(Subject.class::isInstance).map(Subject.class::cast).toList();
    List<String> cases = new ArrayList<>();
    try {
      for (Subject subject : all) {
        // A type without values, such as an empty enum, keeps its null: no domain may be empty.
        if (subject.size() > 1 && !subject.term.isNullWithoutFault()) {
          start.remove(subject, ((Claim.In) subject.isNull()).wanted());
        } else if (roots.contains(subject) && subject.term.mayBeNull()) {
          return new Missing(cases, false);
        }
      }
      Solver solver = new Solver(start, budget);
      List<Claim> claims = new ArrayList<>(unmatched);
      for (Domains found = solver.satisfy(claims); found != null; found = solver.satisfy(claims)) {
        if (cases.size() == MAX_MISSING) {
          return new Missing(cases, true);
        }
        Witness witness = new Witness(found, start, notation);
        generalise(found, start, all, unmatched, witness);
        cases.add(witness.write(roots, Orderings.in(found, translator.relations())));
        claims.add(witness.meaning().negated());
      }
    } catch (Budget.Exhausted e) {
      exhausted = true;
    }
    return new Missing(cases, false);
  }

  /** Forgets, from the innermost subject out, each choice that the gap does not depend on. */
  private static void generalise(
      Domains found,
      Domains start,
      List<Subject> subjects,
      List<Claim> unmatched,
      Witness witness) {
    int tries = 0;
    for (int i = subjects.size() - 1; i >= 0 && tries < MAX_GENERALISED; i--) {
      Subject subject = subjects.get(i);
      BitSet chosen = found.of(subject);
      if (!chosen.equals(start.of(subject)) && !witness.hasNarrowedParts(subject)) {
        tries++;
        found.set(subject, start.of(subject));
        if (!unmatched.stream().allMatch(claim -> found.verdict(claim) == Domains.Verdict.TRUE)) {
          found.set(subject, chosen);
        }
      }
    }
  }
}
