package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.JsonLowering;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.lower.expressions.Promotions;
import dev.clause.processor.lower.expressions.Reading;
import dev.clause.processor.lower.expressions.Suspicions;
import dev.clause.processor.lower.expressions.Typed;
import dev.clause.processor.lower.expressions.Wanted;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Test.Equality;
import dev.clause.processor.match.Test.Order;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.resolve.ValueResolver;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.terms.Comparisons;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers a guard's conditions and values, given the variables of one branch. */
public final class GuardLowering {
  private static final Map<String, Order> ORDERS =
      Map.of("<", Order.LESS, "<=", Order.AT_MOST, ">=", Order.AT_LEAST, ">", Order.GREATER);

  private final Context context;
  private final Variables variables;
  private final Map<Reading, JavaLowering> readings = new EnumMap<>(Reading.class);

  /** The branch, with what the guard so far has shown of types. */
  private Branch branch;

  /**
   * Only a guard in Java's forms is narrowed as Java's would be; in Elixir's, a key keeps its
   * meaning.
   */
  private boolean narrows;

  private final GuardFunctions functions;
  private final Suspicions suspicions;
  private final JsonLowering json;
  private final GuardOutline outline;

  /** Null between the smallest conditions, each of which has a reading of its own. */
  private @Nullable Reading reading;

  public GuardLowering(Context context, Variables variables, Branch branch) {
    this.context = context;
    this.variables = variables;
    this.branch = branch;
    this.functions = new GuardFunctions(context, this);
    this.json = new JsonLowering(context);
    this.outline = new GuardOutline(context.origins);
    this.suspicions = new Suspicions(context, variables);
  }

  /** When all of a clause's guards are true. */
  public Formula guards(List<Expression> guards) {
    narrows =
        guards.stream()
            .anyMatch(
                guard ->
                    guard.anyExpression(
                        each ->
                            each instanceof Expression.InstanceOf
                                || each instanceof Expression.MethodCall));
    context.origins.startGuard(branch);
    Formula holds =
        junction(guards, true).stream()
            .map(Condition::holds)
            .reduce(Formula.always(), Formula::all);
    outline.finish(guards);
    return holds;
  }

  /** What was lowered of each part of the guards. */
  public GuardOutline outline() {
    return outline;
  }

  private Condition noted(Expression part) {
    return outline.note(part, condition(part));
  }

  /** Each operand is only evaluated if those before it were true, or for {@code or}, false. */
  private List<Condition> junction(List<Expression> operands, boolean isAnd) {
    Branch before = branch;
    List<Condition> conditions = new ArrayList<>();
    for (Expression operand : operands) {
      Condition condition = noted(operand);
      conditions.add(condition);
      branch = narrows ? branch.showing(isAnd ? condition.holds() : condition.fails()) : branch;
    }
    branch = before;
    return conditions;
  }

  Branch branch() {
    return branch;
  }

  GuardFunctions functions() {
    return functions;
  }

  boolean narrows() {
    return narrows;
  }

  private JavaLowering java() {
    return readings.computeIfAbsent(
        Objects.requireNonNullElse(reading, Reading.JAVA),
        each -> new JavaLowering(context, this, variables, each));
  }

  public Condition condition(Expression guard) {
    if (guard instanceof Expression.Alternatives alternatives) {
      return Condition.of(
          Formula.always(),
          Formula.any(alternatives.operands().stream().map(a -> noted(a).holds()).toList()));
    } else if (guard instanceof Expression.Junction junction) {
      List<Condition> operands = junction(junction.operands(), junction.isAnd());
      return junction.isAnd() ? Condition.and(operands) : Condition.or(operands);
    } else if (guard instanceof Expression.Not not) {
      return noted(not.operand()).not();
    }
    return context.attempts.attempt(
        guard.span(), () -> inAnyReading(guard), () -> Condition.UNDEFINED);
  }

  /** What fits a variable's declared type is no mistake, even if its pattern rules it out. */
  private Condition inAnyReading(Expression guard) {
    Reading outer = reading;
    try {
      return Reading.first(
          context,
          each -> {
            reading = each;
            return simple(guard);
          });
    } finally {
      reading = outer;
    }
  }

