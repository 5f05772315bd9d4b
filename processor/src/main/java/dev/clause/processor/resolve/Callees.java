package dev.clause.processor.resolve;

import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.Capture;
import dev.clause.processor.types.ClauseInference;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import dev.clause.processor.types.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Instantiates a method for one call, and finds a way to write the call that runs just that method.
 */
public final class Callees {
  private Callees() {}

  /** A clause's or a guard's method, whose parameter types are tests. */
  public static Callee of(
      JavaType site,
      MemberInfo method,
      List<JavaType> declared,
      List<Term> arguments,
      Consumer<ClauseInference> hints) {
    if (method.typeParameters().isEmpty() && method.thrownTypes().isEmpty()) {
      JavaType result = Generics.asMemberOf(site, method, method.type());
      return new Callee(
          method.owner().erased(),
          method,
          declared,
          result,
          List.of(),
          List.of(),
          List.of(),
          null,
          false);
    }
    ClauseInference inference = new ClauseInference(method.typeParameters());
    for (int i = 0; i < arguments.size(); i++) {
      inference.pass(declared.get(i), JavaType.of(arguments.get(i)));
    }
    hints.accept(inference);
    Map<JavaType.Variable, JavaType> values = inference.solve();
    return new Callee(
        method.owner().erased(),
        method,
        declared.stream().map(type -> Generics.substitute(type, values)).toList(),
        Generics.substitute(Generics.asMemberOf(site, method, method.type()), values),
        method.thrownTypes().stream()
            .map(type -> Generics.substitute(Generics.asMemberOf(site, method, type), values))
            .toList(),
        ClauseInference.isWritable(values)
            ? Generics.replaceAll(List.copyOf(method.typeParameters()), values)
            : List.of(),
        List.of(),
        null,
        false);
  }

  /**
   * The call on a value or class of the site's type, with the casts that keep other methods from
   * taking it.
   */
  public static Callee spelt(Reach reach, JavaType site, Callee callee, Span span) {
    MemberInfo method = callee.method();
    boolean isPlain =
        method.typeParameters().isEmpty()
            && site.info().equals(method.owner())
            && reach.includes(site.info())
            && Members.methods(site, method.name()).size() == 1;
    if (isPlain || !reach.includes(method)) {
      return callee.written(site, List.of(), List.of());
    }
    boolean writable =
        !callee.isErased()
            && callee.typeArguments().stream().allMatch(type -> reach.hiddenClassIn(type) == null);
    boolean ofInterface = method.isStatic() && method.owner().isInterface();
    for (JavaType view :
        List.of(
            ofInterface ? method.owner().erased() : site,
            Objects.requireNonNullElse(Generics.asSuper(site, method.owner()), site))) {
      List<MemberInfo> rivals =
          Members.methods(view, method.name()).stream()
              .filter(
                  other ->
                      reach.includes(other)
                          && (other.arity() == method.arity() || other.isVarArgs()))
              .toList();
      if (!reach.includes(view.info()) || !Members.isNamedOn(view, method)) {
        continue;
      }
      List<Callee> spellings = new ArrayList<>();
      if (writable) {
        boolean alone = rivals.equals(List.of(method));
        spellings.add(
            callee.written(view, callee.typeArguments(), alone ? List.of() : callee.parameters()));
      }
      if (!method.typeParameters().isEmpty()) {
        spellings.add(callee.written(view, List.of(), castsOf(view, callee, Generics::erasure)));
        spellings.add(callee.written(view, List.of(), castsOf(view, callee, JavaType::erased)));
      }
      for (Callee spelling : spellings) {
        if (rivals.equals(List.of(method)) || runs(spelling, view, rivals)) {
          return spelling;
        }
      }
    }
    throw Message.CALL_NOT_EXPRESSIBLE.mistake(span, method.name());
  }

  /**
   * A call that Java's own rules chose. Its arguments keep their types, so Java chooses it again;
   * where those have no names, the call is written erased.
   *
   * @param nulls the positions of the arguments that are a bare null
   */
  public static Callee chosen(
      Reach reach,
      Methods.Found found,
      Overloads.Applicable call,
      List<JavaType> arguments,
      Set<Integer> nulls) {
    JavaType site = found.site();
    boolean writable =
        !call.isUnchecked()
            && call.typeArguments().stream()
                .noneMatch(
                    type ->
                        Capture.isIn(type)
                            || type.mentions(JavaType.Intersection.class::isInstance)
                            || reach.hiddenClassIn(type) != null);
    MemberInfo method = call.method();
    JavaType view =
        method.isStatic()
            ? (method.owner().isInterface() ? method.owner() : site.info()).erased()
            : method.isConstructor()
                    || !reach.includes(method)
                    || Members.isNamedOn(Generics.denotable(site), method)
                ? Generics.denotable(site)
                : reach.nameable(Generics.denotable(Members.viewFor(site, method)));
    Callee callee =
        new Callee(
            view,
            method,
            arguments,
            reach.nameable(
                method.isGetClass() ? classOf(site, call.result()) : call.result().upper()),
            call.thrown(),
            writable ? call.typeArguments() : List.of(),
            found.overloads().size() > 1 ? arguments : List.of(),
            call.spread(),
            true);
    List<MemberInfo> rivals = found.overloads().stream().filter(reach::includes).toList();
    return !reach.includes(method) || runsAsWritten(callee, rivals, nulls)
        ? callee
        : erased(callee);
  }

