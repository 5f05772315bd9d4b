package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.JsonLowering;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Test.Numeric;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.resolve.Methods;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.terms.Calculator;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.JavaType;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The functions and operators that are built into guards. */
final class GuardFunctions {
  private static final Map<String, Operation> ON_INTEGERS =
      Map.of(
          "div",
          Operation.DIV,
          "rem",
          Operation.REM,
          "%",
          Operation.REM,
          "band",
          Operation.BAND,
          "bor",
          Operation.BOR,
          "bxor",
          Operation.BXOR,
          "bsl",
          Operation.BSL,
          "bsr",
          Operation.BSR);
  private static final Map<String, Operation> ON_NUMBERS =
      Map.of(
          "+",
          Operation.ADD,
          "-",
          Operation.SUBTRACT,
          "*",
          Operation.MULTIPLY,
          "/",
          Operation.DIVIDE,
          "abs",
          Operation.ABS,
          "round",
          Operation.ROUND,
          "trunc",
          Operation.TRUNC,
          "floor",
          Operation.FLOOR,
          "ceil",
          Operation.CEIL);
  private static final List<String> TYPE_TESTS =
      List.of(
          "is_nil",
          "is_binary",
          "is_integer",
          "is_float",
          "is_number",
          "is_boolean",
          "is_atom",
          "is_list",
          "is_map",
          "is_tuple",
          "is_struct",
          "is_map_key");
  private static final List<String> ON_STRUCTURES =
      List.of("length", "map_size", "byte_size", "tuple_size", "elem", "hd", "tl", "min", "max");
  private static final List<String> BINARY = List.of("is_map_key", "elem", "min", "max");

  private final Context context;
  private final GuardLowering guards;
  private final GuardMethods methods;
  private final TermBuilder terms;
  private final JsonLowering json;

  GuardFunctions(Context context, GuardLowering guards) {
    this.context = context;
    this.guards = guards;
    this.methods = new GuardMethods(context, guards);
    this.terms = context.terms;
    this.json = new JsonLowering(context);
  }

  /**
   * A {@code @Guard} method of the name comes first, then a built-in function. Null if the call is
   * of neither, and so is Java's.
   */
  @Nullable GuardValue call(Expression.Call call) {
    String name = call.function().dotted();
    boolean isBuiltIn =
        TYPE_TESTS.contains(name)
            || ON_STRUCTURES.contains(name)
            || ON_INTEGERS.containsKey(name)
            || ON_NUMBERS.containsKey(name);
    if (isBuiltIn ? methods.overrides(call) : methods.has(call)) {
      return GuardValue.of(methods.call(call), context.world);
    } else if (!isBuiltIn) {
      return null;
    }
    try {
      GuardValue value =
          TYPE_TESTS.contains(name) ? GuardValue.of(condition(call), context.world) : value(call);
      context.gathered.note(
          Objects.requireNonNull(BuiltIns.meaningOf(name, call.function().span())));
      return value;
    } catch (Mistake notTheBuiltIn) {
      if (new Methods(context.scope).inScope(name) == null) {
        throw notTheBuiltIn;
      }
      return null;
    }
  }

  /** Whether the expression makes a number from numbers, if it is one of the guard's own. */
  static boolean isArithmetic(Expression expression) {
    String name = expression instanceof Expression.Call call ? call.function().dotted() : "";
    return expression instanceof Expression.Operator
        || ON_INTEGERS.containsKey(name)
        || ON_NUMBERS.containsKey(name)
        || name.equals("min")
        || name.equals("max");
  }

  private Condition condition(Expression.Call call) {
    String name = call.function().dotted();
    requireArity(call);
    GuardValue value = guards.value(call.arguments().get(0), null);
    if (name.equals("is_map_key")) {
      return hasKey(call, value).given(value.defined());
    }
    Formula ofJson = JsonLowering.isNode(value.term()) ? json.is(name, value.term()) : null;
    return Condition.of(value.defined(), ofJson != null ? ofJson : typeTest(call, value.term()));
  }

  private static void requireArity(Expression.Call call) {
    String name = call.function().dotted();
    int given = call.arguments().size();
    int wanted = BINARY.contains(name) || ON_INTEGERS.containsKey(name) ? 2 : 1;
    if (given != wanted && !(given == 2 && name.equals("is_struct"))) {
      String count =
          name.equals("is_struct") ? "1 or 2 arguments" : Message.count(wanted, "argument");
      throw Message.CALL_ARITY.mistake(call.span(), name, count, given);
    }
  }

