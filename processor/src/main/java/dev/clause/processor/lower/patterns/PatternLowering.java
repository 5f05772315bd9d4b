package dev.clause.processor.lower.patterns;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.JsonLowering;
import dev.clause.processor.lower.Pins;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Side;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.model.WrittenSide;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.resolve.ValueResolver;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.JavaType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lowers patterns to tests and bindings. Each method gives the branches that go on from one. */
public final class PatternLowering {
  private final Context context;
  private final Variables variables;
  private final StructureLowering structures;
  private final JsonLowering json;
  private final Bindings bindings;

  public PatternLowering(Context context, Variables variables) {
    this.context = context;
    this.variables = variables;
    this.json = new JsonLowering(context);
    this.structures = new StructureLowering(context, this, json);
    this.bindings = new Bindings(context, variables, json);
  }

  /** Matches each pattern against the term at its position. */
  public List<Branch> matchAll(List<Pattern> patterns, List<Term> terms, Branch start) {
    List<Branch> branches = List.of(start);
    for (int i = 0; i < patterns.size(); i++) {
      branches = match(patterns.get(i), terms.get(i), branches);
    }
    return branches;
  }

  List<Branch> match(Pattern pattern, Term term, List<Branch> branches) {
    return each(
        branches,
        pattern.span(),
        branch -> {
          List<Branch> next = lower(pattern, branch.known(term), branch);
          return pattern instanceof Pattern.Either
              ? context.origins.claimWhole(pattern.span(), term, branch, next)
              : context.origins.claim(pattern.span(), term, branch, next);
        });
  }

  /** Takes one step, which is about the text at this span, from each branch. */
  List<Branch> each(List<Branch> branches, Span span, Function<Branch, List<Branch>> step) {
    List<Branch> next = new ArrayList<>();
    for (Branch branch : branches) {
      next.addAll(
          context.attempts.attempt(span, () -> step.apply(branch), () -> List.of(branch.fail())));
      if (next.size() > Row.MAX_PER_FUNCTION) {
        throw Message.TOO_MANY_ALTERNATIVES.mistake(span, Row.MAX_PER_FUNCTION);
      }
    }
    return Branch.viable(next);
  }

  /**
   * Binds a parameter of the clause's method to the head's parameter of that name. Its type is a
   * test.
   */
  public List<Branch> takeFromContext(
      String name, Span clause, List<Branch> branches, Consumer<Problem> mistakes) {
    Term argument = Objects.requireNonNull(context.headParameter(name));
    try {
      return branches.stream()
          .map(
              branch ->
                  bindings.bind(
                      new Pattern.Variable(clause, name), branch.known(argument), null, branch))
          .toList();
    } catch (Mistake mistake) {
      mistakes.accept(mistake.problem());
      return branches;
    }
  }

  private List<Branch> lower(Pattern pattern, Term term, Branch branch) {
    context.gathered.expect(pattern.span(), Meaning.Slot.PATTERN, JavaType.of(term));
    if (pattern instanceof Pattern.Wildcard) {
      return List.of(branch);
    } else if (pattern instanceof Pattern.Variable variable) {
      return List.of(bindings.bind(variable, term, null, branch));
    } else if (pattern instanceof Pattern.Typed typed) {
      return List.of(bindings.typed(typed, term, branch));
    } else if (pattern instanceof Pattern.Both both) {
      return both(both, term, branch);
    } else if (pattern instanceof Pattern.Either either) {
      return either(either, term, branch);
    } else if (pattern instanceof Value value) {
      return List.of(branch.require(isValue(term, value, branch)));
    } else if (pattern instanceof Pattern.Range range) {
      KeyResolver.Reading number = numberFor(range, term);
      return List.of(branch.require(number.condition()).require(inRange(number.value(), range)));
    } else if (pattern instanceof Pattern.Keys
        || pattern instanceof Pattern.Positional
        || pattern instanceof Pattern.Tuple
        || pattern instanceof Pattern.Items) {
      return structures.lower(pattern, term, branch);
    }
    KeyResolver.Reading text = json.as(term, context.world.of(Kind.STRING));
    Branch read = branch.require(text.condition());
    return pattern instanceof Pattern.Binary binary
        ? new BinaryLowering(context, variables, this).lower(binary, text.value(), read)
        : new TextLowering(context, this).lower(pattern, text.value(), read);
  }

