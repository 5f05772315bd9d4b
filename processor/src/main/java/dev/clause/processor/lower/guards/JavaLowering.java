package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.lower.expressions.CallSite;
import dev.clause.processor.lower.expressions.GuardForms;
import dev.clause.processor.lower.expressions.Reading;
import dev.clause.processor.lower.expressions.Typed;
import dev.clause.processor.lower.expressions.Typer;
import dev.clause.processor.lower.expressions.Wanted;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a typed expression in a guard. Where Java would throw, the value is not defined. As the
 * typer's {@link GuardForms}, it also hands the guard's own forms back to the guard.
 */
final class JavaLowering implements GuardForms {
  private final Context context;
  private final GuardLowering guards;
  private final Typer typer;
  private final OperatorLowering operators;

  JavaLowering(Context context, GuardLowering guards, Variables variables, Reading reading) {
    this.context = context;
    this.guards = guards;
    this.typer = new Typer(context, variables, guards::branch, reading, this);
    this.operators = new OperatorLowering(context, guards, this);
  }

  Typer typer() {
    return typer;
  }

  /** The value as the guard's own operators take it: exact, and known to the patterns' tests. */
  GuardValue exact(Typed typed) {
    if (typed instanceof Typed.Variable variable) {
      return GuardValue.of(variable.matched());
    } else if (typed instanceof Typed.Guarded own) {
      return new GuardValue(own.defined(), own.exact());
    } else if (typed instanceof Typed.Operation operation) {
      GuardValue value = operators.exact(operation);
      return value.type().isRaw()
          ? new GuardValue(
              value.defined(),
              new Term.Applied(JavaOperator.CAST, List.of(value.term()), value.type().upper()))
          : value;
    }
    GuardValue value = lowered(typed);
    Object constant = typed.constant();
    Term folded = constant == null ? null : context.terms.exactly(constant);
    Term term = folded != null ? folded : value.term();
    if (term instanceof Term.Invocation call && JavaType.of(call).isRaw()) {
      term =
          new Term.Invocation(
              call.site(), call.method(), call.operands(), JavaType.of(call).upper());
    }
    return new GuardValue(value.defined(), term);
  }

  /** The value with the type that Java gives it. It is not defined if it does not fit that. */
  GuardValue passed(Typed typed) {
    if (typed instanceof Typed.Operation operation) {
      return operators.passed(operation);
    }
    return typed instanceof Typed.Guarded own
        ? fitted(exact(own), own.type())
        : retyped(lowered(typed), typed.type());
  }

  /** A value as the type that it has in Java, if it fits. */
  GuardValue fitted(GuardValue value, JavaType type) {
    boolean mayOverflow = type.isPrimitive() && type.kind().isInteger();
    return retyped(
        mayOverflow
            ? value.then(TestBuilder.inRange(value.term(), type.kind().range()), value.term())
            : value,
        type);
  }

  static GuardValue retyped(GuardValue value, JavaType type) {
    Term term = value.term();
    if (term.type().equals(type)) {
      return value;
    }
    boolean staysConstant =
        term instanceof Term.Constant
            && type.isPrimitive()
            && term.isInteger() == type.kind().isInteger()
            && (!term.isInteger() || type.kind().range().containsAll(term.range()));
    return new GuardValue(
        value.defined(),
        staysConstant
            ? new Term.Constant(((Term.Constant) term).value(), type)
            : type.isRaw()
                ? new Term.Applied(JavaOperator.CAST, List.of(term), type)
                : TermBuilder.converted(term, type));
  }

  /** Unboxing null fails. */
  static GuardValue unboxed(GuardValue value) {
    return value.then(TestBuilder.notNull(value.term()), value.term());
  }

