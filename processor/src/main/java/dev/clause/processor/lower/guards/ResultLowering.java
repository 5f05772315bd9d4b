package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.report.Message;
import dev.clause.processor.resolve.Choices;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers a result to a term, typed as Java's {@code return} would be. */
public final class ResultLowering {
  private final Context context;
  private final JavaCalls calls;

  /** The branch holds all that the clause's patterns and guard have shown. */
  public ResultLowering(Context context, Variables variables, Branch branch) {
    this.context = context;
    this.calls = new GuardLowering(context, variables, branch, false).calls();
  }

  /** The value of a result where this type is wanted. It may still have another. */
  public Term value(Expression result, JavaType wanted) {
    Term literal = result instanceof Value value ? context.values.literalAs(value, wanted) : null;
    if (literal != null) {
      return literal;
    }
    Term empty = result instanceof Value.Atom atom ? emptyRecord(atom, wanted) : null;
    if (empty != null) {
      return empty;
    }
    Term term = calls.operands().of(result, wanted).term();
    // Java narrows a constant that fits.
    if (term instanceof Term.Pinned
        && wanted.kind().isInteger()
        && term.type().kind() == Kind.INT
        && !Conversions.isAssignable(JavaType.of(term), wanted)
        && result instanceof Value value
        && context.values.of(value, wanted) instanceof Term.Constant constant
        && wanted.kind().range().containsAll(constant.range())) {
      return new Term.Constant(constant.value(), wanted);
    }
    return term;
  }

  private @Nullable Term emptyRecord(Value.Atom atom, JavaType wanted) {
    Choices choices = context.scope.choicesOf(wanted);
    for (JavaType record :
        choices.constants(atom.name()).isEmpty()
            ? choices.records(atom.name())
            : List.<JavaType>of()) {
      if (record.components().isEmpty()) {
        context.scope.requireReachable(record.erased(), atom.span());
        return calls.construct(record.erased(), atom.span(), List.of(), wanted).term();
      }
    }
    return null;
  }

  /** The call that a function without a value makes; null for {@code nil}. */
  public @Nullable Term effect(Expression result) {
    if (result instanceof Value.Nil) {
      return null;
    } else if (result instanceof Expression.Call
        || result instanceof Expression.MethodCall
        || result instanceof Expression.New) {
      return calls.call(result, null).term();
    }
    throw Message.RESULT_OF_VOID.mistake(result.span());
  }

  public Term thrown(Expression result) {
    Term term = calls.operands().of(result, null).term();
    JavaType type = JavaType.of(term);
    if (!type.isSubclassOf(context.world.of(Throwable.class))) {
      throw Message.NOT_THROWABLE.mistake(result.span(), type);
    }
    context.gathered.mayThrow(type, "throw", result.span());
    return term;
  }
}