  /** Whether Java chooses the method for the types that generated code can give its arguments. */
  private static boolean runsAsWritten(Callee callee, List<MemberInfo> rivals, Set<Integer> nulls) {

    List<Overloads.Argument> arguments = new ArrayList<>();
    for (JavaType type : callee.parameters()) {
      boolean isNull = nulls.contains(arguments.size());
      JavaType written =
          type instanceof JavaType.Intersection
              ? new JavaType.Intersection(type.parts().stream().map(Generics::denotable).toList())
              : Generics.denotable(type);
      arguments.add(
          (parameter, constraints) ->
              !isNull ? written : parameter.isPrimitive() ? null : parameter);
    }
    List<Overloads.Applicable> chosen =
        new Overloads(callee.site(), arguments, callee.typeArguments()).choose(rivals, null);
    return chosen.size() == 1 && chosen.get(0).method().equals(callee.method());
  }

  /** No two overloads have one erasure, so arguments of exactly those types find the method. */
  private static Callee erased(Callee callee) {
    MemberInfo method = callee.method();
    JavaType view =
        callee.hasReceiver() && !method.isConstructor()
            ? Generics.erasure(callee.site().principal())
            : callee.site();
    List<JavaType> casts = new ArrayList<>();
    for (JavaType type :
        Overloads.parametersOf(method, callee.spreads(), callee.parameters().size())) {
      List<JavaType> bounds =
          view.isRaw()
              ? List.of(Generics.erasure(type))
              : boundsOf(type, method).stream()
                  .map(bound -> Generics.asMemberOf(view, method, bound))
                  .map(bound -> Conversions.isReifiable(bound) ? bound : Generics.erasure(bound))
                  .toList();
      casts.add(bounds.size() == 1 ? bounds.get(0) : new JavaType.Intersection(bounds));
    }
    return new Callee(
        view,
        method,
        callee.parameters(),
        callee.result(),
        callee.thrown(),
        List.of(),
        casts,
        callee.spread(),
        false);
  }

  /** The compilers differ on which part of an intersection stands for it. */
  private static JavaType classOf(JavaType receiver, JavaType declared) {
    return receiver.classBounds().size() > 1
        ? declared
        : new JavaType.Declared(
            declared.info(),
            List.of(new JavaType.Wildcard(Generics.erasure(receiver), false)),
            null);
  }

  private static boolean runs(Callee call, JavaType site, List<MemberInfo> rivals) {
    List<Overloads.Applicable> chosen =
        Overloads.given(site, call.casts(), call.typeArguments()).choose(rivals, null);
    return chosen.size() == 1
        && (chosen.get(0).method().equals(call.method())
            || chosen.get(0).method().overrides(call.method()));
  }

  /** The parameter types, with each that mentions a variable of the method loosened. */
  private static List<JavaType> castsOf(
      JavaType site, Callee callee, UnaryOperator<JavaType> loosen) {
    MemberInfo method = callee.method();
    List<JavaType> casts = new ArrayList<>();
    for (JavaType declared : method.parameterTypes()) {
      List<JavaType> bounds =
          boundsOf(declared, method).stream()
              .map(bound -> Generics.asMemberOf(site, method, bound))
              .map(
                  bound ->
                      bound.mentions(method.typeParameters()::contains)
                          ? loosen.apply(bound)
                          : bound)
              .toList();
      casts.add(
          !declared.mentions(method.typeParameters()::contains)
              ? callee.parameters().get(casts.size())
              : bounds.size() == 1 ? bounds.get(0) : new JavaType.Intersection(bounds));
    }
    return casts;
  }

  private static List<JavaType> boundsOf(JavaType type, MemberInfo method) {
    return type instanceof JavaType.Variable variable && method.typeParameters().contains(variable)
        ? variable.bounds().stream().flatMap(bound -> boundsOf(bound, method).stream()).toList()
        : List.of(type);
  }
}
