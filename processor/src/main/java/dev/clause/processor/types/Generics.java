package dev.clause.processor.types;

import dev.clause.processor.types.JavaType.ArrayOf;
import dev.clause.processor.types.JavaType.Declared;
import dev.clause.processor.types.JavaType.Variable;
import dev.clause.processor.types.JavaType.Wildcard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Substitution and subtyping. */
public final class Generics {
  private Generics() {}

  /**
   * Replaces variables. One that stands for a wildcard has no name to write down, so the result is
   * then the nearest supertype that does.
   */
  public static JavaType substitute(JavaType type, Map<Variable, JavaType> values) {
    if (values.isEmpty()) {
      return type;
    } else if (type instanceof Variable variable) {
      JavaType value = values.getOrDefault(variable, variable);
      if (value instanceof Wildcard && !value.upper().isSubclassOf(variable.erased())) {
        return variable.erased();
      }
      return value.upper();
    } else if (type instanceof ArrayOf array) {
      return new ArrayOf(substitute(array.component(), values));
    } else if (type instanceof Declared declared) {
      Declared outer = declared.outer();
      return new Declared(
          declared.info(),
          declared.arguments().stream().map(a -> substituteArgument(a, values)).toList(),
          outer == null ? null : (Declared) substitute(outer, values));
    }
    return type;
  }

  private static JavaType substituteArgument(JavaType argument, Map<Variable, JavaType> values) {
    if (argument instanceof Variable variable) {
      return values.getOrDefault(variable, variable);
    }
    boolean inexact =
        argument.mentions(t -> t instanceof Variable v && values.get(v) instanceof Wildcard);
    if (argument instanceof Wildcard wildcard) {
      return inexact && wildcard.isSuper()
          ? new Wildcard(wildcard.upper(), false)
          : new Wildcard(substitute(wildcard.bound(), values), wildcard.isSuper());
    }
    JavaType replaced = substitute(argument, values);
    return inexact ? new Wildcard(replaced, false) : replaced;
  }

  /** What each variable of a class, and of the classes around it, stands for in this type. */
  public static Map<Variable, JavaType> valuesIn(Declared type) {
    Map<Variable, JavaType> values = new HashMap<>();
    for (Declared at = (Declared) type.upper(); at != null; at = at.outer()) {
      for (int i = 0; i < at.arguments().size(); i++) {
        values.put(at.info().typeParameters().get(i), at.arguments().get(i));
      }
    }
    return values;
  }

  /** The type seen as one of its superclasses, or null if that is none. */
  public static @Nullable Declared asSuper(JavaType type, ClassInfo superclass) {
    if (!type.isSubclassOf(superclass.erased())) {
      return null;
    } else if (superclass.erased().parts().isEmpty()) {
      return superclass.erased();
    } else if (type instanceof Declared declared && declared.info().equals(superclass)) {
      return (Declared) declared.upper();
    }
    for (JavaType parent : directSupertypes(type)) {
      Declared found = asSuper(parent, superclass);
      if (found != null) {
        return found;
      }
    }
    return superclass.erased();
  }

  private static List<JavaType> directSupertypes(JavaType type) {
    if (type instanceof Variable variable) {
      return variable.bounds();
    }
    Declared declared = (Declared) type.boxed().upper();
    Map<Variable, JavaType> values = valuesIn(declared);
    return declared.info().supertypes().stream().map(s -> substitute(s, values)).toList();
  }

  /** A type argument of one of the type's superclasses, such as a list's element type. */
  public static JavaType argumentOf(JavaType type, Class<?> superclass, int index) {
    Declared erased = type.info().world().of(superclass);
    return Objects.requireNonNullElse(asSuper(type, erased.info()), erased).arguments().get(index);
  }

  /** A type in a member's declaration, as it is when the member is reached through the owner. */
  public static JavaType asMemberOf(JavaType owner, MemberInfo member, JavaType type) {
    Declared declaring = asSuper(owner, member.owner());
    return declaring == null ? type : substitute(type, valuesIn(declaring));
  }

