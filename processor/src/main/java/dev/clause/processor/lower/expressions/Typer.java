package dev.clause.processor.lower.expressions;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.TypeText;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one typing pass. It types the expressions of one guard or one result, in one reading. */
public final class Typer {
  final Context context;
  final Reading reading;
  final NameTyper names;
  final CallTyper calls;
  final OperatorTyper operators;

  /** Null in a result. */
  final @Nullable GuardForms guard;

  private final LiteralTyper literals;
  private final CastTyper casts;
  private final ArrayTyper arrays;
  private final ChoiceTyper choices;

  /**
   * Each answer, or each mistake. Every overload asks about every argument, which would be
   * exponential in nested calls.
   */
  private final IdentityHashMap<Expression, Map<Wanted, Object>> answers = new IdentityHashMap<>();

  /** The branch holds what has been shown of types at the expression that is being typed. */
  public Typer(
      Context context,
      Variables variables,
      Supplier<Branch> branch,
      Reading reading,
      @Nullable GuardForms guard) {
    this.context = context;
    this.reading = reading;
    this.guard = guard;
    this.names = new NameTyper(this, variables, branch);
    this.calls = new CallTyper(this);
    this.operators = new OperatorTyper(this);
    this.literals = new LiteralTyper(this);
    this.casts = new CastTyper(this);
    this.arrays = new ArrayTyper(this);
    this.choices = new ChoiceTyper(this);
  }

  public Reading reading() {
    return reading;
  }

  /** An expression that must have a value. */
  public Typed of(Expression expression, Wanted wanted) {
    Typed typed = orVoid(expression, wanted);
    if (typed.type().isVoid()) {
      throw Message.NO_VALUE.mistake(expression.span(), expression.span().text());
    }
    return typed;
  }

  Typed orVoid(Expression expression, Wanted wanted) {
    Map<Wanted, Object> known = answers.computeIfAbsent(expression, unused -> new HashMap<>());
    Object answer = known.get(wanted);
    if (answer == null) {
      try {
        answer = type(expression, wanted);
      } catch (Mistake mistake) {
        answer = mistake;
      }
      known.put(wanted, answer);
    }
    if (answer instanceof Mistake mistake) {
      throw mistake;
    }
    return (Typed) answer;
  }

  private Typed type(Expression expression, Wanted wanted) {
    context.gathered.expect(
        expression.span(),
        guard != null ? Meaning.Slot.OPERAND : Meaning.Slot.RESULT,
        Objects.requireNonNullElse(wanted.type(), context.world.object()));
    if (expression instanceof Value.Name name) {
      return names.name(name, wanted);
    } else if (expression instanceof Value.Pin pin) {
      return names.pin(pin);
    } else if (expression instanceof Value value) {
      return literals.of(value, wanted);
    } else if (expression instanceof Expression.KeyOf key) {
      return names.key(key, of(key.owner(), Wanted.ANYTHING), key.key());
    } else if (expression instanceof Expression.Call function) {
      return calls.function(function, wanted);
    } else if (expression instanceof Expression.MethodCall method) {
      return calls.method(method, wanted);
    } else if (expression instanceof Expression.New creation) {
      return calls.creation(creation, wanted);
    } else if (expression instanceof Expression.Operator operator) {
      return operators.of(operator, wanted);
    } else if (expression instanceof Expression.Numeral numeral) {
      return literals.of(numeral);
    } else if (expression instanceof Expression.Choice choice) {
      return choices.of(choice, wanted);
    } else if (expression instanceof Expression.Cast cast) {
      return casts.of(cast);
    } else if (expression instanceof Expression.Index index) {
      return arrays.element(index);
    } else if (expression instanceof Expression.NewArray array) {
      return arrays.sized(array);
    } else if (expression instanceof Expression.ArrayOf array) {
      return arrays.filled(array, wanted);
    }
    Typed call =
        expression instanceof Expression.Not not ? calls.methodNamedNot(not, wanted) : null;
    if (call != null || guard != null) {
      return call != null ? call : Objects.requireNonNull(guard).own(expression);
    }
    return expression instanceof Expression.InstanceOf test
        ? casts.of(test)
        : operators.condition(expression);
  }

  /** The expression as an assignment to the type takes it; it may still not fit. */
  Typed assigned(Expression expression, JavaType type, boolean adapts) {
    Typed value = of(expression, Wanted.of(type, adapts, false));
    return Conversions.isAssignable(value.type(), type) || !Promotions.narrows(value, type)
        ? value
        : Typed.Operation.of(
            expression,
            JavaOperator.CAST,
            List.of(value),
            Promotions.unboxed(type),
            Folding.cast(value.constant(), type.kind()));
  }

  /** A type as it is written in an expression, where a class without its arguments is raw. */
  JavaType typeOf(TypeText written, @Nullable JavaType place) {
    return reading == Reading.LENIENT
        ? context.types.of(written, place)
        : context.types.inJava(written, place);
  }

  /** Whether it is an atom, or may be a constant of the enum that its place wants. */
  public boolean takesItsType(Expression expression) {
    return expression instanceof Value.Atom
        || (expression instanceof Value.Name name
            && name.words().size() == 1
            && !name.first().isLowerCase()
            && !context.fields.has(name.first(), false));
  }

  /** The operand that a member of the instance is reached through. */
  public Typed self(Expression written, Span span) {
    return new Typed.Leaf(written, context.receiver(span), null);
  }

  /** The value of a key, and when it can be read. */
  public KeyResolver.Reading read(Term owner, Word key) {
    return names.read(owner, key);
  }

  /** The receiver that a call of the method needs, if any. */
  public @Nullable Typed receiverOf(CallSite site, MemberInfo method) {
    return calls.receiverOf(site, method);
  }

  /** The moment at which a read of something that a call may change takes place. */
  int moment() {
    return guard == null ? Term.Occurrence.LAST : context.scope.moment();
  }

  /** An operation that makes an object, which is no other's. */
  Typed made(Typed.Operation operation) {
    return guard == null
        ? operation
        : operation.as(
            new Term.Occurrence(
                operation.term(), Term.Occurrence.LAST - 1 - context.scope.newCallSite()));
  }

  JavaType primitive(String name) {
    return context.world.primitive(name);
  }
}
