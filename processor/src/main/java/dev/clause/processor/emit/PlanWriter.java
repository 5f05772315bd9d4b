package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.plan.Plan;
import dev.clause.processor.plan.Selector;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes a plan as the statements of one method. */
final class PlanWriter {
  /** Deeper than this, a value is read again instead of opening one more block for a variable. */
  private static final int MAX_DEPTH_FOR_VARIABLES = 24;

  /** How the method ends once a row has matched, or goes on in another method. */
  interface Exits {
    void run(Plan.Run run, Scope scope, CodeBlock.Builder out);

    void jump(Plan.Jump jump, CodeBlock.Builder out);

    /** Whether the row only returns a constant. */
    boolean isConstant(Plan.Run run);

    /** Returns one of two constants, which the JIT can then pick without a branch. */
    void choose(Code condition, Plan.Run yes, Plan.Run no, Scope scope, CodeBlock.Builder out);
  }

  private final Frame frame;
  private final CheckedFunction function;
  private final Exits exits;
  private final CodeBlock.Builder out;
  private final IdentityHashMap<Plan, TermUseCounts> uses = new IdentityHashMap<>();

  PlanWriter(Frame frame, CheckedFunction function, Exits exits, CodeBlock.Builder out) {
    this.frame = frame;
    this.function = function;
    this.exits = exits;
    this.out = out;
  }

  private void write(Plan plan, Scope scope) {
    write(plan, scope, List.of());
  }

  /** The code that follows uses these terms too. */
  void write(Plan plan, Scope scope, List<Term> usedAfter) {
    List<Plan> steps = plan instanceof Plan.Sequence sequence ? sequence.steps() : List.of(plan);
    TermUseCounts ahead = new TermUseCounts();
    usedAfter.forEach(term -> ahead.add(term, 1));
    ahead.add(usesOf(plan), 1);
    for (int i = 0; i < steps.size(); i++) {
      Plan step = steps.get(i);
      if (step instanceof Plan.If branch
          && choosesConstant(
              branch, i + 1 < steps.size() ? steps.get(i + 1) : Plan.nothing(), scope, ahead)) {
        return;
      }
      if (step instanceof Plan.Run run) {
        function
            .answers()
            .get(run.row())
            .reads()
            .forEach(term -> frame.memo.note(term, true, scope));
        exits.run(run, scope, out);
      } else if (step instanceof Plan.Jump jump) {
        exits.jump(jump, out);
      } else if (step instanceof Plan.Table table) {
        frame.memo.note(table.subject(), true, scope);
        lookUp(table, scope);
      } else if (step instanceof Plan.If branch) {
        branch(branch, scope, ahead);
      } else {
        select((Plan.Switch) step, scope, ahead);
      }
      ahead.add(usesOf(step), -1);
    }
  }

  /** Writes one test between two constants as one return, if that is all that is left to do. */
  private boolean choosesConstant(Plan.If branch, Plan next, Scope scope, TermUseCounts ahead) {
    Formula condition = branch.condition();
    if (condition.conjuncts().size() == 1
        && condition.disjuncts().size() == 1
        && branch.then() instanceof Plan.Run yes
        && (branch.otherwise().isNothing() ? next : branch.otherwise()) instanceof Plan.Run no
        && exits.isConstant(yes)
        && exits.isConstant(no)) {
      declare(worthVariables(condition, scope, ahead), scope);
      frame.memo.note(condition, scope);
      exits.choose(frame.tests.of(condition, scope), yes, no, scope, out);
      return true;
    }
    return false;
  }

  private void lookUp(Plan.Table table, Scope scope) {
    SwitchWriter.lookUp(table, frame, scope, out);
    int last = 0;
    for (int i = 0; i < table.methods().size() - 1; i++) {
      last += table.groups().get(i).size();
      out.beginControlFlow("if ($L <= $L)", frame.classNumber.get(), last);
      exits.jump(table.methods().get(i), out);
      out.endControlFlow();
    }
    exits.jump(table.methods().get(table.methods().size() - 1), out);
  }

