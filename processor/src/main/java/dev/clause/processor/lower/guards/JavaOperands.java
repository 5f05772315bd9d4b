package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.resolve.CallTypes;
import dev.clause.processor.resolve.Fields;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.terms.ParameterFit;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.Constraints;
import dev.clause.processor.types.JavaType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives receivers, arguments and results the static types that Java would. */
final class JavaOperands {
  private record Asked(Expression expression, @Nullable JavaType wanted) {}

  private final Context context;
  private final GuardLowering guards;
  private final JavaCalls calls;
  private final boolean inGuard;

  /** Each overload asks about each argument, which would be exponential in nested calls. */
  private final Map<Asked, GuardValue> operands = new HashMap<>();

  private int depth;

  JavaOperands(Context context, GuardLowering guards, JavaCalls calls, boolean inGuard) {
    this.context = context;
    this.guards = guards;
    this.calls = calls;
    this.inGuard = inGuard;
  }

  /** Lowers a call, and remembers its operands until the outermost call is done. */
  GuardValue during(Supplier<GuardValue> call) {
    depth++;
    try {
      return call.get();
    } finally {
      if (--depth == 0) {
        operands.clear();
      }
    }
  }

  boolean takesItsType(Expression argument) {
    return argument instanceof Value.Atom
        || (argument instanceof Value.Name name
            && !name.first().isLowerCase()
            && name.words().size() == 1
            && !context.fields.has(name.first(), false));
  }

  @Nullable JavaType typeFor(
      Expression argument, JavaType parameter, boolean adapting, Constraints constraints) {
    try {
      GuardValue value = passed(argument, parameter, adapting);
      if (value.term().isNil()) {
        return parameter.isPrimitive() ? null : parameter;
      }
      // A generic call's result is unboxed as it stands, and may then be widened.
      return parameter.isPrimitive()
          ? value.type()
          : new CallTypes(context.scope.reach()).open(value.term(), constraints);
    } catch (Mistake notForThisOverload) {
      return null;
    }
  }

  /**
   * If {@code adapting}, a literal may take the parameter's type: {@code 'a'} is then a {@code
   * char}.
   */
  GuardValue passed(Expression argument, JavaType parameter, boolean adapting) {
    Term literal =
        adapting && argument instanceof Value value
            ? context.values.literalAs(value, parameter)
            : null;
    if (literal != null) {
      return GuardValue.of(literal);
    } else if (argument instanceof Value.Atom atom
        && atom.name().equals("none")
        && parameter.kind() == Kind.OPTIONAL) {
      return calls.none(atom.span(), parameter, isWritable(parameter) ? parameter : null);
    } else if (takesItsType(argument)) {
      return of(argument, parameter.upper());
    }
    GuardValue value = of(argument, null);
    boolean isGeneric =
        value.term() instanceof Term.Invocation call
            && call.site() >= 0
            && !(argument instanceof Value)
            && !((Callee) call.method()).method().inferredVariables().isEmpty();
    if (isGeneric && isWritable(parameter)) {
      value = of(argument, parameter);
    }
    return parameter.isPrimitive()
        ? value.then(TestBuilder.notNull(value.term()), value.term())
        : value;
  }

  private boolean isWritable(JavaType type) {
    return !type.mentions(
        part -> part instanceof JavaType.Variable variable && !context.world.declares(variable));
  }

  String shown(List<Expression> written) {
    return written.stream()
        .map(
            argument ->
                takesItsType(argument) || argument instanceof Value.Nil
                    ? argument.span().text()
                    : of(argument, null).type().toString())
        .collect(Collectors.joining(", "));
  }

  /** A value with the static type that Java would give it. */
  GuardValue of(Expression expression, @Nullable JavaType wanted) {
    Asked key = new Asked(expression, wanted);
    GuardValue value = depth == 0 ? null : operands.get(key);
    if (value == null) {
      value = lower(expression, wanted);
      if (depth > 0) {
        operands.put(key, value);
      }
    }
    return value;
  }

  private GuardValue lower(Expression expression, @Nullable JavaType wanted) {
    guards.expect(expression, wanted);
    Branch.Binding root =
        expression instanceof Value.Name name ? guards.names().root(name, guards.branch()) : null;
    if (root != null && ((Value.Name) expression).words().size() == 1) {
      Term term = guards.branch().known(root.value());
      JavaType type = root.type();
      return GuardValue.of(
          type == null
                  || (!type.isPrimitive()
                      && !term.equals(root.declared())
                      && term instanceof Term.Narrowed)
              ? term
              : TermBuilder.converted(ParameterFit.passed(term, type), type));
    } else if (root == null && expression instanceof Value value && !(value instanceof Value.Pin)) {
      return GuardValue.of(inJava(value, wanted));
    } else if (expression instanceof Expression.MethodCall
        || expression instanceof Expression.New
        || (expression instanceof Expression.Call && !inGuard)) {
      return calls.value(expression, wanted);
    } else if (expression instanceof Expression.KeyOf key && !inGuard) {
      return guards.key(of(key.owner(), null), key.key());
    } else if (wanted != null
        && expression instanceof Expression.Call call
        && guards.value(call, null).term() instanceof Term.Invocation) {
      return calls.value(call, wanted);
    }
    GuardValue value = guards.value(expression, wanted);
    JavaType type =
        value.term() instanceof Term.Computed computed
                && computed.isInteger()
                && computed.operation().isArithmetic()
            ? context.world.primitive(isLong(computed) ? "long" : "int")
            : null;
    // Arithmetic is exact, so a sum that Java would wrap fails the guard.
    return type == null
        ? value
        : value.then(
            TestBuilder.inRange(value.term(), type.kind().range()),
            TermBuilder.converted(value.term(), type));
  }

  private static boolean isLong(Term term) {
    return (term instanceof Term.Computed computed && computed.operation().isArithmetic())
        ? term.operands().stream().anyMatch(JavaOperands::isLong)
        : !Integers.INTS.containsAll(term.type().kind().range());
  }

  /** A constant keeps the type that it is declared with. */
  private Term inJava(Value value, @Nullable JavaType wanted) {
    Term term =
        context.values.of(
            value, value instanceof Value.Text || value instanceof Value.Real ? null : wanted);
    if (value instanceof Value.Real real) {
      return new Term.Constant(real.asDouble(), term.type());
    } else if (value instanceof Value.Whole whole
        && whole.span().text().startsWith("?")
        && Kind.CHAR.range().contains(whole.value())) {
      return new Term.Constant(whole.value(), context.world.primitive("char"));
    }
    if (!(value instanceof Value.Name name)
        || !(term instanceof Term.Constant constant)
        || !(constant.value() instanceof Number)) {
      return term;
    }
    int count = name.words().size();
    Fields.Found field =
        count == 1
            ? context.fields.bare(name.last(), false)
            : context.fields.qualified(
                context.types.require(name.prefix(count - 1), wanted), name.last());
    return context.fields.read(Objects.requireNonNull(field), name.last().span());
  }
}
