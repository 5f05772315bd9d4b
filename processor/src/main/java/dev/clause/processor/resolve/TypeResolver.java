package dev.clause.processor.resolve;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.read.Import;
import dev.clause.processor.report.Mend;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import dev.clause.processor.syntax.TypeText;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Spellings;
import dev.clause.processor.types.Subtypes;
import dev.clause.processor.types.TypeWorld;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the class that a name in one clause stands for. */
public final class TypeResolver {
  private static final List<String> COMMON_TYPES =
      List.of("String", "Integer", "Long", "Double", "Boolean", "List", "Map", "Set", "Optional");

  private final ClassScope scope;
  private final ClassInfo owner;
  private final TypeWorld world;
  private final List<JavaType> parameters;
  private final List<JavaType.Variable> variables;
  private final Gathered gathered;
  private boolean prefersImports;

  /** A clause may name the classes in its method's parameter types. */
  public TypeResolver(ClassScope scope, List<JavaType> parameters) {
    this(scope, parameters, List.of(), new Gathered());
  }

  /** The variables are those that Java would have in scope. */
  public TypeResolver(
      ClassScope scope,
      List<JavaType> parameters,
      List<JavaType.Variable> variables,
      Gathered gathered) {
    this.variables = variables;
    this.gathered = gathered;
    this.scope = scope;
    this.owner = scope.owner();
    this.world = scope.world();
    this.parameters = parameters;
  }

  /** The class that a name stands for at a place of this static type. */
  public @Nullable ClassInfo find(Value.Name name, @Nullable JavaType place) {
    ClassInfo found = prefersImports ? imported(name.first().text()) : null;
    for (String spelling : Spellings.of(name.first().text())) {
      found = found != null ? found : findSimple(spelling, place);
    }
    if (found == null && !name.first().isLowerCase()) {
      List<ClassInfo> nearby = nearby(name.first().text(), place);
      found = nearby.size() == 1 ? nearby.get(0) : null;
    }
    for (Word word : name.words().subList(1, name.words().size())) {
      if (found != null) {
        gathered.expect(word.span(), Meaning.Slot.STATIC_MEMBER, found.erased());
        found = Spellings.find(word.text(), found.memberTypes());
      }
    }
    return found != null || name.words().size() == 1
        ? found
        : world.find(name.dotted()).orElse(null);
  }

  /** Runs a step in which an imported class comes before those of the package and of the JDK. */
  public <T> T preferringImports(boolean prefers, Supplier<T> step) {
    boolean before = prefersImports;
    prefersImports = prefers;
    try {
      return step.get();
    } finally {
      prefersImports = before;
    }
  }

  private @Nullable ClassInfo imported(String name) {
    boolean isMember =
        owner.withEnclosing().stream().anyMatch(type -> type.memberTypes().containsKey(name));
    List<ClassInfo> imported =
        isMember ? List.of() : scope.imports().types(name, Import.Form.SINGLE);
    return imported.isEmpty()
        ? world.find(owner.packageName() + "." + name).filter(type -> !isMember).orElse(null)
        : imported.get(0);
  }

  @Nullable ClassInfo findSimple(String name, @Nullable JavaType place) {
    for (Map<String, ClassInfo> level : levels(place)) {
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
                    .filter(scope.reach()::includes))
        .orElse(null);
  }

  /** The classes of this name at the first of the further places that has any. */
  private List<ClassInfo> nearby(String name, @Nullable JavaType place) {
    List<ClassInfo> found = bySignatures(name, place);
    List<ClassInfo> imported = found.size() == 1 ? List.of() : scope.imports().types(name);
    if (!found.isEmpty() || !imported.isEmpty() || scope.imports().names(name)) {
      return imported.isEmpty() ? found : imported;
    }
    found =
        scope.signatureClasses().stream()
            .map(type -> type.memberTypes().get(name))
            .filter(Objects::nonNull)
            .filter(scope.reach()::includes)
            .distinct()
            .toList();
    return found.isEmpty() ? scope.imports().inJavaBase(name) : found;
  }

  /**
   * The classes of this name beside the place's type; else beside the types in the class's
   * signatures; else among those. No formatter takes these away, as it may an import line.
   */
  private List<ClassInfo> bySignatures(String name, @Nullable JavaType place) {
    List<ClassInfo> found =
        beside(
            place == null ? List.of() : place.classBounds().stream().map(JavaType::info).toList(),
            name);
    found = found.isEmpty() ? beside(scope.signatureClasses(), name) : found;
    return found.isEmpty()
        ? scope.signatureClasses().stream().filter(type -> type.simpleName().equals(name)).toList()
        : found;
  }

