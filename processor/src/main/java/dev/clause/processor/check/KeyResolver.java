package dev.clause.processor.check;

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
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.CommonSupertype;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out what a key means at a place. */
final class KeyResolver {
  private static final int MAX_LISTED = 12;

  /** A value that can be read once the condition holds. */
  record Reading(Formula condition, Term value) {}

  private final Context context;

  KeyResolver(Context context) {
    this.context = context;
  }

  /** Whether keys here are those of any map or record. */
  boolean isUntyped(Term term) {
    JavaType erased = JavaType.of(term).erased();
    return erased.equals(context.world.object()) || erased.equals(context.world.of(Kind.RECORD));
  }

  static Formula isMapOrRecord(Term term) {
    return Formula.any(
        TestBuilder.isInstance(term, Kind.MAP), TestBuilder.isInstance(term, Kind.RECORD));
  }

  /**
   * The ways to read {@code name:}; one for each type that it can have. They exclude each other.
   */
  List<Reading> named(Term owner, String name, Span span) {
    JavaType type = JavaType.of(owner);
    if (type.kind() == Kind.MAP) {
      return List.of(inMap(owner, new Value.Atom(span, name)));
    } else if (isUntyped(owner)) {
      Term.Lookup lookup =
          new Term.Lookup(owner, context.terms.text(name), true, context.world.object());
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
    for (JavaType subtype : type.permitted()) {
      Term.Member member = member(TestBuilder.narrowed(owner, subtype), name, span);
      if (member == null) {
        collect(owner, subtype, name, span, found);
      } else {
        context.scope.requireReachable(subtype.erased(), span);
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
  Reading single(Term owner, String name, Span span) {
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
    JavaType common = context.scope.nameable(CommonSupertype.of(types, context.world));
    return new Reading(
        Formula.any(readings.stream().map(Reading::condition).toList()),
        new Term.SharedMember(owner.unnarrowed(), cases, common));
  }

  /** The instance member that a key names, or null if the owner's type has none. */
  private Term.@Nullable Member member(Term owner, String name, Span span) {
    JavaType type = JavaType.of(owner);
    MemberInfo hidden = null;
    for (JavaType bound :
        type instanceof JavaType.Variable variable ? variable.bounds() : List.of(type)) {
      Properties properties = context.scope.propertiesOf(bound.info());
      for (MemberInfo member : properties.find(name)) {
        if (!member.isStatic() && context.scope.canReach(member)) {
          context.use(type, member, span);
          return new Term.Member(owner, accessor(member, properties), typeOf(type, member));
        } else if (!member.isStatic() && hidden == null && !member.owner().isPlatformClass()) {
          hidden = member;
        }
      }
    }
    if (hidden != null) {
      throw hidden(hidden, span);
    }
    return null;
  }

  static Mistake hidden(MemberInfo member, Span span) {
    return Message.HIDDEN_MEMBER.mistake(span, member.owner().simpleName() + "." + member.name());
  }

  private static Accessor accessor(MemberInfo member, Properties properties) {
    return new Accessor(
        member.owner().erased(), member.name(), properties.keyOf(member), member.isMethod(), false);
  }

  JavaType typeOf(JavaType owner, MemberInfo member) {
    Map<JavaType.Variable, JavaType> unknown = new HashMap<>();
    member.typeParameters().forEach(v -> unknown.put(v, new JavaType.Wildcard(v.erased(), false)));
    JavaType declared = Generics.substitute(member.type(), unknown);
    return context.scope.nameable(Generics.asMemberOf(owner, member, declared));
  }

  /** The components of a record, or the key and value of an entry. */
  List<Term> positions(Term tuple, Span span) {
    ClassInfo info = JavaType.of(tuple).info();
    context.scope.relyOn(info);
    List<String> names = info.isRecord() ? info.components() : List.of("getKey", "getValue");
    return names.stream()
        .<Term>map(name -> Objects.requireNonNull(member(tuple, name, span)))
        .toList();
  }

  static boolean isTuple(JavaType type) {
    return type.info().isRecord() || type.kind() == Kind.ENTRY;
  }

  /** The value under a key of a map, at a place that is a map or may be one. */
  Reading inMap(Term owner, Value key) {
    if (!TestBuilder.admits(owner, Kind.MAP)) {
      throw Message.NOT_A_MAP.mistake(key.span(), owner.type());
    }
    Term map = TestBuilder.narrowed(owner, Kind.MAP);
    JavaType keyType = keyTypeOf(map);
    boolean named =
        key instanceof Value.Atom && context.scope.choicesOf(keyType).constantNames().isEmpty();
    Term term =
        named ? context.terms.text(((Value.Atom) key).name()) : context.values.of(key, keyType);
    return inMap(owner, term, key.span());
  }

  Reading inMap(Term owner, Term key, Span span) {
    Term map = TestBuilder.narrowed(owner, Kind.MAP);
    JavaType keyType = keyTypeOf(map);
    Term stored = context.comparisons.adapted(key, keyType);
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
    Term.Lookup lookup = context.terms.lookup(map, stored);
    return new Reading(
        Formula.all(TestBuilder.isInstance(owner, Kind.MAP), new Test.HasKey(lookup)), lookup);
  }

  static JavaType keyTypeOf(Term map) {
    return Generics.argumentOf(JavaType.of(map), Map.class, 0).upper();
  }

  private Mistake unknown(JavaType type, String name, Span span) {
    Set<String> known = new TreeSet<>();
    for (ClassInfo candidate : context.scope.choicesOf(type).classes().values()) {
      known.addAll(
          context
              .scope
              .propertiesOf(candidate)
              .keys(m -> !m.isStatic() && context.scope.canReach(m)));
    }
    known.removeAll(List.of("hash_code", "to_string"));
    Message message = known.isEmpty() ? Message.UNKNOWN_KEY_OF_EMPTY : Message.UNKNOWN_KEY;
    return message.at(span, type, name, listed(known)).suggesting(name, known).mistake();
  }

  /** Some names for a help line. */
  static String listed(Collection<String> names) {
    String shown =
        names.stream().limit(MAX_LISTED).map(n -> "`" + n + "`").collect(Collectors.joining(", "));
    return names.size() > MAX_LISTED
        ? shown + " and " + (names.size() - MAX_LISTED) + " more"
        : shown;
  }
}
