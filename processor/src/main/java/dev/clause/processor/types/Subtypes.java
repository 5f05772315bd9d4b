package dev.clause.processor.types;

import dev.clause.processor.types.JavaType.ArrayOf;
import dev.clause.processor.types.JavaType.Declared;
import dev.clause.processor.types.JavaType.Intersection;
import dev.clause.processor.types.JavaType.Variable;
import dev.clause.processor.types.JavaType.Wildcard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a value is once it is known to be of a subclass, and which subclasses it can be of. */
public final class Subtypes {
  private Subtypes() {}

  /**
   * The direct subtypes of a sealed type that a clause may name. A clause for one that only {@link
   * #possible} rules out is dead, which is a warning and no type error.
   */
  public static List<JavaType> nameable(JavaType type) {
    List<JavaType> subtypes = new ArrayList<>();
    for (ClassInfo subclass : type.info().permitted()) {
      Declared subtype = narrow(type, subclass);
      if (!areDistinct(subtype, type) || hasRawSubclass(subclass)) {
        subtypes.add(subtype);
      }
    }
    return subtypes;
  }

  /**
   * The direct subtypes of a sealed type that a value of it can have, whatever its variables stand
   * for.
   */
  static List<JavaType> possible(JavaType type) {
    if (type instanceof Declared && Conversions.isReifiable(type) && type.parts().isEmpty()) {
      return nameable(type);
    }
    List<JavaType> subtypes = new ArrayList<>();
    for (JavaType subtype : nameable(type)) {
      if (canBe(type, subtype.info()) || hasRawSubclass(subtype.info())) {
        // What is known of the whole also decides which subtypes of a sealed subtype are possible.
        subtypes.add(subtype.info().isSealed() ? Intersection.of(List.of(subtype, type)) : subtype);
      }
    }
    return subtypes;
  }

  /** Java lets a class that inherits raw pass for any arguments. */
  private static boolean hasRawSubclass(ClassInfo type) {
    return type.permitted().stream()
        .anyMatch(subclass -> subclass.inheritsRaw(type) || hasRawSubclass(subclass));
  }

  private static boolean canBe(JavaType type, ClassInfo subclass) {
    List<JavaType> supertypes = new ArrayList<>();
    for (JavaType bound : type.classBounds()) {
      if (!Conversions.overlap(subclass.erased(), bound.erased())) {
        return false;
      } else if (subclass.isSubclassOf(bound.info())
          && !bound.parts().isEmpty()
          && !subclass.inheritsRaw(bound.info())) {
        // A raw argument may pass for a variable's bound, which the capture has, but not for a
        // wildcard's.
        supertypes.addAll(List.of(Capture.of(bound), bound));
      }
    }
    Set<Variable> free = new LinkedHashSet<>();
    supertypes.forEach(supertype -> addVariables(supertype, free));
    Constraints constraints = new Constraints();
    Map<Variable, JavaType> callers = new HashMap<>();
    Map<Variable, JavaType> own = new HashMap<>();
    List<Variable> parameters =
        subclass.withEnclosing().stream().flatMap(each -> each.typeParameters().stream()).toList();
    boolean holds =
        constraints.introduce(free, callers)
            && constraints.introduce(parameters, own)
            && supertypes.stream()
                .allMatch(
                    supertype ->
                        constraints.assignable(
                            Generics.replace(subclass.generic(), own),
                            Generics.replace(supertype, callers),
                            false));
    return holds ? constraints.isInhabited() : constraints.gaveUp();
  }

  private static void addVariables(JavaType type, Set<Variable> found) {
    if (type instanceof Variable variable && found.add(variable)) {
      variable.bounds().forEach(bound -> addVariables(bound, found));
      Optional.ofNullable(variable.lowerBound()).ifPresent(lower -> addVariables(lower, found));
    }
    type.parts().forEach(part -> addVariables(part, found));
  }