  private Formula typeTest(Expression.Call call, Term term) {
    return switch (call.function().dotted()) {
      case "is_nil" -> TestBuilder.isNull(term);
      case "is_integer" -> TestBuilder.isNumber(term, Numeric.INTEGER);
      case "is_float" -> TestBuilder.isNumber(term, Numeric.FLOAT);
      case "is_number" -> TestBuilder.isNumber(term, Numeric.ANY);
      case "is_boolean" -> TestBuilder.isInstance(term, Kind.BOOLEAN);
      case "is_binary" -> Formula.any(TestBuilder.isInstance(term, Kind.STRING), isBytes(term));
      case "is_atom" ->
          Formula.any(
              TestBuilder.isNull(term),
              TestBuilder.isInstance(term, Kind.BOOLEAN),
              TestBuilder.isInstance(term, Kind.ENUM));
      case "is_list" ->
          term.type().kind() == Kind.ARRAY
              ? TestBuilder.notNull(term)
              : TestBuilder.isInstance(term, Kind.LIST);
      case "is_map" -> KeyResolver.isMapOrRecord(term);
      case "is_tuple" -> isTuple(term);
      default -> isStruct(call, term);
    };
  }

  private Formula isBytes(Term term) {
    return Formula.any(
        TestBuilder.isInstance(term, context.world.bytes()),
        TestBuilder.isInstance(term, Kind.BYTE_BUFFER));
  }

  private static Formula isTuple(Term term) {
    return Formula.any(
        TestBuilder.isInstance(term, Kind.RECORD), TestBuilder.isInstance(term, Kind.ENTRY));
  }

  private Formula isStruct(Expression.Call call, Term term) {
    if (call.arguments().size() == 1) {
      return TestBuilder.isInstance(term, Kind.RECORD);
    } else if (call.arguments().get(1) instanceof Value.Name name) {
      return TestBuilder.isInstance(
          term, context.types.require(name, JavaType.of(term.unnarrowed())).erased());
    }
    throw Message.NOT_A_TYPE_NAME.mistake(call.arguments().get(1).span());
  }

  private Condition hasKey(Expression.Call call, GuardValue owner) {
    Term term = owner.term();
    Expression key = call.arguments().get(1);
    boolean untyped = context.keys.isUntyped(term);
    if (JsonLowering.isNode(term)) {
      GuardValue name =
          key instanceof Value.Atom atom
              ? GuardValue.of(terms.text(atom.name()))
              : guards.value(key, null);
      if (name.type().kind() != Kind.STRING) {
        throw Message.WRONG_KEY_TYPE.mistake(key.span(), key.span().text(), "String");
      }
      return Condition.of(
          Formula.all(name.defined(), json.size(term).condition()),
          json.member(term, name.term()).condition());
    } else if (key instanceof Value.Atom atom) {
      Formula has = context.keys.single(term, atom.name(), atom.span()).condition();
      return Condition.of(
          untyped ? KeyResolver.isMapOrRecord(term) : TestBuilder.notNull(term), has);
    } else if (!TestBuilder.admits(term, Kind.MAP)) {
      throw operand(call, 0, "a map", owner);
    }
    GuardValue value =
        guards.value(key, KeyResolver.keyTypeOf(TestBuilder.narrowed(term, Kind.MAP)));
    Formula has = context.keys.inMap(term, value.term(), key.span()).condition();
    return Condition.of(
        Formula.all(
            value.defined(),
            untyped ? KeyResolver.isMapOrRecord(term) : TestBuilder.isInstance(term, Kind.MAP)),
        has);
  }

  private GuardValue value(Expression.Call call) {
    requireArity(call);
    String name = call.function().dotted();
    if (name.equals("min") || name.equals("max")) {
      return extreme(call, name.equals("min") ? Operation.MIN : Operation.MAX);
    } else if (!ON_STRUCTURES.contains(name)) {
      return arithmetic(name, call.arguments());
    }
    GuardValue value = guards.value(call.arguments().get(0), null);
    return switch (name) {
      case "map_size" -> mapSize(call, value);
      case "byte_size" -> byteSize(call, value);
      case "tuple_size", "elem" -> ofTuple(call, value);
      default -> ofList(call, value);
    };
  }