  /**
   * What gives the value a type goes first, so that the other sides can use that type. The sides
   * that read from the value keep their order.
   */
  private List<Branch> both(Pattern.Both both, Term term, Branch start) {
    Branch branch = start;
    List<Pattern> sides = new ArrayList<>(both.parts());
    IdentityHashMap<Pattern, Integer> ranks = new IdentityHashMap<>();
    boolean afterReading = false;
    for (Pattern side : sides) {
      JavaType named = structures.typeNamedBy(side, term);
      if (named != null && afterReading) {
        branch = branch.narrow(branch.known(term), named);
      }
      ranks.put(side, named != null && !afterReading ? 0 : rank(side, start));
      afterReading |= named == null && !(side instanceof Pattern.Typed) && !side.parts().isEmpty();
    }
    sides.sort(Comparator.comparingInt(side -> Objects.requireNonNull(ranks.get(side))));
    return matchAll(sides, Collections.nCopies(sides.size(), term), branch);
  }

  private int rank(Pattern side, Branch branch) {
    if (side instanceof Pattern.Variable variable) {
      JavaType parameter = variables.parameterType(variable.name());
      // An open interface would take away the keys of the place's own type, and give few back.
      boolean typed =
          parameter != null
              && !parameter.isPrimitive()
              && !branch.bindings().containsKey(variable.name())
              && (!parameter.isInterface()
                  || parameter.info().isSealed()
                  || parameter.kind() == Kind.MAP);
      return typed ? 1 : 3;
    }
    return side instanceof Pattern.Typed ? 1 : 2;
  }

  private List<Branch> either(Pattern.Either either, Term term, Branch branch) {
    List<Branch> alternatives = new ArrayList<>();
    List<Integer> written = new ArrayList<>();
    List<Pattern.Variable> all = either.variables();
    int index = 0;
    for (Pattern side : either.parts()) {
      Set<String> bound =
          side.variables().stream().map(Pattern.Variable::name).collect(Collectors.toSet());
      for (Pattern.Variable variable : all) {
        String name = variable.name();
        if (!bound.contains(name) && (variables.isUsed(name) || !name.startsWith("_"))) {
          context.gathered.expect(side.span(), Meaning.Slot.PATTERN, JavaType.of(term));
          throw Message.UNEVEN_ALTERNATIVES.mistake(side.span(), name);
        }
      }
      alternatives.addAll(match(side, term, List.of(branch)));
      written.addAll(Collections.nCopies(alternatives.size() - written.size(), index++));
    }
    List<Branch> typed = bindings.withCommonTypes(either, alternatives);
    boolean shareRow = Branch.areJoinable(typed);
    List<Formula> matches = new ArrayList<>();
    for (Branch way : typed) {
      matches.add(way.failed() ? Formula.never() : Formula.all(way.tests()));
    }
    List<Branch> marked = new ArrayList<>();
    for (int i = 0; i < typed.size(); i++) {
      marked.add(
          typed
              .get(i)
              .through(
                  new Side(
                      placeOf(either.parts(), written.get(i)),
                      matches.get(i),
                      matches.subList(0, shareRow ? i : 0))));
    }
    return branch.join(marked);
  }

  private static WrittenSide placeOf(List<Pattern> sides, int index) {
    Span own = sides.get(index).span();
    Span neighbour = sides.get(index == 0 ? 1 : index - 1).span();
    Span between =
        new Span(
            own.source(),
            Math.min(own.end(), neighbour.end()),
            Math.max(own.start(), neighbour.start()));
    return new WrittenSide(
        -1,
        own,
        !between.text().strip().equals("or")
            ? null
            : index == 0 ? own.to(between) : between.to(own));
  }

  /** The term of a literal, a constant or a pin that stands at a place of this type. */
  Term valueOf(Value value, @Nullable JavaType place, Branch branch) {
    Term variable =
        value instanceof Value.Pin pin ? Pins.variable(pin, context, variables, branch) : null;
    if (variable != null && value instanceof Value.Pin pin && pin.name().words().size() > 1) {
      throw Message.KEY_OF_PIN.mistake(pin.name().span(), pin.name().first().text());
    }
    return variable != null ? variable : context.values.of(value, place);
  }

