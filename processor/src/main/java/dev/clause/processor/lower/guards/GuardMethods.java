package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.terms.ParameterFit;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calls of the methods that are annotated as guards. */
final class GuardMethods {
  private record Candidate(ClassInfo owner, MemberInfo method) {}

  private final Context context;
  private final GuardLowering guards;

  GuardMethods(Context context, GuardLowering guards) {
    this.context = context;
    this.guards = guards;
  }

  /** Whether a guard method has the name and arity of this call of a built-in function. */
  boolean overrides(Expression.Call call) {
    return named(call).stream().anyMatch(c -> c.method().arity() == call.arguments().size());
  }

  private List<ClassInfo> owners(Value.Name function) {
    int count = function.words().size();
    return count == 1
        ? context.scope.guardOwners()
        : Stream.ofNullable(context.types.find(function.prefix(count - 1), null)).toList();
  }

  boolean has(Expression.Call call) {
    return !named(call).isEmpty();
  }

  /** The guard methods of this name in the nearest class that has any. */
  private List<Candidate> named(Expression.Call call) {
    for (ClassInfo owner : owners(call.function())) {
      List<MemberInfo> methods = context.scope.guardsOf(owner);
      Set<String> names = methods.stream().map(MemberInfo::name).collect(Collectors.toSet());
      String name = Spellings.find(call.function().last().text(), names);
      if (name != null) {
        return methods.stream()
            .filter(m -> m.name().equals(name))
            .map(m -> new Candidate(owner, m))
            .toList();
      }
    }
    return List.of();
  }

  Condition call(Expression.Call call) {
    List<Candidate> named = named(call);

    List<Candidate> candidates =
        named.stream().filter(c -> c.method().arity() == call.arguments().size()).toList();
    if (candidates.isEmpty()) {
      String count = Message.count(named.get(0).method().arity(), "argument");
      throw Message.CALL_ARITY.mistake(
          call.span(), call.function().dotted(), count, call.arguments().size());
    }
    Candidate best = candidates.get(0);
    for (Candidate candidate : candidates) {
      // As everywhere, what the dispatcher can name comes before what is private.
      int rank =
          Boolean.compare(
              context.scope.reach().includes(candidate.method()) && fit(candidate, call) >= 0,
              context.scope.reach().includes(best.method()) && fit(best, call) >= 0);
      if (rank > 0 || (rank == 0 && fit(candidate, call) > fit(best, call))) {
        best = candidate;
      }
    }
    return invoke(best, call);
  }

  /** How well an overload suits the arguments: exact types before assignable before tested ones. */
  private int fit(Candidate candidate, Expression.Call call) {
    int fit = 0;
    List<JavaType> parameters = candidate.method().parameterTypes();
    for (int i = 0; i < parameters.size(); i++) {
      JavaType parameter = parameters.get(i);
      GuardValue argument;
      try {
        argument = guards.value(call.arguments().get(i), parameter);
      } catch (Mistake notForThisOverload) {
        return -1;
      }
      if (ParameterFit.test(argument.term(), parameter) == null) {
        return -1;
      }
      fit +=
          argument.type().equals(parameter)
              ? 2
              : Conversions.isAssignable(argument.type(), parameter) ? 1 : 0;
    }
    return fit;
  }

  private Condition invoke(Candidate candidate, Expression.Call call) {
    MemberInfo method = candidate.method();
    ClassInfo owner = candidate.owner();
    Span span = call.function().span();
    if (!context.scope.reach().opens(owner.generic(), method)) {
      throw context.scope.hidden(method, span);
    } else if (!method.isStatic() && !owner.equals(context.scope.owner())) {
      throw Message.INSTANCE_MEMBER.mistake(span, owner.simpleName() + "." + method.name());
    } else if (method.type().kind() != Kind.BOOLEAN || !method.type().isPrimitive()) {
      // The method has an error of its own.
      return Condition.of(Formula.always(), Formula.always());
    }
    context.scope.requireReachable(owner.erased(), span);

    context.gathered.use(owner.generic(), method, span);
    context.gathered.note(new Meaning.OfMember(call.function().last().span(), method));
    List<GuardValue> given =
        IntStream.range(0, method.arity())
            .mapToObj(
                i ->
                    guards.value(
                        call.arguments().get(i),
                        Generics.asMemberOf(
                            owner.generic(), method, method.parameterTypes().get(i))))
            .toList();
    TestedCall tested =
        TestedCall.of(
            context,
            owner.generic(),
            method,
            given,
            call.arguments().stream().map(Expression::span).toList(),
            span);
    List<Term> operands =
        new ArrayList<>(tested.arguments().stream().map(GuardValue::term).toList());
    if (tested.callee().hasReceiver()) {
      operands.add(0, context.gathered.receiver(owner));
    }
    return Condition.of(
        EvaluationOrder.ofJava(tested.arguments()),
        new Test.Call(context.scope.newCallSite(), tested.callee(), operands, null));
  }
}