  /** The type that a value has once it is known to be an instance of the subclass. */
  public static Declared narrow(JavaType type, ClassInfo subclass) {
    Declared known = asSuper(type, subclass);
    if (known != null || subclass.erased().parts().isEmpty()) {
      return known != null ? known : subclass.erased();
    }
    Map<Variable, JavaType> values = valuesIn(subclass.erased());
    Declared inherited = asSuper(subclass.generic(), type.info());
    Declared actual = asSuper(type, type.info());
    if (inherited != null && actual != null) {
      learn(inherited, actual, values);
    }
    return (Declared) substitute(subclass.generic(), values);
  }

  private static void learn(JavaType formal, JavaType actual, Map<Variable, JavaType> values) {
    if (formal instanceof Variable variable && values.containsKey(variable)) {
      // An argument outside the variable's bound could not be written down.
      boolean inBounds = variable.bounds().stream().allMatch(actual.upper()::isSubclassOf);
      values.put(
          variable,
          (inBounds || actual instanceof Wildcard)
              ? actual
              : new Wildcard(variable.erased(), false));
    } else if (formal.getClass() == actual.getClass() && formal.info().equals(actual.info())) {
      for (int i = 0; i < Math.min(formal.parts().size(), actual.parts().size()); i++) {
        learn(formal.parts().get(i), actual.parts().get(i), values);
      }
    }
  }

  /** Whether no value can have both types, because of their type arguments. */
  public static boolean areDistinct(JavaType a, JavaType b) {
    if (a instanceof ArrayOf x && b instanceof ArrayOf y) {
      return areDistinct(x.component(), y.component());
    }
    ClassInfo shared = a.isSubclassOf(b) ? b.info() : a.info();
    Declared left = asSuper(a, shared);
    Declared right = asSuper(b, shared);
    if (left == null || right == null) {
      return false;
    }
    for (int i = 0; i < left.arguments().size(); i++) {
      JavaType x = left.arguments().get(i);
      JavaType y = right.arguments().get(i);
      boolean distinct =
          (isConcrete(x) && isConcrete(y))
              ? (!x.erased().equals(y.erased()) || areDistinct(x, y))
              : (isOutside(x, y) || isOutside(y, x));
      if (distinct) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOutside(JavaType argument, JavaType wildcard) {
    return isConcrete(argument)
        && wildcard instanceof Wildcard
        && !argument.isSubclassOf(wildcard.upper());
  }

  private static boolean isConcrete(JavaType argument) {
    return argument instanceof Declared
        || (argument instanceof ArrayOf && !argument.mentions(Variable.class::isInstance));
  }

  public static boolean isSubtype(JavaType type, JavaType target) {
    if (type.equals(target)) {
      return true;
    } else if (type.isPrimitive() || target.isPrimitive()) {
      return false;
    } else if (type instanceof Variable variable) {
      return variable.bounds().stream().anyMatch(bound -> isSubtype(bound, target));
    } else if (target instanceof ArrayOf array) {
      return type instanceof ArrayOf own && isSubtype(own.component(), array.component());
    } else if (!(target.upper() instanceof Declared)) {
      return false;
    }
    Declared wanted = (Declared) target.upper();
    Declared actual = asSuper(type, wanted.info());
    if (actual == null) {
      return false;
    }
    for (int i = 0; i < wanted.arguments().size(); i++) {
      if (!contains(wanted.arguments().get(i), actual.arguments().get(i))) {
        return false;
      }
    }
    return wanted.outer() == null
        || actual.outer() == null
        || isSubtype(actual.outer(), wanted.outer());
  }

  private static boolean contains(JavaType wanted, JavaType actual) {
    if (!(wanted instanceof Wildcard wildcard)) {
      return wanted.equals(actual);
    } else if (!wildcard.isSuper()) {
      return isSubtype(actual.upper(), wildcard.bound());
    } else if (actual instanceof Wildcard other) {
      return other.isSuper() && isSubtype(wildcard.bound(), other.bound());
    }
    return isSubtype(wildcard.bound(), actual);
  }
}