  private GuardValue lowered(Typed typed) {
    if (typed instanceof Typed.Call call) {
      return call(call);
    } else if (typed instanceof Typed.Key key) {
      GuardValue owner =
          key.owner() instanceof Typed.Variable ? exact(key.owner()) : passed(key.owner());
      KeyResolver.Reading reading = typer.read(owner.term(), key.key());
      return owner.then(reading.condition(), reading.value());
    }
    Object constant = typed.constant();
    Term known = constant == null ? null : context.terms.typed(constant, typed.type());
    Term term = typed.term();
    if (known != null && term instanceof Term.Pinned field) {
      context.scope.relyOn(((MemberInfo) field.accessor().declaration()).owner());
    } else if (typed instanceof Typed.Leaf && term instanceof Term.Applied raw) {
      term = raw.operands().get(0);
    }
    return GuardValue.of(known != null ? known : term);
  }

  private GuardValue call(Typed.Call call) {
    Callee callee = call.callee();
    List<GuardValue> operands = new ArrayList<>();
    for (Typed operand : call.operands()) {
      GuardValue value = EvaluationOrder.once(passed(operand));
      operands.add(call.isDereferenced(operands.size()) ? unboxed(value) : value);
    }
    return invoked(call.term().site(), callee, operands, call.written().span());
  }

  private GuardValue invoked(int site, Callee callee, List<GuardValue> operands, Span span) {
    Term.Invocation call =
        new Term.Invocation(
            site, callee, operands.stream().map(GuardValue::term).toList(), callee.result());
    return new GuardValue(EvaluationOrder.ofJava(operands), KnownCalls.lower(context, call, span));
  }

  @Override
  public Typed.Guarded own(Expression expression) {
    return typed(expression, guards.own(expression));
  }

  @Override
  public Typed.@Nullable Guarded function(Expression.Call call) {
    GuardValue value = guards.functions().call(call);
    return value == null ? null : typed(call, value);
  }

  @Override
  public Typed.Guarded tested(CallSite site, MemberInfo method, List<Typed> arguments) {
    Span span = site.name().span();
    TestedCall call =
        TestedCall.of(
            context,
            site.found().holding(method).site(),
            method,
            arguments.stream().map(this::passed).toList(),
            site.arguments().stream().map(Expression::span).toList(),
            span);
    context.scope.requireReachable(call.callee().site().erased(), span);
    call.callee().casts().forEach(cast -> context.scope.requireReachable(cast, span));
    List<GuardValue> operands = new ArrayList<>(call.arguments());
    if (call.callee().hasReceiver()) {
      operands.add(0, unboxed(passed(Objects.requireNonNull(typer.receiverOf(site, method)))));
    }
    context.gathered.call(call.callee(), span);
    context.scope.noteEffect();
    return typed(
        site.written(), invoked(context.scope.newCallSite(), call.callee(), operands, span));
  }

  /**
   * Integer arithmetic has the type of its widest operand; one of an unknown width is a {@code
   * long}.
   */
  private Typed.Guarded typed(Expression written, GuardValue value) {
    Term term = value.term();
    JavaType type = value.type();
    if (term.isInteger() && GuardFunctions.isArithmetic(written)) {
      List<Kind> kinds =
          written.operands().stream()
              .map(operand -> typer.of(operand, Wanted.NUMBER).type().kind())
              .toList();
      boolean isInt =
          kinds.stream().allMatch(kind -> Integers.INTS.containsAll(kind.range()))
              && !(term instanceof Term.Constant && !Integers.INTS.containsAll(term.range()));
      type =
          kinds.contains(Kind.BIG_INTEGER) && typer.reading() != Reading.LENIENT
              ? context.world.of(Kind.BIG_INTEGER)
              : context.world.primitive(isInt ? "int" : "long");
    }
    return new Typed.Guarded(written, retyped(value, type).term(), term, value.defined());
  }

  @Override
  public boolean isHarmless(Term.Invocation call) {
    return KnownCalls.isHarmless(call);
  }

  @Override
  public boolean narrowsKeys() {
    return guards.narrows();
  }

  @Override
  public Set<String> functionNames() {
    return BuiltIns.names();
  }
}
