package dev.clause.processor.types;

import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Java type, without annotations. The compilers' own type utilities disagree on captures,
 * wildcards and equality, and the same source must give the same dispatcher under each.
 */
public sealed interface JavaType extends Type {
  /** The class of its values: a primitive's box, a variable's bound, {@code Object} for arrays. */
  ClassInfo info();

  /** The type of a matched value; every {@link Type} in a lowered clause is one of these. */
  static JavaType of(Term term) {
    return (JavaType) term.type();
  }

  /** The types that this one is made of. */
  default List<JavaType> parts() {
    return List.of();
  }

  /** Whether this type, or any that it is made of, is such. */
  default boolean mentions(Predicate<JavaType> predicate) {
    for (JavaType part : parts()) {
      if (part.mentions(predicate)) {
        return true;
      }
    }
    return predicate.test(this);
  }

  default JavaType boxed() {
    return this;
  }

  /** The class and array types that a value of this type has all at once. */
  default List<JavaType> classBounds() {
    return List.of(this);
  }

  /**
   * The one of {@link #classBounds} that says most: a map, a sealed type or a class before an
   * interface.
   */
  default JavaType principal() {
    JavaType best = classBounds().get(0);
    for (JavaType bound : classBounds()) {
      best = rank(bound) < rank(best) ? bound : best;
    }
    return best;
  }

  private static int rank(JavaType bound) {
    if (bound.kind() != Kind.OTHER && bound.kind() != Kind.DYNAMIC) {
      return 0;
    } else if (bound.extent() != Extent.OPEN) {
      return 1;
    }
    return bound.equals(bound.info().world().object()) ? 4 : bound.isInterface() ? 3 : 2;
  }

  private static List<JavaType> classBoundsOf(List<JavaType> bounds) {
    return bounds.size() == 1
        ? bounds.get(0).classBounds()
        : bounds.stream().flatMap(bound -> bound.classBounds().stream()).toList();
  }

  /** Whether it is a generic class without its arguments, as only a part of a type can be. */
  default boolean isRaw() {
    return false;
  }

  /** The type that a value has where this one is a type argument. */
  default JavaType upper() {
    return this;
  }

  default boolean isVoid() {
    return false;
  }

  @Override
  default Kind kind() {
    return info().kind();
  }

  @Override
  default boolean isPrimitive() {
    return false;
  }

  @Override
  default boolean isInterface() {
    return info().isInterface();
  }

  @Override
  default boolean isCollection() {
    return isSubclassOf(info().world().of(Collection.class));
  }

  @Override
  default boolean isOptional() {
    return kind() == Kind.OPTIONAL
        || (kind() == Kind.OTHER && info().qualifiedName().startsWith("java.util.Optional"));
  }

  @Override
  default Extent extent() {
    return info().extent();
  }

  @Override
  default JavaType erased() {
    return info().erased();
  }

  @Override
  default boolean isSubclassOf(Type other) {
    if (this instanceof Declared && other instanceof Declared declared) {
      return info().isSubclassOf(declared.info());
    }
    for (JavaType wanted : ((JavaType) other).classBounds()) {
      if (classBounds().stream().noneMatch(own -> extendsClass(own, wanted))) {
        return false;
      }
    }
    return true;
  }

  private static boolean extendsClass(JavaType type, JavaType other) {
    if (!(type instanceof ArrayOf array)) {
      return !(other instanceof ArrayOf) && type.info().isSubclassOf(other.info());
    } else if (other instanceof ArrayOf wanted) {
      return (array.component.isPrimitive() || wanted.component.isPrimitive())
          ? array.component.equals(wanted.component)
          : array.component.isSubclassOf(wanted.component);
    }
    return List.of("java.lang.Object", "java.lang.Cloneable", "java.io.Serializable")
        .contains(other.info().qualifiedName());
  }

  @Override
  default List<JavaType> permitted() {
    return Subtypes.possible(this);
  }

  @Override
  default List<String> constants() {
    return info().constants();
  }

  @Override
  default List<String> components() {
    return info().components();
  }

  /** A primitive type, or {@code void}. */
  record Primitive(String name, ClassInfo info) implements JavaType {
    @Override
    public boolean isPrimitive() {
      return true;
    }

    @Override
    public boolean isVoid() {
      return name.equals("void");
    }

