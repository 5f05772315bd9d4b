package dev.clause.processor.types;

import dev.clause.processor.match.Kind;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What code in one package can name. */
public final class Reach {
  private final ClassInfo from;
  private final Map<ClassInfo, Boolean> exported = new HashMap<>();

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
    return type.isAccessibleFrom(from.packageName()) && isExported(type);
  }

  /**
   * The class with whose rights a handle can reach a member that cannot be named. As in Java, that
   * is any class within the same outermost one for a private member, and for a protected one the
   * class that this reach is beside, or one around it.
   */
  public @Nullable ClassInfo opener(MemberInfo member) {
    boolean nameable =
        Stream.concat(Stream.of(member.type()), member.parameterTypes().stream())
            .allMatch(type -> hiddenClassIn(Generics.erasure(type)) == null);
    Stream<ClassInfo> entitled =
        member.isPrivate()
            ? Stream.of(member.owner()).filter(this::isNestmate)
            : from.withEnclosing().stream()
                .filter(
                    type ->
                        member.isProtected()
                            && !member.isConstructor()
                            && type.isSubclassOf(member.owner()));
    return entitled.filter(type -> nameable && includes(type)).findFirst().orElse(null);
  }

  public boolean isNestmate(ClassInfo type) {
    return !Collections.disjoint(type.withEnclosing(), from.withEnclosing());
  }

  /**
   * Whether the member can be reached on a value or a class of this type, by its name or by a
   * handle.
   */
  public boolean opens(JavaType site, MemberInfo member) {
    ClassInfo opener = includes(member) ? null : opener(member);
    return includes(member)
        || (opener != null && (member.isStatic() || site.isSubclassOf(opener.erased())));
  }

  /** Whether the type's module lets this one see its package. */
  public boolean isExported(ClassInfo type) {
    String name = type.packageName();
    // Reading all that java.base exports would cost each class of every build.
    return name.equals("java.lang")
        || name.equals("java.util")
        || exported.computeIfAbsent(type, this::readExport);
  }

  private boolean readExport(ClassInfo type) {
    ModuleElement own = from.module();
    ModuleElement other = type.module();
    if (own == null
        || other == null
        || other.isUnnamed()
        || other.getQualifiedName().contentEquals(own.getQualifiedName())) {
      return true;
    }
    boolean declared =
        ElementFilter.exportsIn(other.getDirectives()).stream()
            .anyMatch(
                export ->
                    export.getTargetModules() == null
                        && export
                            .getPackage()
                            .getQualifiedName()
                            .contentEquals(type.packageName()));
    // Only the compiler knows of --add-exports, and of which modules this one reads.
    return (declared && (own.isUnnamed() || other.getQualifiedName().contentEquals("java.base")))
        || world().elements().getTypeElement(own, type.qualifiedName()) != null;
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
