package dev.clause.processor.analysis;

import dev.clause.processor.analysis.claims.Translator;
import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Solver;
import dev.clause.processor.analysis.values.Host;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.analysis.values.SubjectTable;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Asks what becomes of a null. Where the steps run out, nothing is found. */
public final class NullQuestions {
  private NullQuestions() {}

  /** Whether the value can be null where the formula holds and the earlier ones do not. */
  public static boolean reaches(Term value, Formula reached, List<Formula> earlier, Host host) {
    List<Formula> all = new ArrayList<>(earlier);
    all.add(Formula.all(reached, new Test.IsNull(value)));
    return ask(
        all,
        host,
        (translator, subjects) -> {
          List<Claim> claims = new ArrayList<>(List.of(translator.exact(all.get(earlier.size()))));
          earlier.forEach(formula -> claims.add(translator.exact(formula).negated()));
          return claims;
        },
        value);
  }

  /** Whether the value's null, and nothing else, opens a gap in the clauses' closed choices. */
  public static boolean opensGap(Term value, List<Formula> clauses, Host host) {
    return ask(
            clauses,
            host,
            (translator, subjects) -> {
              List<Claim> claims = new ArrayList<>(List.of(subjects.of(value).isNull()));
              clauses.forEach(
                  clause -> claims.add(translator.closedChoicesWithNull(clause, value).negated()));
              return claims;
            },
            value)
        && !ask(
            clauses,
            host,
            (translator, subjects) ->
                clauses.stream().map(clause -> translator.closedChoices(clause).negated()).toList(),
            null);
  }

  /** Whether the claims can hold while no value is null but this one. */
  private static boolean ask(
      List<Formula> formulas,
      Host host,
      BiFunction<Translator, SubjectTable, List<Claim>> question,
      @Nullable Term value) {
    SubjectTable subjects = new SubjectTable(host);
    Translator translator = new Translator(subjects, formulas);
    List<Claim> claims = new ArrayList<>(question.apply(translator, subjects));
    Subject own = value == null ? null : subjects.of(value);
    for (Subject other : subjects.all()) {
      if (!other.equals(own) && !other.term.isNullWithoutFault()) {
        claims.add(0, other.isNull().negated());
      }
    }
    Budget budget = new Budget(Analysis.STEPS / 10);
    try {
      return new Solver(new Domains(translator.finish(), budget), budget).refute(claims) == null;
    } catch (Budget.Exhausted tooHard) {
      return false;
    }
  }
}
