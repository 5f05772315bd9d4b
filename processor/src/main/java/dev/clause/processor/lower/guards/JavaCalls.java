package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.Callees;
import dev.clause.processor.resolve.Methods;
import dev.clause.processor.resolve.Overloads;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.terms.ParameterFit;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.Capture;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Constraints;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers calls of methods and constructors, and their operands, by Java's rules. In a guard, what
 * would throw on null fails instead; a result is plain Java.
 */
final class JavaCalls {
  private record Asked(Expression expression, @Nullable JavaType wanted) {}

  private static final Map<String, String> FUNCTIONS_ELSEWHERE =
      Map.of(
          "is_null",
          "is_nil",
          "is_string",
          "is_binary",
          "size",
          "length",
          "is_record",
          "is_struct");

  private final Context context;
  private final GuardLowering guards;
  private final Methods methods;
  private final boolean inGuard;

  /** Each overload asks about each argument, which would be exponential in nested calls. */
  private final Map<Asked, GuardValue> operands = new HashMap<>();

  private int depth;

  JavaCalls(Context context, GuardLowering guards, boolean inGuard) {
    this.context = context;
    this.guards = guards;
    this.methods = new Methods(context.scope);
    this.inGuard = inGuard;
  }

  boolean exists(Value.Name function) {
    return function.words().size() == 1 && methods.bare(function.dotted()) != null;
  }

  /** The value of a call, which is a mistake for a method that returns nothing. */
  GuardValue value(Expression call, @Nullable JavaType wanted) {
    GuardValue value = call(call, wanted);
    if (value.type().isVoid()) {
      throw Message.NO_VALUE.mistake(call.span(), call.span().text());
    }
    return value;
  }

  GuardValue call(Expression expression, @Nullable JavaType wanted) {
    depth++;
    try {
      if (expression instanceof Expression.MethodCall call) {
        return method(call, wanted);
      } else if (expression instanceof Expression.New creation) {
        return construct(
            context.types.of(creation.type(), wanted),
            creation.type().span(),
            creation.operands(),
            wanted);
      }
      return function((Expression.Call) expression, wanted);
    } finally {
      if (--depth == 0) {
        operands.clear();
      }
    }
  }

  private GuardValue function(Expression.Call call, @Nullable JavaType wanted) {
    Value.Name name = call.function();
    int count = name.words().size();
    Methods.Found found = count == 1 ? methods.bare(name.dotted()) : null;
    ClassInfo record =
        found != null && name.last().isLowerCase() ? null : context.types.find(name, wanted);
    if (record != null && record.isRecord()) {
      return construct(
          context.types.require(name, wanted).erased(), name.span(), call.arguments(), wanted);
    } else if (count > 1) {
      return method(
          new Expression.MethodCall(
              call.span(), name.prefix(count - 1), name.last(), call.arguments()),
          wanted);
    } else if (found == null) {
      throw record != null && !name.last().isLowerCase()
          ? Message.NOT_BUILT_BY_POSITION.mistake(name.span(), name.dotted())
          : unknownFunction(name.last());
    }
    return invoke(found, null, name.last(), call.arguments(), wanted);
  }

  private GuardValue method(Expression.MethodCall call, @Nullable JavaType wanted) {
    Word name = call.method();
    ClassInfo type = guards.names().asType(call.receiver(), name, guards.branch());
    GuardValue receiver = type != null ? null : operand(call.receiver(), null);
    JavaType site = receiver == null ? Objects.requireNonNull(type).erased() : receiver.type();
    context.gathered.expect(
        name.span(), receiver == null ? Meaning.Slot.STATIC_MEMBER : Meaning.Slot.MEMBER, site);
    if (site.isPrimitive() || (receiver != null && isNull(receiver.term()))) {
      throw Message.NO_METHODS.mistake(call.receiver().span(), site.isPrimitive() ? site : "nil");
    }
    if (receiver != null
        && site instanceof JavaType.ArrayOf
        && name.text().equals("clone")
        && call.arguments().isEmpty()) {
      return receiver.then(
          TestBuilder.notNull(receiver.term()),
          new Term.Computed(Operation.CLONE, List.of(receiver.term()), site, false, Integers.ALL));
    }
    Methods.Found found = methods.in(site, name.text());
    if (found == null) {
      throw Message.UNKNOWN_METHOD
          .at(name.span(), site, name.text())
          .suggesting(name.text(), methods.namesIn(site))
          .mistake();
    }
    return invoke(found, receiver, name, call.arguments(), wanted);
  }

  GuardValue construct(
      JavaType type, Span span, List<Expression> arguments, @Nullable JavaType wanted) {
    ClassInfo info = type.info();
    if (!(type instanceof JavaType.Declared)
        || !info.isInstantiable()
        || info.constructors().isEmpty()
        || (!Conversions.isReifiable(type)
            && type.parts().stream().anyMatch(JavaType.Wildcard.class::isInstance))) {
      throw Message.NOT_INSTANTIABLE.mistake(span, type);
    }
    return invoke(
        new Methods.Found(type, info.constructors()),
        null,
        new Word(span, info.simpleName()),
        arguments,
        Conversions.isReifiable(type) ? wanted : type);
  }

