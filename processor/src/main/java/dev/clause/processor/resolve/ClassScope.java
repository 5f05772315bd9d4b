package dev.clause.processor.resolve;

import dev.clause.processor.read.AnnotatedClass;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Lazy;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import dev.clause.processor.types.Reach;
import dev.clause.processor.types.TypeWorld;
import dev.clause.processor.types.UnresolvedType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the clauses of one class can name, and what its dispatcher can reach. */
public final class ClassScope {

  private final ClassInfo owner;
  private final Imports imports;
  private final TypeWorld world;
  private final Reach reach;
  private final Map<JavaType, Choices> choices = new HashMap<>();
  private final Map<ClassInfo, List<MemberInfo>> guards = new HashMap<>();
  private final Set<ClassInfo> reliedOn = new HashSet<>();

  private final Lazy<Set<ClassInfo>> signatureClasses = new Lazy<>(this::readSignatureClasses);
  private final boolean isDraft;
  private int callSites;
  private int moment;

  public ClassScope(AnnotatedClass annotated, boolean isDraft) {
    this.isDraft = isDraft;
    this.owner = annotated.owner();
    this.reach = new Reach(owner);
    this.imports = new Imports(annotated, reach);
    this.world = owner.world();
  }

  public ClassInfo owner() {
    return owner;
  }

  /** In text that is still being typed, the patterns that have yet to be written are {@code _}. */
  public List<Pattern> padded(List<Pattern> written, int wanted, Span span) {
    if (!isDraft || written.size() >= wanted) {
      return written;
    }
    List<Pattern> all = new ArrayList<>(written);
    all.addAll(Collections.nCopies(wanted - written.size(), new Pattern.Wildcard(span)));
    return all;
  }

  /** The keys of a type and of its sealed subtypes, in their usual spelling. */
  public SortedMap<String, MemberInfo> keysOf(JavaType type) {
    SortedMap<String, MemberInfo> keys = new TreeMap<>();
    for (ClassInfo candidate : choicesOf(type).classes().values()) {
      Properties properties = propertiesOf(candidate);
      for (String key :
          properties.keys(
              member -> !member.isStatic() && reach.opens(candidate.erased(), member))) {
        keys.putIfAbsent(key, properties.find(key).get(0));
      }
    }
    keys.keySet().removeAll(List.of("hash_code", "to_string"));
    return keys;
  }

  public TypeWorld world() {
    return world;
  }

  public Reach reach() {
    return reach;
  }

  public Imports imports() {
    return imports;
  }

  /** The classes that the signatures of the class's own fields, methods and constructors name. */
  public Set<ClassInfo> signatureClasses() {
    return signatureClasses.get();
  }

  private Set<ClassInfo> readSignatureClasses() {
    Set<ClassInfo> classes = new TreeSet<>(Comparator.comparing(ClassInfo::qualifiedName));
    for (MemberInfo member :
        Stream.concat(owner.members().stream(), owner.constructors().stream()).toList()) {
      try {
        Stream.of(
                List.of(member.type()),
                member.parameterTypes(),
                member.thrownTypes(),
                member.typeParameters().stream().flatMap(each -> each.bounds().stream()).toList())
            .flatMap(List::stream)
            .forEach(type -> addClasses(type, classes));
      } catch (UnresolvedType reportedByTheCompiler) {
        // A signature that names a missing type adds nothing.
      }
    }
    return classes;
  }

  private static void addClasses(JavaType type, Set<ClassInfo> classes) {
    if (type instanceof JavaType.Declared) {
      classes.addAll(type.info().withEnclosing());
    }
    type.parts().forEach(part -> addClasses(part, classes));
  }

  /** A number that tells one written call from every other. */
  public int newCallSite() {
    return callSites++;
  }

  /** How many calls that may change a field or an array the function's guards hold so far. */
  public int moment() {
    return moment;
  }