  private Condition simple(Expression guard) {
    if (guard instanceof Expression.Comparison comparison) {
      Condition condition = comparison(comparison);
      new GuardSuspicions(context, suspicions, java().typer()).check(comparison);
      return condition;
    } else if (guard instanceof Expression.Membership membership) {
      Condition condition = membership(membership);
      new GuardSuspicions(context, suspicions, java().typer()).check(membership);
      return condition;
    } else if (guard instanceof Expression.InstanceOf test) {
      return instanceOf(test);
    }
    GuardValue value = value(guard, context.world.primitive("boolean"));
    Formula isBoolean = TestBuilder.isInstance(value.term(), Kind.BOOLEAN);
    if (isBoolean.isFalse()) {
      throw Message.NOT_A_CONDITION.mistake(guard.span(), value.type());
    }
    return Condition.of(
        Formula.all(value.defined(), isBoolean), TestBuilder.isBoolean(value.term(), true));
  }

  private Condition instanceOf(Expression.InstanceOf test) {
    GuardValue value = value(test.operand(), null);
    JavaType type = context.types.of(test.type(), JavaType.of(value.term().unnarrowed()));
    Formula isInstance =
        type.isPrimitive() ? Formula.never() : TestBuilder.isInstance(value.term(), type);
    if (isInstance.isFalse() || value.type().isPrimitive()) {
      throw Message.WRONG_SHAPE.mistake(test.type().span(), "a `" + type + "`", value.type());
    } else if (Conversions.isUnchecked(
        JavaType.of(TestBuilder.narrowed(value.term(), type)), type)) {
      context.gathered.warn(Message.UNCHECKED_TYPE.at(test.type().span(), type, type.erased()));
    }
    return Condition.of(
        value.defined(), JsonLowering.isNoNode(value.term(), type) ? Formula.never() : isInstance);
  }

  /** A value that is compared with another. */
  private GuardValue beside(Expression expression, Term other) {
    GuardValue value = EvaluationOrder.once(value(expression, JavaType.of(other)));
    return new GuardValue(value.defined(), context.comparisons.beside(value.term(), other));
  }

  private Condition comparison(Expression.Comparison comparison) {
    String operator = comparison.operator();
    Order order = ORDERS.get(operator);
    boolean swapped = needsType(comparison.left()) && !needsType(comparison.right());
    Expression leading = swapped ? comparison.right() : comparison.left();
    Expression other = swapped ? comparison.left() : comparison.right();
    GuardValue first = EvaluationOrder.once(value(leading, typeBeside(leading, other)));
    if (other instanceof Value.Text text
        && text.mayBeCharacter()
        && !(leading instanceof Value.Text)
        && isDeclaredInteger(leading)) {
      other = new Value.Whole(text.span(), BigInteger.valueOf(text.value().charAt(0)));
    }
    if (order == null) {
      Condition equal =
          equal(operator.length() == 3 ? Equality.STRICT : Equality.LOOSE, first.term(), other);
      return (operator.startsWith("!") ? equal.not() : equal).given(first.defined());
    }
    GuardValue second = beside(other, first.term());
    Formula ordered = ordered(comparison.span(), first, second);
    return Condition.of(
        ordered,
        context.comparisons.compare(
            swapped ? order.mirrored() : order, first.term(), second.term()));
  }

  /** What the side that is evaluated first needs to know of the other, if anything. */
  private @Nullable JavaType typeBeside(Expression side, Expression other) {
    if (side instanceof Value
        || !(side.mayBeCharacter()
            || (side instanceof Expression.Choice
                && side.anyExpression(java().typer()::takesItsType)))) {
      return null;
    }
    return other.mayBeCharacter() && side.mayBeCharacter()
        ? context.world.primitive("int")
        : needsType(other) && !(other instanceof Value.Whole) ? null : value(other, null).type();
  }

  /** Whether it is a variable that a test has shown to be an integer. */
  private boolean isDeclaredInteger(Expression side) {
    return side instanceof Value.Name
        && !needsType(side)
        && Promotions.isIntegral(java().typer().of(side, Wanted.ANYTHING).type());
  }

