package dev.clause.processor.resolve;

import dev.clause.processor.match.Accessor;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.terms.Comparisons;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.CommonSupertype;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Libraries;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import dev.clause.processor.types.Spellings;
import dev.clause.processor.types.Subtypes;
import dev.clause.processor.types.TypeWorld;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out what a key means at a place. */
public final class KeyResolver {

  /** A value that can be read once the condition holds. */
  public record Reading(Formula condition, Term value) {}

  private final ClassScope scope;
  private final TypeWorld world;
  private final Fields fields;
  private final ValueResolver values;
  private final TermBuilder terms;
  private final Comparisons comparisons;
  private final Gathered gathered;

  public KeyResolver(
      ClassScope scope,
      Fields fields,
      ValueResolver values,
      TermBuilder terms,
      Comparisons comparisons,
      Gathered gathered) {
    this.scope = scope;
    this.world = scope.world();
    this.fields = fields;
    this.values = values;
    this.terms = terms;
    this.comparisons = comparisons;
    this.gathered = gathered;
  }

  /** Whether keys here are those of any map or record. */
  public boolean isUntyped(Term term) {
    JavaType erased = JavaType.of(term).erased();
    return erased.equals(world.object()) || erased.equals(world.of(Kind.RECORD));
  }

  /** Whether the key is spelt like one of {@code Map}'s own methods without parameters. */
  public static boolean isMethodOfMap(String key) {
    return List.of("size", "isEmpty", "values", "keySet", "entrySet")
        .contains(Spellings.camel(key));
  }

  public static Formula isMapOrRecord(Term term) {
    return Formula.any(
        TestBuilder.isInstance(term, Kind.MAP), TestBuilder.isInstance(term, Kind.RECORD));
  }

  /**
   * The ways to read {@code name:}; one for each type that it can have. They exclude each other.
   */
  public List<Reading> named(Term owner, String name, Span span) {
    JavaType type = JavaType.of(owner);
    if (type.kind() == Kind.MAP) {
      return List.of(inMap(owner, new Value.Atom(span, name)));
    } else if (isUntyped(owner)) {
      Term.Lookup lookup = new Term.Lookup(owner, terms.text(name), true, world.object());
      return List.of(
          new Reading(Formula.all(isMapOrRecord(owner), new Test.HasKey(lookup)), lookup));
    } else if (type.isPrimitive() || type.kind() == Kind.ARRAY) {
      throw Message.NO_KEYS.mistake(span, type);
    }
    Term.Member own = member(owner, name, span);
    if (own != null) {
      return List.of(new Reading(TestBuilder.notNull(owner), own));
    }
    Set<Term.Member> inSubtypes = new LinkedHashSet<>();
    collect(owner, type, name, span, inSubtypes);
    if (inSubtypes.isEmpty()) {
      throw unknown(type, name, span);
    }
    Map<Type, List<Term.Member>> byType = new LinkedHashMap<>();
    inSubtypes.forEach(m -> byType.computeIfAbsent(m.type(), unused -> new ArrayList<>()).add(m));
    return byType.values().stream().map(cases -> shared(owner, cases)).toList();
  }

  private void collect(Term owner, JavaType type, String name, Span span, Set<Term.Member> found) {
    for (JavaType subtype : Subtypes.nameable(type)) {
      Term.Member member = member(TestBuilder.narrowed(owner, subtype), name, span);
      if (member == null) {
        collect(owner, subtype, name, span, found);
      } else {
        scope.requireReachable(subtype.erased(), span);
        found.add(member);
      }
    }
  }

  private static Reading shared(Term owner, List<Term.Member> cases) {
    Formula condition =
        Formula.any(
            cases.stream()
                .map(m -> TestBuilder.isInstance(owner, JavaType.of(m.owner())))
                .toList());
    Term first = cases.get(0);
    return new Reading(
        condition,
        cases.size() == 1 ? first : new Term.SharedMember(owner.unnarrowed(), cases, first.type()));
  }

