package dev.clause.processor.types;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which members a type has, after overriding and hiding (JLS 8.2, 8.4.8 and 15.12.2.5). */
public final class Members {
  private Members() {}

  /**
   * The methods of this name that a call on the type chooses from, private ones of its own class
   * too.
   */
  public static List<MemberInfo> methods(JavaType type, String name) {
    List<MemberInfo> declared = declared(type, name);
    if (declared.size() <= 1) {
      return declared;
    }
    Map<List<JavaType>, MemberInfo> bySignature = new LinkedHashMap<>();
    for (MemberInfo method : declared) {
      if (declared.stream().noneMatch(other -> other.overrides(method))) {
        bySignature.merge(
            signature(type, method), method, (first, second) -> better(type, first, second));
      }
    }
    return List.copyOf(bySignature.values());
  }

  private static List<MemberInfo> declared(JavaType type, String name) {
    Set<MemberInfo> found = new LinkedHashSet<>();
    for (JavaType bound : type.classBounds()) {
      for (ClassInfo ancestor : bound.info().ancestry()) {
        for (MemberInfo member : ancestor.membersNamed(name)) {
          if (member.isMethod()
              && (ancestor.equals(bound.info())
                  || !(member.isPrivate() || (member.isStatic() && ancestor.isInterface())))) {
            found.add(member);
          }
        }
      }
    }
    return List.copyOf(found);
  }

  private static List<JavaType> signature(JavaType type, MemberInfo method) {
    return method.parameterTypes().stream()
        .map(parameter -> Generics.erasure(Generics.asMemberOf(type, method, parameter)))
        .toList();
  }

  /**
   * Of two methods that are inherited along different paths, the one that Java takes the result's
   * type from.
   */
  private static MemberInfo better(JavaType type, MemberInfo first, MemberInfo second) {
    if (first.isStatic()
        || second.isStatic()
        || (!first.isPublic() && !first.isAbstract())
        || (!second.isPublic() && !second.isAbstract())) {
      // One hides the other, or is out of its reach. Object's protected clone yields to an
      // interface's.
      return first.owner().isSubclassOf(second.owner()) && (first.isPublic() || !second.isPublic())
          ? first
          : second.isPublic() || second.owner().isSubclassOf(first.owner()) ? second : first;
    }
    JavaType a = Generics.asMemberOf(type, first, first.type());
    JavaType b = Generics.asMemberOf(type, second, second.type());
    return !Generics.isSubtype(a, b) && b.isSubclassOf(a) ? second : first;
  }

  /** The field of exactly this name that the class declares or inherits, if any. */
  public static @Nullable MemberInfo field(ClassInfo type, String name) {
    for (ClassInfo ancestor : type.ancestry()) {
      for (MemberInfo member : ancestor.membersNamed(name)) {
        if (!member.isMethod() && isInherited(type, member)) {
          return member;
        }
      }
    }
    return null;
  }

  /** Whether a member of the class or of a superclass is one of the class in Java's eyes. */
  public static boolean isInherited(ClassInfo type, MemberInfo member) {
    return member.owner().equals(type)
        || member.isProtected()
        || member.isAccessibleFrom(type.packageName());
  }

  /** The declaration that a call of this method without parameters resolves to on the type. */
  public static MemberInfo asInherited(JavaType type, MemberInfo method) {
    if (!method.isMethod()
        || method.isPrivate()
        || (type instanceof JavaType.Declared && method.owner().equals(type.info()))) {
      return method;
    }
    return methods(type, method.name()).stream()
        .filter(
            other ->
                other.arity() == 0
                    && !other.isStatic()
                    && (other.slot().equals(method.slot()) || other.overrides(method)))
        .findFirst()
        .orElse(method);
  }

  /**
   * What a call can throw: of an abstract method that comes along several paths, what all of them
   * declare.
   */
  public static List<JavaType> thrownBy(JavaType type, MemberInfo method) {
    if (method.thrownTypes().isEmpty() || !method.isAbstract()) {
      return method.thrownTypes();
    }
    List<List<JavaType>> declarations =
        declared(type, method.name()).stream()
            .filter(
                other ->
                    other.isAbstract() && signature(type, other).equals(signature(type, method)))
            .map(
                other ->
                    other.thrownTypes().stream()
                        .map(
                            each -> Generics.asMemberOf(/* owner= */ type, other, /* type= */ each))
                        .toList())
            .toList();
    return declarations.stream()
        .flatMap(List::stream)
        .distinct()
        .filter(
            thrown ->
                declarations.stream().allMatch(all -> all.stream().anyMatch(thrown::isSubclassOf)))
        .toList();
  }

  /** Whether the plain name of this field, or method without parameters, means it on the type. */
  public static boolean isNamedOn(JavaType type, MemberInfo member) {
    ClassInfo owner = member.owner();
    if (type instanceof JavaType.Declared && type.info().equals(owner)) {
      return true;
    } else if (!type.isSubclassOf(owner.erased())
        || member.isPrivate()
        || (type instanceof JavaType.Variable
            && member.isPackagePrivate()
            && type.classBounds().size() > 1)) {
      return false;
    }
    for (JavaType bound : type.classBounds()) {
      if (bound.info().ancestry().stream().anyMatch(other -> takesOutOfPackage(other, member))
          || (!member.isMethod() && hasRivalField(bound.info(), member, new HashSet<>()))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a subclass in another package loses the member, or keeps an override to itself. */
  private static boolean takesOutOfPackage(ClassInfo type, MemberInfo member) {
    return !member.isPublic()
        && type.isSubclassOf(member.owner())
        && !type.packageName().equals(member.owner().packageName())
        && (member.isPackagePrivate()
            || type.membersNamed(member.name()).stream()
                .anyMatch(same -> same.isProtected() && same.overrides(member)));
  }

  /** A field hides those above it on its own path only: another path may bring them back. */
  private static boolean hasRivalField(ClassInfo type, MemberInfo field, Set<ClassInfo> seen) {
    return !type.equals(field.owner())
        && seen.add(type)
        && (type.membersNamed(field.name()).stream().anyMatch(same -> !same.isMethod())
            || type.supertypes().stream()
                .anyMatch(parent -> hasRivalField(parent.info(), field, seen)));
  }

  /**
   * The type through which the member's plain name means it: a bound of the type, else the member's
   * class.
   */
  public static JavaType viewFor(JavaType type, MemberInfo member) {
    for (JavaType bound : type.classBounds()) {
      if (isNamedOn(bound, member)) {
        return bound.upper();
      }
    }
    return Objects.requireNonNull(Generics.asSuper(type, member.owner())).upper();
  }
}
