package dev.clause.processor.types;

import dev.clause.processor.match.Kind;
import dev.clause.processor.types.JavaType.Declared;
import dev.clause.processor.types.JavaType.Variable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The types of one round of processing. Elements must not outlive their round, so nor may this. */
public final class TypeWorld {
  private static final Map<String, Class<?>> BOXES =
      Map.of(
          "boolean",
          Boolean.class,
          "byte",
          Byte.class,
          "short",
          Short.class,
          "char",
          Character.class,
          "int",
          Integer.class,
          "long",
          Long.class,
          "float",
          Float.class,
          "double",
          Double.class,
          "void",
          Void.class);

  private final Elements elements;
  private final Types types;
  private final @Nullable ModuleElement module;
  private final Map<String, ClassInfo> classes = new HashMap<>();
  private final Map<String, Optional<ClassInfo>> found = new HashMap<>();
  private final Map<String, Variable> variables = new HashMap<>();
  private final Map<Class<?>, Declared> platform = new HashMap<>();
  private final Map<String, JavaType> primitives = new HashMap<>();
  private final Map<Variable, TypeMirror> variableMirrors = new HashMap<>();
  private final boolean lenient;
  private final @Nullable Function<String, Collection<String>> packageIndex;

  /** Names are looked up as the module sees them, if one is given. */
  public TypeWorld(Elements elements, Types types, @Nullable ModuleElement module) {
    this(elements, types, module, false, null);
  }

  /** The index names the classes of a package, which the compiler would parse all of to tell. */
  public static TypeWorld indexed(
      Elements elements, Types types, Function<String, Collection<String>> packageIndex) {
    return new TypeWorld(elements, types, null, false, packageIndex);
  }

  private TypeWorld(
      Elements elements,
      Types types,
      @Nullable ModuleElement module,
      boolean lenient,
      @Nullable Function<String, Collection<String>> packageIndex) {
    this.packageIndex = packageIndex;
    this.module = module;
    this.elements = elements;
    this.types = types;
    this.lenient = lenient;
  }

  /** A world in which a type that is missing stands for {@code Object}. */
  public TypeWorld lenient() {
    return new TypeWorld(elements, types, module, true, packageIndex);
  }

  /** Whether Lombok, if it has yet to run, may change a member that was read. */
  public boolean mayBeRewritten() {
    return List.copyOf(classes.values()).stream().anyMatch(ClassInfo::mayBeRewritten);
  }

  /** The simple names of the top-level classes in the type's package. */
  public Collection<String> classNamesBeside(ClassInfo type) {
    return packageIndex != null
        ? packageIndex.apply(type.packageName())
        : elements.getPackageOf(type.element()).getEnclosedElements().stream()
            .map(each -> each.getSimpleName().toString())
            .toList();
  }

  public boolean isLenient() {
    return lenient;
  }

  public Elements elements() {
    return elements;
  }

  public ClassInfo infoOf(TypeElement element) {
    return classes.computeIfAbsent(nameOf(element), name -> new ClassInfo(this, element, name));
  }

  /** ecj turns each {@code $} of a nested class's qualified name into a dot. */
  public static String nameOf(TypeElement element) {
    return element.getEnclosingElement() instanceof TypeElement outer
        ? nameOf(outer) + "." + element.getSimpleName()
        : element.getQualifiedName().toString();
  }

  /** The class of this canonical name, if there is one. */
  public Optional<ClassInfo> find(String name) {
    return found.computeIfAbsent(
        name,
        unused ->
            Optional.ofNullable(
                    module == null
                        ? elements.getTypeElement(name)
                        : elements.getTypeElement(module, name))
                .filter(element -> element.asType().getKind() == TypeKind.DECLARED)
                .map(this::infoOf));
  }

  /** The public top-level classes of this simple name that a module exports, by qualified name. */
  public List<ClassInfo> exportedBy(String moduleName, String simple) {
    Set<String> packages = new TreeSet<>();
    // The running JDK knows at once which of its packages hold such a class; the compiler must list
    // each.
    Module own = ModuleLayer.boot().findModule(moduleName).orElse(null);
    ModuleElement other = own != null ? null : elements.getModuleElement(moduleName);
    if (own != null) {
      own.getPackages().stream()
          .filter(name -> own.isExported(name) && holds(own, name, simple))
          .forEach(packages::add);
    } else if (other != null) {
      ElementFilter.exportsIn(other.getDirectives())
          .forEach(export -> packages.add(export.getPackage().getQualifiedName().toString()));
    }
    return packages.stream()
        .flatMap(name -> find(name + "." + simple).stream())
        .filter(type -> type.isAccessibleFrom("."))
        .toList();
  }