  /** The one value that a key has in a guard, whichever subtype declares it. */
  public Reading single(Term owner, String name, Span span) {
    List<Reading> readings = named(owner, name, span);
    if (readings.size() == 1) {
      return readings.get(0);
    }
    List<Term.Member> cases = new ArrayList<>();
    for (Reading reading : readings) {
      cases.addAll(
          reading.value() instanceof Term.SharedMember s
              ? s.cases()
              : List.of((Term.Member) reading.value()));
    }
    List<JavaType> types = cases.stream().map(member -> JavaType.of(member).boxed()).toList();
    JavaType common = scope.reach().nameable(CommonSupertype.of(types, world));
    return new Reading(
        Formula.any(readings.stream().map(Reading::condition).toList()),
        new Term.SharedMember(owner.unnarrowed(), cases, common));
  }

  /** The instance member that a key names, or null if the owner's type has none. */
  private Term.@Nullable Member member(Term owner, String name, Span span) {
    return member(owner, JavaType.of(owner), name, span);
  }

  /**
   * The key as a class that the pattern names has it, whatever a subclass declares; null if that
   * has none.
   */
  public @Nullable Reading asDeclaredBy(ClassInfo named, Term owner, String name, Span span) {
    boolean differs =
        !JavaType.of(owner).erased().equals(named.erased())
            && named.kind() != Kind.MAP
            && scope.propertiesOf(named).find(name).stream()
                .anyMatch(each -> !each.isStatic() && scope.reach().includes(each));
    Term member = differs ? member(owner, named.erased(), name, span) : null;
    return member == null ? null : new Reading(TestBuilder.notNull(owner), member);
  }

  private Term.@Nullable Member member(Term owner, JavaType seenAs, String name, Span span) {
    JavaType type = JavaType.of(owner);
    MemberInfo hidden = null;
    for (JavaType bound : seenAs.classBounds()) {
      Properties properties = scope.propertiesOf(bound.info());
      for (MemberInfo found : fields.named(bound.info(), name)) {
        if (!found.isStatic() && scope.reach().includes(found)) {
          MemberInfo inherited = Members.asInherited(type, found);
          return read(
              owner,
              scope.reach().includes(inherited) ? inherited : found,
              properties.keyOf(found),
              span);
        } else if (!found.isStatic() && hidden == null && !found.owner().isPlatformClass()) {
          hidden = found;
        }
      }
    }
    if (hidden != null && scope.reach().opens(type, hidden)) {
      return read(owner, hidden, scope.propertiesOf(hidden.owner()).keyOf(hidden), span);
    } else if (hidden != null) {
      throw scope.hidden(hidden, span);
    }
    return null;
  }

  /**
   * The field that Java would read for {@code owner.name}, a static one too; null if there is none.
   */
  public @Nullable Reading field(Term owner, String name, Span span) {
    JavaType type = JavaType.of(owner);
    MemberInfo field = type.isPrimitive() ? null : Members.field(type.info(), name);
    if (field == null
        || !scope.reach().opens(type, field)
        || (field.isStatic() && owner.anyTerm(Term.Invocation.class::isInstance))) {
      return null;
    }
    return field.isStatic()
        ? new Reading(Formula.always(), fields.read(new Fields.Found(type.info(), field), span))
        : new Reading(TestBuilder.notNull(owner), read(owner, field, name, span));
  }

  /** A method without parameters, taken to be as pure as a key. */
  public Term read(Term owner, MemberInfo accessor, Span span) {
    return read(owner, accessor, scope.propertiesOf(accessor.owner()).keyOf(accessor), span);
  }

  private Term.Member read(Term owner, MemberInfo member, String key, Span span) {
    JavaType type = JavaType.of(owner);
    if (owner instanceof Term.Receiver && fields.isHead(member)) {
      gathered.warn(Message.KEY_IS_HEAD.at(span, span.text(), member.name()));
    }
    // A head is called through any proxy, and so has the real instance.
    if (!member.isMethod()
        && member.constantValue() == null
        && !(owner.unnarrowed() instanceof Term.Receiver && fields.hasHead())
        && Libraries.isEntity(type.info())) {
      gathered.warn(
          Message.FIELD_OF_ENTITY.at(
              span, span.text(), type.info().simpleName(), Spellings.capitalised(member.name())));
    }
    scope.requireNameableOn(type, member, span);
    gathered.use(type, member, span);
    return new Term.Member(
        owner,
        new Accessor(member.owner().erased(), member.name(), key, member.isMethod(), false, member),
        scope.typeOf(type, member));
  }

