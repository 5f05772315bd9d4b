package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.types.JavaType;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Keeps calls, views and subjects from being evaluated twice in one dispatch. A local variable
 * mostly does that. A function is written once to find the terms for which none does, and if there
 * are any, again with those in a memo.
 */
final class MemoWriter {
  private final TypeNames types;
  private final Set<Term> subjects;
  private final SameViews views;
  private final String name;
  private final List<Term> kept;
  private final Set<Term> repeated = new LinkedHashSet<>();
  private final Set<Term> inOtherMethods = new HashSet<>();

  /** The reads that must keep the value that they had before some call. */
  private final Set<Term> early = new HashSet<>();

  /** What may have been evaluated on the way to the code that is being written. */
  private Set<Term> evaluated = new HashSet<>();

  MemoWriter(TypeNames types, CheckedFunction function, List<Term> kept, Names names) {
    this.views = new SameViews(function);
    this.types = types;
    this.subjects =
        function.subjects().stream()
            .filter(subject -> subject instanceof Term.Step || subject instanceof Term.Matched)
            .collect(Collectors.toSet());
    this.kept = kept;
    this.name = kept.isEmpty() ? "" : names.fresh("memo");
  }

  /** The terms that the code written so far may evaluate twice. */
  List<Term> repeated() {
    return List.copyOf(repeated);
  }

  Code around(Term term, Scope scope, Supplier<Code> evaluation) {
    int index = scope.isApart() ? -1 : kept.indexOf(views.of(term));
    if (index < 0) {
      return evaluation.get();
    }
    JavaType type = JavaType.of(term);
    TypeName boxed = types.of(type.boxed());
    Code code =
        Code.of(
            Code.Level.CONDITIONAL,
            "$L$W? $L$W: $L",
            Code.primary("$L.has($L)", name, index),
            Code.primary("$L.<$T>get($L)", name, boxed, index),
            Code.primary("$L.<$T>put($L, $L)", name, boxed, index, evaluation.get()));
    return type.isPrimitive() ? code.castTo(types.of(type)) : code;
  }

  /** A subject's value if the code so far has evaluated it, and else the stand-in. */
  Code ifRead(Term subject, Code standIn) {
    if (inOtherMethods.contains(subject)) {
      repeated.add(subject);
    }
    return kept.contains(subject)
        ? Code.primary("$L.getOr($L, $L)", name, kept.indexOf(subject), standIn)
        : standIn;
  }

  void declare(CodeBlock.Builder out) {
    if (!kept.isEmpty()) {
      out.addStatement("$1T $2L = new $1T($3L)", types.runtime("Memo"), name, kept.size());
    }
  }

  /** What a later part of the function takes besides its arguments. */
  List<ParameterSpec> parameters() {
    return kept.isEmpty()
        ? List.of()
        : List.of(ParameterSpec.builder(types.runtime("Memo"), name).build());
  }

  void startMethod() {
    evaluated = new HashSet<>(inOtherMethods);
  }

  /** Writes one way of a decision, and gives what it adds; the other ways do not see that. */
  Set<Term> inOneWay(Runnable writing) {
    Set<Term> before = evaluated;
    evaluated = before.isEmpty() ? new HashSet<>() : new HashSet<>(before);
    writing.run();
    Set<Term> after = evaluated;
    evaluated = before;
    return after;
  }

  void fallThrough(Set<Term> way) {
    evaluated.addAll(way);
  }

  void note(Formula formula, Scope scope) {
    formula.forEachTest(
        test -> {
          if (test instanceof Test.Evaluates first
              && first.term().certainOperands().equals(first.term().operands())
              && !(first.term() instanceof Term.Truth)) {
            early.add(first.term());
          }
          boolean once =
              test instanceof Test.InRange range
                  ? TestWriter.comparisonsFor(range) == 1
                      && NumberWriter.isIntegral(range.subject().type())
                  : !(test instanceof Test.HasKey)
                      && (!(test instanceof Test.Compare)
                          || test.operands().stream().noneMatch(NumberWriter::isWide));
          test.operands().forEach(operand -> note(operand, once, scope));
        });
  }

  /** Notes that code evaluates the term here: {@code once}, or perhaps several times. */
  void note(Term term, boolean once, Scope scope) {
    if (scope.find(term) != null) {
      return;
    } else if (term instanceof Term.Truth truth) {
      note(truth.formula(), scope);
      if (!once) {
        note(truth.formula(), scope);
      }
    }
    boolean guarded =
        (term instanceof Term.Invocation call && call.site() != Term.Invocation.PURE)
            || (term instanceof Term.Occurrence made && made.moment() < Term.Occurrence.LAST)
            || (!subjects.isEmpty() && subjects.contains(term))
            || (!early.isEmpty() && early.contains(term));
    if (guarded) {
      Term same = views.of(term);
      if (!evaluated.add(same) || !once) {
        repeated.add(same);
      }
      inOtherMethods.add(same);
    }
    boolean plain =
        !(term instanceof Term.Part
            || term instanceof Term.BitField
            || term instanceof Term.SharedMember
            || NumberWriter.isWide(term));
    term.operands().forEach(operand -> note(operand, plain && (once || guarded), scope));
  }
}
