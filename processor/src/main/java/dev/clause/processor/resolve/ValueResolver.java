package dev.clause.processor.resolve;

import dev.clause.processor.match.Accessor;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.terms.Comparisons;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
import dev.clause.processor.types.TypeWorld;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Resolves literals, atoms, constants and pins. */
public final class ValueResolver {
  private final ClassScope scope;
  private final TypeWorld world;
  private final TypeResolver types;
  private final TermBuilder terms;
  private final Comparisons comparisons;
  private final Gathered gathered;
  private boolean keepsDeclaredTypes;

  public ValueResolver(
      ClassScope scope,
      TypeResolver types,
      TermBuilder terms,
      Comparisons comparisons,
      Gathered gathered) {
    this.scope = scope;
    this.world = scope.world();
    this.types = types;
    this.terms = terms;
    this.comparisons = comparisons;
    this.gathered = gathered;
  }

  /** The term for a value that stands where one of the expected type belongs. */
  public Term of(Value value, @Nullable JavaType expected) {

    if (value instanceof Value.Whole whole) {
      return terms.integer(whole.value());
    } else if (value instanceof Value.Real real) {
      boolean decimal = expected != null && expected.kind() == Kind.DECIMAL;
      return decimal ? terms.decimal(real.value()) : terms.real(real.value().doubleValue());
    } else if (value instanceof Value.Text text) {
      Term term = terms.text(text.value());
      return expected == null ? term : comparisons.adapted(term, expected);
    } else if (value instanceof Value.Bool bool) {
      return terms.bool(bool.value());
    } else if (value instanceof Value.Atom atom) {
      JavaType type = expected == null ? world.object() : expected;
      List<Term.Constant> constants = constants(atom.name(), type, atom.span());
      return constants.isEmpty() ? literalAtom(atom, type) : constants.get(0);
    } else if (value instanceof Value.Name name) {
      return name.words().size() > 1 && name.last().text().equals("class")
          ? classLiteral(name, expected)
          : named(name, expected, false);
    } else if (value instanceof Value.ArrayClass array) {
      return terms.classLiteral(types.of(array.type(), null));
    }
    return value instanceof Value.Pin pin ? named(pin.name(), null, true) : terms.nil();
  }

  /** Whether the term is what an atom stands for. */
  public Formula isAtom(Term term, Value.Atom atom) {
    JavaType type = JavaType.of(term);
    if (type.isOptional() && atom.name().equals("none")) {
      return Formula.all(TestBuilder.notNull(term), Formula.not(new Test.IsPresent(term)));
    } else if (type.isOptional() && atom.name().equals("some")) {
      throw Message.ATOM_FOR_TUPLE.mistake(atom.span(), "a present `Optional`", "{:some, _}");
    }
    List<Formula> meanings = new ArrayList<>();
    for (Term constant : constants(atom.name(), type, atom.span())) {
      meanings.add(comparisons.equal(Test.Equality.SAME, term, constant));
    }
    List<JavaType> records = scope.choicesOf(type).records(atom.name());
    for (JavaType empty : records) {
      if (empty.info().components().isEmpty()) {
        gathered.note(new Meaning.OfClass(atom.span(), empty.info()));
        scope.requireReachable(empty.erased(), atom.span());
        meanings.add(TestBuilder.isInstance(term, empty));
      }
    }
    if (!meanings.isEmpty()) {
      return Formula.any(meanings);
    } else if (!records.isEmpty()) {
      ClassInfo record = records.get(0).info();
      String tuple = "{:" + atom.name() + ", _".repeat(record.components().size()) + "}";
      throw Message.ATOM_FOR_TUPLE.mistake(atom.span(), "`" + record.simpleName() + "`", tuple);
    }
    Term literal = literalAtom(atom, type);
    requireComparable(term, literal, atom.span(), false);
    return comparisons.equal(Test.Equality.SAME, term, literal);
  }

  /** Refuses a comparison of two terms that could never be equal. */
  public static void requireComparable(
      Term place, Term value, Span span, boolean acrossNumberKinds) {
    if (Comparisons.mayEqual(place, value, acrossNumberKinds)) {
      return;
    } else if (value.isNil()) {
      throw Message.NIL_FOR_PRIMITIVE.mistake(span, place.type(), JavaType.of(place).boxed());
    }
    throw Message.NEVER_EQUAL.mistake(span, span.text(), value.type(), place.type());
  }

  public static Integers rangeOf(Span span, BigInteger low, BigInteger high) {
    if (low.compareTo(high) > 0) {
      throw Message.DESCENDING_RANGE.mistake(span, high, low);
    }
    return Integers.between(low, high);
  }