  /** An operand that is only defined where it is a number of this family. */
  GuardValue number(GuardValue value, Expression operand, String function, Numeric numeric) {
    Formula isNumber = TestBuilder.isNumber(value.term(), numeric);
    if (isNumber.isFalse()) {
      String wanted = numeric == Numeric.INTEGER ? "an integer" : "a number";
      throw Message.WRONG_OPERAND.mistake(operand.span(), function, wanted, value.type());
    }
    return value.then(isNumber, value.term());
  }

  GuardValue arithmetic(String name, List<Expression> written) {
    GuardValue first = guards.value(written.get(0), null);
    return arithmetic(
        name,
        written,
        written.size() == 1
            ? List.of(first)
            : List.of(first, guards.value(written.get(1), first.type())));
  }

  GuardValue arithmetic(String name, List<Expression> written, List<GuardValue> operands) {
    Numeric numeric = ON_INTEGERS.containsKey(name) ? Numeric.INTEGER : Numeric.ANY;
    Operation operation =
        Objects.requireNonNull(ON_INTEGERS.getOrDefault(name, ON_NUMBERS.get(name)));
    GuardValue first = tractable(number(operands.get(0), written.get(0), name, numeric), numeric);
    if (operands.size() == 1) {
      boolean rounds =
          operation.givesInteger()
              && !first.term().isInteger()
              && first.type().kind() != Kind.DECIMAL;
      Operation unary = operation == Operation.SUBTRACT ? Operation.NEGATE : operation;
      return first.then(
          rounds ? new Test.IsFinite(first.term()) : Formula.always(),
          context.calculator.apply(unary, first.term()));
    }
    GuardValue second = tractable(number(operands.get(1), written.get(1), name, numeric), numeric);
    Term right = second.term();
    Formula allowed =
        switch (operation) {
          case DIVIDE ->
              Formula.not(context.comparisons.compare(Test.Order.EQUAL, right, terms.integer(0)));
          case DIV, REM -> TestBuilder.inRange(right, Integers.of(0).complement());
          case BSL ->
              TestBuilder.inRange(right, Integers.atLeast(Calculator.MAX_SHIFT + 1L).complement());
          case BSR -> TestBuilder.inRange(right, Integers.atLeast(-Calculator.MAX_SHIFT));
          default -> Formula.always();
        };
    return new GuardValue(
        Formula.all(EvaluationOrder.of(first, second), allowed),
        context.calculator.apply(operation, first.term(), right));
  }

  /**
   * What a guard computes from tractable numbers stays small enough, so only its inputs are tested.
   */
  private static GuardValue tractable(GuardValue value, Numeric numeric) {
    Term term = value.term();
    boolean isInput =
        !(term instanceof Term.Constant)
            && !(term instanceof Term.Computed computed && computed.operation().isArithmetic());
    boolean mayBeDecimal =
        numeric == Numeric.ANY
            && !term.isInteger()
            && (term.type().kind() == Kind.DECIMAL || term.type().kind() == Kind.DYNAMIC);
    return isInput && mayBeDecimal
        ? value.then(new Test.IsTractable(term.unnarrowed()), term)
        : value;
  }

  private GuardValue extreme(Expression.Call call, Operation operation) {
    boolean swapped = guards.needsType(call.arguments().get(0));
    GuardValue typed = guards.value(call.arguments().get(swapped ? 1 : 0), null);
    GuardValue other = guards.value(call.arguments().get(swapped ? 0 : 1), typed.type());
    Formula ordered = GuardLowering.ordered(call.span(), typed, other);
    List<Term> operands =
        swapped ? List.of(other.term(), typed.term()) : List.of(typed.term(), other.term());
    boolean integers = operands.stream().allMatch(Term::isInteger);
    JavaType type =
        typed.type().boxed().equals(other.type().boxed())
            ? typed.type().boxed()
            : context.world.object();
    if (integers && operands.stream().allMatch(Calculator::fitsLong)) {
      boolean wide = operands.stream().anyMatch(operand -> operand.type().kind() == Kind.LONG);
      type = context.world.primitive(wide ? "long" : "int");
    }
    return new GuardValue(
        ordered, new Term.Computed(operation, operands, type, integers, type.kind().range()));
  }

