package dev.clause.processor.types;

import dev.clause.processor.match.Kind;
import dev.clause.processor.types.JavaType.Declared;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The type that an inferred signature gives to values of several types. */
public final class CommonSupertype {
  private CommonSupertype() {}

  /**
   * The one of these that is a supertype of the rest, or the widest primitive; else their one
   * nearest common supertype outside {@code java.*}; else {@code Object}.
   */
  public static JavaType of(Collection<JavaType> evidence, TypeWorld world) {
    List<JavaType> types = List.copyOf(new LinkedHashSet<>(evidence));
    boolean primitives = types.stream().allMatch(JavaType::isPrimitive);
    for (JavaType candidate : types) {
      JavaType wanted = primitives ? candidate : candidate.boxed();
      if (types.stream().allMatch(type -> Conversions.isAssignable(type, wanted))) {
        return wanted;
      }
    }
    if (types.isEmpty() || types.stream().anyMatch(type -> type.kind() == Kind.ARRAY)) {
      return world.object();
    }
    List<ClassInfo> shared = new ArrayList<>(types.get(0).info().ancestry());
    types.forEach(type -> shared.retainAll(type.info().ancestry()));
    // List<A> beside List<B> is still a list, though List is in java.util.
    shared.removeIf(c -> c.isPlatformClass() && types.stream().noneMatch(t -> t.info().equals(c)));
    List<ClassInfo> nearest =
        shared.stream()
            .filter(c -> shared.stream().noneMatch(o -> !o.equals(c) && o.isSubclassOf(c)))
            .toList();
    return nearest.size() == 1 ? instantiate(nearest.get(0), types, false) : world.object();
  }

  /**
   * Java's least upper bound of reference types, with a wildcard wherever their arguments differ.
   */
  public static JavaType least(List<JavaType> types) {
    return least(types, true);
  }

  /** Only the outermost wildcards get a bound, since the exact type can be infinite. */
  private static JavaType least(List<JavaType> types, boolean bounded) {
    for (JavaType candidate : types) {
      if (types.stream().allMatch(type -> Generics.isSubtype(type, candidate))) {
        return candidate;
      }
    }
    if (types.stream()
        .allMatch(
            type -> type instanceof JavaType.ArrayOf array && !array.component().isPrimitive())) {
      return new JavaType.ArrayOf(
          least(types.stream().map(type -> type.parts().get(0)).toList(), bounded));
    }
    List<JavaType> shared = new ArrayList<>();
    for (JavaType bound : types.get(0).classBounds()) {
      for (ClassInfo ancestor : ancestryOf(bound)) {
        if (types.stream().allMatch(type -> type.isSubclassOf(ancestor.erased()))) {
          shared.add(instantiate(ancestor, types, bounded));
        }
      }
    }
    return JavaType.Intersection.of(shared);
  }

  private static Collection<ClassInfo> ancestryOf(JavaType bound) {
    TypeWorld world = bound.info().world();
    return bound instanceof JavaType.ArrayOf
        ? List.of(
            world.of(Serializable.class).info(), world.of(Cloneable.class).info(), bound.info())
        : bound.info().ancestry();
  }

  /** The class with the type arguments that all agree on, and wildcards for the others. */
  private static JavaType instantiate(ClassInfo shared, List<JavaType> types, boolean bounded) {
    List<JavaType> arguments = new ArrayList<>(shared.erased().arguments());
    for (int i = 0; i < arguments.size(); i++) {
      Set<JavaType> given = new LinkedHashSet<>();
      for (JavaType type : types) {
        given.add(Objects.requireNonNull(Generics.asSuper(type, shared)).arguments().get(i));
      }
      if (given.size() == 1) {
        arguments.set(i, given.iterator().next());
      } else if (bounded) {
        arguments.set(
            i,
            new JavaType.Wildcard(
                least(given.stream().map(JavaType::upper).toList(), false), false));
      }
    }
    return new Declared(shared, arguments, shared.erased().outer());
  }

  /**
   * A class's sealed parent, if it has exactly one outside {@code java.*}; else the type itself.
   */
  public static JavaType widened(JavaType type) {
    if (!(type instanceof Declared) || type.isInterface()) {
      return type;
    }
    List<ClassInfo> parents =
        type.info().supertypes().stream()
            .map(Declared::info)
            .filter(parent -> parent.isSealed() && !parent.isPlatformClass())
            .toList();
    return parents.size() == 1
        ? Objects.requireNonNull(Generics.asSuper(type, parents.get(0)))
        : type;
  }
}
