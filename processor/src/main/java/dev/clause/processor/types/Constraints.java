package dev.clause.processor.types;

import dev.clause.processor.match.Type;
import dev.clause.processor.types.JavaType.ArrayOf;
import dev.clause.processor.types.JavaType.Declared;
import dev.clause.processor.types.JavaType.Intersection;
import dev.clause.processor.types.JavaType.Variable;
import dev.clause.processor.types.JavaType.Wildcard;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Subtyping (JLS 4.10) and the inference of JLS 18, which is subtyping with unknowns. Each method
 * adds a constraint, and is false once they cannot all hold.
 */
public final class Constraints {
  /** Subtyping is undecidable, so types that keep expanding are given up on. */
  private static final int MAX_STEPS = 600;

  private static final int MAX_DEPTH = 100;

  /** Each pair of unknowns that are tied to each other takes some more. */
  private static final int STEPS_PER_PAIR = 100;

  private enum Relation {
    SAME,
    BELOW,
    ABOVE
  }

  /** An unknown is the same as this type, a subtype of it, or a supertype. */
  private record Bound(Relation relation, JavaType type) {}

  private final Map<Variable, Set<Bound>> unknowns = new LinkedHashMap<>();
  private int steps;
  private int depth;
  private boolean unchecked;

  /**
   * Makes an unknown for each variable, within its bounds, and adds it to the values. The bounds
   * may mention the values that are there already.
   */
  public boolean introduce(Collection<Variable> variables, Map<Variable, JavaType> values) {
    for (Variable variable : variables) {
      Variable unknown =
          new Variable(variable.name(), () -> Generics.replaceAll(variable.bounds(), values), null);
      unknowns.put(unknown, new LinkedHashSet<>());
      values.put(variable, unknown);
    }
    for (Variable variable : variables) {
      Variable unknown = (Variable) Objects.requireNonNull(values.get(variable));
      JavaType lower = variable.lowerBound();
      if (!unknown.bounds().stream().allMatch(bound -> subtype(unknown, bound))
          || (lower != null && !subtype(Generics.replace(lower, values), unknown))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a false answer only means that none was found in time. */
  boolean gaveUp() {
    return steps > MAX_STEPS + STEPS_PER_PAIR * unknowns.size() * unknowns.size();
  }

  /** Whether a raw type had to be taken on trust. */
  public boolean isUnchecked() {
    return unchecked;
  }

  /** A value of one type is passed or returned as the other, with boxing if {@code loosely}. */
  public boolean assignable(JavaType type, JavaType target, boolean loosely) {
    if (type.isPrimitive() || target.isPrimitive()) {
      if (!loosely && type.isPrimitive() != target.isPrimitive()) {
        return false;
      } else if (!target.isPrimitive()) {
        return !type.isVoid() && subtype(type.boxed(), target);
      }
      return isUnknown(type) ? subtype(type, target.boxed()) : Conversions.widens(type, target);
    } else if (needsUnchecked(type, target)) {
      unchecked = true;
      return true;
    }
    return subtype(type, target);
  }

  private boolean needsUnchecked(JavaType type, JavaType target) {
    if (type instanceof ArrayOf array && target instanceof ArrayOf wanted) {
      return needsUnchecked(array.component(), wanted.component());
    }
    return target instanceof Declared
        && !target.isRaw()
        && !isUnknown(type)
        && !Conversions.isReifiable(target)
        && Generics.isRawAs(type, target.info());
  }

  public boolean subtype(JavaType type, JavaType target) {
    return type.equals(target) || step(() -> isBelow(type, target));
  }

  private boolean step(BooleanSupplier relation) {
    steps = depth < MAX_DEPTH ? steps + 1 : Integer.MAX_VALUE / 2;
    depth++;
    boolean holds = !gaveUp() && relation.getAsBoolean();
    depth--;
    return holds;
  }

  /** How many unknowns it has. */
  public int size() {
    return unknowns.size();
  }

  private boolean isBelow(JavaType type, JavaType target) {
    if (type.isPrimitive() || target.isPrimitive()) {
      return false;
    } else if (target instanceof Intersection) {
      return target.parts().stream().allMatch(part -> subtype(type, part));
    } else if (isUnknown(type) || isUnknown(target)) {
      return bound(type, Relation.BELOW, target) && bound(target, Relation.ABOVE, type);
    }
    JavaType lower = target instanceof Variable variable ? variable.lowerBound() : null;
    if (lower != null && subtype(type, lower)) {
      return true;
    } else if (type instanceof Variable || type instanceof Intersection) {
      return (type instanceof Variable variable ? variable.bounds() : type.parts())
          .stream().anyMatch(bound -> subtype(bound, target));
    } else if (target instanceof ArrayOf wanted) {
      return type instanceof ArrayOf array && subtype(array.component(), wanted.component());
    }
    return target instanceof Declared wanted
        && type.isSubclassOf(wanted)
        && hasArguments(type, wanted);
  }

  private boolean hasArguments(JavaType type, Declared wanted) {
    if (wanted.isRaw() || Conversions.isReifiable(wanted)) {
      return true;
    } else if (Generics.isRawAs(type, wanted.info())) {
      return false;
    }
    Declared actual = Generics.capturedSuper(type, wanted.info());
    for (Declared at = wanted;
        at != null && actual != null;
        at = at.outer(), actual = actual.outer()) {
      for (int i = 0; i < at.arguments().size(); i++) {
        if (!contains(at.arguments().get(i), actual.arguments().get(i))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean contains(JavaType wanted, JavaType actual) {
    if (wanted instanceof Wildcard wildcard) {
      return wildcard.isSuper()
          ? subtype(wildcard.bound(), actual)
          : (wildcard.isUnbounded() || subtype(actual, wildcard.bound()));
    }
    return same(actual, wanted);
  }

  boolean same(JavaType a, JavaType b) {
    return a.equals(b) || step(() -> areSame(a, b));
  }

  private boolean areSame(JavaType a, JavaType b) {
    if (a.isPrimitive() || b.isPrimitive() || (a instanceof Wildcard) != (b instanceof Wildcard)) {
      return false;
    } else if (isUnknown(a) || isUnknown(b)) {
      return !a.mentions(b::equals)
          && !b.mentions(a::equals)
          && bound(a, Relation.SAME, b)
          && bound(b, Relation.SAME, a);
    } else if (a instanceof Variable
        || a.getClass() != b.getClass()
        || a.parts().size() != b.parts().size()
        || (a instanceof Declared && !a.info().equals(b.info()))
        || (a instanceof Wildcard x && x.isSuper() != ((Wildcard) b).isSuper())) {
      return false;
    }
    return IntStream.range(0, a.parts().size())
        .allMatch(i -> same(a.parts().get(i), b.parts().get(i)));
  }

  private boolean isUnknown(JavaType type) {
    return type instanceof Variable variable && unknowns.containsKey(variable);
  }

  /**
   * Adds a bound if the subject is an unknown, with all that follows from it and each earlier one.
   */
  private boolean bound(JavaType subject, Relation relation, JavaType type) {
    Set<Bound> bounds = subject instanceof Variable variable ? unknowns.get(variable) : null;
    Bound added = new Bound(relation, type);
    if (bounds == null || bounds.contains(added)) {
      return true;
    }
    List<Bound> earlier = List.copyOf(bounds);
    bounds.add(added);
    return earlier.stream().allMatch(other -> agree(added, other));
  }

  private boolean agree(Bound a, Bound b) {
    if (a.relation == b.relation) {
      return a.relation == Relation.SAME
          ? same(a.type, b.type)
          : (a.relation == Relation.ABOVE || inheritAlike(a.type, b.type));
    }
    boolean rising = a.relation == Relation.ABOVE || b.relation == Relation.BELOW;
    JavaType low = rising ? a.type : b.type;
    JavaType high = rising ? b.type : a.type;
    return needsUnchecked(low, high) || subtype(low, high);
  }

  /** One type has one set of arguments for each generic class that it extends. */
  private boolean inheritAlike(JavaType a, JavaType b) {
    if (!(a instanceof Declared) || !(b instanceof Declared)) {
      return true;
    }
    for (ClassInfo shared : a.info().ancestry()) {
      if (!shared.typeParameters().isEmpty()
          && b.info().isSubclassOf(shared)
          && !Generics.isRawAs(a, shared)
          && !Generics.isRawAs(b, shared)) {
        List<JavaType> left = Objects.requireNonNull(Generics.asSuper(a, shared)).arguments();
        List<JavaType> right = Objects.requireNonNull(Generics.asSuper(b, shared)).arguments();
        for (int i = 0; i < left.size(); i++) {
          if (!(left.get(i) instanceof Wildcard)
              && !(right.get(i) instanceof Wildcard)
              && !same(left.get(i), right.get(i))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** An exception's variable that nothing decides is a {@code RuntimeException}. */
  public void preferUnchecked(JavaType thrown) {
    JavaType runtime = thrown.info().world().of(RuntimeException.class);
    Set<Bound> bounds = thrown instanceof Variable variable ? unknowns.get(variable) : null;
    if (bounds != null
        && bounds.stream()
            .allMatch(
                bound ->
                    bound.relation == Relation.BELOW && Generics.isSubtype(runtime, bound.type))) {
      same(thrown, runtime);
    }
  }

  /**
   * The type with each unknown replaced that already equals some other type, or lies below one that
   * is final or sealed.
   */
  public JavaType asFarAsKnown(JavaType type) {
    Map<Variable, JavaType> known = new HashMap<>();
    unknowns.forEach(
        (unknown, bounds) -> {
          for (Bound bound : bounds) {
            if (bound.type.mentions(this::isUnknown)) {
              continue;
            }
            if (bound.relation == Relation.SAME) {
              known.put(unknown, bound.type);
            } else if (bound.relation == Relation.BELOW
                && unknown.equals(type)
                && bound.type.extent() != Type.Extent.OPEN) {
              known.putIfAbsent(unknown, bound.type);
            }
          }
        });
    return Generics.replace(type, known);
  }

  /**
   * Whether each unknown can be below all its bounds. Inference may join even a final class with an
   * interface.
   */
  public boolean isInhabited() {
    for (Set<Bound> bounds : unknowns.values()) {
      List<JavaType> above =
          bounds.stream()
              .filter(bound -> bound.relation == Relation.BELOW && !isUnknown(bound.type))
              .map(bound -> bound.type.erased())
              .toList();
      if (!above.stream()
          .allMatch(
              a ->
                  above.stream()
                      .allMatch(
                          b ->
                              a.isSubclassOf(b)
                                  || b.isSubclassOf(a)
                                  || (a instanceof ArrayOf
                                      ? b instanceof ArrayOf
                                      : (a.isInterface() || b.isInterface())
                                          && !(b instanceof ArrayOf))))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Picks each unknown's value: a type that it equals, else the least above those below it, else
   * the greatest.
   */
  public Map<Variable, JavaType> solve() {
    Map<Variable, JavaType> values = new HashMap<>();
    while (values.size() < unknowns.size()) {
      if (!solveOne(Relation.SAME, false, values)
          && !solveOne(Relation.ABOVE, true, values)
          && !solveOne(Relation.ABOVE, false, values)
          && !solveOne(Relation.BELOW, false, values)) {
        // Only bounds that mention unknowns are left, as in E extends Enum<E>.
        unknowns.keySet().forEach(unknown -> values.putIfAbsent(unknown, unknown.erased()));
      }
    }
    return values;
  }

  /** If {@code patiently}, an unknown waits while a bound such as {@code List<U>} is still open. */
  private boolean solveOne(Relation relation, boolean patiently, Map<Variable, JavaType> values) {
    for (Map.Entry<Variable, Set<Bound>> entry : unknowns.entrySet()) {
      List<JavaType> bounds =
          entry.getValue().stream()
              .filter(bound -> bound.relation == relation)
              .map(bound -> Generics.replace(bound.type, values))
              .filter(type -> !isUnknown(type))
              .toList();
      List<JavaType> known =
          bounds.stream().filter(type -> !type.mentions(this::isUnknown)).toList();
      if (!known.isEmpty()
          && !values.containsKey(entry.getKey())
          && (!patiently || known.size() == bounds.size())) {
        JavaType value =
            relation == Relation.SAME
                ? known.get(0)
                : relation == Relation.ABOVE
                    ? CommonSupertype.least(known)
                    : Intersection.of(known);
        values.put(entry.getKey(), value);
        // The choice tells more about the other unknowns.
        same(entry.getKey(), value);
        return true;
      }
    }
    return false;
  }
}
