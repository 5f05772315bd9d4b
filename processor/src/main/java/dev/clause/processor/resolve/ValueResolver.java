package dev.clause.processor.resolve;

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
import org.jspecify.annotations.Nullable;

/** Resolves literals, atoms, constants and pins. */
public final class ValueResolver {
  private final ClassScope scope;
  private final TypeWorld world;
  private final TypeResolver types;
  private final TermBuilder terms;
  private final Comparisons comparisons;
  private final Gathered gathered;
  private final Fields fields;

  public ValueResolver(
      ClassScope scope,
      TypeResolver types,
      Fields fields,
      TermBuilder terms,
      Comparisons comparisons,
      Gathered gathered) {
    this.scope = scope;
    this.world = scope.world();
    this.types = types;
    this.fields = fields;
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

  /** A literal without a suffix as a value of the wanted type, if that has it; else null. */
  public Term.@Nullable Constant literalAs(Value value, JavaType wanted) {
    Kind kind = wanted.kind();
    Number number = null;
    if (value instanceof Value.Whole whole) {
      number = whole.value();
    } else if (value instanceof Value.Real real) {
      // Each is rounded once, from the digits.
      number =
          kind == Kind.DECIMAL
              ? real.value()
              : (Number) (kind == Kind.FLOAT ? (double) real.asFloat() : real.asDouble());
    } else if (value instanceof Value.Text text
        && kind == Kind.CHAR
        && text.value().length() == 1) {
      number = BigInteger.valueOf(text.value().charAt(0));
    }
    return number != null && !(wanted instanceof JavaType.Variable) && fits(number, kind)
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
    Word word = name.last();
    if (name.words().size() > 1) {
      Value.Name qualifier = name.prefix(name.words().size() - 1);
      if (pinned && name.first().isLowerCase() && types.find(qualifier, null) == null) {
        throw Message.KEY_OF_PIN.mistake(name.span(), name.first().text());
      }
      return fields.value(fields.qualified(types.require(qualifier, expected), word), word.span());
    }
    Term constant = enumConstant(word, expected);
    if (constant != null) {
      return constant;
    }
    Fields.Found found = pinned ? fields.pinned(word) : fields.bare(word, false);
    if (found == null) {
      throw unknownName(name, expected);
    }
    return fields.value(found, word.span());
  }

  /** The constant of this name that the expected type has, if any. */
  public @Nullable Term enumConstant(Word word, @Nullable JavaType expected) {
    List<Term.Constant> constants =
        expected == null ? List.of() : constants(word.text(), expected, word.span());
    return constants.isEmpty() ? null : constants.get(0);
  }

  public Mistake unknownName(Value.Name name, @Nullable JavaType expected) {
    String written = name.dotted();
    List<String> known =
        new ArrayList<>(
            fields.names().stream().filter(n -> Character.isUpperCase(n.charAt(0))).toList());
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