  /** The instance member that the owner's own type is known to have, even if that is a map. */
  public Term ownMember(Term owner, String name, Span span) {
    Term member = member(owner, name, span);
    if (member == null) {
      throw unknown(JavaType.of(owner), name, span);
    }
    return member;
  }

  /** The components of a record, or the key and value of an entry. */
  public List<Term> positions(Term tuple, Span span) {
    ClassInfo info = JavaType.of(tuple).info();
    scope.relyOn(info);
    List<String> names = info.isRecord() ? info.components() : List.of("getKey", "getValue");
    return names.stream()
        .<Term>map(name -> Objects.requireNonNull(member(tuple, name, span)))
        .toList();
  }

  public static boolean isTuple(JavaType type) {
    return type.info().isRecord() || type.kind() == Kind.ENTRY;
  }

  /** The value under a key of a map, at a place that is a map or may be one. */
  public Reading inMap(Term owner, Value key) {
    if (!TestBuilder.admits(owner, Kind.MAP)) {
      throw Message.NOT_A_MAP.mistake(key.span(), owner.type());
    }
    Term map = TestBuilder.narrowed(owner, Kind.MAP);
    JavaType keyType = keyTypeOf(map);
    boolean named = key instanceof Value.Atom && scope.choicesOf(keyType).constantNames().isEmpty();
    Term term = named ? terms.text(((Value.Atom) key).name()) : values.of(key, keyType);
    return inMap(owner, term, key.span());
  }

  public Reading inMap(Term owner, Term key, Span span) {
    Term map = TestBuilder.narrowed(owner, Kind.MAP);
    JavaType keyType = keyTypeOf(map);
    Term stored = comparisons.adapted(key, keyType);
    Term anyKey = new Term.Argument(0, keyType);
    boolean literalFloat =
        stored instanceof Term.Constant
            && stored.type().kind().isFloat()
            && keyType.kind().isFloat();
    if ((!literalFloat && !Comparisons.mayEqual(anyKey, stored, false))
        || anyKey.range().intersect(stored.range()).isEmpty()) {
      throw Message.WRONG_KEY_TYPE.mistake(span, span.text(), keyType);
    }
    if (stored instanceof Term.Constant constant
        && constant.value() != null
        && keyType.kind().isNumber()) {
      stored = new Term.Constant(constant.value(), keyType.erased());
    }
    Term.Lookup lookup = terms.lookup(map, stored);
    return new Reading(
        Formula.all(TestBuilder.isInstance(owner, Kind.MAP), new Test.HasKey(lookup)), lookup);
  }

  public static JavaType keyTypeOf(Term map) {
    return Generics.argumentOf(JavaType.of(map), Map.class, 0).upper();
  }

  private Mistake unknown(JavaType type, String name, Span span) {
    Set<String> known = scope.keysOf(type).keySet();
    Message message = known.isEmpty() ? Message.UNKNOWN_KEY_OF_EMPTY : Message.UNKNOWN_KEY;
    return message.at(span, type, name, Message.listed(known)).suggesting(name, known).mistake();
  }

  /** The term as a list or an array, and when it is one; null if it never is. */
  public static @Nullable Reading asSequence(Term term) {
    if (term.type().kind() == Kind.ARRAY || term.unnarrowed() instanceof Term.Tail) {
      return new Reading(
          TestBuilder.notNull(term), term.unnarrowed() instanceof Term.Tail tail ? tail : term);
    }
    return TestBuilder.admits(term, Kind.LIST)
        ? new Reading(
            TestBuilder.isInstance(term, Kind.LIST), TestBuilder.narrowed(term, Kind.LIST))
        : null;
  }
}
