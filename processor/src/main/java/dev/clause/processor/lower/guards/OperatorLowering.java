package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.expressions.Promotions;
import dev.clause.processor.lower.expressions.Typed;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Lowers Java's operators in a guard. Arithmetic is exact, except under a cast, a shift or a bit
 * operator; what would throw in Java is not defined.
 */
final class OperatorLowering {
  private final Context context;
  private final GuardLowering guards;
  private final JavaLowering java;
  private final WrappingArithmetic wrapping;

  OperatorLowering(Context context, GuardLowering guards, JavaLowering java) {
    this.context = context;
    this.guards = guards;
    this.java = java;
    this.wrapping = new WrappingArithmetic(context);
  }

  /** The value as the guard's own operators take it. */
  GuardValue exact(Typed.Operation operation) {
    JavaOperator operator = operation.operator();
    boolean isIntegral = Promotions.isIntegral(operation.type());
    if (operator == JavaOperator.CHOOSE && isIntegral && operation.type().isPrimitive()) {
      return choice(operation, this::unbounded, true);
    } else if (operator == JavaOperator.CHOOSE
        || (operator == JavaOperator.REMAINDER && !isIntegral)) {
      return passed(operation);
    }
    return operator.isArithmetic() ? arithmetic(operation, java::exact) : wrapped(operation);
  }

  private GuardValue arithmetic(Typed.Operation operation, Function<Typed, GuardValue> lower) {
    JavaOperator operator = operation.operator();
    List<GuardValue> operands = operation.operands().stream().map(lower).toList();
    String name =
        operator == JavaOperator.DIVIDE && Promotions.isIntegral(operation.type())
            ? "div"
            : operator.symbol();
    return operator == JavaOperator.PLUS
        ? JavaLowering.unboxed(operands.get(0))
        : guards.functions().arithmetic(name, operation.written().operands(), operands);
  }

  /** The value with the type that Java gives it. */
  GuardValue passed(Typed.Operation operation) {
    JavaType type = operation.type();
    if (operation.operator() == JavaOperator.CHOOSE) {
      return choice(operation, java::passed, false);
    } else if (!operation.operator().isArithmetic()) {
      return JavaLowering.retyped(wrapped(operation), type);
    } else if (Promotions.isIntegral(type)) {
      return java.fitted(unbounded(operation), type);
    }
    List<GuardValue> operands =
        operation.operands().stream()
            .map(each -> JavaLowering.retyped(JavaLowering.unboxed(unbounded(each)), type))
            .toList();
    Formula hasDivisor =
        operation.operator() == JavaOperator.DIVIDE
            ? Formula.not(
                context.comparisons.compare(
                    Test.Order.EQUAL, operands.get(1).term(), context.terms.integer(0)))
            : Formula.always();
    return GuardValue.applied(operation, operands, hasDivisor);
  }

  /** As it is passed, but integer arithmetic need not fit its type. */
  private GuardValue unbounded(Typed typed) {
    if (typed instanceof Typed.Operation operation && Promotions.isIntegral(typed.type())) {
      return operation.operator().isArithmetic()
          ? arithmetic(operation, this::unbounded)
          : exact(operation);
    }
    return typed instanceof Typed.Guarded ? java.exact(typed) : java.passed(typed);
  }

  /** The value that Java gives it, perhaps in a type of another width. */
  private GuardValue wrapped(Typed typed) {
    if (!(typed instanceof Typed.Operation operation)) {
      return EvaluationOrder.once(java.passed(typed));
    }
    List<Typed> operands = operation.operands();
    return switch (operation.operator()) {
      case CHOOSE -> choice(operation, this::wrapped, false);
      case CAST -> cast(operation, wrapped(operands.get(0)));
      case INDEX ->
          element(operation, dereferenced(operands.get(0)), dereferenced(operands.get(1)));
      case CLONE ->
          GuardValue.applied(operation, List.of(dereferenced(operands.get(0))), Formula.always());
      case NEW_ARRAY -> sized(operation, operands.stream().map(this::dereferenced).toList());
      case ARRAY_OF -> passing(operation, operation.type().parts().get(0).isPrimitive());
      case CONCATENATE -> passing(operation, false);
      case EQUAL -> isSame(operation);
      default -> {
        List<GuardValue> values =
            operands.stream().map(each -> JavaLowering.unboxed(wrapped(each))).toList();
        yield operation.type().kind() == Kind.BOOLEAN
            ? logic(operation, values)
            : wrapping.of(operation, values);
      }
    };
  }

  private GuardValue dereferenced(Typed operand) {
    return JavaLowering.unboxed(EvaluationOrder.once(java.passed(operand)));
  }

  private GuardValue passing(Typed.Operation operation, boolean unboxes) {
    return GuardValue.applied(
        operation,
        operation.operands().stream()
            .map(each -> unboxes ? dereferenced(each) : EvaluationOrder.once(java.passed(each)))
            .toList(),
        Formula.always());
  }