    @Override
    public JavaType boxed() {
      return info.erased();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A class type. It has an outer type only if it is an inner class of a generic class. */
  record Declared(ClassInfo info, List<JavaType> arguments, @Nullable Declared outer)
      implements JavaType {
    @Override
    public boolean isRaw() {
      return arguments.size() != info.typeParameters().size();
    }

    @Override
    public List<JavaType> parts() {
      return outer == null
          ? arguments
          : Stream.concat(arguments.stream(), Stream.of(outer)).toList();
    }

    // Every term holds a type, and terms are hashed and compared all the time.
    @Override
    public int hashCode() {
      return info.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Declared that
              && info.equals(that.info)
              && arguments.equals(that.arguments)
              && Objects.equals(outer, that.outer));
    }

    @Override
    public JavaType upper() {
      return isRaw() ? info.erased() : this;
    }

    @Override
    public String toString() {
      return arguments.isEmpty()
          ? info.simpleName()
          : arguments.stream()
              .map(JavaType::toString)
              .collect(Collectors.joining(", ", info.simpleName() + "<", ">"));
    }
  }

  /** An array type. */
  record ArrayOf(JavaType component) implements JavaType {
    @Override
    public ClassInfo info() {
      return component.info().world().object().info();
    }

    @Override
    public List<JavaType> parts() {
      return List.of(component);
    }

    @Override
    public Kind kind() {
      return Kind.ARRAY;
    }

    @Override
    public Extent extent() {
      return component.isPrimitive() ? Extent.FINAL : Extent.OPEN;
    }

    @Override
    public JavaType erased() {
      return component.isPrimitive() ? this : new ArrayOf(component.erased());
    }

    @Override
    public String toString() {
      return component + "[]";
    }
  }

  /** {@code ?}, {@code ? extends bound} or {@code ? super bound}. */
  record Wildcard(JavaType bound, boolean isSuper) implements JavaType {
    public boolean isUnbounded() {
      return !isSuper && bound.equals(bound.info().world().object());
    }

    @Override
    public ClassInfo info() {
      return upper().info();
    }

    @Override
    public List<JavaType> classBounds() {
      return upper().classBounds();
    }

    @Override
    public List<JavaType> parts() {
      return List.of(bound);
    }

    @Override
    public JavaType upper() {
      return isSuper ? bound.info().world().object() : bound.upper();
    }

    @Override
    public String toString() {
      return isUnbounded() ? "?" : (isSuper ? "? super " : "? extends ") + bound;
    }
  }

  /**
   * The type of a value that is several things at once. Java has such types, but cannot write them.
   */
  record Intersection(List<JavaType> parts) implements JavaType {
    /** The values that have all of these types, without any type that another implies. */
    public static JavaType of(List<JavaType> types) {
      List<JavaType> kept = new ArrayList<>();
      for (JavaType type : types) {
        for (JavaType part : type instanceof Intersection ? type.parts() : List.of(type)) {
          if (kept.stream().noneMatch(other -> Generics.isSubtype(other, part))) {
            kept.removeIf(other -> Generics.isSubtype(part, other));
            kept.add(part);
          }
        }
      }
      return kept.size() == 1 ? kept.get(0) : new Intersection(kept);
    }

    @Override
    public List<JavaType> classBounds() {
      return classBoundsOf(parts);
    }

    @Override
    public ClassInfo info() {
      return principal().info();
    }

    @Override
    public String toString() {
      return parts.stream().map(JavaType::toString).collect(Collectors.joining(" & "));
    }
  }

  /** A type variable. A class, not a record, because its bounds may mention it. */
  final class Variable implements JavaType {
    private final String name;
    private final Lazy<List<JavaType>> bounds;
    private final @Nullable Wildcard captured;

    Variable(String name, Supplier<List<JavaType>> bounds, @Nullable Wildcard captured) {
      this.name = name;
      this.bounds = new Lazy<>(bounds);
      this.captured = captured;
    }

    public String name() {
      return name;
    }

    /** At least one bound; {@code Object} if none is declared. */
    public List<JavaType> bounds() {
      return bounds.get();
    }

    /** The wildcard that this stands for, if no source declares it. */
    public @Nullable Wildcard captured() {
      return captured;
    }

    @Nullable JavaType lowerBound() {
      return captured != null && captured.isSuper() ? captured.bound() : null;
    }

    @Override
    public List<JavaType> classBounds() {
      return classBoundsOf(bounds());
    }

    @Override
    public ClassInfo info() {
      return principal().info();
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
