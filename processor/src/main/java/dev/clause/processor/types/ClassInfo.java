package dev.clause.processor.types;

import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Type.Extent;
import dev.clause.processor.types.JavaType.Declared;
import dev.clause.processor.types.JavaType.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A class or interface. There is one instance for each in a {@link TypeWorld}. */
public final class ClassInfo {
  private final TypeWorld world;
  private final TypeElement element;
  private final String qualifiedName;

  private final Lazy<List<Variable>> typeParameters = new Lazy<>(this::readTypeParameters);
  private final Lazy<Declared> erased = new Lazy<>(this::withWildcards);
  private final Lazy<List<JavaType>> writtenSupertypes = new Lazy<>(this::readSupertypes);
  private final Lazy<List<Declared>> supertypes =
      new Lazy<>(
          () -> writtenSupertypes.get().stream().map(type -> (Declared) type.upper()).toList());
  private final Lazy<Set<ClassInfo>> ancestry = new Lazy<>(this::readAncestry);
  private final Lazy<Boolean> hasRawSupertype =
      new Lazy<>(
          () ->
              writtenSupertypes.get().stream()
                  .anyMatch(type -> type.isRaw() || type.info().hasRawSupertype()));
  private final Lazy<Kind> kind = new Lazy<>(this::classify);
  private final Lazy<Extent> extent = new Lazy<>(this::readExtent);
  private final Lazy<List<ClassInfo>> permitted = new Lazy<>(this::readPermitted);
  private final Lazy<List<String>> listedConstants = new Lazy<>(this::readConstants);
  private final Lazy<List<String>> constants =
      new Lazy<>(() -> constantsAsListed().stream().sorted().toList());
  private final Lazy<List<String>> components = new Lazy<>(this::readComponents);
  private final Lazy<List<MemberInfo>> members = new Lazy<>(this::readMembers);
  private final Lazy<Map<String, List<MemberInfo>>> membersByName =
      new Lazy<>(() -> members().stream().collect(Collectors.groupingBy(MemberInfo::name)));
  private final Lazy<Map<String, ClassInfo>> memberTypes = new Lazy<>(this::readMemberTypes);
  private final Lazy<List<Element>> enclosed = new Lazy<>(this::readEnclosed);
  private final Lazy<String> packageName = new Lazy<>(this::readPackageName);

  private final Map<String, Boolean> accessible = new HashMap<>();
  private final Map<Class<?>, Object> derived = new HashMap<>();

  ClassInfo(TypeWorld world, TypeElement element, String qualifiedName) {
    this.world = world;
    this.element = element;
    this.qualifiedName = qualifiedName;
  }

  public TypeWorld world() {
    return world;
  }

  public TypeElement element() {
    return element;
  }

  public String qualifiedName() {
    return qualifiedName;
  }

  public String simpleName() {
    return qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
  }

  public String packageName() {
    return packageName.get();
  }

  /** The name within its package, as {@code Outer.Inner}. */
  public String nestedName() {
    return qualifiedName.substring(packageName().isEmpty() ? 0 : packageName().length() + 1);
  }

  public @Nullable ClassInfo enclosing() {
    return element.getEnclosingElement() instanceof TypeElement outer ? world.infoOf(outer) : null;
  }

  /** This class, and those around it from the inside out. */
  public List<ClassInfo> withEnclosing() {
    List<ClassInfo> classes = new ArrayList<>();
    for (ClassInfo at = this; at != null; at = at.enclosing()) {
      classes.add(at);
    }
    return classes;
  }

  /** The enclosing class, if this is an inner class that can mention its type variables. */
  @Nullable ClassInfo genericOuter() {
    ClassInfo outer = isInner() ? enclosing() : null;
    return outer != null && (!outer.typeParameters().isEmpty() || outer.genericOuter() != null)
        ? outer
        : null;
  }

  public boolean isInterface() {
    return element.getKind().isInterface();
  }

  /** Whether it is the class that a compact source file declares without naming it. */
  public boolean isCompact() {
    return qualifiedName.indexOf('.') < 0 && world.find(qualifiedName).isEmpty();
  }

  public @Nullable ModuleElement module() {
    return world.elements().getModuleOf(element);
  }

