package dev.clause.processor.lower.expressions;

import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Kind;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.types.CommonSupertype;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types {@code a ? b : c} (JLS 15.25). */
final class ChoiceTyper {
  private final Typer typer;

  ChoiceTyper(Typer typer) {
    this.typer = typer;
  }

  Typed of(Expression.Choice choice, Wanted wanted) {
    Typed condition = typer.operators.truth(choice.condition());
    Typed then = branch(choice.then(), choice.otherwise(), wanted);
    Typed otherwise = branch(choice.otherwise(), choice.then(), wanted);
    JavaType type = typeOf(then, otherwise, wanted.type());
    Object chosen =
        condition.constant() instanceof Boolean holds
                && type.isPrimitive()
                && then.constant() != null
                && otherwise.constant() != null
            ? Folding.cast((holds ? then : otherwise).constant(), type.kind())
            : null;
    return Typed.Operation.of(
        choice, JavaOperator.CHOOSE, List.of(condition, then, otherwise), type, chosen);
  }

  /** Beside a {@code char}, one character is a {@code char}; an atom may take the other's type. */
  private Typed branch(Expression own, Expression other, Wanted wanted) {
    boolean needsOther =
        own.mayBeCharacter()
            ? !other.mayBeCharacter()
            : typer.takesItsType(own) && !typer.takesItsType(other);
    JavaType beside =
        needsOther && !typer.takesItsType(other) ? typer.of(other, wanted).type() : null;
    if (beside != null && beside.kind() == Kind.CHAR && own.mayBeCharacter()) {
      return typer.of(own, wanted.operand(true));
    }
    try {
      return typer.of(own, wanted);
    } catch (Mistake withoutTheOther) {
      if (beside == null || own.mayBeCharacter()) {
        throw withoutTheOther;
      }
      return typer.of(own, Wanted.of(beside, false, wanted.truncates()));
    }
  }

  private JavaType typeOf(Typed then, Typed otherwise, @Nullable JavaType wanted) {
    JavaType a = then.type();
    JavaType b = otherwise.type();
    if (!isInferred(then) && !isInferred(otherwise)) {
      if (OperatorTyper.isBoolean(a) && OperatorTyper.isBoolean(b)) {
        return a.equals(b) ? a : Promotions.unboxed(a);
      } else if (Promotions.isNumeric(a) && Promotions.isNumeric(b)) {
        return numeric(then, otherwise);
      }
    }
    JavaType least =
        then.term().isNil() || otherwise.term().isNil()
            ? (then.term().isNil() ? b : a).boxed()
            : typer
                .context
                .scope
                .reach()
                .nameable(CommonSupertype.least(List.of(a.boxed(), b.boxed())));
    // Each branch has to fit by itself, which both may though their common type does not.
    return wanted != null
            && !Conversions.isAssignable(least, wanted)
            && then.fits(wanted)
            && otherwise.fits(wanted)
        ? wanted
        : least;
  }

  /** Java classifies a generic method by what it declares, before it infers anything. */
  private static boolean isInferred(Typed branch) {
    return branch instanceof Typed.Call call
        && call.callee().method().typeParameters().contains(call.callee().method().type());
  }

  private static JavaType numeric(Typed then, Typed otherwise) {
    JavaType a = Promotions.unboxed(then.type());
    JavaType b = Promotions.unboxed(otherwise.type());
    if (then.type().equals(otherwise.type())) {
      return then.type();
    } else if (a.equals(b) || takes(a, otherwise)) {
      return a;
    }
    return takes(b, then) ? b : Promotions.of(a, b);
  }

  /** Whether the other branch leaves a type that is narrower than {@code int} as it is. */
  private static boolean takes(JavaType narrow, Typed other) {
    return (narrow.kind() == Kind.SHORT && other.type().kind() == Kind.BYTE)
        || (other.type().kind() == Kind.INT && Promotions.narrows(other, narrow));
  }
}