  private List<Term.Constant> constants(String written, JavaType type, Span span) {
    List<Term.Constant> constants = scope.choicesOf(type).constants(written);
    for (Term.Constant constant : constants) {
      scope.requireReachable(JavaType.of(constant), span);
      for (MemberInfo member :
          JavaType.of(constant).info().membersNamed(String.valueOf(constant.value()))) {
        gathered.note(new Meaning.OfMember(span, member));
      }
    }
    return constants;
  }

  /** As in Elixir, {@code :true}, {@code :false} and {@code :nil} are literals too. */
  private Term literalAtom(Value.Atom atom, JavaType type) {
    return switch (atom.name()) {
      case "true", "false" -> terms.bool(atom.name().equals("true"));
      case "nil" -> terms.nil();
      default -> throw unknownAtom(atom, type);
    };
  }

  public Mistake unknownAtom(Value.Atom atom, JavaType type) {
    List<String> atoms =
        type.isOptional() ? List.of(":none", ":some") : scope.choicesOf(type).atoms();
    if (!atoms.isEmpty()) {
      return Message.UNKNOWN_ATOM
          .at(atom.span(), type, atom.name(), Message.listed(atoms))
          .suggesting(":" + atom.name(), atoms)
          .mistake();
    }
    Message message = type.kind().isText() ? Message.ATOM_FOR_STRING : Message.ATOM_WITHOUT_TYPE;
    return message.mistake(atom.span(), atom.name(), type, atom.name().toUpperCase(Locale.ROOT));
  }

  /** A constant named {@code CLASS} comes before the class itself. */
  private Term classLiteral(Value.Name name, @Nullable JavaType expected) {
    Value.Name type = name.prefix(name.words().size() - 1);
    ClassInfo owner = types.find(type, expected);
    if (owner != null
        && scope.propertiesOf(owner).find("class").stream()
            .anyMatch(member -> member.isStatic() && scope.reach().includes(member))) {
      return named(name, expected, false);
    }
    return terms.classLiteral(
        TypeWorld.isPrimitive(type.dotted())
            ? world.primitive(type.dotted())
            : types.require(type, expected).erased());
  }

  /**
   * As {@link #of}, with the type that Java gives the value: a constant keeps the one that it is
   * declared with.
   */
  public Term inJava(Value value, @Nullable JavaType expected) {
    keepsDeclaredTypes = true;
    try {
      Term term =
          of(value, value instanceof Value.Text || value instanceof Value.Real ? null : expected);
      return value instanceof Value.Whole whole
              && whole.span().text().startsWith("?")
              && Kind.CHAR.range().contains(whole.value())
          ? new Term.Constant(whole.value(), world.primitive("char"))
          : term;
    } finally {
      keepsDeclaredTypes = false;
    }
  }

  /**
   * A literal as a value of the wanted type, where that loses nothing, since literals have no
   * suffixes; else null.
   */
  public @Nullable Term literalAs(Value value, JavaType wanted) {
    Kind kind = wanted.kind();
    if (wanted instanceof JavaType.Variable
        || !(value instanceof Value.Whole
            || value instanceof Value.Real
            || (value instanceof Value.Text && kind == Kind.CHAR))) {
      return null;
    }
    return of(value, wanted) instanceof Term.Constant constant
            && constant.value() instanceof Number number
            && fits(number, kind)
        ? new Term.Constant(number, wanted)
        : null;
  }

  /** Whether a type of this kind has the number. */
  public static boolean fits(Number number, Kind kind) {
    if (kind.isInteger()) {
      return number instanceof BigInteger integer && kind.range().contains(integer);
    }
    return kind == Kind.DECIMAL
        || (kind.isFloat()
            && Double.isFinite(kind == Kind.FLOAT ? number.floatValue() : number.doubleValue()));
  }

  private Term named(Value.Name name, @Nullable JavaType expected, boolean pinned) {
    if (name.words().size() > 1) {
      Value.Name qualifier = name.prefix(name.words().size() - 1);
      if (pinned && name.first().isLowerCase() && types.find(qualifier, null) == null) {
        throw Message.KEY_OF_PIN.mistake(name.span(), name.first().text());
      }
      ClassInfo owner = types.require(qualifier, expected);
      gathered.expect(name.last().span(), Meaning.Slot.STATIC_MEMBER, owner.erased());
      Term found = field(owner, name.last(), false);
      if (found == null) {
        List<String> known = scope.propertiesOf(owner).keys(m -> m.isStatic() && !m.isMethod());
        Word word = name.last();
        throw Message.UNKNOWN_CONSTANT
            .at(word.span(), owner.simpleName(), word.text())
            .suggesting(word.text(), javaNames(owner, known))
            .mistake();
      }
      return found;
    }
    Word word = name.first();
    List<Term.Constant> constants =
        expected == null ? List.of() : constants(word.text(), expected, word.span());
    if (!constants.isEmpty()) {
      return constants.get(0);
    }
    for (ClassInfo owner : scope.owner().withEnclosing()) {
      Term found = field(owner, word, pinned && owner.equals(scope.owner()));
      if (found != null) {
        return found;
      }
    }
    throw pinned ? unknownField(word) : unknownName(name, expected);
  }

