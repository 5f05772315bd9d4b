package dev.clause.processor.types;

import dev.clause.processor.types.JavaType.ArrayOf;
import dev.clause.processor.types.JavaType.Declared;
import dev.clause.processor.types.JavaType.Intersection;
import dev.clause.processor.types.JavaType.Variable;
import dev.clause.processor.types.JavaType.Wildcard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Substitution, supertypes and subtyping. */
public final class Generics {
  private Generics() {}

  /**
   * Replaces variables. One that stands for a wildcard has no name to write down, so the result is
   * then the nearest supertype that does.
   */
  public static JavaType substitute(JavaType type, Map<Variable, JavaType> values) {
    return values.isEmpty() ? type : projected(type, values).upper();
  }

  private static JavaType projected(JavaType type, Map<Variable, JavaType> values) {
    return Capture.hasWildcards(values)
        ? Capture.upward(replace(type, Capture.of(values)))
        : replace(type, values);
  }

  /** Replaces variables by values, as plain text would. */
  public static JavaType replace(JavaType type, Map<Variable, JavaType> values) {
    if (type instanceof Variable variable) {
      return values.getOrDefault(variable, variable);
    } else if (type.parts().isEmpty() || values.isEmpty()) {
      return type;
    } else if (type instanceof ArrayOf array) {
      return new ArrayOf(replace(array.component(), values));
    } else if (type instanceof Wildcard wildcard) {
      return new Wildcard(replace(wildcard.bound(), values), wildcard.isSuper());
    } else if (type instanceof Declared declared) {
      Declared outer = declared.outer();
      return new Declared(
          declared.info(),
          replaceAll(declared.arguments(), values),
          outer == null ? null : (Declared) replace(outer, values));
    }
    return new Intersection(replaceAll(type.parts(), values));
  }

  public static List<JavaType> replaceAll(List<JavaType> types, Map<Variable, JavaType> values) {
    List<JavaType> replaced = new ArrayList<>(types.size());
    types.forEach(type -> replaced.add(replace(type, values)));
    return replaced;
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
    if (type instanceof Declared declared && declared.info().equals(superclass)) {
      return (Declared) declared.upper();
    }
    Declared captured = capturedSuper(type, superclass);
    return captured == null ? null : (Declared) Capture.upward(captured);
  }

  /** As {@link #asSuper}, with captured variables in place of wildcards. */
  public static @Nullable Declared capturedSuper(JavaType type, ClassInfo superclass) {
    if (!type.isSubclassOf(superclass.erased())) {
      return null;
    } else if (superclass.erased().parts().isEmpty()) {
      return superclass.erased();
    }
    Declared at = (Declared) Capture.of(boundWith(type, superclass).boxed().upper());
    while (!at.info().equals(superclass)) {
      Declared parent =
          at.info().supertypes().stream()
              .filter(each -> each.info().isSubclassOf(superclass))
              .findFirst()
              .orElseThrow();
      at = (Declared) Capture.of(replace(parent, valuesIn(at)));
    }
    return at;
  }

  /** Of several bounds that extend the class, the one that says most about its arguments. */
  private static JavaType boundWith(JavaType type, ClassInfo superclass) {
    JavaType best = null;
    for (JavaType bound : type.classBounds()) {
      if (bound.isSubclassOf(superclass.erased())
          && (best == null || best.isRaw() || (isVague(best) && !isVague(bound)))) {
        best = bound;
      }
    }
    return Objects.requireNonNull(best);
  }

  private static boolean isVague(JavaType type) {
    return type.parts().stream().anyMatch(part -> part instanceof Wildcard || Capture.isIn(part));
  }

  /** Whether Java sees the superclass as raw from this type, and so erases its members. */
  public static boolean isRawAs(JavaType type, ClassInfo superclass) {
    if (!type.isSubclassOf(superclass.erased())) {
      return false;
    }
    JavaType bound = boundWith(type, superclass);
    return bound.isRaw() || bound.info().inheritsRaw(superclass);
  }

  /** A type argument of one of the type's superclasses, such as a list's element type. */
  public static JavaType argumentOf(JavaType type, Class<?> superclass, int index) {
    Declared erased = type.info().world().of(superclass);
    return Objects.requireNonNullElse(asSuper(type, erased.info()), erased).arguments().get(index);
  }

  /** A type in a member's declaration, as it is when the member is reached through the owner. */
  public static JavaType asMemberOf(JavaType owner, MemberInfo member, JavaType type) {
    return seenFrom(owner, member.owner(), type).upper();
  }

  /** A type that mentions the variables of a class, seen from a subtype of that. It may be raw. */
  public static JavaType seenFrom(JavaType owner, ClassInfo declaring, JavaType type) {
    if (type.parts().isEmpty() && !(type instanceof Variable)) {
      return type;
    }
    Declared captured = capturedSuper(owner, declaring);
    return captured == null ? type : Capture.upward(replace(type, valuesIn(captured)));
  }

  /**
   * The nearest supertype that can be written in source: an intersection keeps its principal part,
   * and as an argument nothing.
   */
  public static JavaType denotable(JavaType type) {
    if (!type.mentions(Intersection.class::isInstance)) {
      return type;
    } else if (type instanceof ArrayOf array) {
      return new ArrayOf(
          denotable(
              array.component() instanceof Intersection all ? classIn(all) : array.component()));
    } else if (type instanceof Declared declared) {
      Declared outer = declared.outer();
      return new Declared(
          declared.info(),
          declared.arguments().stream().map(Generics::denotableArgument).toList(),
          outer == null ? null : (Declared) denotable(outer));
    }
    return denotable(
            type.parts().stream()
                .filter(part -> part.classBounds().contains(type.principal()))
                .findFirst()
                .orElseThrow())
        .upper();
  }

  /** An array is made for one part only, and the compilers agree on which only if it is a class. */
  private static JavaType classIn(Intersection type) {
    return type.parts().stream()
        .filter(part -> !part.isInterface())
        .findFirst()
        .orElse(type.info().world().object());
  }

  private static JavaType denotableArgument(JavaType argument) {
    return argument.mentions(Intersection.class::isInstance)
        ? new Wildcard(argument.info().world().object(), false)
        : argument;
  }

  /** The erasure of JLS 4.6, which takes a variable's first bound, and is raw. */
  public static JavaType erasure(JavaType type) {
    JavaType first = type.classBounds().get(0);
    if (first instanceof ArrayOf array) {
      return new ArrayOf(erasure(array.component()));
    }
    return first.isPrimitive() || first.parts().isEmpty()
        ? first
        : new Declared(first.info(), List.of(), null);
  }

  public static boolean isSubtype(JavaType type, JavaType target) {
    if (type.equals(target)) {
      return true;
    } else if (type.isPrimitive() || target.isPrimitive()) {
      return false;
    } else if (target instanceof Declared && target.parts().isEmpty()) {
      return type.isSubclassOf(target);
    }
    return new Constraints().subtype(type, target);
  }
}
