package dev.clause.processor.lower.expressions;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression with the static type that Java gives it. */
public sealed interface Typed {
  Expression written();

  /** The expression as Java evaluates it. */
  Term term();

  default boolean fits(JavaType target) {
    return term().isNil() ? !target.isPrimitive() : Conversions.isAssignable(type(), target);
  }

  /** Its type, for a message. */
  default String shown() {
    return term().isNil() ? "nil" : type().toString();
  }

  default JavaType type() {
    return JavaType.of(term());
  }

  default List<Typed> operands() {
    return List.of();
  }

  /** The value of a constant expression, in the box of its type; else null. */
  default @Nullable Object constant() {
    return null;
  }

  /** A literal, a constant or a field. */
  record Leaf(Expression written, Term term, @Nullable Object constant) implements Typed {}

  /** A variable or a parameter. Patterns know its value as {@code matched}. */
  record Variable(Expression written, Term term, Term matched) implements Typed {}

  /** {@code owner.key}. */
  record Key(Expression written, Term term, Typed owner, Word key) implements Typed {
    @Override
    public List<Typed> operands() {
      return List.of(owner);
    }
  }

  /**
   * A call, with its receiver first if it has one.
   *
   * @param isExact whether javac gives the generated call this very type, and no subtype
   */
  record Call(
      Expression written,
      Term.Invocation term,
      List<Typed> operands,
      List<JavaType> parameters,
      boolean isExact)
      implements Typed {
    /** Whether Java throws if this operand is null: it is the receiver, or is unboxed. */
    public boolean isDereferenced(int operand) {
      int position = operand - (operands.size() - parameters.size());
      return position < 0 ? !callee().method().isStatic() : parameters.get(position).isPrimitive();
    }

    public Callee callee() {
      return (Callee) term.method();
    }
  }

  /** One of Java's operators. */
  record Operation(
      Expression written,
      Term term,
      JavaOperator operator,
      List<Typed> operands,
      @Nullable Object constant)
      implements Typed {
    static Operation of(
        Expression written,
        JavaOperator operator,
        List<Typed> operands,
        JavaType type,
        @Nullable Object constant) {
      Term term = new Term.Applied(operator, operands.stream().map(Typed::term).toList(), type);
      return new Operation(written, term, operator, operands, constant);
    }

    Operation as(Term other) {
      return new Operation(written, other, operator, operands, constant);
    }
  }

  /**
   * One of a guard's own forms, such as a comparison or {@code length(xs)}.
   *
   * @param exact its value where {@code defined} holds, which may not fit the type of {@code term}
   */
  record Guarded(Expression written, Term term, Term exact, Formula defined) implements Typed {}
}
