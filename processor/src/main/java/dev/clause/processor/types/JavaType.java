package dev.clause.processor.types;

import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import java.util.ArrayList;
import java.util.List;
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
  default Extent extent() {
    return info().extent();
  }

  @Override
  default JavaType erased() {
    return info().erased();
  }

  @Override
  default boolean isSubclassOf(Type other) {
    return other.kind() != Kind.ARRAY && info().isSubclassOf(((JavaType) other).info());
  }

  @Override
  default List<Declared> permitted() {
    List<Declared> permitted = new ArrayList<>();
    for (ClassInfo subclass : info().permitted()) {
      Declared subtype = Generics.narrow(this, subclass);
      if (!Generics.areDistinct(subtype, this)) {
        permitted.add(subtype);
      }
    }
    return permitted;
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
    public boolean isRaw() {
      return arguments.size() != info.typeParameters().size();
    }

    @Override
    public List<JavaType> parts() {
      return outer == null
          ? arguments
          : Stream.concat(arguments.stream(), Stream.of(outer)).toList();
    }

    // Every term holds a type, and terms are hashed all the time.
    @Override
    public int hashCode() {
      return info.hashCode();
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
    public boolean isSubclassOf(Type other) {
      if (other.kind() == Kind.ARRAY && other.erased() instanceof ArrayOf array) {
        return (component.isPrimitive() || array.component.isPrimitive())
            ? component.equals(array.component)
            : component.isSubclassOf(array.component);
      }
      return List.of("java.lang.Object", "java.lang.Cloneable", "java.io.Serializable")
          .contains(((JavaType) other).info().qualifiedName());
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

  /** A type variable. A class, not a record, because its bounds may mention it. */
  final class Variable implements JavaType {
    private final String name;
    private final Supplier<List<JavaType>> boundsSource;
    private @Nullable List<JavaType> bounds;

    Variable(String name, Supplier<List<JavaType>> boundsSource) {
      this.name = name;
      this.boundsSource = boundsSource;
    }

    public String name() {
      return name;
    }

    /** At least one bound; {@code Object} if none is declared. */
    public List<JavaType> bounds() {
      if (bounds == null) {
        bounds = boundsSource.get();
      }
      return bounds;
    }

    @Override
    public ClassInfo info() {
      return bounds().get(0).info();
    }

    @Override
    public boolean isSubclassOf(Type other) {
      return bounds().stream().anyMatch(bound -> bound.isSubclassOf(other));
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
