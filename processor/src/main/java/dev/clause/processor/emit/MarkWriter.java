package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Explanation;
import dev.clause.processor.model.Explanation.Step;
import dev.clause.processor.model.NamedTerm;
import dev.clause.processor.plan.Sizes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Writes the code that finds which part of a clause failed: its tests again, in the order of
 * trying. The last needs no test, and none may run a call or a view.
 */
final class MarkWriter {
  /** Beyond this size, the rest of a clause is marked as a whole. */
  private static final int MAX_SIZE = 1_500;

  private static final int SIZE_OF_MARK = 25;

  private final Frame frame;
  private final Scope scope;
  private final String why;

  /** The subjects that the dispatch may not have needed, as they were passed. */
  private final Map<Term, Code> perhapsUnread;

  private int number;
  private int size;

  MarkWriter(Frame frame, Scope scope, String why, Map<Term, Code> perhapsUnread) {
    this.frame = frame;
    this.scope = scope;
    this.why = why;
    this.perhapsUnread = perhapsUnread;
  }

  static Code unread(TypeNames types) {
    return Code.primary("$T.UNREAD", types.api("FailedCall"));
  }

  /** Gives the size of what it wrote. */
  int write(int clause, Explanation explanation, CodeBlock.Builder out) {
    number = clause;
    size = 0;
    if (explanation.ways().stream().noneMatch(List::isEmpty)) {
      explain(explanation.ways(), Set.of(), out, false);
    }
    return size;
  }

  /**
   * The ways have passed the same tests so far. With {@code isOpen}, this ends an if that is being
   * written.
   */
  private void explain(
      List<List<Step>> ways, Set<Term> read, CodeBlock.Builder out, boolean isOpen) {
    Map<Formula, List<List<Step>>> byTest = new LinkedHashMap<>();
    ways.forEach(
        way ->
            byTest
                .computeIfAbsent(way.get(0).test(), test -> new ArrayList<>())
                .add(way.subList(1, way.size())));
    // A way whose last test this is has failed it.
    byTest.values().removeIf(rests -> rests.stream().anyMatch(List::isEmpty));
    Step step = ways.get(0).get(0);
    Set<Term> needed = new LinkedHashSet<>(perhapsUnread.keySet());
    needed.removeIf(
        subject ->
            read.contains(subject)
                || byTest.keySet().stream()
                    .noneMatch(test -> test.anyTest(each -> each.anyTerm(subject::equals))));
    size += SIZE_OF_MARK + byTest.keySet().stream().mapToInt(Sizes::of).sum();
    if (byTest.isEmpty()
        || size > MAX_SIZE
        || byTest.keySet().stream().anyMatch(this::runsSomething)) {
      size -= byTest.keySet().stream().mapToInt(Sizes::of).sum();
      last(byTest.isEmpty() ? mark(step, read) : undecided(ways), out, isOpen);
      return;
    }
    boolean afterElse = isOpen;
    for (Term subject : needed) {
      arm(
          Code.compare(
              Objects.requireNonNull(perhapsUnread.get(subject)), "==", unread(frame.types)),
          out,
          afterElse);
      out.addStatement("$L", undecided(ways).block());
      afterElse = true;
    }
    Set<Term> nowRead = new HashSet<>(read);
    nowRead.addAll(needed);
    if (byTest.size() == 1) {
      Map.Entry<Formula, List<List<Step>>> only = byTest.entrySet().iterator().next();
      arm(frame.tests.of(Formula.not(only.getKey()), scope), out, afterElse);
      out.addStatement("$L", mark(step, nowRead).block());
      explain(only.getValue(), nowRead, out, true);
      return;
    }
    for (Map.Entry<Formula, List<List<Step>>> side : byTest.entrySet()) {
      arm(frame.tests.of(side.getKey(), scope), out, afterElse);
      explain(side.getValue(), nowRead, out, false);
      afterElse = true;
    }
    last(mark(step, nowRead), out, true);
  }

  private static void arm(Code condition, CodeBlock.Builder out, boolean afterElse) {
    if (afterElse) {
      out.nextControlFlow("else if ($L)", condition.block());
    } else {
      out.beginControlFlow("if ($L)", condition.block());
    }
  }

  private static void last(Code statement, CodeBlock.Builder out, boolean isOpen) {
    if (isOpen) {
      out.nextControlFlow("else").addStatement("$L", statement.block()).endControlFlow();
    } else {
      out.addStatement("$L", statement.block());
    }
  }

  private Code carets(int from, int to) {
    return Code.primary("$L.clause($L).mark($L, $L)", why, number, from, to);
  }

  private Code undecided(List<List<Step>> ways) {
    List<Step> rest = ways.stream().flatMap(List::stream).toList();
    return carets(
            rest.stream().mapToInt(Step::from).min().orElseThrow(),
            rest.stream().mapToInt(Step::to).max().orElseThrow())
        .call("undecided");
  }

  private Code mark(Step step, Set<Term> read) {
    Code code = carets(step.from(), step.to());
    for (NamedTerm value : step.values()) {
      Term term = value.term();
      boolean mayBeUnread =
          !perhapsUnread.containsKey(term)
              && term.anyTerm(part -> perhapsUnread.containsKey(part) && !read.contains(part));
      if (!runsSomething(term) && !mayBeUnread && size <= MAX_SIZE) {
        size += SIZE_OF_MARK + Sizes.of(term) * (step.remark() == Explanation.Remark.NAMES ? 3 : 1);
        code =
            step.remark() == Explanation.Remark.FOUND
                ? code.call(
                    "found",
                    perhapsUnread.containsKey(term)
                        ? perhapsUnread.get(term)
                        : frame.terms.of(term, scope))
                : code.call("with", Literals.string(value.name()), named(value));
      }
    }
    return step.remark() == Explanation.Remark.ABSENT ? code.call("absent") : code;
  }

  /** A name with keys has no value if one before the last is null. */
  private Code named(NamedTerm value) {
    Term term = value.term();
    List<Formula> nulls = new ArrayList<>();
    Term at = term;
    for (long keys = value.name().chars().filter(c -> c == '.').count();
        keys > 0 && at instanceof Term.Member member;
        keys--) {
      if (member.owner().mayBeNull()) {
        nulls.add(0, new Test.IsNull(member.owner()));
      }
      at = member.owner();
    }
    Code code =
        perhapsUnread.containsKey(term) ? perhapsUnread.get(term) : frame.terms.of(term, scope);
    return nulls.isEmpty()
        ? code
        : Code.of(
            Code.Level.CONDITIONAL,
            "$L ? $L : $L",
            frame.tests.of(Formula.any(nulls), scope).at(Code.Level.OR),
            unread(frame.types),
            code);
  }

  private boolean runsSomething(Formula formula) {
    return formula.anyTest(
        test ->
            (test instanceof Test.Call call && call.meaning() == null)
                || test.operands().stream().anyMatch(this::runsSomething));
  }

  private boolean runsSomething(Term term) {
    if (scope.find(term) != null) {
      return false;
    }
    return (term instanceof Term.Invocation call && call.site() != Term.Invocation.PURE)
        || (term instanceof Term.Occurrence occurrence && runsSomething(occurrence.read()))
        || (term instanceof Term.Truth truth && runsSomething(truth.formula()))
        || term.operands().stream().anyMatch(this::runsSomething);
  }
}
