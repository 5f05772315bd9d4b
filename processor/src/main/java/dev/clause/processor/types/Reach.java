package dev.clause.processor.types;

import dev.clause.processor.match.Kind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What code in one package can name. */
public final class Reach {
  private final ClassInfo from;

  /** The reach of another top-level class beside this one. */
  public Reach(ClassInfo from) {
    this.from = from;
  }

  public TypeWorld world() {
    return from.world();
  }

  public boolean includes(MemberInfo member) {
    return member.isAccessibleFrom(from.packageName());
  }

  public boolean includes(ClassInfo type) {
    return type.isAccessibleFrom(from.packageName());
  }

  /** The first class in a type that cannot be named, if there is one. */
  public @Nullable ClassInfo hiddenClassIn(JavaType type) {
    if (type instanceof JavaType.Declared && !includes(type.info())) {
      return type.info();
    }
    for (JavaType part : type.parts()) {
      ClassInfo hidden = hiddenClassIn(part);
      if (hidden != null) {
        return hidden;
      }
    }
    return null;
  }

  /** The type, or where it cannot be named, the nearest supertype that can. */
  public JavaType nameable(JavaType type) {
    if (hiddenClassIn(type) == null) {
      return type;
    } else if (type instanceof JavaType.ArrayOf array) {
      return new JavaType.ArrayOf(nameable(array.component()));
    } else if (type instanceof JavaType.Intersection) {
      return JavaType.Intersection.of(type.parts().stream().map(this::nameable).toList());
    }
    for (ClassInfo ancestor : type.info().ancestry()) {
      if (includes(ancestor) && !ancestor.equals(world().of(Kind.RECORD).info())) {
        JavaType inherited = Objects.requireNonNull(Generics.asSuper(type, ancestor));
        return hiddenClassIn(inherited) == null ? inherited : ancestor.erased();
      }
    }
    return world().object();
  }
}