  private TermUseCounts usesOf(Plan plan) {
    TermUseCounts known = uses.get(plan);
    if (known != null) {
      return known;
    }
    TermUseCounts all = new TermUseCounts();
    if (plan instanceof Plan.Run run) {
      function.answers().get(run.row()).reads().forEach(argument -> all.add(argument, 1));
    } else if (plan instanceof Plan.Sequence sequence) {
      sequence.steps().forEach(step -> all.add(usesOf(step), 1));
    } else if (plan instanceof Plan.If branch) {
      all.add(branch.condition(), 1);
      all.add(usesOf(branch.then()), 1);
      all.add(usesOf(branch.otherwise()), 1);
    } else if (plan instanceof Plan.Table table) {
      all.add(table.subject(), 1);
    } else if (plan instanceof Plan.Switch choice) {
      all.add(choice.selector().subject(), SwitchWriter.readsOfSubject(choice.selector()));
      choice.cases().forEach(each -> all.add(usesOf(each.body()), 1));
      all.add(usesOf(choice.otherwise()), 1);
    }
    uses.put(plan, all);
    return all;
  }

  private void branch(Plan.If branch, Scope scope, TermUseCounts ahead) {
    // What is only there to be evaluated first becomes a variable, and then needs no test.
    for (Formula conjunct : branch.condition().conjuncts()) {
      declare(worthVariables(conjunct, scope, ahead), scope);
      if (!isEvaluated(conjunct, scope)) {
        break;
      }
    }
    arm(branch, scope, false);
    out.endControlFlow();
  }

  private static boolean isEvaluated(Formula conjunct, Scope scope) {
    return conjunct instanceof Test.Evaluates first && scope.find(first.term()) != null;
  }

  /** A condition becomes nested ifs where a value that it reads is worth a variable. */
  private void arm(Plan.If branch, Scope outer, boolean afterElse) {
    List<Formula> conjuncts = branch.condition().conjuncts();
    boolean hasElse = !branch.otherwise().isNothing();
    TermUseCounts inside = new TermUseCounts();
    inside.add(branch.condition(), 1);
    inside.add(usesOf(branch.then()), 1);
    Scope scope = outer.nested();
    List<Code> pending = new ArrayList<>();
    int opened = 0;
    for (Formula conjunct : conjuncts) {
      boolean mayNest =
          (!pending.isEmpty() || opened > 0) && !hasElse && scope.depth() < MAX_DEPTH_FOR_VARIABLES;
      Set<Term> wanted = mayNest ? worthVariables(conjunct, scope, inside) : Set.of();
      if (!wanted.isEmpty() && !pending.isEmpty()) {
        open(pending, afterElse && opened == 0);
        pending.clear();
        opened++;
        scope = scope.nested();
      }
      declare(wanted, scope);
      inside.add(conjunct, -1);
      if (isEvaluated(conjunct, scope)) {
        continue;
      }
      frame.memo.note(conjunct, scope);
      pending.add(
          conjunct instanceof Test.IsInstance test
              ? isInstance(test, scope, inside)
              : frame.tests.of(conjunct, scope));
    }
    open(pending, afterElse && opened == 0);
    Set<Term> evaluated = writeWay(branch.then(), scope.nested());
    frame.memo.fallThrough(evaluated);
    for (int i = 0; i < opened; i++) {
      out.endControlFlow();
    }
    if (!hasElse) {
      return;
    }
    outer.names().keep(scope.names());
    if (branch.otherwise() instanceof Plan.If next
        && worthVariables(next.condition().conjuncts().get(0), outer, usesOf(next)).isEmpty()) {
      arm(next, outer, true);
    } else {
      out.nextControlFlow("else");
      write(branch.otherwise(), outer.nested());
    }
  }

  /** Gives what has been evaluated if control falls out of this way. */
  private Set<Term> writeWay(Plan way, Scope scope) {
    Set<Term> evaluated = frame.memo.inOneWay(() -> write(way, scope));
    return way.canFail() ? evaluated : Set.of();
  }

  private void open(List<Code> pending, boolean afterElse) {
    List<Code> conjuncts = pending.isEmpty() ? List.of(Code.primary("true")) : pending;
    if (afterElse) {
      out.nextControlFlow("else if ($L)", Code.all(conjuncts).block());
    } else {
      out.beginControlFlow("if ($L)", Code.all(conjuncts).block());
    }
  }

  /** A type test that also declares a variable, if what follows uses the value as that type. */
  private Code isInstance(Test.IsInstance test, Scope scope, TermUseCounts after) {
    Term narrowed = after.narrowed(test.subject(), test.type());
    JavaType type = JavaType.of(test.subject());
    if (narrowed == null
        || scope.find(narrowed) != null
        || !canBeTestedAs(test.subject(), narrowed, scope)) {
      return frame.tests.of(test, scope);
    }
    JavaType target = JavaType.of(narrowed);
    Code subject = frame.terms.of(test.subject(), scope);
    Code tested =
        Conversions.isReifiable(target) ? frame.types.castable(subject, type, target) : subject;
    return Code.of(
        Code.Level.COMPARISON,
        "$L instanceof $T $L",
        tested.at(Code.Level.UNARY),
        frame.types.of(target),
        scope.declare(narrowed));
  }