  /**
   * Whether the class or one around it has a field or, unless {@code exactly}, a getter that the
   * word finds.
   */
  public boolean hasField(Word word, boolean exactly) {
    return scope.owner().withEnclosing().stream()
        .flatMap(owner -> scope.propertiesOf(owner).find(word.text()).stream())
        .anyMatch(member -> !exactly || (!member.isMethod() && !word.isLowerCase()));
  }

  private List<String> javaNames(ClassInfo owner, List<String> keys) {
    return keys.stream().map(key -> scope.propertiesOf(owner).find(key).get(0).name()).toList();
  }

  private @Nullable Term field(ClassInfo owner, Word word, boolean mayUseReceiver) {
    List<MemberInfo> members = scope.propertiesOf(owner).find(word.text());
    for (MemberInfo member : members) {
      if (scope.reach().includes(member) && (member.isStatic() || mayUseReceiver)) {
        return read(owner, member, word.span());
      }
    }
    for (MemberInfo member : members) {
      if (scope.reach().opens(owner.generic(), member) && (member.isStatic() || mayUseReceiver)) {
        return read(owner, member, word.span());
      }
    }
    if (members.isEmpty()) {
      return null;
    }
    MemberInfo member = members.get(0);
    throw scope.reach().opens(owner.generic(), member)
        ? Message.INSTANCE_MEMBER.mistake(word.span(), owner.simpleName() + "." + member.name())
        : scope.hidden(member, word.span());
  }

  private Term read(ClassInfo owner, MemberInfo member, Span span) {
    Object constant =
        keepsDeclaredTypes
                && member.constantValue() instanceof Number
                && scope.reach().includes(member)
            ? null
            : member.constantValue();
    if (constant != null) {
      scope.relyOn(member.owner());
    }
    gathered.use(owner.generic(), member, span);
    gathered.note(new Meaning.OfMember(span, member));
    if (member.element().getKind() == ElementKind.ENUM_CONSTANT) {
      return new Term.Constant(member.name(), member.owner().erased());
    } else if (constant instanceof String text) {
      return terms.text(text);
    } else if (constant instanceof Boolean bool) {
      return terms.bool(bool);
    } else if (constant instanceof Character character) {
      return keepsDeclaredTypes
          ? new Term.Constant(BigInteger.valueOf(character), member.type())
          : terms.integer(character);
    } else if (keepsDeclaredTypes
        && constant instanceof Number number
        && Double.isFinite(number.doubleValue())) {
      return new Term.Constant(
          member.type().kind().isInteger()
              ? BigInteger.valueOf(number.longValue())
              : (Object) number.doubleValue(),
          member.type());
    } else if (constant instanceof Number number && member.type().kind().isInteger()) {
      return terms.integer(number.longValue());
    } else if (constant instanceof Number number && Double.isFinite(number.doubleValue())) {
      return terms.real(number.doubleValue());
    }
    gathered.useReceiverFor(member);
    scope.requireNameableOn(owner.generic(), member, span);
    Accessor accessor =
        new Accessor(
            owner.erased(),
            member.name(),
            member.name(),
            member.isMethod(),
            member.isStatic(),
            member);
    return new Term.Pinned(accessor, scope.typeOf(owner.generic(), member));
  }

  private List<String> fieldNames() {
    return scope.owner().withEnclosing().stream()
        .flatMap(owner -> owner.members().stream())
        .filter(member -> !member.isMethod())
        .map(MemberInfo::name)
        .toList();
  }

  private Mistake unknownField(Word word) {
    return Message.UNKNOWN_FIELD
        .at(word.span(), scope.owner().simpleName(), word.text())
        .suggesting(word.text(), fieldNames())
        .mistake();
  }

  private Mistake unknownName(Value.Name name, @Nullable JavaType expected) {
    String written = name.dotted();
    List<String> known =
        new ArrayList<>(
            fieldNames().stream().filter(n -> Character.isUpperCase(n.charAt(0))).toList());
    if (expected != null) {
      known.addAll(scope.choicesOf(expected).constantNames());
    }
    if (types.find(name, expected) != null) {
      return Message.BARE_TYPE.mistake(name.span(), written);
    }
    boolean capitals = written.length() > 1 && written.equals(written.toUpperCase(Locale.ROOT));
    Message message = capitals ? Message.UNKNOWN_NAME : Message.CAPITALISED_VARIABLE;
    return message
        .at(name.span(), written, Spellings.snake(written))
        .alsoSuggesting(written, known)
        .mistake();
  }
}