  /** The type that a value has once it is known to be an instance of the subclass. */
  public static Declared narrow(JavaType type, ClassInfo subclass) {
    Declared known = Generics.asSuper(type, subclass);
    if (known != null || subclass.erased().parts().isEmpty()) {
      return known != null ? known : subclass.erased();
    }
    Map<Variable, JavaType> values = Generics.valuesIn(subclass.erased());
    for (JavaType bound : type.classBounds()) {
      Declared inherited = Generics.asSuper(subclass.generic(), bound.info());
      if (inherited != null && bound instanceof Declared) {
        learn(inherited, bound.upper(), values);
      }
    }
    keepWithinBounds(values);
    return (Declared) Generics.replace(subclass.generic(), values);
  }

  private static void learn(JavaType formal, JavaType actual, Map<Variable, JavaType> values) {
    if (formal instanceof Variable variable) {
      values.computeIfPresent(
          variable,
          (key, old) ->
              old instanceof Wildcard
                      && !(actual instanceof Wildcard wildcard && wildcard.isUnbounded())
                  ? actual
                  : old);
    } else if (formal instanceof Declared
        && actual instanceof Wildcard
        && actual.upper() instanceof Declared upper) {
      Declared inherited = Generics.asSuper(formal, upper.info());
      if (inherited != null && !inherited.mentions(Wildcard.class::isInstance)) {
        learn(inherited, upper, values);
      }
    } else if (formal.getClass() == actual.getClass()
        && (!(formal instanceof Declared) || formal.info().equals(actual.info()))) {
      for (int i = 0; i < Math.min(formal.parts().size(), actual.parts().size()); i++) {
        learn(formal.parts().get(i), actual.parts().get(i), values);
      }
    }
  }

  /** An argument that Java cannot see to be within its variable's bounds becomes a wildcard. */
  private static void keepWithinBounds(Map<Variable, JavaType> values) {
    for (int round = 0; round < values.size(); round++) {
      Map<Variable, JavaType> captured = Capture.of(values);
      values.replaceAll(
          (variable, value) ->
              withinBounds(value, Generics.replaceAll(variable.bounds(), captured)));
    }
  }

  /** Whether every compiler lets this type be written. */
  public static boolean isWithinBounds(Declared type) {
    Map<Variable, JavaType> values = Generics.valuesIn(type);
    keepWithinBounds(values);
    return values.equals(Generics.valuesIn(type));
  }

  private static JavaType withinBounds(JavaType value, List<JavaType> bounds) {
    Wildcard wildcard = value instanceof Wildcard given ? given : new Wildcard(value, false);
    JavaType limit = wildcard.bound();
    if ((wildcard.isUnbounded() && value instanceof Wildcard) || limit instanceof Intersection) {
      return value;
    }
    boolean plain =
        !(value instanceof Wildcard) || bounds.stream().allMatch(bound -> bound.parts().isEmpty());
    if (plain
        && bounds.stream()
            .allMatch(
                bound ->
                    Generics.isSubtype(
                        limit, value instanceof Wildcard ? Capture.upward(bound) : bound))) {
      return value;
    }
    if (wildcard.isSuper()
        || !bounds.stream()
            .allMatch(bound -> Conversions.overlap(limit.erased(), bound.erased()))) {
      return new Wildcard(limit.info().world().object(), false);
    }
    // The compilers disagree on when such a bound may be written, and an intersection never is.
    return new Wildcard(new Intersection(List.of(limit, bounds.get(0).erased())), false);
  }

  /** Whether the type arguments plainly leave no value with both types. */
  public static boolean areDistinct(JavaType a, JavaType b) {
    if (a instanceof ArrayOf x && b instanceof ArrayOf y) {
      return areDistinct(x.component(), y.component());
    }
    ClassInfo shared = a.isSubclassOf(b) ? b.info() : a.info();
    Declared left = Generics.asSuper(a, shared);
    Declared right = Generics.asSuper(b, shared);
    if (left == null
        || right == null
        || a.info().inheritsRaw(shared)
        || b.info().inheritsRaw(shared)) {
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
}