  /** Whether its members were read, and Lombok may change them. */
  boolean mayBeRewritten() {
    return members.isKnown()
        && !isPlatformClass()
        && Stream.concat(Stream.of(element), enclosed().stream())
            .flatMap(each -> each.getAnnotationMirrors().stream())
            .map(MemberInfo::nameOf)
            // These two stay in class files, and neither adds a member.
            .anyMatch(
                name ->
                    name.startsWith("lombok.")
                        && !name.equals("lombok.Generated")
                        && !name.equals("lombok.NonNull"));
  }

  /** Whether {@code new} can make one. */
  public boolean isInstantiable() {
    return isRecord()
        || (element.getKind() == ElementKind.CLASS
            && !element.getModifiers().contains(Modifier.ABSTRACT));
  }

  /** Whether each instance has one of the enclosing class. */
  public boolean isInner() {
    ClassInfo outer = element.getKind() == ElementKind.CLASS ? enclosing() : null;
    return outer != null
        && !outer.isInterface()
        && !element.getModifiers().contains(Modifier.STATIC);
  }

  public boolean isPlatformClass() {
    return qualifiedName.startsWith("java.");
  }

  public boolean isAccessibleFrom(String otherPackage) {
    return accessible.computeIfAbsent(
        otherPackage,
        unused ->
            withEnclosing().stream()
                .allMatch(
                    at ->
                        !at.isCompact()
                            && MemberInfo.isVisible(at.element, packageName(), otherPackage)));
  }

  public List<Variable> typeParameters() {
    return typeParameters.get();
  }

  /** The type with its own variables as arguments. */
  public Declared generic() {
    if (erased().parts().isEmpty()) {
      return erased();
    }
    ClassInfo outer = genericOuter();
    return new Declared(
        this, List.copyOf(typeParameters()), outer == null ? null : outer.generic());
  }

  /** The type with a wildcard for each argument. */
  public Declared erased() {
    return erased.get();
  }

  /** The direct supertypes, in terms of this class's variables. */
  public List<Declared> supertypes() {
    return supertypes.get();
  }

  /** This class and all that it inherits from, a class before its superclass. */
  public Set<ClassInfo> ancestry() {
    return ancestry.get();
  }

  public boolean isSubclassOf(ClassInfo other) {
    return ancestry().contains(other);
  }

  /** Whether the way to this superclass leads through a raw type. */
  boolean inheritsRaw(ClassInfo superclass) {
    for (int i = 0; hasRawSupertype() && i < supertypes().size(); i++) {
      ClassInfo parent = supertypes().get(i).info();
      if (parent.isSubclassOf(superclass)
          && (writtenSupertypes.get().get(i).isRaw() || parent.inheritsRaw(superclass))) {
        return true;
      }
    }
    return false;
  }

  public boolean hasRawSupertype() {
    return hasRawSupertype.get();
  }

  public Kind kind() {
    return kind.get();
  }

  public Extent extent() {
    return extent.get();
  }

  public boolean isSealed() {
    return extent() == Extent.SEALED || extent() == Extent.SEALED_CONCRETE;
  }

  List<ClassInfo> permitted() {
    return permitted.get();
  }

  public List<String> constants() {
    return constants.get();
  }

  /** An enum's constants in the order that the compiler lists them. */
  public List<String> constantsAsListed() {
    return listedConstants.get();
  }

  public boolean isRecord() {
    return element.getKind() == ElementKind.RECORD;
  }

  /** A record's component names, in order. */
  public List<String> components() {
    return components.get();
  }

  /** What the class declares, in source order. Kept, because ecj sorts it anew on each request. */
  public List<Element> enclosed() {
    return enclosed.get();
  }

  /** The fields and methods that this class declares. */
  public List<MemberInfo> members() {
    return members.get();
  }

  public List<MemberInfo> constructors() {
    return ElementFilter.constructorsIn(enclosed()).stream()
        .map(constructor -> new MemberInfo(this, constructor))
        .toList();
  }

  /** The fields and methods of this name that this class declares. */
  public List<MemberInfo> membersNamed(String name) {
    return membersByName.get().getOrDefault(name, List.of());
  }

  /** The member types, inherited ones included, by simple name. */
  public Map<String, ClassInfo> memberTypes() {
    return memberTypes.get();
  }

  /** What a later stage works out from this class alone, kept for every class that asks. */
  public <T> T derived(Class<T> sort, Function<ClassInfo, T> derivation) {
    return sort.cast(derived.computeIfAbsent(sort, unused -> derivation.apply(this)));
  }

