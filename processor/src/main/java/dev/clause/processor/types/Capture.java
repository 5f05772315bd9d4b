package dev.clause.processor.types;

import dev.clause.processor.types.JavaType.ArrayOf;
import dev.clause.processor.types.JavaType.Declared;
import dev.clause.processor.types.JavaType.Intersection;
import dev.clause.processor.types.JavaType.Variable;
import dev.clause.processor.types.JavaType.Wildcard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Capture conversion (JLS 5.1.10), and the way back to types without captured variables (JLS
 * 4.10.5).
 */
public final class Capture {
  private Capture() {}

  /** The type with a fresh variable for each of its own wildcards. */
  public static JavaType of(JavaType type) {
    if (!(type instanceof Declared declared) || declared.isRaw() || declared.parts().isEmpty()) {
      return type;
    }
    Map<Variable, JavaType> values = Generics.valuesIn(declared);
    return hasWildcards(values) ? Generics.replace(declared.info().generic(), of(values)) : type;
  }

  static boolean hasWildcards(Map<Variable, JavaType> values) {
    for (JavaType value : values.values()) {
      if (value instanceof Wildcard) {
        return true;
      }
    }
    return false;
  }

  /**
   * A fresh variable has its wildcard's bound as well as those of the variable that it is given
   * for.
   */
  static Map<Variable, JavaType> of(Map<Variable, JavaType> values) {
    Map<Variable, JavaType> captured = new HashMap<>(values);
    values.forEach(
        (variable, value) -> {
          if (value instanceof Wildcard wildcard) {
            captured.put(
                variable,
                new Variable(
                    wildcard.toString(), () -> boundsOf(variable, wildcard, captured), wildcard));
          }
        });
    return captured;
  }

  private static List<JavaType> boundsOf(
      Variable variable, Wildcard wildcard, Map<Variable, JavaType> captured) {
    List<JavaType> bounds = new ArrayList<>();
    variable.bounds().forEach(bound -> bounds.add(Generics.replace(bound, captured)));
    if (!wildcard.isSuper() && !wildcard.isUnbounded()) {
      bounds.removeIf(
          bound ->
              bound.parts().isEmpty()
                  && bound instanceof Declared
                  && wildcard.bound().isSubclassOf(bound));
      bounds.add(wildcard.bound());
    }
    return bounds;
  }

  public static boolean isIn(JavaType type) {
    return type.mentions(part -> part instanceof Variable variable && variable.captured() != null);
  }

  /** The nearest supertype that mentions no captured variable. */
  public static JavaType upward(JavaType type) {
    return upward(type, new HashSet<>());
  }

  private static JavaType upward(JavaType type, Set<Variable> inProgress) {
    if (!isIn(type)) {
      return type;
    } else if (type instanceof Variable variable) {
      if (!inProgress.add(variable)) {
        return variable.info().world().object();
      }
      JavaType upper = allOf(variable.bounds(), inProgress);
      inProgress.remove(variable);
      return upper;
    } else if (type instanceof ArrayOf array) {
      return new ArrayOf(upward(array.component(), inProgress));
    } else if (type instanceof Declared declared) {
      List<JavaType> arguments = new ArrayList<>();
      for (JavaType argument : declared.arguments()) {
        arguments.add(
            argument(argument, declared.info().typeParameters().get(arguments.size()), inProgress));
      }
      Declared outer = declared.outer();
      return new Declared(
          declared.info(), arguments, outer == null ? null : (Declared) upward(outer, inProgress));
    }
    return allOf(type.parts(), inProgress);
  }

  private static JavaType allOf(List<JavaType> types, Set<Variable> inProgress) {
    return Intersection.of(types.stream().map(type -> upward(type, inProgress)).toList());
  }

  private static JavaType argument(
      JavaType argument, Variable parameter, Set<Variable> inProgress) {
    if (!isIn(argument)) {
      return argument;
    }
    JavaType object = parameter.info().world().object();
    boolean isSuper = argument instanceof Wildcard wildcard && wildcard.isSuper();
    JavaType bound = argument instanceof Wildcard wildcard ? wildcard.bound() : argument;
    JavaType lower =
        bound instanceof Variable variable && (isSuper || !(argument instanceof Wildcard))
            ? variable.lowerBound()
            : null;
    if (lower != null && !isIn(lower)) {
      return new Wildcard(lower, true);
    } else if (isSuper) {
      return new Wildcard(object, false);
    }
    JavaType upper = upward(bound, inProgress);
    // What the parameter's own bounds say need not be said again.
    List<JavaType> news =
        (upper instanceof Intersection ? upper.parts() : List.of(upper))
            .stream()
                .filter(
                    part ->
                        !(part instanceof Declared
                            && Conversions.isReifiable(part)
                            && parameter.isSubclassOf(part)))
                .toList();
    return new Wildcard(news.isEmpty() ? object : Intersection.of(news), false);
  }
}