  /** ecj lets a value of a captured type be tested for a class, but not for its type arguments. */
  private static boolean canBeTestedAs(Term subject, Term narrowed, Scope scope) {
    JavaType target = JavaType.of(narrowed);
    return Conversions.isReifiable(target)
        || (Conversions.isCheckedCast(JavaType.of(subject), target)
            && !mayBeCaptured(subject, scope));
  }

  private static boolean mayBeCaptured(Term term, Scope scope) {
    return scope.find(term) == null
        && term.operands().stream()
            .anyMatch(
                operand ->
                    JavaType.of(operand).mentions(JavaType.Wildcard.class::isInstance)
                        || mayBeCaptured(operand, scope));
  }

  /** The terms that a formula is sure to evaluate and that are needed again, operands first. */
  private Set<Term> worthVariables(Formula formula, Scope scope, TermUseCounts ahead) {
    Test first = formula.firstTest();
    Set<Term> wanted = new LinkedHashSet<>();
    first.operands().forEach(operand -> collect(operand, 0, scope, ahead, wanted));
    if (first instanceof Test.HasKey key) {
      // The value is read once, before the test: another thread may write the map in between.
      if (ahead.of(key.lookup()) > 0 && scope.find(key.lookup()) == null) {
        wanted.add(key.lookup());
      }
    } else if (first instanceof Test.IsInstance test) {
      // The uses as the tested type are served by the test's own variable.
      Term narrowed = ahead.narrowed(test.subject(), test.type());
      if (narrowed != null
          && ahead.of(test.subject()) - ahead.of(narrowed) < 2
          && canBeTestedAs(test.subject(), narrowed, scope)) {
        wanted.remove(test.subject());
      }
    }
    return wanted;
  }

  /** {@code spared} of the term's uses are inside a call that gets a variable itself. */
  private static void collect(
      Term term, int spared, Scope scope, TermUseCounts ahead, Set<Term> wanted) {
    if (term instanceof Term.Constant || scope.find(term) != null || wanted.contains(term)) {
      return;
    }
    int inside = term instanceof Term.Invocation ? Math.max(0, ahead.of(term) - 1) : 0;
    term.certainOperands().forEach(operand -> collect(operand, inside, scope, ahead, wanted));
    boolean builtLate =
        term instanceof Term.Part
            || term.unnarrowed() instanceof Term.Part
            || NumberWriter.isWide(term);
    if (!builtLate && !(term instanceof Term.Truth) && ahead.of(term) - spared > 1) {
      wanted.add(term);
    }
  }

  private void declare(Collection<Term> terms, Scope scope) {
    for (Term term : terms) {
      frame.memo.note(term, true, scope);
      CodeBlock value = frame.terms.of(term, scope).block();
      out.addStatement(
          "$T $L =$W$L", frame.types.of(JavaType.of(term)), scope.declare(term), value);
    }
  }

  private void select(Plan.Switch choice, Scope outer, TermUseCounts ahead) {
    Selector selector = choice.selector();
    Set<Term> wanted = new LinkedHashSet<>();
    collect(selector.subject(), 0, outer, ahead, wanted);
    declare(wanted, outer);
    frame.memo.note(
        selector.subject(),
        SwitchWriter.readsOfSubject(selector) == 1 && !NumberWriter.isWide(selector.subject()),
        outer);
    Set<Term> evaluated = new HashSet<>();
    SwitchWriter writer = new SwitchWriter(frame, choice);
    out.beginControlFlow("switch ($L)", writer.selector(outer, out).block());
    for (Plan.Case each : choice.cases()) {
      Scope scope = outer.nested();
      out.beginControlFlow("case $L ->", writer.labels(each));
      if (selector.basis() == Selector.Basis.CLASS && each.labels().size() == 1) {
        Term narrowed =
            usesOf(each.body()).narrowed(selector.subject(), (Type) each.labels().get(0));
        declare(narrowed == null ? List.of() : List.of(narrowed), scope);
      }
      evaluated.addAll(writeWay(each.body(), scope));
      out.endControlFlow();
    }
    if (choice.otherwise().isNothing()) {
      out.add("default -> {}\n");
    } else {
      out.beginControlFlow("default ->");
      evaluated.addAll(writeWay(choice.otherwise(), outer.nested()));
      out.endControlFlow();
    }
    frame.memo.fallThrough(evaluated);
    out.endControlFlow();
  }
}