  @Override
  public String toString() {
    return simpleName();
  }

  private List<Element> readEnclosed() {
    return List.copyOf(element.getEnclosedElements());
  }

  private String readPackageName() {
    return world.elements().getPackageOf(element).getQualifiedName().toString();
  }

  private List<Variable> readTypeParameters() {
    return element.getTypeParameters().stream().map(world::variable).toList();
  }

  private Declared withWildcards() {
    List<JavaType> wildcards = new ArrayList<>();
    typeParameters().forEach(unused -> wildcards.add(new JavaType.Wildcard(world.object(), false)));
    ClassInfo outer = genericOuter();
    return new Declared(this, wildcards, outer == null ? null : outer.erased());
  }

  private List<JavaType> readSupertypes() {
    return Stream.concat(Stream.of(element.getSuperclass()), element.getInterfaces().stream())
        .filter(mirror -> mirror.getKind() != TypeKind.NONE)
        .map(mirror -> world.convert(mirror, element))
        .toList();
  }

  private Set<ClassInfo> readAncestry() {
    Set<ClassInfo> all = new LinkedHashSet<>(List.of(this));
    supertypes().forEach(supertype -> all.addAll(supertype.info().ancestry()));
    all.remove(world.object().info());
    all.add(world.object().info());
    return all;
  }

  private Kind classify() {
    if (element.getKind() == ElementKind.ENUM) {
      return Kind.ENUM;
    }
    for (Kind candidate : EnumSet.range(Kind.BOOLEAN, Kind.RECORD)) {
      if (ancestry().stream()
          .anyMatch(
              ancestor -> ancestor.qualifiedName.equals(candidate.root().getCanonicalName()))) {
        return candidate == Kind.RECORD && !isRecord() ? Kind.OTHER : candidate;
      }
    }
    return world.of(Integer.class).info().isSubclassOf(this) ? Kind.DYNAMIC : Kind.OTHER;
  }

  private Extent readExtent() {
    Set<Modifier> modifiers = element.getModifiers();
    if (modifiers.contains(Modifier.FINAL) || isRecord() || element.getKind() == ElementKind.ENUM) {
      return Extent.FINAL;
    } else if (!modifiers.contains(Modifier.SEALED) && element.getPermittedSubclasses().isEmpty()) {
      return Extent.OPEN;
    }
    return isInterface() || modifiers.contains(Modifier.ABSTRACT)
        ? Extent.SEALED
        : Extent.SEALED_CONCRETE;
  }

  private List<ClassInfo> readPermitted() {
    if (!isSealed()) {
      return List.of();
    }
    return element.getPermittedSubclasses().stream()
        .map(mirror -> world.typeOf(mirror, element).info())
        .filter(subclass -> subclass.isSubclassOf(this))
        .sorted(Comparator.comparing(ClassInfo::qualifiedName))
        .toList();
  }

  private List<String> readConstants() {
    return enclosed().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(member -> member.getSimpleName().toString())
        .toList();
  }

  private List<String> readComponents() {
    return element.getRecordComponents().stream().map(c -> c.getSimpleName().toString()).toList();
  }

  private List<MemberInfo> readMembers() {
    List<MemberInfo> declared = new ArrayList<>();
    Set<String> accessors = new HashSet<>();
    for (Element member : enclosed()) {
      if (member.getKind() == ElementKind.METHOD || member.getKind().isField()) {
        MemberInfo info = new MemberInfo(this, member);
        declared.add(info);
        if (info.isMethod() && info.arity() == 0) {
          accessors.add(info.name());
        }
      }
    }
    // A compiler may list a record's implicit accessors late or never.
    for (RecordComponentElement component : element.getRecordComponents()) {
      if (!accessors.contains(component.getSimpleName().toString())) {
        declared.add(new MemberInfo(this, component));
      }
    }
    return declared;
  }

  private Map<String, ClassInfo> readMemberTypes() {
    Map<String, ClassInfo> types = new HashMap<>();
    for (TypeElement member : ElementFilter.typesIn(enclosed())) {
      types.put(member.getSimpleName().toString(), world.infoOf(member));
    }
    for (Declared supertype : supertypes()) {
      supertype
          .info()
          .memberTypes()
          .forEach(
              (name, type) -> {
                if (type.isAccessibleFrom(packageName())) {
                  types.putIfAbsent(name, type);
                }
              });
    }
    return types;
  }
}