  private GuardValue invoke(
      Methods.Found found,
      @Nullable GuardValue receiver,
      Word name,
      List<Expression> written,
      @Nullable JavaType wanted) {
    List<MemberInfo> candidates = methods.inReach(found, name.span());
    // A mistake inside an argument is that, whichever overload is meant.
    written.stream()
        .filter(argument -> !takesItsType(argument))
        .forEach(argument -> operand(argument, null));
    for (boolean adapting : List.of(false, true)) {
      List<Overloads.Argument> arguments =
          written.stream()
              .<Overloads.Argument>map(
                  argument ->
                      (parameter, constraints) ->
                          typeFor(argument, parameter, adapting, constraints))
              .toList();
      List<Overloads.Applicable> chosen =
          new Overloads(found.site(), arguments, List.of()).choose(candidates, wanted);
      if (chosen.size() > 1) {
        throw Message.AMBIGUOUS_CALL.mistake(
            name.span(),
            name.text(),
            shown(written),
            Methods.listed(chosen.stream().map(Overloads.Applicable::method).toList()));
      } else if (chosen.size() == 1) {
        Overloads.Applicable call = chosen.get(0);
        List<GuardValue> values =
            IntStream.range(0, written.size())
                .mapToObj(i -> passed(written.get(i), call.parameters().get(i), adapting))
                .toList();
        List<JavaType> types =
            IntStream.range(0, written.size())
                .mapToObj(
                    i ->
                        isNull(values.get(i).term())
                                || (call.method().isVarArgs()
                                    && !call.spreads()
                                    && i == written.size() - 1)
                            ? context
                                .scope
                                .reach()
                                .nameable(Capture.upward(call.parameters().get(i)))
                            : values.get(i).type())
                .toList();
        return finish(
            Callees.chosen(
                context.scope.reach(), found.site(), call, types, found.overloads().size() > 1),
            found.site(),
            receiver,
            values,
            name.span());
      }
    }
    return byTests(found, candidates, receiver, name, written);
  }

  /** Where Java has no overload for the arguments, and only one could be meant. */
  private GuardValue byTests(
      Methods.Found found,
      List<MemberInfo> candidates,
      @Nullable GuardValue receiver,
      Word name,
      List<Expression> written) {
    List<MemberInfo> fitting =
        candidates.stream().filter(method -> method.arity() == written.size()).toList();
    if (fitting.isEmpty()
        && candidates.stream()
            .noneMatch(method -> method.isVarArgs() && method.arity() <= written.size() + 1)) {
      List<Integer> counts =
          candidates.stream().map(MemberInfo::arity).distinct().sorted().toList();
      String fewer =
          counts.subList(0, counts.size() - 1).stream()
              .map(count -> count + " or ")
              .collect(Collectors.joining());
      throw Message.CALL_ARITY.mistake(
          name.span(),
          name.text(),
          fewer + Message.count(counts.get(counts.size() - 1), "argument"),
          written.size());
    } else if (fitting.size() != 1) {
      throw Message.NO_OVERLOAD.mistake(
          name.span(), name.text(), shown(written), Methods.listed(candidates));
    }
    MemberInfo method = fitting.get(0);
    List<JavaType> parameters =
        method.parameterTypes().stream()
            .map(type -> Generics.asMemberOf(found.site(), method, type))
            .toList();
    List<GuardValue> given =
        IntStream.range(0, written.size())
            .mapToObj(i -> passed(written.get(i), parameters.get(i), true))
            .toList();
    if (!inGuard
        || method.isConstructor()
        || method.parameterTypes().stream()
            .anyMatch(
                type ->
                    Capture.isIn(
                        Generics.replace(
                            type,
                            Generics.valuesIn(
                                Objects.requireNonNull(
                                    Generics.capturedSuper(found.site(), method.owner()))))))) {
      throw Message.NO_OVERLOAD.mistake(
          name.span(), name.text(), shown(written), Methods.listed(candidates));
    }
    TestedCall call =
        TestedCall.of(
            context,
            found.site(),
            method,
            given,
            written.stream().map(Expression::span).toList(),
            name.span());
    return finish(call.callee(), found.site(), receiver, call.arguments(), name.span());
  }