  private Formula isValue(Term term, Value value, Branch branch) {
    if (value instanceof Value.Atom atom) {
      return context.values.isAtom(term, atom);
    }
    Formula isJsonNull = value instanceof Value.Nil ? json.isNull(term) : null;
    if (isJsonNull != null) {
      return isJsonNull;
    }
    Term given = valueOf(value, JavaType.of(term), branch);
    KeyResolver.Reading reading = json.beside(term, given);
    return Formula.all(reading.condition(), isEqual(reading.value(), value, given));
  }

  private Formula isEqual(Term term, Value value, Term given) {
    JavaType type = JavaType.of(term);
    Term wanted = context.comparisons.beside(given, term);
    Object constant = wanted instanceof Term.Constant c ? c.value() : null;
    if (constant instanceof BigInteger && type.kind().isFloat()) {
      throw Message.INTEGER_FOR_FLOAT.mistake(value.span(), constant, type);
    } else if (constant instanceof String && type.equals(context.world.bytes())) {
      throw Message.STRING_FOR_BYTES.mistake(value.span(), value.span().text());
    }
    boolean anyNumber =
        constant instanceof Number
            && (type.kind() == Kind.DECIMAL
                || (type.kind().isFloat() && constant instanceof Double));
    ValueResolver.requireComparable(term, wanted, value.span(), anyNumber);
    if (constant instanceof BigInteger integer && !term.range().contains(integer)) {
      throw outOfRange(value.span(), term);
    } else if (constant instanceof Double real
        && type.kind() != Kind.DOUBLE
        && type.kind() != Kind.DECIMAL) {
      return isFloat(term, real);
    }
    return json.equal(Test.Equality.SAME, term, wanted);
  }

  /** For a {@code Float}, the literal {@code 0.1} is {@code 0.1f}. */
  private Formula isFloat(Term term, double value) {
    double narrow = (float) value;
    Formula asDouble =
        context.comparisons.equal(Test.Equality.SAME, term, context.terms.real(value));
    if (narrow == value || Double.isInfinite(narrow) || narrow == 0) {
      return asDouble;
    }
    Formula asFloat =
        context.comparisons.compare(Test.Order.EQUAL, term, context.terms.real(narrow));
    Formula isFloat = Formula.all(TestBuilder.isInstance(term, Kind.FLOAT), asFloat);
    return term.type().kind() == Kind.FLOAT ? isFloat : Formula.any(asDouble, isFloat);
  }

  /** A node's integer, as a {@code long} if that holds the range. */
  private KeyResolver.Reading numberFor(Pattern.Range range, Term term) {
    KeyResolver.Reading small = json.as(term, context.world.primitive("long"));
    return !JsonLowering.isNode(term)
            || (Integers.LONGS.contains(bound(range.low(), small.value()))
                && Integers.LONGS.contains(bound(range.high(), small.value())))
        ? small
        : json.as(term, context.world.of(Kind.BIG_INTEGER));
  }

  private Formula inRange(Term term, Pattern.Range range) {
    if (TestBuilder.isNumber(term, Test.Numeric.INTEGER).isFalse()) {
      throw Message.RANGE_OVER.mistake(range.span(), term.type());
    }
    Integers values =
        ValueResolver.rangeOf(range.span(), bound(range.low(), term), bound(range.high(), term));
    if (values.intersect(term.range()).isEmpty()) {
      throw outOfRange(range.span(), term);
    }
    return TestBuilder.isIntegerIn(term, values);
  }

  private BigInteger bound(Value value, Term term) {
    if (context.comparisons.beside(context.values.of(value, JavaType.of(term)), term)
            instanceof Term.Constant constant
        && constant.value() instanceof BigInteger integer) {
      return integer;
    }
    throw Message.RANGE_BOUND.mistake(value.span());
  }

  private static Mistake outOfRange(Span span, Term term) {
    String place = term instanceof Term.BitField ? "this segment" : "`" + term.type() + "`";
    return Message.OUT_OF_RANGE.mistake(
        span, span.text(), place, term.range().min(), term.range().max());
  }
}