  private List<ClassInfo> beside(Collection<ClassInfo> neighbours, String name) {
    return neighbours.stream()
        .map(ClassInfo::packageName)
        .distinct()
        .flatMap(each -> world.find(each + "." + name).stream())
        .filter(scope.reach()::includes)
        .toList();
  }

  private List<Map<String, ClassInfo>> levels(@Nullable JavaType place) {
    List<Map<String, ClassInfo>> levels = new ArrayList<>();
    for (ClassInfo enclosing : owner.withEnclosing()) {
      levels.add(enclosing.memberTypes());
    }
    if (place != null) {
      levels.add(scope.choicesOf(place).classes());
    }
    Map<String, ClassInfo> mentioned = new HashMap<>();
    parameters.forEach(type -> addClassesIn(type, mentioned));
    scope.imports().listed().forEach(type -> mentioned.putIfAbsent(type.simpleName(), type));
    owner.withEnclosing().forEach(type -> mentioned.putIfAbsent(type.simpleName(), type));
    levels.add(mentioned);
    return levels;
  }

  /** The classes that a simple name finds at any place, without a search of packages. */
  public Collection<ClassInfo> inSight() {
    Map<String, ClassInfo> classes = new TreeMap<>();
    levels(null).forEach(level -> level.forEach(classes::putIfAbsent));
    Stream.concat(scope.imports().typeNames().stream(), COMMON_TYPES.stream())
        .filter(name -> !classes.containsKey(name))
        .map(name -> Optional.ofNullable(findSimple(name, null)).orElseGet(() -> imported(name)))
        .filter(Objects::nonNull)
        .forEach(type -> classes.putIfAbsent(type.simpleName(), type));
    return classes.values();
  }

  private static void addClassesIn(JavaType type, Map<String, ClassInfo> classes) {
    if (type instanceof JavaType.Declared) {
      classes.putIfAbsent(type.info().simpleName(), type.info());
    }
    type.parts().forEach(part -> addClassesIn(part, classes));
  }

  /** As {@link #find}, for a type that must exist and be within the dispatcher's reach. */
  public ClassInfo require(Value.Name name, @Nullable JavaType place) {
    ClassInfo found = find(name, place);
    if (found == null) {
      gathered.expect(name.span(), Meaning.Slot.TYPE, place == null ? world.object() : place);
      throw unknown(name, place).mistake();
    }
    gathered.note(new Meaning.OfClass(name.last().span(), found));
    scope.requireReachable(found.erased(), name.span());
    ClassInfo first = name.words().size() == 1 ? found : find(name.prefix(1), place);
    if (first != null && first.simpleName().equals(name.first().text())) {
      warnOfOther(name.first(), first, place);
    }
    return found;
  }

  private Problem unknown(Value.Name name, @Nullable JavaType place) {
    Word first = name.first();
    List<ClassInfo> rivals =
        first.isLowerCase() || find(name.prefix(1), place) != null
            ? null
            : nearby(first.text(), place);
    List<ClassInfo> elsewhere =
        rivals == null || !rivals.isEmpty() ? rivals : world.anywhere(first.text(), owner);
    if (elsewhere != null && !elsewhere.isEmpty()) {
      ClassInfo likeliest = elsewhere.get(0);
      String listing = scope.imports().listing(likeliest);
      Problem problem =
          elsewhere.size() > 1
              ? Message.AMBIGUOUS_TYPE.at(
                  first.span(),
                  first.text(),
                  Message.listed(
                      elsewhere.stream().map(ClassInfo::qualifiedName).sorted().toList()))
              : Message.UNIMPORTED_TYPE.at(
                  first.span(), first.text(), likeliest.qualifiedName(), listing);
      for (ClassInfo candidate : elsewhere) {
        problem = problem.mendedBy(new Mend.Import(candidate.qualifiedName()));
      }
      return withReadability(problem);
    }
    Set<String> known = new HashSet<>(COMMON_TYPES);
    levels(place).forEach(level -> known.addAll(level.keySet()));
    known.addAll(world.classNamesBeside(owner));
    return withReadability(
        Message.UNKNOWN_TYPE.at(name.span(), name.dotted()).alsoSuggesting(name.dotted(), known));
  }

  private Problem withReadability(Problem problem) {
    return scope.imports().areReadable() ? problem : problem.helping(Message.IMPORTS_UNREADABLE);
  }

