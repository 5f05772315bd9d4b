package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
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
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.Capture;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers calls of methods and constructors by Java's rules. In a guard, what would throw on null
 * fails instead; a result is plain Java.
 */
final class JavaCalls {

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
  private final JavaOperands operands;

  JavaCalls(Context context, GuardLowering guards, boolean inGuard) {
    this.context = context;
    this.guards = guards;
    this.methods = new Methods(context.scope);
    this.inGuard = inGuard;
    this.operands = new JavaOperands(context, guards, this, inGuard);
  }

  JavaOperands operands() {
    return operands;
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
    return operands.during(
        () -> {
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
        });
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
    GuardValue receiver = type != null ? null : operands.of(call.receiver(), null);
    JavaType site = receiver == null ? Objects.requireNonNull(type).erased() : receiver.type();
    context.gathered.expect(
        name.span(), receiver == null ? Meaning.Slot.STATIC_MEMBER : Meaning.Slot.MEMBER, site);
    if (site.isPrimitive() || (receiver != null && receiver.term().isNil())) {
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
        .filter(argument -> !operands.takesItsType(argument))
        .forEach(argument -> operands.of(argument, null));
    for (boolean adapting : List.of(false, true)) {
      List<Overloads.Argument> arguments =
          written.stream()
              .<Overloads.Argument>map(
                  argument ->
                      (parameter, constraints) ->
                          operands.typeFor(argument, parameter, adapting, constraints))
              .toList();
      List<Overloads.Applicable> chosen =
          new Overloads(found.site(), arguments, List.of()).choose(candidates, wanted);
      if (chosen.size() > 1) {
        throw Message.AMBIGUOUS_CALL.mistake(
            name.span(),
            name.text(),
            operands.shown(written),
            Methods.listed(chosen.stream().map(Overloads.Applicable::method).toList()));
      } else if (chosen.size() == 1) {
        Overloads.Applicable call = chosen.get(0);
        List<GuardValue> values =
            IntStream.range(0, written.size())
                .mapToObj(i -> operands.passed(written.get(i), call.parameters().get(i), adapting))
                .toList();
        return finish(calleeOf(found, call, values), found.site(), receiver, values, name.span());
      }
    }
    return byTests(found, candidates, receiver, name, written);
  }

  private Callee calleeOf(Methods.Found found, Overloads.Applicable call, List<GuardValue> values) {
    List<JavaType> types = new ArrayList<>();
    Set<Integer> nulls = new HashSet<>();
    for (int i = 0; i < values.size(); i++) {
      boolean isArray =
          call.method().isVarArgs() && call.spread() == null && i == values.size() - 1;
      if (values.get(i).term().isNil()) {
        nulls.add(i);
      }
      types.add(
          isArray || nulls.contains(i)
              ? context.scope.reach().nameable(Capture.upward(call.parameters().get(i)))
              : values.get(i).type());
    }
    return Callees.chosen(context.scope.reach(), found, call, types, nulls);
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
          name.span(), name.text(), operands.shown(written), Methods.listed(candidates));
    }
    MemberInfo method = fitting.get(0);
    List<JavaType> parameters =
        method.parameterTypes().stream()
            .map(type -> Generics.asMemberOf(found.site(), method, type))
            .toList();
    List<GuardValue> given =
        IntStream.range(0, written.size())
            .mapToObj(i -> operands.passed(written.get(i), parameters.get(i), true))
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
          name.span(), name.text(), operands.shown(written), Methods.listed(candidates));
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
    callee.casts().forEach(cast -> context.scope.requireReachable(cast, span));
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

  /** {@code Optional.empty()}, as {@code :none} means it. */
  GuardValue none(Span span, JavaType optional, @Nullable JavaType wanted) {
    return invoke(
        Objects.requireNonNull(methods.in(optional.erased(), "empty")),
        null,
        new Word(span, "empty"),
        List.of(),
        wanted);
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
