package dev.clause.processor.lower.expressions;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.Callees;
import dev.clause.processor.resolve.Methods;
import dev.clause.processor.resolve.Overloads;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.Capture;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses a call's overload as Java does, and types the call. */
final class Invocations {
  private final Typer typer;
  private final Context context;

  Invocations(Typer typer) {
    this.typer = typer;
    this.context = typer.context;
  }

  /** Java's own choice comes first; the later attempts only serve calls that it would refuse. */
  Typed of(CallSite site, Wanted wanted) {
    List<MemberInfo> candidates =
        new Methods(context.scope).inReach(site.found(), site.name().span());
    Arguments plain = new Arguments(typer, site.arguments(), false, false);
    plain.check();
    for (boolean wantedDecides : wanted.type() == null ? List.of(false) : List.of(false, true)) {
      for (boolean truncates : hasQuotient(site) ? List.of(false, true) : List.of(false)) {
        for (boolean adapts : List.of(false, true)) {
          Arguments arguments = new Arguments(typer, site.arguments(), adapts, truncates);
          Overloads.Applicable call = choose(site, candidates, arguments, wanted, wantedDecides);
          if (call != null) {
            return adapted(site, call, arguments, wanted);
          }
        }
      }
    }
    return byTests(site, candidates, plain);
  }

  private boolean hasQuotient(CallSite site) {
    return typer.guard != null && site.written().span().text().contains("/");
  }

  private Overloads.@Nullable Applicable choose(
      CallSite site,
      List<MemberInfo> candidates,
      Arguments arguments,
      Wanted wanted,
      boolean wantedDecides) {
    Overloads overloads =
        new Overloads(
            site.found().site(),
            arguments.forOverloads(),
            site.typeArguments(),
            typer.reading != Reading.LENIENT);
    List<Overloads.Applicable> chosen = overloads.choose(candidates, wanted.type(), wantedDecides);
    if (chosen.size() > 1) {
      throw Message.AMBIGUOUS_CALL.mistake(
          site.name().span(),
          site.name().text(),
          arguments.shown(),
          Methods.listed(chosen.stream().map(Overloads.Applicable::method).toList()));
    }
    return chosen.isEmpty() ? null : chosen.get(0);
  }

  /**
   * A literal takes the wanted type through a generic method: {@code Ok(0)} for an {@code
   * Ok<Long>}.
   */
  private Typed adapted(
      CallSite site, Overloads.Applicable call, Arguments arguments, Wanted wanted) {
    JavaType type = wanted.type();
    if (wanted.adapts()
        && type != null
        && !call.method().inferredVariables().isEmpty()
        && !Conversions.isAssignable(call.result(), type)) {
      Arguments adapting = new Arguments(typer, site.arguments(), true, arguments.truncates());
      Overloads.Applicable better = choose(site, List.of(call.method()), adapting, wanted, true);
      if (better != null) {
        return typed(site, better, adapting);
      }
    }
    return typed(site, call, arguments);
  }

  private Typed typed(CallSite site, Overloads.Applicable call, Arguments arguments) {
    List<Typed> operands = new ArrayList<>(arguments.passedAs(call.parameters()));
    Callee chosen = calleeOf(site.found().holding(call.method()), call, operands);
    boolean isVerbatim =
        !arguments.adapts()
            && typer.reading == Reading.JAVA
            && Verbatim.allows(typer, site, call, operands);
    Typed receiver = typer.calls.receiverOf(site, call.method());
    Callee callee =
        chosen
            .returning(
                call.result().isRaw()
                        && typer.reading != Reading.LENIENT
                        && !isHidden(call.result())
                    ? call.result()
                    : chosen.result())
            .called(receiver != null, !isVerbatim ? null : site.typeArguments());
    Span span = site.name().span();
    context.scope.requireReachable(callee.site().erased(), span);
    callee.casts().forEach(cast -> context.scope.requireReachable(cast, span));
    if (receiver != null) {
      operands.add(0, receiver);
    }
    context.gathered.call(callee, span);
    Term.Invocation term =
        new Term.Invocation(
            context.scope.newCallSite(),
            callee,
            operands.stream().map(Typed::term).toList(),
            callee.result());
    if (typer.guard != null && !typer.guard.isHarmless(term)) {
      context.scope.noteEffect();
    }
    // Only a result's own text keeps an intersection; a variable or a cast would lose it.
    boolean hasName =
        !isHidden(call.result())
            && ((isVerbatim && typer.guard == null)
                || !call.result().mentions(JavaType.Intersection.class::isInstance));
    return new Typed.Call(
        site.written(), term, operands, call.parameters(), hasName && !call.isCaptured());
  }

  private boolean isHidden(JavaType type) {
    return context.scope.reach().hiddenClassIn(type) != null;
  }

  private Callee calleeOf(Methods.Found found, Overloads.Applicable call, List<Typed> values) {
    List<JavaType> types = new ArrayList<>();
    Set<Integer> nulls = new HashSet<>();
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).term().isNil()) {
        nulls.add(i);
      }
      types.add(
          call.isArrayAt(i) || nulls.contains(i)
              ? context.scope.reach().nameable(Capture.upward(call.parameters().get(i)))
              : values.get(i).type());
    }
    return Callees.chosen(context.scope.reach(), found, call, types, nulls);
  }

  /** Where Java has no overload for the arguments, and only one could be meant. */
  private Typed byTests(CallSite site, List<MemberInfo> candidates, Arguments arguments) {
    Word name = site.name();
    int count = site.arguments().size();
    List<MemberInfo> fitting =
        candidates.stream().filter(method -> method.arity() == count).toList();
    if (fitting.isEmpty()
        && candidates.stream()
            .noneMatch(method -> method.isVarArgs() && method.arity() <= count + 1)) {
      List<Integer> counts =
          candidates.stream().map(MemberInfo::arity).distinct().sorted().toList();
      String fewer =
          counts.subList(0, counts.size() - 1).stream()
              .map(each -> each + " or ")
              .collect(Collectors.joining());
      throw Message.CALL_ARITY.mistake(
          name.span(),
          name.text(),
          fewer + Message.count(counts.get(counts.size() - 1), "argument"),
          count);
    }
    if (fitting.size() == 1) {
      MemberInfo method = fitting.get(0);
      JavaType owner = site.found().holding(method).site();
      List<Typed> given =
          new Arguments(typer, site.arguments(), true, false)
              .passedAs(
                  method.parameterTypes().stream()
                      .map(type -> Generics.asMemberOf(owner, method, type))
                      .toList());
      if (typer.guard != null
          && !method.isConstructor()
          && site.typeArguments().isEmpty()
          && !takesCaptured(owner, method)) {
        return typer.guard.tested(site, method, given);
      }
    }
    throw Message.NO_OVERLOAD.mistake(
        name.span(), name.text(), arguments.shown(), Methods.listed(candidates));
  }

  private static boolean takesCaptured(JavaType site, MemberInfo method) {
    Map<JavaType.Variable, JavaType> values =
        Generics.valuesIn(Objects.requireNonNull(Generics.capturedSuper(site, method.owner())));
    return method.parameterTypes().stream()
        .anyMatch(type -> Capture.isIn(Generics.replace(type, values)));
  }
}