  /** Warns where Java would take the name for another class than the one that was found. */
  private void warnOfOther(Word word, ClassInfo found, @Nullable JavaType place) {
    String name = word.text();
    if (owner.withEnclosing().stream()
        .anyMatch(type -> type.equals(found) || found.equals(type.memberTypes().get(name)))) {
      return;
    }
    boolean isNear = levels(place).stream().anyMatch(level -> found.equals(level.get(name)));
    boolean isImplicit =
        found.packageName().equals("java.lang") || found.packageName().equals(owner.packageName());
    List<ClassInfo> imported =
        isNear || isImplicit
            ? scope.imports().types(name, Import.Form.SINGLE)
            : scope.imports().types(name);
    if (imported.size() == 1 && !imported.contains(found)) {
      gathered.warn(
          Message.OTHER_TYPE_IMPORTED.at(
              word.span(), found.qualifiedName(), imported.get(0).qualifiedName()));
    } else if (!isNear && found.packageName().equals("java.util")) {
      scope.signatureClasses().stream()
          .filter(other -> other.simpleName().equals(name) && !other.equals(found))
          .findFirst()
          .ifPresent(
              other ->
                  gathered.warn(
                      Message.OTHER_TYPE_MEANT.at(
                          word.span(), found.qualifiedName(), other.qualifiedName())));
    }
  }

  /** A type as it is written in Java. A generic class without arguments has wildcards. */
  public JavaType of(TypeText written, @Nullable JavaType place) {
    return of(written, place, false);
  }

  /** As {@link #of}, but a generic class without arguments is raw. */
  public JavaType inJava(TypeText written, @Nullable JavaType place) {
    return of(written, place, true);
  }

  /** The inner class that {@code outer.new} names. */
  public JavaType memberOf(JavaType outer, TypeText written) {
    Value.Name name = Objects.requireNonNull(written.name());
    ClassInfo inner = outer.info().memberTypes().get(name.dotted());
    if (inner == null) {
      throw Message.UNKNOWN_MEMBER_TYPE
          .at(name.span(), outer, name.dotted())
          .suggesting(name.dotted(), outer.info().memberTypes().keySet())
          .mistake();
    }
    gathered.note(new Meaning.OfClass(name.span(), inner));
    scope.requireReachable(inner.erased(), name.span());
    return written.arguments().isEmpty() ? inner.erased() : withArguments(inner, written, true);
  }

  private JavaType of(TypeText written, @Nullable JavaType place, boolean keepsRaw) {
    Value.Name name = written.name();
    JavaType type = name == null ? world.object() : named(name, written, place, keepsRaw);
    for (int i = 0; i < written.dimensions(); i++) {
      type = new JavaType.ArrayOf(type);
    }
    return written.variance() == TypeText.Variance.EXACT
        ? type
        : new JavaType.Wildcard(type, written.variance() == TypeText.Variance.SUPER);
  }

  private JavaType named(
      Value.Name name, TypeText written, @Nullable JavaType place, boolean keepsRaw) {
    String simple = name.dotted();
    JavaType known =
        TypeWorld.isPrimitive(simple) && !simple.equals("void")
            ? world.primitive(simple)
            : variableNamed(
                simple, Stream.concat(parameters.stream(), Stream.ofNullable(place)).toList());
    if (known == null && name.words().size() == 1) {
      known =
          variables.stream()
              .filter(variable -> variable.name().equals(simple))
              .findFirst()
              .filter(variable -> keepsRaw || find(name, place) == null)
              .orElse(null);
    }
    if (known != null && written.arguments().isEmpty()) {
      return known;
    }
    ClassInfo info = require(name, place);
    if (written.arguments().isEmpty()) {
      return keepsRaw && !info.typeParameters().isEmpty()
          ? Generics.erasure(info.erased())
          : info.erased();
    }
    return withArguments(info, written, keepsRaw);
  }

  private JavaType withArguments(ClassInfo info, TypeText written, boolean keepsRaw) {
    JavaType.Declared type =
        new JavaType.Declared(
            info,
            written.arguments().stream().map(argument -> of(argument, null, keepsRaw)).toList(),
            info.erased().outer());
    if (type.isRaw()
        || type.parts().stream().anyMatch(part -> part.upper().isPrimitive())
        || !Subtypes.isWithinBounds(type)) {
      throw Message.TYPE_ARGUMENTS.mistake(written.span(), info.generic());
    }
    return type;
  }

  private static @Nullable JavaType variableNamed(String name, List<JavaType> types) {
    for (JavaType type : types) {
      JavaType found =
          type instanceof JavaType.Variable variable && variable.name().equals(name)
              ? type
              : variableNamed(name, type.parts());
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