  private static boolean holds(Module module, String packageName, String simple) {
    try (InputStream file =
        module.getResourceAsStream(packageName.replace('.', '/') + "/" + simple + ".class")) {
      return file != null;
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** The classes of this simple name in the JDK, and in the packages that the compiler has met. */
  public List<ClassInfo> anywhere(String simple, ClassInfo user) {
    Set<ClassInfo> all = new TreeSet<>(Comparator.comparing(ClassInfo::qualifiedName));
    ModuleLayer.boot().modules().stream()
        .map(Module::getName)
        .filter(name -> name.startsWith("java."))
        .forEach(name -> all.addAll(exportedBy(name, simple)));
    ModuleElement own = user.module();
    for (PackageElement each :
        ElementFilter.packagesIn(own == null ? List.<Element>of() : own.getEnclosedElements())) {
      find(each.getQualifiedName() + "." + simple)
          .filter(type -> type.isAccessibleFrom("."))
          .ifPresent(all::add);
    }
    return List.copyOf(all);
  }

  /** A class of the platform, with a wildcard for each type argument. */
  public Declared of(Class<?> type) {
    Declared known = platform.get(type);
    if (known == null) {
      known = find(type.getCanonicalName()).orElseThrow().erased();
      platform.put(type, known);
    }
    return known;
  }

  public Declared of(Kind kind) {
    return of(kind.root());
  }

  public Declared object() {
    return of(Object.class);
  }

  public JavaType primitive(String name) {
    JavaType known = primitives.get(name);
    if (known == null) {
      known = new JavaType.Primitive(name, of(Objects.requireNonNull(BOXES.get(name))).info());
      primitives.put(name, known);
    }
    return known;
  }

  public static boolean isPrimitive(String name) {
    return BOXES.containsKey(name);
  }

  public JavaType bytes() {
    return new JavaType.ArrayOf(primitive("byte"));
  }

  /** A type in the declaration of an element. A raw type is read as one with wildcards. */
  public JavaType typeOf(TypeMirror mirror, Element user) {
    return convert(mirror, user).upper();
  }

  /** As {@link #typeOf}, but a raw type stays raw. */
  JavaType convert(TypeMirror mirror, Element user) {
    TypeKind kind = mirror.getKind();
    if (kind.isPrimitive() || kind == TypeKind.VOID) {
      return primitive(kind.name().toLowerCase(Locale.ROOT));
    }
    return switch (kind) {
      case DECLARED -> declared((DeclaredType) mirror, user);
      case ARRAY -> new JavaType.ArrayOf(convert(((ArrayType) mirror).getComponentType(), user));
      case TYPEVAR -> variable((TypeParameterElement) ((TypeVariable) mirror).asElement());
      case WILDCARD -> wildcard((WildcardType) mirror, user);
      default -> {
        if (!lenient) {
          throw new UnresolvedType(mirror.toString(), user);
        }
        yield object();
      }
    };
  }

  /**
   * What the compiler says of an assignment between reference types; null if it has no mirror for
   * one.
   */
  @Nullable Boolean isAssignable(JavaType type, JavaType target) {
    Predicate<JavaType> ours =
        part ->
            part instanceof JavaType.Intersection
                || (part instanceof Variable && !variableMirrors.containsKey(part))
                || (part instanceof Declared && part.info().genericOuter() != null);
    return (type.mentions(ours) || target.mentions(ours))
        ? null
        : Boolean.valueOf(types.isAssignable(mirrorOf(type), mirrorOf(target)));
  }

  private TypeMirror mirrorOf(JavaType type) {
    if (type instanceof Declared) {
      return types.getDeclaredType(
          type.info().element(),
          type.parts().stream().map(this::mirrorOf).toArray(TypeMirror[]::new));
    } else if (type instanceof JavaType.ArrayOf array) {
      return types.getArrayType(mirrorOf(array.component()));
    } else if (type instanceof JavaType.Wildcard wildcard) {
      TypeMirror bound = wildcard.isUnbounded() ? null : mirrorOf(wildcard.bound());
      return wildcard.isSuper()
          ? types.getWildcardType(null, bound)
          : types.getWildcardType(bound, null);
    }
    return type.isPrimitive()
        ? types.getPrimitiveType(TypeKind.valueOf(type.toString().toUpperCase(Locale.ROOT)))
        : Objects.requireNonNull(variableMirrors.get(type));
  }

  private JavaType wildcard(WildcardType mirror, Element user) {
    TypeMirror lower = mirror.getSuperBound();
    TypeMirror bound = lower != null ? lower : mirror.getExtendsBound();
    return new JavaType.Wildcard(bound == null ? object() : convert(bound, user), lower != null);
  }

  private Declared declared(DeclaredType mirror, Element user) {
    ClassInfo info = infoOf((TypeElement) mirror.asElement());
    List<JavaType> arguments = new ArrayList<>();
    for (TypeMirror argument : mirror.getTypeArguments()) {
      arguments.add(convert(argument, user));
    }
    ClassInfo genericOuter = info.genericOuter();
    if (genericOuter == null) {
      // One instance for a plain class, since comparing two starts with their identity.
      return info.typeParameters().isEmpty() ? info.erased() : new Declared(info, arguments, null);
    }
    TypeMirror outer = mirror.getEnclosingType();
    return new Declared(
        info,
        arguments,
        outer.getKind() == TypeKind.DECLARED
            ? (Declared) typeOf(outer, user)
            : genericOuter.erased());
  }

  /** Whether some source declares the variable; inference makes others. */
  public boolean declares(Variable variable) {
    return variableMirrors.containsKey(variable);
  }

  Variable variable(TypeParameterElement mention) {
    Element owner = mention.getGenericElement();
    String name = mention.getSimpleName().toString();
    // Keyed by name, because ecj makes a new element for each mention of a variable.
    Variable variable =
        variables.computeIfAbsent(
            identityOf(owner) + "#" + name,
            key -> new Variable(name, () -> boundsOf(mention, owner), null));
    variableMirrors.putIfAbsent(variable, mention.asType());
    return variable;
  }

  /** Overloads may differ in nothing but their variables' bounds, which only the erasure shows. */
  private String identityOf(Element owner) {
    if (owner instanceof TypeElement type) {
      return nameOf(type);
    }
    return identityOf(Objects.requireNonNull(owner.getEnclosingElement()))
        + "."
        + owner.getSimpleName()
        + ((ExecutableElement) owner)
            .getParameters().stream()
                .map(parameter -> types.erasure(parameter.asType()).toString())
                .toList();
  }

  private List<JavaType> boundsOf(TypeParameterElement parameter, Element owner) {
    List<JavaType> bounds = parameter.getBounds().stream().map(b -> convert(b, owner)).toList();
    return bounds.isEmpty() ? List.of(object()) : bounds;
  }
}
