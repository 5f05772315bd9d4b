package dev.clause.processor.lower.expressions;

import dev.clause.processor.match.Kind;
import dev.clause.processor.types.JavaType;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** Java's numeric promotions (JLS 5.6), and the narrowing of constants (JLS 5.2). */
public final class Promotions {
  private Promotions() {}

  /** Whether it is one of Java's numeric primitives, or unboxes to one. */
  public static boolean isNumeric(JavaType type) {
    return isIntegral(type) || type.kind().isFloat();
  }

  public static boolean isIntegral(JavaType type) {
    return type.kind().isInteger() && type.kind() != Kind.BIG_INTEGER;
  }

  /** The primitive of a type that is one, or unboxes to one. */
  static JavaType unboxed(JavaType type) {
    return primitive(type, type.kind());
  }

  /** The type in which Java computes with operands of these numeric types. */
  static JavaType of(JavaType left, JavaType right) {
    for (Kind wide : List.of(Kind.DOUBLE, Kind.FLOAT, Kind.LONG)) {
      if (left.kind() == wide || right.kind() == wide) {
        return primitive(left, wide);
      }
    }
    return primitive(left, Kind.INT);
  }

  private static JavaType primitive(JavaType any, Kind kind) {
    return any.info().world().primitive(kind.name().toLowerCase(Locale.ROOT));
  }

  /** Whether the expression is a constant that an assignment narrows to the type. */
  static boolean narrows(Typed value, JavaType target) {
    Object constant = value.constant();
    Kind kind = target.kind();
    return constant != null
        && isIntegral(value.type())
        && value.type().kind() != Kind.LONG
        && (kind == Kind.BYTE || kind == Kind.SHORT || kind == Kind.CHAR)
        && !(target instanceof JavaType.Variable)
        && kind.range().contains(BigInteger.valueOf(Folding.number(constant).longValue()));
  }
}
