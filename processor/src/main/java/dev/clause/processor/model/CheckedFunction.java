package dev.clause.processor.model;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Notation;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Term;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.MemberInfo;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One function, lowered.
 *
 * @param site where a finding about the whole function goes
 * @param isBroken whether it has errors, so that only its signature is generated
 * @param invocations what each row does once it has matched
 * @param used the members that the dispatcher names for it
 */
public record CheckedFunction(
    Signature signature,
    Site site,
    boolean isTotal,
    boolean isBroken,
    List<Clause> clauses,
    List<Row> rows,
    List<Invocation> invocations,
    Set<MemberInfo> used,
    Notation writer) {

  /**
   * A clause, as messages and comments name it.
   *
   * @param text its pattern and guard, on one line
   * @param patterns when its patterns match, whatever its guard says
   */
  public record Clause(
      String method, String text, Site site, Span span, @Nullable Span guard, Formula patterns) {}

  /** A call of a clause's method. */
  public record Invocation(Callee callee, List<Term> arguments, Outcome outcome) {}

  /** How a clause's result becomes the function's. */
  public enum Outcome {
    RETURNED,
    WRAPPED_IN_OPTIONAL,
    TAIL
  }

  public CheckedFunction broken() {
    return new CheckedFunction(
        signature, site, isTotal, true, clauses, List.of(), List.of(), used, writer);
  }

  public CheckedFunction withSignature(Signature other) {
    return new CheckedFunction(
        other, site, isTotal, isBroken, clauses, rows, invocations, used, writer);
  }

  /** Whether it gives an empty {@code Optional} when no clause matches. */
  public boolean isPartial() {
    return invocations.stream().anyMatch(call -> call.outcome() == Outcome.WRAPPED_IN_OPTIONAL);
  }

  public boolean hasHead() {
    return clauses.stream().noneMatch(clause -> clause.site().equals(site));
  }
}