  private GuardValue isSame(Typed.Operation operation) {
    List<Typed> operands = operation.operands();
    if (operands.stream().anyMatch(each -> each.term().isNil())) {
      GuardValue other = java.passed(operands.get(operands.get(0).term().isNil() ? 1 : 0));
      return other.then(
          Formula.always(), new Term.Truth(TestBuilder.isNull(other.term()), operation.type()));
    }
    return passing(operation, operands.stream().anyMatch(each -> each.type().isPrimitive()));
  }

  /** Unless the right side has a call to run, it is the same as {@code and} or {@code or}. */
  private static GuardValue logic(Typed.Operation operation, List<GuardValue> sides) {
    if (operation.operator() == JavaOperator.XOR
        || sides.get(1).term().anyTerm(EvaluationOrder::isEffect)) {
      return GuardValue.applied(operation, sides, Formula.always());
    }
    List<Formula> truths =
        sides.stream().map(side -> TestBuilder.isBoolean(side.term(), true)).toList();
    return new GuardValue(
        EvaluationOrder.ofJava(sides),
        new Term.Truth(
            operation.operator() == JavaOperator.BIT_AND
                ? Formula.all(truths)
                : Formula.any(truths),
            operation.type()));
  }

  /** If it {@code widens}, its type holds each branch's exact value. */
  private GuardValue choice(
      Typed.Operation operation, Function<Typed, GuardValue> lower, boolean widens) {
    GuardValue condition = dereferenced(operation.operands().get(0));
    List<GuardValue> branches = new ArrayList<>();
    JavaType type = operation.type();
    for (Typed operand : operation.operands().subList(1, 3)) {
      GuardValue branch = EvaluationOrder.once(lower.apply(operand));
      Integers range = branch.term().range();
      if (widens && !type.kind().range().containsAll(range)) {
        type =
            Integers.LONGS.containsAll(range)
                ? context.world.primitive("long")
                : context.world.of(Kind.BIG_INTEGER);
      }
      branches.add(
          operation.type().isPrimitive()
              ? JavaLowering.unboxed(branch)
              : widens ? branch : JavaLowering.retyped(branch, operand.type()));
    }
    Formula holds = TestBuilder.isBoolean(condition.term(), true);
    GuardValue then = JavaLowering.retyped(branches.get(0), type);
    GuardValue otherwise = JavaLowering.retyped(branches.get(1), type);
    Formula chosenIsDefined =
        then.defined().isTrue() && otherwise.defined().isTrue()
            ? Formula.always()
            : Formula.any(
                Formula.all(holds, then.defined()),
                Formula.all(Formula.not(holds), otherwise.defined()));
    return condition.then(
        chosenIsDefined,
        new Term.Applied(
            JavaOperator.CHOOSE, List.of(condition.term(), then.term(), otherwise.term()), type));
  }

  private GuardValue cast(Typed.Operation operation, GuardValue lowered) {
    JavaType from = operation.operands().get(0).type();
    JavaType target = operation.type();
    if (target.isPrimitive()
        && Promotions.isIntegral(from)
        && target.kind().isInteger()
        && target.kind().range().containsAll(lowered.term().range())) {
      return JavaLowering.unboxed(lowered);
    }
    GuardValue value = JavaLowering.retyped(lowered, from);
    Term term = value.term();
    Formula succeeds;
    if (from.isPrimitive() || Conversions.isAssignable(from, target)) {
      succeeds = target.isPrimitive() ? TestBuilder.notNull(term) : Formula.always();
    } else {
      Formula isInstance = TestBuilder.isInstance(term, target.boxed());
      succeeds =
          target.isPrimitive() ? isInstance : Formula.any(TestBuilder.isNull(term), isInstance);
    }
    boolean isKnown = from.equals(target) && !(term instanceof Term.Invocation);
    return isKnown ? value : GuardValue.applied(operation, List.of(value), succeeds);
  }

  private GuardValue element(Typed.Operation operation, GuardValue array, GuardValue index) {
    Term position = index.term();
    Formula isInside =
        Formula.all(
            TestBuilder.inRange(position, Integers.atLeast(0)),
            context.comparisons.compare(
                Test.Order.LESS, position, context.terms.length(array.term())));
    GuardValue element = GuardValue.applied(operation, List.of(array, index), isInside);
    // Before any call, it is the element that a pattern sees.
    if (position instanceof Term.Constant
        && !isInside.isFalse()
        && ((Term.Occurrence) operation.term()).moment() == 0
        && !array.term().anyTerm(Term.Part.class::isInstance)) {
      return JavaLowering.retyped(
          new GuardValue(
              element.defined(),
              context.terms.element(array.term(), position.range().min().intValue())),
          operation.type());
    }
    return element;
  }

  private static GuardValue sized(Typed.Operation operation, List<GuardValue> lengths) {
    return GuardValue.applied(
        operation,
        lengths,
        Formula.all(
            lengths.stream()
                .map(length -> TestBuilder.inRange(length.term(), Integers.atLeast(0)))
                .toList()));
  }
}