  /** When both values exist and have an order. */
  static Formula ordered(Span span, GuardValue first, GuardValue second) {
    Formula ordered = Comparisons.areOrdered(first.term(), second.term());
    if (ordered.isFalse()) {
      throw Message.UNORDERED.mistake(span, first.type(), second.type());
    }
    return Formula.all(EvaluationOrder.of(first, second), ordered);
  }

  /** Whether it is a constant, whose meaning may depend on the type of what it is compared with. */
  boolean needsType(Expression expression) {
    if (!(expression instanceof Value.Name name)) {
      return (expression instanceof Value && !(expression instanceof Value.Pin))
          || expression instanceof Expression.Elements
          || expression instanceof Expression.EmptyMap;
    }
    String first = name.first().text();
    if (variables.isWritten(first)
        || context.headParameter(first) != null
        || first.equals("this")) {
      return false;
    }
    try {
      Typed typed = java().typer().of(name, Wanted.ANYTHING);
      return typed.constant() != null
          || typed.term() instanceof Term.Constant
          || java().typer().takesItsType(name)
          || (!name.first().isLowerCase() && !typed.term().anyTerm(EvaluationOrder::isTimed));
    } catch (Mistake withoutTheOtherSide) {
      return true;
    }
  }

  private Condition equal(Equality equality, Term term, Expression other) {
    if (other instanceof Value.Atom atom) {
      expect(atom, JavaType.of(term));
      return Condition.of(Formula.always(), context.values.isAtom(term, atom));
    } else if (other instanceof Expression.Elements list) {
      return equalsList(equality, term, list);
    } else if (other instanceof Expression.EmptyMap && JsonLowering.isNode(term)) {
      KeyResolver.Reading size = json.size(term);
      return Condition.of(
          Formula.always(),
          Formula.all(size.condition(), TestBuilder.inRange(size.value(), Integers.of(0))));
    } else if (other instanceof Expression.EmptyMap) {
      if (!TestBuilder.admits(term, Kind.MAP)) {
        throw Message.WRONG_SHAPE.mistake(other.span(), "a map", term.type());
      }
      Term size = functions.keyCount(TestBuilder.narrowed(term, Kind.MAP));
      return Condition.of(
          Formula.always(),
          Formula.all(
              TestBuilder.isInstance(term, Kind.MAP), TestBuilder.inRange(size, Integers.of(0))));
    }
    GuardValue value = beside(other, term);
    ValueResolver.requireComparable(term, value.term(), other.span(), true);
    return Condition.of(
        EvaluationOrder.of(GuardValue.of(term), value), json.equal(equality, term, value.term()));
  }

  private Condition equalsList(Equality equality, Term term, Expression.Elements list) {
    KeyResolver.Reading sequence = json.asSequence(term);
    if (sequence == null) {
      throw Message.WRONG_SHAPE.mistake(list.span(), "a list", term.type());
    }
    List<Formula> defined = new ArrayList<>();
    List<Formula> equal = new ArrayList<>(List.of(sequence.condition()));
    equal.add(
        TestBuilder.inRange(
            context.terms.length(sequence.value()), Integers.of(list.items().size())));
    for (int i = 0; i < list.items().size(); i++) {
      Condition item =
          equal(equality, context.terms.element(sequence.value(), i), list.items().get(i));
      defined.add(item.defined());
      equal.add(item.value());
    }
    return Condition.of(Formula.all(defined), Formula.all(equal));
  }

