package dev.clause.processor.assemble;

import dev.clause.processor.lower.expressions.Results;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.CheckedFunction.Outcome;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Result;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.types.ClauseInference;
import dev.clause.processor.types.CommonSupertype;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.TypeWorld;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the result of a clause fits the result of its function. */
final class ResultFit {
  private ResultFit() {}

  static boolean isTail(JavaType type) {
    return type instanceof JavaType.Declared
        && type.info().qualifiedName().equals("dev.clause.Tail");
  }

  /** What a clause that returns this type gives its function in the end. */
  static JavaType unwrapped(JavaType type) {
    return isTail(type) ? type.parts().get(0).upper() : type;
  }

  /** Null if the clause's result does not fit. */
  static @Nullable Outcome outcome(JavaType clause, JavaType function) {
    if (isTail(clause) && !isTail(function)) {
      return Generics.isSubtype(unwrapped(clause), function.boxed()) ? Outcome.TAIL : null;
    } else if (Conversions.isAssignable(clause, function)) {
      return Outcome.RETURNED;
    }
    return function.kind() == Kind.OPTIONAL && Conversions.isAssignable(clause, contentOf(function))
        ? Outcome.WRAPPED_IN_OPTIONAL
        : null;
  }

  /** What a row of a clause on the head does with its result. */
  static CheckedFunction.Answer answer(Result result, JavaType function, Results lowering) {
    Expression value = result.value();
    if (result.isThrown()) {
      return new CheckedFunction.Answer(lowering.thrown(value), Outcome.THROWN);
    } else if (function.isVoid()) {
      Term call = lowering.effect(value);
      return new CheckedFunction.Answer(
          call, call != null && isTail(JavaType.of(call)) ? Outcome.TAIL : Outcome.RETURNED);
    }
    boolean isOptional = function.kind() == Kind.OPTIONAL;
    if (isOptional
        && (value instanceof Value.Nil
            || (value instanceof Value.Atom atom && atom.name().equals("none")))) {
      return new CheckedFunction.Answer(null, Outcome.RETURNED);
    }
    List<JavaType> wanted =
        !isOptional
            ? List.of(function)
            : value instanceof Value
                ? List.of(contentOf(function))
                : List.of(function, contentOf(function));
    Term term = lowering.value(value, wanted, each -> outcome(each, function) != null, function);
    return new CheckedFunction.Answer(term, Objects.requireNonNull(outcome(term, function)));
  }

  private static @Nullable Outcome outcome(Term value, JavaType function) {
    return value.isNil()
        ? (function.isPrimitive() ? null : Outcome.RETURNED)
        : outcome(JavaType.of(value), function);
  }

  /** Tells the inference what a generic clause's result should be. */
  static void hint(ClauseInference inference, JavaType clause, JavaType function) {
    inference.want(clause, function);
    if (isTail(clause)) {
      inference.want(unwrapped(clause), function.boxed());
    } else if (function.kind() == Kind.OPTIONAL && clause.kind() != Kind.OPTIONAL) {
      inference.want(clause, contentOf(function));
    }
  }

  private static JavaType contentOf(JavaType optional) {
    return Generics.argumentOf(optional, Optional.class, 0).upper();
  }

  /** The result of a function without a head, whose clauses return these types. */
  static JavaType infer(List<JavaType> returned, TypeWorld world) {
    List<JavaType> plain = returned.stream().filter(type -> !isTail(type)).toList();
    List<JavaType> values =
        returned.stream().map(ResultFit::unwrapped).filter(type -> !type.isVoid()).toList();
    if (!plain.isEmpty() && plain.get(0).isVoid()) {
      return plain.get(0);
    }
    // Tail<Long> has to box what is a long everywhere else.
    JavaType direct =
        CommonSupertype.of(plain.stream().filter(type -> !type.isVoid()).toList(), world);
    boolean fits =
        !plain.isEmpty()
            && returned.stream().allMatch(type -> type.isVoid() || outcome(type, direct) != null);
    return fits ? direct : CommonSupertype.of(values, world);
  }
}
