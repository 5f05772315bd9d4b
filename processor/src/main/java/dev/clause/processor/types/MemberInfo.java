package dev.clause.processor.types;

import dev.clause.processor.match.Accessor;
import dev.clause.processor.types.JavaType.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A field or a method, with its types as its class declares them. */
public final class MemberInfo implements Accessor.Declaration {
  private final ClassInfo owner;
  private final Element element;
  private final String name;

  // Read when first needed, since a type may be missing; kept, since every stage asks.
  private final Lazy<JavaType> writtenType = new Lazy<>(this::readType);
  private final Lazy<List<JavaType>> parameterTypes =
      new Lazy<>(() -> mapped(parameterElements(), p -> typeOf(p.asType())));
  private final Lazy<List<String>> parameterNames =
      new Lazy<>(() -> mapped(parameterElements(), p -> p.getSimpleName().toString()));

  public MemberInfo(ClassInfo owner, Element element) {
    this.owner = owner;
    this.element = element;
    this.name = element.getSimpleName().toString();
  }

  public ClassInfo owner() {
    return owner;
  }

  public Element element() {
    return element;
  }

  public String name() {
    return name;
  }

  public boolean isMethod() {
    return !element.getKind().isField();
  }

  public boolean isConstructor() {
    return element.getKind() == ElementKind.CONSTRUCTOR;
  }

  public boolean isStatic() {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  public boolean isPublic() {
    return isVisible(element, "", ".");
  }

  public boolean isPrivate() {
    return element.getKind() != ElementKind.RECORD_COMPONENT
        && element.getModifiers().contains(Modifier.PRIVATE);
  }

  boolean isPackagePrivate() {
    return !isPublic() && !isPrivate() && !isProtected();
  }

  boolean isProtected() {
    return element.getModifiers().contains(Modifier.PROTECTED);
  }

  /** Whether it is a field that a call may change. */
  public boolean isMutable() {
    return !isMethod() && !element.getModifiers().contains(Modifier.FINAL);
  }

  public boolean isAbstract() {
    return element.getModifiers().contains(Modifier.ABSTRACT);
  }

  /** Whether a call of the other method on an instance of this one's class runs this one. */
  public boolean overrides(MemberInfo other) {
    return element instanceof ExecutableElement method
        && other.element instanceof ExecutableElement overridden
        && owner.world().elements().overrides(method, overridden, owner.element());
  }

  /** A method that only its package sees is another one than a method of its name elsewhere. */
  @Override
  public Object slot() {
    if (!isMethod() || isPrivate()) {
      return owner;
    }
    for (ClassInfo ancestor : owner.isRecord() ? Set.<ClassInfo>of() : owner.ancestry()) {
      for (MemberInfo other :
          ancestor.isPlatformClass() ? List.<MemberInfo>of() : ancestor.membersNamed(name())) {
        if (other.isPackagePrivate() && (other.equals(this) || overrides(other))) {
          return ancestor.packageName();
        }
      }
    }
    return "()";
  }

  public boolean isAccessibleFrom(String otherPackage) {
    return isVisible(element, owner.packageName(), otherPackage);
  }

  static boolean isVisible(Element element, String ownPackage, String otherPackage) {
    Set<Modifier> modifiers = element.getModifiers();
    if (element.getKind() == ElementKind.RECORD_COMPONENT || modifiers.contains(Modifier.PUBLIC)) {
      return true;
    }
    return !modifiers.contains(Modifier.PRIVATE)
        && (ownPackage.equals(otherPackage)
            || (element.getEnclosingElement() instanceof TypeElement type
                && type.getKind().isInterface()));
  }

  public int arity() {
    return parameterElements().size();
  }

  public boolean returnsVoid() {
    return element instanceof ExecutableElement method
        && method.getReturnType().getKind() == TypeKind.VOID;
  }

  /** A field's type, or a method's return type. */
  public JavaType type() {
    return writtenType().upper();
  }

  /** As {@link #type}, but a raw type stays raw. */
  public JavaType writtenType() {
    return writtenType.get();
  }

  private JavaType readType() {
    return owner
        .world()
        .convert(
            element instanceof ExecutableElement method ? method.getReturnType() : element.asType(),
            element);
  }

  /** As {@link #parameterTypes}, but a raw type stays raw. */
  public List<JavaType> writtenParameterTypes() {
    return mapped(
        parameterElements(), parameter -> owner.world().convert(parameter.asType(), element));
  }

  public List<String> parameterNames() {
    return parameterNames.get();
  }

  public List<JavaType> parameterTypes() {
    return parameterTypes.get();
  }

  public List<? extends VariableElement> parameterElements() {
    return element instanceof ExecutableElement method ? method.getParameters() : List.of();
  }

  public List<Variable> typeParameters() {
    return element instanceof ExecutableElement method
        ? mapped(method.getTypeParameters(), owner.world()::variable)
        : List.of();
  }

  /** The type variables that its body can name, the nearest first. */
  public List<Variable> variablesInScope() {
    List<Variable> all = new ArrayList<>(typeParameters());
    for (ClassInfo at = isStatic() ? null : owner; at != null; at = at.genericOuter()) {
      all.addAll(at.typeParameters());
    }
    return all;
  }

  /** The variables that a call decides. A constructor's include those of its class. */
  public List<Variable> inferredVariables() {
    return isConstructor()
        ? Stream.concat(owner.typeParameters().stream(), typeParameters().stream()).toList()
        : typeParameters();
  }

  public List<JavaType> thrownTypes() {
    return element instanceof ExecutableElement method
        ? mapped(method.getThrownTypes(), this::typeOf)
        : List.of();
  }

  /** Whether it is {@code Object.getClass()}, whose result Java types by its receiver. */
  public boolean isGetClass() {
    return name.equals("getClass") && isMethod() && arity() == 0;
  }

  public boolean isVarArgs() {
    return element instanceof ExecutableElement method && method.isVarArgs();
  }

  /** The value of a static compile-time constant. */
  public @Nullable Object constantValue() {
    return isStatic() && element instanceof VariableElement field ? field.getConstantValue() : null;
  }

  public boolean isAnnotated(String annotation) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(mirror -> nameOf(mirror).equals(annotation));
  }

  /** The qualified name of an annotation's type. */
  public static String nameOf(AnnotationMirror mirror) {
    return ((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName().toString();
  }

  private JavaType typeOf(TypeMirror mirror) {
    return owner.world().typeOf(mirror, element);
  }

  /** Most of these lists are empty, and then need no stream. */
  private static <A, B> List<B> mapped(List<? extends A> items, Function<A, B> function) {
    return items.isEmpty() ? List.of() : items.stream().map(function).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MemberInfo member
        && owner.equals(member.owner)
        && element.equals(member.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode();
  }
}