  private GuardValue finish(
      Callee callee,
      JavaType site,
      @Nullable GuardValue receiver,
      List<GuardValue> arguments,
      Span span) {
    List<Formula> defined = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    context.scope.requireReachable(callee.site().erased(), span);
    if (callee.hasReceiver()
        && receiver == null
        && (!site.equals(context.scope.owner().generic())
            || !site.info().equals(context.scope.owner()))) {
      throw Message.INSTANCE_MEMBER.mistake(
          span, site.info().simpleName() + "." + callee.method().name());
    } else if (callee.hasReceiver()) {
      GuardValue target = receiver != null ? receiver : GuardValue.of(context.receiver(span));
      defined.add(Formula.all(target.defined(), TestBuilder.notNull(target.term())));
      terms.add(target.term());
    }
    arguments.forEach(argument -> defined.add(argument.defined()));
    arguments.forEach(argument -> terms.add(argument.term()));
    context.gathered.call(callee, span);
    Term value = new Term.Invocation(context.scope.newCallSite(), callee, terms, callee.result());
    return new GuardValue(
        Formula.all(defined),
        inGuard ? KnownCalls.lower(context, (Term.Invocation) value, span) : value);
  }

  private static boolean isNull(Term term) {
    return term instanceof Term.Constant constant && constant.value() == null;
  }

  private boolean takesItsType(Expression argument) {
    return argument instanceof Value.Atom
        || (argument instanceof Value.Name name
            && !name.first().isLowerCase()
            && name.words().size() == 1
            && !context.values.hasField(name.first(), false));
  }

  private @Nullable JavaType typeFor(
      Expression argument, JavaType parameter, boolean adapting, Constraints constraints) {
    try {
      GuardValue value = passed(argument, parameter, adapting);
      if (isNull(value.term())) {
        return parameter.isPrimitive() ? null : parameter;
      }
      // A generic call's result is unboxed as it stands, and may then be widened.
      return parameter.isPrimitive()
          ? value.type()
          : Overloads.openTypeOf(value.term(), constraints);
    } catch (Mistake notForThisOverload) {
      return null;
    }
  }

  /**
   * If {@code adapting}, a literal may take the parameter's type: {@code 'a'} is then a {@code
   * char}.
   */
  private GuardValue passed(Expression argument, JavaType parameter, boolean adapting) {
    Term literal =
        adapting && argument instanceof Value value
            ? context.values.literalAs(value, parameter)
            : null;
    if (literal != null) {
      return GuardValue.of(literal);
    } else if (argument instanceof Value.Atom atom
        && atom.name().equals("none")
        && parameter.kind() == Kind.OPTIONAL) {
      return invoke(
          Objects.requireNonNull(methods.in(parameter.erased(), "empty")),
          null,
          new Word(atom.span(), "empty"),
          List.of(),
          isWritable(parameter) ? parameter : null);
    } else if (takesItsType(argument)) {
      return operand(argument, parameter.upper());
    }
    GuardValue value = operand(argument, null);
    boolean isGeneric =
        value.term() instanceof Term.Invocation call
            && call.site() >= 0
            && !(argument instanceof Value)
            && !((Callee) call.method()).method().inferredVariables().isEmpty();
    if (isGeneric && isWritable(parameter)) {
      value = operand(argument, parameter);
    }
    return parameter.isPrimitive()
        ? value.then(TestBuilder.notNull(value.term()), value.term())
        : value;
  }

  private boolean isWritable(JavaType type) {
    return !type.mentions(
        part -> part instanceof JavaType.Variable variable && !context.world.declares(variable));
  }

  private String shown(List<Expression> written) {
    return written.stream()
        .map(
            argument ->
                takesItsType(argument) || argument instanceof Value.Nil
                    ? argument.span().text()
                    : operand(argument, null).type().toString())
        .collect(Collectors.joining(", "));
  }

  /** A value with the static type that Java would give it. */
  GuardValue operand(Expression expression, @Nullable JavaType wanted) {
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
      return GuardValue.of(context.values.inJava(value, wanted));
    } else if (expression instanceof Expression.MethodCall
        || expression instanceof Expression.New
        || (expression instanceof Expression.Call && !inGuard)) {
      return value(expression, wanted);
    } else if (expression instanceof Expression.KeyOf key && !inGuard) {
      return guards.key(operand(key.owner(), null), key.key());
    } else if (wanted != null
        && expression instanceof Expression.Call call
        && guards.value(call, null).term() instanceof Term.Invocation) {
      return value(call, wanted);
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
        ? term.operands().stream().anyMatch(JavaCalls::isLong)
        : !Integers.INTS.containsAll(term.type().kind().range());
  }

  private Mistake unknownFunction(Word word) {
    Set<String> known = new HashSet<>(inGuard ? BuiltIns.names() : List.of());
    context.scope.guardOwners().forEach(owner -> known.addAll(methods.namesIn(owner.generic())));
    String meant = inGuard ? FUNCTIONS_ELSEWHERE.get(Spellings.snake(word.text())) : null;
    Problem problem =
        (word.text().equals("is_function") ? Message.IS_FUNCTION : Message.UNKNOWN_FUNCTION)
            .at(word.span(), word.text());
    return (meant != null ? problem.meaning(meant) : problem.suggesting(word.text(), known))
        .mistake();
  }
}
