package dev.clause.server.uses;

import dev.clause.processor.read.ClassReader;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * A Java declaration, named so that it is the same in every compilation.
 *
 * @param owner the qualified name of the class, or of the one that declares the member
 * @param signature a method's name and erased parameter types, and null for anything else
 * @param accessors the methods without parameters that are generated for a field
 * @param parameter the index of the method's parameter that is meant, or -1
 */
record Symbol(
    ElementKind kind,
    String owner,
    String name,
    @Nullable List<String> signature,
    Set<String> accessors,
    int parameter) {
  /** Null for what no pattern can name. The element is best taken from its source. */
  static @Nullable Symbol of(Element element, Types types) {
    Element around = element.getEnclosingElement();
    String name = element.getSimpleName().toString();
    if (element instanceof TypeElement type) {
      return new Symbol(
          ElementKind.CLASS, type.getQualifiedName().toString(), name, null, Set.of(), -1);
    } else if (element.getKind() == ElementKind.PARAMETER
        && around instanceof ExecutableElement method) {
      return method.getKind() != ElementKind.METHOD
          ? null
          : new Symbol(
              ElementKind.PARAMETER,
              ownerOf(method),
              name,
              signatureOf(method, types),
              Set.of(),
              method.getParameters().indexOf(element));
    }
    if (!(around instanceof TypeElement owner)) {
      return null;
    }
    if (element.getKind() == ElementKind.CONSTRUCTOR) {
      return of(owner, types);
    } else if (owner.getRecordComponents().stream()
            .anyMatch(each -> each.getSimpleName().contentEquals(name))
        && !(element instanceof ExecutableElement method && !method.getParameters().isEmpty())) {
      return new Symbol(ElementKind.FIELD, ownerOf(element), name, null, Set.of(name), -1);
    } else if (element instanceof ExecutableElement method) {
      return new Symbol(
          ElementKind.METHOD, ownerOf(method), name, signatureOf(method, types), Set.of(), -1);
    }
    Set<String> getters =
        new HashSet<>(
            List.of("get" + Spellings.capitalised(name), "is" + Spellings.capitalised(name), name));
    ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
        .filter(
            method ->
                method.getParameters().isEmpty()
                    && method.getAnnotationMirrors().stream()
                        .noneMatch(mirror -> MemberInfo.nameOf(mirror).equals("lombok.Generated")))
        .forEach(written -> getters.remove(written.getSimpleName().toString()));
    return new Symbol(ElementKind.FIELD, ownerOf(element), name, null, getters, -1);
  }

  private static String ownerOf(Element member) {
    return ClassReader.classOf(member).getQualifiedName().toString();
  }

  /** The name, and then the parameters' types. */
  private static List<String> signatureOf(ExecutableElement method, Types types) {
    return Stream.concat(
            Stream.of(method.getSimpleName().toString()),
            method.getParameters().stream()
                .map(
                    each ->
                        types
                            .erasure(each.asType())
                            .toString()
                            .replaceAll("@\\S+ ", "")
                            .replace("...", "[]")))
        .toList();
  }

  boolean isClass(ClassInfo type) {
    return kind == ElementKind.CLASS && type.qualifiedName().equals(owner);
  }

  boolean isParameter(@Nullable VariableElement variable, Types types) {
    return kind == ElementKind.PARAMETER && variable != null && equals(of(variable, types));
  }

  /** Java renames a method with all that it overrides and that override it. */
  boolean isMember(MemberInfo member, Types types) {
    boolean isOwn = member.owner().qualifiedName().equals(owner);
    if (kind == ElementKind.CLASS || kind == ElementKind.PARAMETER || member.isConstructor()) {
      return false;
    }
    if (!(member.element() instanceof ExecutableElement method)) {
      return isOwn && kind == ElementKind.FIELD && member.name().equals(name);
    }
    boolean isAlike =
        kind == ElementKind.FIELD
            ? member.arity() == 0 && accessors.contains(member.name())
            : signatureOf(method, types).equals(signature);
    return isAlike
        && (isOwn
            || (!member.isStatic()
                && member
                    .owner()
                    .world()
                    .find(owner)
                    .filter(
                        type ->
                            type.isSubclassOf(member.owner()) || member.owner().isSubclassOf(type))
                    .isPresent()));
  }
}
