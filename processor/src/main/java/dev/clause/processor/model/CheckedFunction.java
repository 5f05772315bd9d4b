package dev.clause.processor.model;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Notation;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Term;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.MemberInfo;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One function, lowered.
 *
 * @param subjectTexts the subjects as {@code match} lists them; none without that
 * @param site where a finding about the whole function goes
 * @param isBroken whether it has errors, so that only its signature is generated
 * @param answers what each row does once it has matched
 * @param used the members that the dispatcher names for it
 */
public record CheckedFunction(
    Signature signature,
    List<Term> subjects,
    List<String> subjectTexts,
    Site site,
    boolean hasHead,
    boolean isTotal,
    boolean isBroken,
    List<Clause> clauses,
    List<Row> rows,
    List<Answer> answers,
    Set<MemberInfo> used,
    Notation writer) {

  /**
   * A clause, as messages and comments name it.
   *
   * @param text its pattern and guard, on one line
   * @param patterns when its patterns match, whatever its guard says
   */
  public record Clause(
      String method,
      String text,
      Site site,
      Span span,
      @Nullable Span guard,
      Formula patterns,
      Map<String, Term> variables,
      List<FragileRead> fragileReads,
      Supplier<Explanation> explanation) {
    /** Whether it is on the head, so that its result stands in place of a method's name. */
    public boolean isResult() {
      return method.startsWith("->");
    }

    public boolean isOtherwise() {
      return span.source().member().equals("otherwise");
    }
  }

  /**
   * What a row does once it has matched. Without a value, it does nothing or gives an empty {@code
   * Optional}.
   *
   * @param inputs for a result, what it takes from the match; null for the call of a clause's
   *     method
   */
  public record Answer(@Nullable Term value, Outcome outcome, @Nullable List<NamedTerm> inputs) {
    public Answer(@Nullable Term value, Outcome outcome) {
      this(value, outcome, null);
    }

    /** The terms that it passes on. */
    public List<Term> reads() {
      return inputs != null
          ? inputs.stream().map(NamedTerm::term).toList()
          : Objects.requireNonNull(value).operands();
    }
  }

  /** How a clause's result becomes the function's. */
  public enum Outcome {
    RETURNED,
    WRAPPED_IN_OPTIONAL,
    TAIL,
    THROWN
  }

  public CheckedFunction broken() {
    return new CheckedFunction(
        signature,
        subjects,
        subjectTexts,
        site,
        hasHead,
        isTotal,
        true,
        clauses,
        List.of(),
        List.of(),
        used,
        writer);
  }

  public CheckedFunction withSignature(Signature other) {
    return new CheckedFunction(
        other,
        subjects,
        subjectTexts,
        site,
        hasHead,
        isTotal,
        isBroken,
        clauses,
        rows,
        answers,
        used,
        writer);
  }

  /** Whether it gives an empty {@code Optional} when no clause matches. */
  public boolean isPartial() {
    return answers.stream().anyMatch(call -> call.outcome() == Outcome.WRAPPED_IN_OPTIONAL);
  }
}