  public void noteEffect() {
    moment++;
  }

  public void startFunction() {
    moment = 0;
  }

  /** The type that a value has when it is read from this member of the owner. */
  JavaType typeOf(JavaType owner, MemberInfo member) {
    Map<JavaType.Variable, JavaType> unknown = new HashMap<>();
    member.typeParameters().forEach(v -> unknown.put(v, new JavaType.Wildcard(v.erased(), false)));
    JavaType declared = Generics.substitute(member.type(), unknown);
    return reach.nameable(Generics.asMemberOf(owner, member, declared));
  }

  public Properties propertiesOf(ClassInfo type) {
    return type.derived(Properties.class, Properties::new);
  }

  public Choices choicesOf(JavaType type) {
    return type.equals(type.info().erased())
        ? type.info().derived(Choices.class, info -> new Choices(type))
        : choices.computeIfAbsent(type, Choices::new);
  }

  /** Notes that the dispatcher has a type's order of components, or a constant of it, built in. */
  public void relyOn(ClassInfo type) {
    if (!reliedOn.contains(type)
        && !type.isPlatformClass()
        && reach.includes(type)
        && !reach.isNestmate(type)) {
      reliedOn.add(type);
    }
  }

  public List<ClassInfo> reliedOn() {
    return reliedOn.stream().sorted(Comparator.comparing(ClassInfo::qualifiedName)).toList();
  }

  /**
   * A member that a subclass hides is read through its own class, which then has to be in reach.
   */
  void requireNameableOn(JavaType type, MemberInfo member, Span span) {
    if (reach.includes(member)) {
      requireReachable(Members.viewFor(type, member).erased(), span);
    }
  }

  public Mistake hidden(MemberInfo member, Span span) {
    if (reach.isNestmate(member.owner())) {
      Stream.concat(
              Stream.of(member.owner().erased(), member.type()), member.parameterTypes().stream())
          .forEach(type -> requireReachable(Generics.erasure(type), span));
    }
    return Message.HIDDEN_MEMBER.mistake(span, member.owner().simpleName() + "." + member.name());
  }

  /** The mistake of naming a member of the instances of this class, without one at hand. */
  public Mistake withoutInstance(ClassInfo type, MemberInfo member, Span span) {
    return owner.isInner() && !type.equals(owner) && owner.withEnclosing().contains(type)
        ? Message.ENCLOSING_INSTANCE.mistake(span, member.name(), type.simpleName())
        : Message.INSTANCE_MEMBER.mistake(span, type.simpleName() + "." + member.name());
  }

  public void requireReachable(JavaType type, @Nullable Span span) {
    ClassInfo hidden = reach.hiddenClassIn(type);
    if (hidden != null) {
      throw hidden(hidden, span).mistake();
    }
  }

  /** Why the dispatcher cannot name a class. */
  public Problem hidden(ClassInfo type, @Nullable Span span) {
    if (type.withEnclosing().stream().anyMatch(ClassInfo::isCompact)) {
      return Message.COMPACT_SOURCE.at(span);
    }
    return reach.isExported(type)
        ? Message.HIDDEN_TYPE.at(span, type.nestedName())
        : Message.UNEXPORTED_TYPE.at(
            span, type.qualifiedName(), Objects.requireNonNull(type.module()).getQualifiedName());
  }

  /** The classes whose guard methods a bare name can call, nearest first. */
  public List<ClassInfo> guardOwners() {
    return Stream.concat(owner.withEnclosing().stream(), imports.listed().stream()).toList();
  }

  public List<MemberInfo> guardsOf(ClassInfo type) {
    return guards.computeIfAbsent(
        type,
        unused ->
            type.ancestry().stream()
                .filter(ancestor -> !ancestor.isPlatformClass())
                .flatMap(ancestor -> ancestor.members().stream())
                .filter(member -> member.isAnnotated(Annotations.GUARD))
                .toList());
  }
}