  private Condition membership(Expression.Membership membership) {
    Expression collection = membership.collection();
    if (collection instanceof Expression.Elements list) {
      GuardValue element = value(membership.element(), null);
      List<Condition> each =
          list.items().stream().map(item -> equal(Equality.STRICT, element.term(), item)).toList();
      return Condition.or(each).given(element.defined());
    } else if (collection instanceof Expression.Interval interval) {
      GuardValue element = value(membership.element(), null);
      return inInterval(element, interval).given(element.defined());
    }
    GuardValue values = value(collection, null);
    JavaType any = context.world.of(Collection.class);
    boolean array = values.type().kind() == Kind.ARRAY;
    if (!array && !values.type().isSubclassOf(any) && !any.isSubclassOf(values.type())) {
      throw Message.NOT_A_COLLECTION.mistake(collection.span(), values.type());
    }
    Term list = array ? values.term() : TestBuilder.narrowed(values.term(), any);
    JavaType itemType =
        array
            ? JavaType.of(context.terms.element(list, 0))
            : Generics.argumentOf(JavaType.of(list), Collection.class, 0).upper();
    GuardValue element = value(membership.element(), itemType);
    ValueResolver.requireComparable(
        new Term.Argument(0, itemType), element.term(), membership.element().span(), true);
    Formula isList = array ? TestBuilder.notNull(list) : TestBuilder.isInstance(values.term(), any);
    return Condition.of(
        Formula.all(EvaluationOrder.of(element, values), isList),
        new Test.IsMember(element.term(), list));
  }

  private Condition inInterval(GuardValue element, Expression.Interval interval) {
    Term term = element.term();
    Formula isInteger = TestBuilder.isNumber(term, Test.Numeric.INTEGER);
    if (isInteger.isFalse()) {
      throw Message.RANGE_OVER.mistake(interval.span(), element.type());
    }
    GuardValue low =
        functions.number(beside(interval.low(), term), interval.low(), "..", Test.Numeric.INTEGER);
    GuardValue high =
        functions.number(
            beside(interval.high(), term), interval.high(), "..", Test.Numeric.INTEGER);
    Formula defined = Formula.all(low.defined(), high.defined());
    if (low.term() instanceof Term.Constant first && high.term() instanceof Term.Constant last) {
      Integers range =
          ValueResolver.rangeOf(interval.span(), first.range().min(), last.range().min());
      return Condition.of(defined, TestBuilder.isIntegerIn(term, range));
    }
    // As in Elixir, bounds that are only known at run time may come in either order.
    Formula between =
        Formula.any(between(low.term(), term, high.term()), between(high.term(), term, low.term()));
    return Condition.of(defined, Formula.all(isInteger, between));
  }

  private Formula between(Term low, Term term, Term high) {
    return Formula.all(
        context.comparisons.compare(Order.AT_LEAST, term, low),
        context.comparisons.compare(Order.AT_MOST, term, high));
  }

  private void expect(Expression operand, @Nullable JavaType type) {
    context.gathered.expect(
        operand.span(), Meaning.Slot.OPERAND, type == null ? context.world.object() : type);
  }

  /** An operand, which stands beside a value of the expected type. */
  public GuardValue value(Expression expression, @Nullable JavaType expected) {
    expect(expression, expected);
    if (expression instanceof Value literal
        && !(literal instanceof Value.Name)
        && !(literal instanceof Value.Pin)) {
      if (literal instanceof Value.Text text) {
        suspicions.interpolation(text);
      } else if (literal instanceof Value.Whole whole
          && expected != null
          && expected.kind() == Kind.INT
          && whole.fillsSignBit()) {
        suspicions.signBit(whole);
      }
      return GuardValue.of(context.values.of(literal, expected));
    }
    Wanted wanted =
        new Wanted(
            expression instanceof Value || expression instanceof Expression.Choice
                ? expected
                : null,
            false,
            expected != null && Promotions.isNumeric(expected) && !(expression instanceof Value),
            false);
    Typed typed = java().typer().of(expression, wanted);
    suspicions.check(typed, false);
    return java().exact(typed);
  }

  /** What Java does not have, or gives another meaning. */
  GuardValue own(Expression expression) {
    if (expression instanceof Expression.Operator operator) {
      return functions.arithmetic(operator.symbol().text(), operator.operands());
    } else if (expression instanceof Expression.Elements
        || expression instanceof Expression.Interval
        || expression instanceof Expression.EmptyMap) {
      throw Message.MISPLACED_COLLECTION.mistake(expression.span());
    }
    return GuardValue.of(condition(expression), context.world);
  }
}
