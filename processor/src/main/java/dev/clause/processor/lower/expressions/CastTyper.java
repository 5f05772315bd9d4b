package dev.clause.processor.lower.expressions;

import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.report.Message;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Subtypes;
import java.util.List;

/** Types casts and {@code instanceof} (JLS 5.5). */
final class CastTyper {
  private final Typer typer;

  CastTyper(Typer typer) {
    this.typer = typer;
  }

  Typed of(Expression.Cast cast) {
    JavaType target = typer.typeOf(cast.type(), null);
    Typed operand = typer.of(cast.operand(), Wanted.BITS.operand(Promotions.isNumeric(target)));
    JavaType type = operand.type();
    boolean isLegal;
    if (operand.term().isNil()) {
      isLegal = !target.isPrimitive();
    } else if (type.isPrimitive() && target.isPrimitive()) {
      isLegal = Promotions.isNumeric(type) == Promotions.isNumeric(target);
    } else if (type.isPrimitive() || target.isPrimitive()) {
      isLegal =
          Conversions.isAssignable(type, target)
              || (target.isPrimitive()
                  && target.boxed().isSubclassOf(type)
                  && isCastable(type, target.boxed()));
    } else {
      isLegal = isCastable(type, target);
    }
    if (!isLegal) {
      throw Message.NOT_CASTABLE.mistake(cast.span(), operand.shown(), target);
    } else if (!operand.term().isNil() && isUnchecked(type, target)) {
      typer.context.gathered.warn(
          Message.UNCHECKED_CAST.at(cast.type().span(), target, target.erased()));
    }
    Object constant =
        type.isPrimitive() && target.isPrimitive()
            ? Folding.cast(operand.constant(), target.kind())
            : null;
    return Typed.Operation.of(cast, JavaOperator.CAST, List.of(operand), target, constant);
  }

  Typed of(Expression.InstanceOf test) {
    Typed operand = typer.of(test.operand(), Wanted.ANYTHING);
    JavaType type = operand.type();
    JavaType target = typer.context.types.of(test.type(), type);
    if (type.isPrimitive() || target.isPrimitive() || !isCastable(type, target)) {
      throw Message.WRONG_SHAPE.mistake(test.type().span(), "a `" + target + "`", type);
    } else if (isUnchecked(type, target)) {
      throw Message.NOT_TESTABLE.mistake(test.type().span(), target, target.erased());
    }
    Typed tested = new Typed.Leaf(test, typer.context.terms.classLiteral(target), null);
    return Typed.Operation.of(
        test, JavaOperator.INSTANCE_OF, List.of(operand, tested), typer.primitive("boolean"), null);
  }

  /** Whether Java lets one reference type be cast to the other. */
  static boolean isCastable(JavaType type, JavaType target) {
    return Conversions.overlap(type, target) && !Subtypes.areDistinct(type, target);
  }

  private static boolean isUnchecked(JavaType type, JavaType target) {
    if (type.isPrimitive() || target.isPrimitive() || Generics.erasure(target).equals(target)) {
      return false;
    }
    return Conversions.isUnchecked(type, target)
        && (!(target instanceof JavaType.Declared)
            || Conversions.isUnchecked(Subtypes.narrow(type, target.info()), target));
  }
}
