package dev.clause.processor.analysis;

import dev.clause.processor.analysis.claims.Translator;
import dev.clause.processor.analysis.explain.GuardText;
import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Solver;
import dev.clause.processor.analysis.values.Host;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.analysis.values.SubjectTable;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Notation;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Side;
import dev.clause.processor.match.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The analysis of one function. See the package's documentation for how it works. */
public final class Analysis {
  /** The steps that one function may take; a step is about one look at one test. */
  public static final long STEPS = 30_000_000;

  /**
   * Some uncovered cases, as patterns.
   *
   * @param isComplete whether that is all of them
   * @param example integers that fall through, where a case has a guard
   */
  public record Missing(List<String> cases, boolean isComplete, @Nullable String example) {
    /** A message lists no more. */
    public static final int MAX_SHOWN = 5;

    public int others() {
      return Math.max(0, cases.size() - MAX_SHOWN);
    }
  }

  private final List<Formula> clauses;
  private final Host host;
  private final long steps;
  private boolean exhausted;

  /** Each question gets this many steps. */
  public Analysis(List<Formula> clauses, Host host, long steps) {
    this.clauses = clauses;
    this.host = host;
    this.steps = steps;
  }

  /** Whether some answer was cut short. What it does hold is still true. */
  public boolean ranOutOfBudget() {
    return exhausted;
  }

  /** The reasons for a clause call values by the names that it has for them. */
  public List<DeadClause> deadClauses(IntFunction<Map<Term, String>> names) {
    Budget budget = new Budget(steps);
    SubjectTable subjects = new SubjectTable(host);
    Translator translator = new Translator(subjects, clauses);
    List<Claim> claims = clauses.stream().map(translator::exact).toList();
    Covers covers =
        new Covers(claims, new Solver(new Domains(translator.finish(), budget), budget));
    List<DeadClause> dead = new ArrayList<>();
    try {
      for (int clause = 0; clause < claims.size(); clause++) {
        DeadClause found = covers.of(clause);
        if (found != null) {
          Map<Subject, String> named = new HashMap<>();
          names.apply(clause).forEach((term, name) -> named.putIfAbsent(subjects.find(term), name));
          dead.add(covers.explained(found, new GuardText(named::get)));
        }
      }
    } catch (Budget.Exhausted e) {
      exhausted = true;
    }
    return dead;
  }

  /** The sides of the rows' {@code or}s that can never be the one that matches. */
  public List<Side.Place> needlessSides(List<Row> rows) {
    try {
      return rows.stream().allMatch(row -> row.sides().isEmpty())
          ? List.of()
          : Sides.needless(rows, host, new Budget(steps));
    } catch (Budget.Exhausted tooHard) {
      return List.of();
    }
  }

  /** With {@code total} every gap counts; otherwise only gaps in closed choices. */
  public Missing missingCases(List<Term> arguments, boolean total, Notation notation) {
    if (clauses.stream().anyMatch(Formula::isTrue)) {
      return new Missing(List.of(), true, null);
    }
    Gaps gaps =
        new Gaps(clauses, arguments, total, new SubjectTable(host), notation, new Budget(steps));
    Missing missing = gaps.find();
    exhausted |= !missing.isComplete() && missing.others() == 0;
    return missing;
  }
}
