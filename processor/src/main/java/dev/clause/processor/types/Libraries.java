package dev.clause.processor.types;

import dev.clause.processor.match.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What Clause knows of other libraries' types. It knows them by name, and depends on none. */
public final class Libraries {
  private static final Set<String> ENTITIES =
      Set.of(
          "jakarta.persistence.Entity",
          "jakarta.persistence.MappedSuperclass",
          "javax.persistence.Entity",
          "javax.persistence.MappedSuperclass");

  /** The annotations of Spring's stereotypes and CDI's scopes have these, directly or in turn. */
  private static final Set<String> BEANS =
      Set.of(
          "org.springframework.stereotype.Component",
          "jakarta.enterprise.context.NormalScope",
          "javax.enterprise.context.NormalScope");

  private static final String PROTOBUF_MESSAGE = "com.google.protobuf.MessageLiteOrBuilder";

  /** Protobuf adds these to a member's getter, for other forms of its value. */
  private static final List<String> PROTOBUF_FORMS =
      List.of("", "Bytes", "Value", "OrBuilder", "Builder");

  private static final String NULLABLE = "Nullable";
  private static final String NULL_MARKED = "NullMarked";
  private static final String NULL_UNMARKED = "NullUnmarked";

  /** A member of a {@code oneof}, and the getter that tells which member is set. */
  public record OneOf(String member, MemberInfo caseGetter) {}

  private Libraries() {}

  /** Whether JPA may stand a lazy proxy in for a value of the class. */
  public static boolean isEntity(ClassInfo type) {
    return type.extent() == Type.Extent.OPEN
        && type.ancestry().stream()
            .filter(ancestor -> !ancestor.isPlatformClass())
            .flatMap(ancestor -> ancestor.element().getAnnotationMirrors().stream())
            .anyMatch(mirror -> ENTITIES.contains(MemberInfo.nameOf(mirror)));
  }

  /** Whether a container may hand out a proxy for an instance of the class. */
  public static boolean isBean(ClassInfo type) {
    return type.extent() == Type.Extent.OPEN && hasStereotype(type.element(), new HashSet<>());
  }

  private static boolean hasStereotype(Element element, Set<String> seen) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      String name = MemberInfo.nameOf(mirror);
      if (BEANS.contains(name)
          || (!name.startsWith("java.")
              && seen.add(name)
              && hasStereotype(mirror.getAnnotationType().asElement(), seen))) {
        return true;
      }
    }
    return false;
  }

  /** Null unless the method is the getter of a member of a {@code oneof}. */
  public static @Nullable OneOf oneOf(MemberInfo getter) {
    ClassInfo message = getter.owner();
    if (!getter.name().startsWith("get")
        || message.ancestry().stream()
            .noneMatch(each -> each.qualifiedName().equals(PROTOBUF_MESSAGE))) {
      return null;
    }
    for (MemberInfo other : message.members()) {
      List<String> members =
          other.name().matches("get.+Case") && other.arity() == 0
              ? other.type().constants()
              : List.of();
      for (String member :
          members.stream().anyMatch(name -> name.endsWith("_NOT_SET"))
              ? members
              : List.<String>of()) {
        if (PROTOBUF_FORMS.stream()
            .anyMatch(
                form -> getter.name().equalsIgnoreCase("get" + member.replace("_", "") + form))) {
          return new OneOf(member.toLowerCase(Locale.ROOT), other);
        }
      }
    }
    return null;
  }

  /**
   * Whether a field, a parameter or a method's result has any annotation that is named Nullable.
   */
  public static boolean isNullable(Element declared) {
    TypeMirror type =
        declared instanceof ExecutableElement method ? method.getReturnType() : declared.asType();
    return !type.getKind().isPrimitive()
        && (has(declared, NULLABLE) || has(type, NULLABLE) || isNullableComponent(declared));
  }

  /** Not every compiler shows a component's annotations on its accessor. */
  private static boolean isNullableComponent(Element member) {
    Element method =
        member.getKind() == ElementKind.PARAMETER ? member.getEnclosingElement() : member;
    Element owner = method == null ? null : method.getEnclosingElement();
    return owner != null
        && owner.getKind() == ElementKind.RECORD
        && method instanceof ExecutableElement declared
        && (declared.equals(member)
            ? declared.getParameters().isEmpty()
            : declared.getKind() == ElementKind.CONSTRUCTOR)
        && owner.getEnclosedElements().stream()
            .anyMatch(
                each ->
                    !(each instanceof ExecutableElement)
                        && each.getSimpleName().equals(member.getSimpleName())
                        && (has(each, NULLABLE) || has(each.asType(), NULLABLE)));
  }

  /** Whether a parameter or a method's result is declared never to be null. */
  public static boolean refusesNull(Element declared) {
    TypeMirror type =
        declared instanceof ExecutableElement method ? method.getReturnType() : declared.asType();
    // A type variable may stand for a nullable type.
    if (type.getKind() == TypeKind.TYPEVAR
        || type.getKind() == TypeKind.VOID
        || isNullable(declared)) {
      return false;
    }
    for (Element at = declared; at != null; at = at.getEnclosingElement()) {
      if (has(at, NULL_MARKED) || has(at, NULL_UNMARKED)) {
        return !has(at, NULL_UNMARKED);
      }
    }
    return false;
  }

  /**
   * Whether the compiler shows the annotations on a type in a class file, as javac does from JDK
   * 22.
   */
  public static boolean showsAllAnnotations(Element any) {
    return Runtime.version().feature() >= 22
        && any.getClass().getName().startsWith("com.sun.tools.javac.");
  }

  private static boolean has(AnnotatedConstruct construct, String simpleName) {
    for (AnnotationMirror mirror : construct.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement().getSimpleName().contentEquals(simpleName)) {
        return true;
      }
    }
    return false;
  }
}
