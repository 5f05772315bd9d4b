package dev.clause.processor.lower.expressions;

import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.CallTypes;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import dev.clause.processor.types.Spellings;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Warns where an expression looks like Java, or like Elixir, and means something else. */
public final class Suspicions {
  private static final Pattern INTERPOLATION = Pattern.compile("(?<!\\\\)#\\{(\\w+)}");

  private final Context context;
  private final Variables variables;

  public Suspicions(Context context, Variables variables) {
    this.context = context;
    this.variables = variables;
  }

  /**
   * Looks at the expression and all its parts, as they were typed in the end.
   *
   * @param isJava false for a guard's exact arithmetic, whose literals have no width
   */
  public void check(Typed typed, boolean isJava) {
    Expression written = typed.written();
    if (written instanceof Value.Text text) {
      interpolation(text);
    } else if (written instanceof Value.Whole whole
        && isJava
        && typed.type().kind() == Kind.LONG
        && whole.fillsSignBit()) {
      signBit(whole);
    } else if (typed instanceof Typed.Key key) {
      key(key);
    } else if (typed instanceof Typed.Call call) {
      characters(call);
      quotientsPassed(call);
    } else if (written instanceof Expression.Comparison comparison
        && typed instanceof Typed.Operation) {
      identity(comparison, typed.operands().get(0), typed.operands().get(1));
    }
    typed.operands().forEach(operand -> check(operand, isJava || typed instanceof Typed.Call));
  }

  public void interpolation(Value.Text text) {
    String written = text.span().text();
    for (Matcher hole = INTERPOLATION.matcher(written); hole.find(); ) {
      String name = hole.group(1);
      if (variables.isWritten(name)
          || context.headParameter(name) != null
          || context.fields.inJava(name) != null) {
        Span span =
            new Span(
                text.span().source(),
                text.span().start() + hole.start(),
                text.span().start() + hole.end());
        warn(Message.INTERPOLATION.at(span, name, written.substring(0, 1)));
      }
    }
  }

  public void signBit(Value.Whole whole) {
    warn(Message.SIGN_BIT.at(whole.span(), whole.span().text(), whole.value().intValue()));
  }

  private void key(Typed.Key key) {
    JavaType owner = key.owner().type();
    Word word = key.key();
    JavaType real = new CallTypes(context.scope.reach()).closed(key.owner().term());
    if (context.keys.isUntyped(key.owner().term())
        && !real.equals(owner)
        && !real.info().isRecord()
        && !real.isInterface()) {
      warn(Message.KEY_OF_HIDDEN_TYPE.at(word.span(), word.text(), real.info().nestedName()));
    }
    if (owner.kind() != Kind.MAP
        || !(key.term().unnarrowed() instanceof Term.Lookup lookup)
        || lookup.key().type().kind() != Kind.STRING) {
      return;
    }
    MemberInfo field = Members.field(owner.info(), word.text());
    if (KeyResolver.isMethodOfMap(word.text())) {
      warn(Message.METHOD_AS_MAP_KEY.at(word.span(), word.text(), Spellings.camel(word.text())));
    } else if (Spellings.snake(word.text()).equals("contains_key")) {
      warn(Message.CONTAINS_KEY_AS_KEY.at(word.span(), word.text()));
    } else if (field != null && context.scope.reach().opens(owner, field)) {
      warn(Message.FIELD_AS_MAP_KEY.at(word.span(), word.text()));
    }
  }

  /** A collection's {@code contains} takes any object, and finds no string among characters. */
  private void characters(Typed.Call call) {
    List<Typed> operands = call.operands();
    if (operands.size() < 2 || operands.size() == call.parameters().size()) {
      return;
    }
    JavaType owner = operands.get(0).type();
    JavaType element =
        owner.kind() == Kind.MAP
            ? Generics.argumentOf(
                owner, Map.class, call.callee().method().name().equals("containsValue") ? 1 : 0)
            : Generics.argumentOf(owner, Collection.class, 0);
    if (element.upper().kind() == Kind.CHAR
        && call.parameters().get(0).equals(context.world.object())
        && operands.get(1).written() instanceof Value.Text text
        && text.mayBeCharacter()) {
      warn(Message.STRING_AMONG_CHARACTERS.at(text.span(), text.span().text()));
    }
  }

  /** A quotient stays a float where it can, though Java would pass an integer. */
  private void quotientsPassed(Typed.Call call) {
    MemberInfo method = call.callee().method();
    int first = call.operands().size() - call.parameters().size();
    for (int i = 0; i < call.parameters().size(); i++) {
      Typed argument = call.operands().get(first + i);
      int position = i;
      if (argument instanceof Typed.Operation
          && argument.type().kind() == Kind.DOUBLE
          && (!call.parameters().get(i).isPrimitive()
              || (call.operands().stream().skip(first).allMatch(Suspicions::isIntegerInJava)
                  && Members.methods(call.callee().site(), method.name()).stream()
                      .anyMatch(
                          other ->
                              other.arity() == method.arity()
                                  && position < other.arity()
                                  && other.parameterTypes().get(position).kind().isInteger())))) {
        quotient(argument);
      }
    }
  }

  private void identity(Expression.Comparison comparison, Typed left, Typed right) {
    boolean isEquality = comparison.operator().equals("==") || comparison.operator().equals("!=");
    boolean hasLiteral =
        left.written() instanceof Value.Text || right.written() instanceof Value.Text;
    if (isEquality
        && !left.type().isPrimitive()
        && !right.type().isPrimitive()
        && !left.term().isNil()
        && !right.term().isNil()
        && (hasLiteral || (isValue(left.type()) && isValue(right.type())))) {
      String both =
          "(" + comparison.left().span().text() + ", " + comparison.right().span().text() + ")";
      String not = comparison.operator().equals("!=") ? "!" : "";
      warn(
          Message.IDENTITY_IN_RESULT.at(
              comparison.span(),
              comparison.operator(),
              not + "Objects.equals" + both,
              not + "is_same" + both));
    }
  }

  private static boolean isValue(JavaType type) {
    Kind kind = type.kind();
    return kind == Kind.STRING
        || kind == Kind.BOOLEAN
        || Promotions.isNumeric(type)
        || Conversions.leaves(type).stream().allMatch(leaf -> leaf.info().isRecord());
  }

  /** In a guard: the first quotient of integers in arithmetic that Java would keep to integers. */
  public void quotient(Typed side) {
    Typed quotient = isIntegerInJava(side) ? quotientIn(side) : null;
    if (quotient != null) {
      String dividend = quotient.operands().get(0).written().span().text();
      String divisor = quotient.operands().get(1).written().span().text();
      Span span = quotient.written().span();
      warn(Message.INTEGER_QUOTIENT.at(span, dividend, divisor, "1.0 * " + span.text()));
    }
  }

  /** Whether Java would give it an integer type, as it does a quotient of integers. */
  public static boolean isIntegerInJava(Typed typed) {
    return typed.type().kind().isInteger()
        || (typed instanceof Typed.Operation operation
            && (operation.operator().isArithmetic() || operation.operator() == JavaOperator.CHOOSE)
            && typed.type().kind() == Kind.DOUBLE
            && typed.operands().stream()
                .allMatch(each -> isIntegerInJava(each) || OperatorTyper.isBoolean(each.type())));
  }

  private static @Nullable Typed quotientIn(Typed typed) {
    if (typed.type().kind() != Kind.DOUBLE) {
      return null;
    }
    return typed.operands().stream()
        .map(Suspicions::quotientIn)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(typed);
  }

  private void warn(Problem problem) {
    context.gathered.warn(problem);
  }
}
