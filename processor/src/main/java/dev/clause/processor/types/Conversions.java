package dev.clause.processor.types;

import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Type.Extent;
import dev.clause.processor.types.JavaType.Declared;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What Java lets a value of one type become. */
public final class Conversions {
  private static final List<Kind> WIDENING =
      List.of(Kind.BYTE, Kind.SHORT, Kind.INT, Kind.LONG, Kind.FLOAT, Kind.DOUBLE);

  private Conversions() {}

  /** Whether an assignment compiles, with boxing, unboxing and widening. */
  public static boolean isAssignable(JavaType type, JavaType target) {
    if (type.isVoid() || target.isVoid()) {
      return type.equals(target);
    }
    if (target.isPrimitive()) {
      return widens(type, target);
    } else if (type.equals(target) || (target instanceof Declared && target.parts().isEmpty())) {
      return Generics.isSubtype(type.boxed(), target);
    }
    Boolean known = type.info().world().isAssignable(type.boxed(), target);
    return known != null ? known : new Constraints().assignable(type, target, true);
  }

  /** Whether a primitive, or its box, can become this primitive. */
  static boolean widens(JavaType type, JavaType target) {
    int from = WIDENING.indexOf(type.kind() == Kind.CHAR ? Kind.INT : type.kind());
    return !type.isVoid()
        && (type.kind() == target.kind() || (from >= 0 && from <= WIDENING.indexOf(target.kind())));
  }

  /** Whether some value could be an instance of both. */
  public static boolean overlap(JavaType a, JavaType b) {
    if (a.isSubclassOf(b) || b.isSubclassOf(a)) {
      return true;
    } else if (a.classBounds().size() > 1 || b.classBounds().size() > 1) {
      return a.classBounds().stream()
          .allMatch(x -> b.classBounds().stream().allMatch(y -> overlap(x, y)));
    } else if (a.info().isSealed()) {
      return Subtypes.nameable(a).stream().anyMatch(subtype -> overlap(subtype, b));
    } else if (a instanceof JavaType.ArrayOf x && b instanceof JavaType.ArrayOf y) {
      return a.mayOverlap(b) && overlap(x.component(), y.component());
    }
    return b.info().isSealed() ? overlap(b, a) : a.mayOverlap(b);
  }

  /** Whether {@code instanceof} can test all of the type. */
  public static boolean isReifiable(JavaType type) {
    return type.isPrimitive() || type.equals(type.erased());
  }

  /** Whether every compiler accepts this downcast without an unchecked warning. */
  public static boolean isCheckedCast(JavaType type, JavaType target) {
    if (isReifiable(target)) {
      return true;
    }
    if (!(type instanceof Declared source)
        || !(target instanceof Declared wanted)
        || wanted.outer() != null
        || source.arguments().stream().anyMatch(JavaType.Wildcard.class::isInstance)) {
      return false;
    }
    Declared inherited = Generics.asSuper(wanted.info().generic(), source.info());
    return inherited != null
        && inherited.arguments().containsAll(wanted.info().typeParameters())
        && source.equals(Generics.asSuper(wanted, source.info()));
  }

  /**
   * Whether a value that has passed a test of the target's class may still have other type
   * arguments.
   */
  public static boolean isUnchecked(JavaType type, JavaType target) {
    if (isReifiable(target) || Generics.isSubtype(type.boxed(), target)) {
      return false;
    }
    // Through a raw superclass Java knows less than this, but nothing that contradicts it.
    JavaType inherited =
        target instanceof Declared ? Generics.asSuper(type.boxed(), target.info()) : null;
    return (inherited == null || !Generics.isSubtype(inherited, target))
        && !(target instanceof JavaType.Intersection
            && target.parts().stream().allMatch(Conversions::isReifiable));
  }

  /** Whether {@code a.compareTo(b)} compiles. */
  public static boolean isComparableTo(JavaType a, JavaType b) {
    JavaType accepted = Generics.argumentOf(a.boxed(), Comparable.class, 0);
    return !(accepted instanceof JavaType.Wildcard) && Generics.isSubtype(b.boxed(), accepted);
  }

  /** The types below a sealed type that are not sealed and abstract themselves. */
  public static List<JavaType> leaves(JavaType type) {
    Set<JavaType> leaves = new LinkedHashSet<>();
    if (type.extent() != Extent.SEALED) {
      leaves.add(type);
    }
    Subtypes.nameable(type).forEach(subtype -> leaves.addAll(leaves(subtype)));
    return List.copyOf(leaves);
  }

  /** Whether {@code throws} has to declare this exception. */
  public static boolean isChecked(JavaType exception) {
    TypeWorld world = exception.info().world();
    return !exception.isSubclassOf(world.of(RuntimeException.class))
        && !exception.isSubclassOf(world.of(Error.class));
  }
}