  private GuardValue ofList(Expression.Call call, GuardValue value) {
    KeyResolver.Reading sequence = json.asSequence(value.term());
    if (sequence == null) {
      JavaType type = value.type();
      boolean sized =
          type.kind() == Kind.MAP || type.isSubclassOf(context.world.of(Collection.class));
      throw (sized || type.kind().isText()) && call.function().dotted().equals("length")
          ? (sized ? Message.LENGTH_OF_COLLECTION : Message.LENGTH_OF_STRING)
              .mistake(call.span(), call.arguments().get(0).span().text(), type)
          : operand(call, 0, "a list", value);
    }
    Term list = sequence.value();
    Formula notEmpty =
        Formula.all(
            sequence.condition(), TestBuilder.inRange(terms.length(list), Integers.atLeast(1)));
    return switch (call.function().dotted()) {
      case "length" -> value.then(sequence.condition(), terms.length(list));
      case "hd" -> value.then(notEmpty, terms.element(list, 0));
      default -> value.then(notEmpty, terms.tail(list, 1));
    };
  }

  Term keyCount(Term mapOrRecord) {
    return terms.count(Operation.KEY_COUNT, 0, Integer.MAX_VALUE, mapOrRecord);
  }

  private GuardValue mapSize(Expression.Call call, GuardValue value) {
    Term term = value.term();
    if (JsonLowering.isNode(term)) {
      KeyResolver.Reading size = json.size(term);
      return value.then(size.condition(), size.value());
    } else if (KeyResolver.isMapOrRecord(term).isFalse() || (value.type().kind() == Kind.LIST)) {
      throw operand(call, 0, "a map", value);
    }
    return value.then(KeyResolver.isMapOrRecord(term), keyCount(term));
  }

  private GuardValue byteSize(Expression.Call call, GuardValue value) {
    Term term = value.term();
    Formula isBinary = Formula.any(TestBuilder.isInstance(term, Kind.TEXT), isBytes(term));
    if (term instanceof Term.Slice slice) {
      return value.then(
          isBinary,
          context.calculator.apply(Operation.DIV, slice.bitSize(), terms.integer(Byte.SIZE)));
    } else if (value.type().equals(context.world.bytes())
        || value.type().kind() == Kind.BYTE_BUFFER) {
      return value.then(isBinary, terms.length(term));
    } else if (!value.type().kind().isText() && value.type().kind() != Kind.DYNAMIC) {
      throw operand(call, 0, "a string or a binary", value);
    }
    return value.then(isBinary, terms.count(Operation.BYTE_SIZE, 0, 3L * Integer.MAX_VALUE, term));
  }

  private GuardValue ofTuple(Expression.Call call, GuardValue value) {
    Term term = value.term();
    if (JsonLowering.isNode(term)) {
      value = value.then(Formula.never(), term);
    }
    if (isTuple(term).isFalse() || value.type().kind() == Kind.LIST) {
      throw operand(call, 0, "a record or a `Map.Entry`", value);
    }
    List<Term> known =
        KeyResolver.isTuple(value.type()) ? context.keys.positions(term, call.span()) : null;
    Term size =
        known != null
            ? terms.integer(known.size())
            : terms.count(Operation.TUPLE_SIZE, 0, 255, term);
    if (call.arguments().size() == 1) {
      return value.then(isTuple(term), size);
    }
    Expression position = call.arguments().get(1);
    GuardValue index = number(guards.value(position, null), position, "elem", Numeric.INTEGER);
    Formula inside =
        Formula.all(
            isTuple(term),
            index.defined(),
            TestBuilder.inRange(index.term(), Integers.atLeast(0)),
            context.comparisons.compare(Test.Order.LESS, index.term(), size));
    if (known != null && index.term() instanceof Term.Constant constant) {
      if (!Integers.between(0, known.size() - 1L).containsAll(constant.range())) {
        throw Message.NO_SUCH_ELEMENT.mistake(
            call.arguments().get(1).span(), value.type(), Message.count(known.size(), "element"));
      }
      return value.then(inside, known.get(constant.range().min().intValue()));
    }
    List<Term> operands = List.of(term, index.term());
    return value.then(
        inside,
        new Term.Computed(
            Operation.TUPLE_ELEMENT, operands, context.world.object(), false, Integers.ALL));
  }

  private static Mistake operand(
      Expression.Call call, int position, String wanted, GuardValue value) {
    return Message.WRONG_OPERAND.mistake(
        call.arguments().get(position).span(), call.function().dotted(), wanted, value.type());
  }
}
