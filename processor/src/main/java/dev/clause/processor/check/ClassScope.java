package dev.clause.processor.check;

import dev.clause.processor.match.Kind;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Lazy;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.TypeWorld;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the clauses of one class can name, and what its dispatcher can reach. */
final class ClassScope {
  private static final List<String> COMMON_TYPES =
      List.of("String", "Integer", "Long", "Double", "Boolean", "List", "Map", "Set", "Optional");

  private final ClassInfo owner;
  private final List<ClassInfo> imports;
  private final TypeWorld world;
  private final Map<JavaType, Choices> choices = new HashMap<>();
  private final Map<ClassInfo, List<MemberInfo>> guards = new HashMap<>();
  private final Set<ClassInfo> reliedOn = new HashSet<>();
  private final Lazy<Map<String, Long>> methodCounts = new Lazy<>(this::countMethods);

  ClassScope(ClassInfo owner, List<ClassInfo> imports) {
    this.owner = owner;
    this.imports = imports;
    this.world = owner.world();
  }

  ClassInfo owner() {
    return owner;
  }

  TypeWorld world() {
    return world;
  }

  Properties propertiesOf(ClassInfo type) {
    return type.derived(Properties.class, Properties::new);
  }

  Choices choicesOf(JavaType type) {
    return type.equals(type.info().erased())
        ? type.info().derived(Choices.class, info -> new Choices(type))
        : choices.computeIfAbsent(type, Choices::new);
  }

  /** Notes that the dispatcher has a type's order of components, or a constant of it, built in. */
  void relyOn(ClassInfo type) {
    if (!reliedOn.contains(type)
        && !type.isPlatformClass()
        && type.isAccessibleFrom(owner.packageName())
        && Collections.disjoint(type.withEnclosing(), owner.withEnclosing())) {
      reliedOn.add(type);
    }
  }

  List<ClassInfo> reliedOn() {
    return reliedOn.stream().sorted(Comparator.comparing(ClassInfo::qualifiedName)).toList();
  }

  boolean canReach(MemberInfo member) {
    return member.isAccessibleFrom(owner.packageName());
  }

  /** The first class in a type that the dispatcher cannot name, if there is one. */
  @Nullable ClassInfo hiddenClassIn(JavaType type) {
    if (type instanceof JavaType.Declared && !type.info().isAccessibleFrom(owner.packageName())) {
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

  void requireReachable(JavaType type, @Nullable Span span) {
    ClassInfo hidden = hiddenClassIn(type);
    if (hidden != null) {
      throw Message.HIDDEN_TYPE.mistake(span, hidden.nestedName());
    }
  }

  /** The type, or where the dispatcher cannot name it, the nearest supertype that it can. */
  JavaType nameable(JavaType type) {
    if (hiddenClassIn(type) == null) {
      return type;
    }
    for (ClassInfo ancestor : type.info().ancestry()) {
      if (ancestor.isAccessibleFrom(owner.packageName())
          && !ancestor.equals(world.of(Kind.RECORD).info())) {
        JavaType inherited = Objects.requireNonNull(Generics.asSuper(type, ancestor));
        return hiddenClassIn(inherited) == null ? inherited : ancestor.erased();
      }
    }
    return world.object();
  }

  /**
   * The class that a name stands for at a place of this static type, in a clause of this method.
   */
  @Nullable ClassInfo findType(
      Value.Name name, @Nullable JavaType place, List<JavaType> parameters) {
    ClassInfo found = null;
    for (String spelling : Spellings.of(name.first().text())) {
      found = found != null ? found : findSimple(spelling, place, parameters);
    }
    for (Word word : name.words().subList(1, name.words().size())) {
      found = found == null ? null : Spellings.find(word.text(), found.memberTypes());
    }
    return found != null || name.words().size() == 1
        ? found
        : world.find(name.dotted()).orElse(null);
  }

  @Nullable ClassInfo findSimple(String name, @Nullable JavaType place, List<JavaType> parameters) {
    for (Map<String, ClassInfo> level : levels(place, parameters)) {
      ClassInfo found = level.get(name);
      if (found != null) {
        return found;
      }
    }
    String ownPackage = owner.packageName().isEmpty() ? "" : owner.packageName() + ".";
    return world
        .find(ownPackage + name)
        .or(
            () ->
                world
                    .find("java.lang." + name)
                    .or(() -> world.find("java.util." + name))
                    .filter(type -> type.isAccessibleFrom(owner.packageName())))
        .orElse(null);
  }

  private List<Map<String, ClassInfo>> levels(@Nullable JavaType place, List<JavaType> parameters) {
    List<Map<String, ClassInfo>> levels = new ArrayList<>();
    for (ClassInfo enclosing : owner.withEnclosing()) {
      levels.add(enclosing.memberTypes());
    }
    if (place != null) {
      levels.add(choicesOf(place).classes());
    }
    Map<String, ClassInfo> mentioned = new HashMap<>();
    parameters.forEach(type -> addClassesIn(type, mentioned));
    imports.forEach(type -> mentioned.putIfAbsent(type.simpleName(), type));
    owner.withEnclosing().forEach(type -> mentioned.putIfAbsent(type.simpleName(), type));
    levels.add(mentioned);
    return levels;
  }

  private static void addClassesIn(JavaType type, Map<String, ClassInfo> classes) {
    if (type instanceof JavaType.Declared) {
      classes.putIfAbsent(type.info().simpleName(), type.info());
    }
    type.parts().forEach(part -> addClassesIn(part, classes));
  }

  /** As {@link #findType}, for a type that must exist and be within the dispatcher's reach. */
  ClassInfo type(Value.Name name, @Nullable JavaType place, List<JavaType> parameters) {
    ClassInfo found = findType(name, place, parameters);
    if (found == null) {
      Set<String> known = new HashSet<>(COMMON_TYPES);
      levels(place, parameters).forEach(level -> known.addAll(level.keySet()));
      world
          .elements()
          .getPackageOf(owner.element())
          .getEnclosedElements()
          .forEach(type -> known.add(type.getSimpleName().toString()));
      throw Message.UNKNOWN_TYPE
          .at(name.span(), name.dotted(), owner.simpleName())
          .alsoSuggesting(name.dotted(), known)
          .mistake();
    }
    requireReachable(found.erased(), name.span());
    return found;
  }

  /** The classes whose guard methods a bare name can call, nearest first. */
  List<ClassInfo> guardOwners() {
    return Stream.concat(owner.withEnclosing().stream(), imports.stream()).toList();
  }

  List<MemberInfo> guardsOf(ClassInfo type) {
    return guards.computeIfAbsent(
        type,
        unused ->
            type.ancestry().stream()
                .filter(ancestor -> !ancestor.isPlatformClass())
                .flatMap(ancestor -> ancestor.members().stream())
                .filter(member -> member.isAnnotated(Annotations.GUARD))
                .toList());
  }

  /** Whether a call of this clause's method has to give exact types to pick the right overload. */
  boolean isOverloaded(MemberInfo method) {
    return methodCounts.get().getOrDefault(method.name(), 0L) > 1;
  }

  private Map<String, Long> countMethods() {
    return owner.ancestry().stream()
        .flatMap(ancestor -> ancestor.members().stream())
        .filter(MemberInfo::isMethod)
        .collect(Collectors.groupingBy(MemberInfo::name, Collectors.counting()));
  }
}
