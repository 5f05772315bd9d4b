package dev.clause.processor.lower.expressions;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.CallTypes;
import dev.clause.processor.resolve.Methods;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.TypeText;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import dev.clause.processor.types.Spellings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a call's name stands for: some methods, or the constructors of a class. */
final class CallTyper {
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

  private final Typer typer;
  private final Context context;
  private final Methods methods;
  private final Invocations invocations;

  CallTyper(Typer typer) {
    this.typer = typer;
    this.context = typer.context;
    this.methods = new Methods(context.scope);
    this.invocations = new Invocations(typer);
  }

  Typed function(Expression.Call call, Wanted wanted) {
    Typed own = typer.guard == null ? null : typer.guard.function(call);
    if (own != null) {
      return own;
    }
    Value.Name name = call.function();
    int count = name.words().size();
    Methods.Found found = count == 1 ? methods.bare(name.dotted()) : null;
    ClassInfo record =
        name.last().isLowerCase() && (found != null || isStaticMethod(name))
            ? null
            : context.types.find(name, wanted.type());
    if (record != null && record.isRecord()) {
      return construct(
          call,
          null,
          context.types.require(name, wanted.type()).erased(),
          name.span(),
          call.arguments(),
          wanted);
    } else if (count > 1) {
      return method(
          new Expression.MethodCall(
              call.span(), name.prefix(count - 1), name.last(), List.of(), call.arguments()),
          wanted);
    }
    found = found != null ? found : methods.imported(name.dotted());
    if (name.dotted().equals("is_same") && call.arguments().size() == 2) {
      return isSame(call, found, wanted);
    } else if (found == null) {
      throw record != null && !name.last().isLowerCase()
          ? Message.NOT_BUILT_BY_POSITION.mistake(name.span(), name.dotted())
          : unknownFunction(name.last());
    }
    return invocations.of(
        new CallSite(call, found, null, name.last(), List.of(), call.arguments()), wanted);
  }

  /** {@code Shape.circle} is that method before it is the record {@code Shape.Circle}. */
  private boolean isStaticMethod(Value.Name name) {
    int count = name.words().size();
    ClassInfo owner = count == 1 ? null : context.types.find(name.prefix(count - 1), null);
    return owner != null
        && Members.methods(owner.erased(), name.last().text()).stream()
            .anyMatch(MemberInfo::isStatic);
  }

  /**
   * {@code not(predicate)}, where the operand is no boolean and such a method is in scope; else
   * null.
   */
  @Nullable Typed methodNamedNot(Expression.Not not, Wanted wanted) {
    Span span = not.span();
    Methods.Found found =
        span.text().startsWith("not(") && not.operand().span().start() > span.start() + 3
            ? methods.inScope("not")
            : null;
    if (found == null || OperatorTyper.isBoolean(typer.of(not.operand(), Wanted.ANYTHING).type())) {
      return null;
    }
    Word name = new Word(new Span(span.source(), span.start(), span.start() + 3), "not");
    return invocations.of(new CallSite(not, found, null, name, List.of(), not.operands()), wanted);
  }

  /** A method of that name comes first, if it fits. */
  private Typed isSame(Expression.Call call, Methods.@Nullable Found own, Wanted wanted) {
    try {
      if (own != null) {
        return invocations.of(
            new CallSite(call, own, null, call.function().last(), List.of(), call.arguments()),
            wanted);
      }
    } catch (Mistake notThatMethod) {
      // The function may still fit.
    }
    context.gathered.note(
        new Meaning.OfFunction(
            call.function().span(),
            "is_same(a, b)",
            "whether they are one object, as Java's == tells"));
    return typer.operators.equality(
        call, JavaOperator.EQUAL, call.arguments().get(0), call.arguments().get(1));
  }

  Typed method(Expression.MethodCall call, Wanted wanted) {
    Word name = call.method();
    ClassInfo type = typer.names.asType(call.receiver(), name);
    Typed receiver = type != null ? null : typer.of(call.receiver(), Wanted.ANYTHING);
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
      return typer.made(
          Typed.Operation.of(call, JavaOperator.CLONE, List.of(receiver), site, null));
    }
    Methods.Found found = methods.in(site, name.text());
    if (found == null && receiver != null) {
      context.scope.requireReachable(
          new CallTypes(context.scope.reach()).closed(receiver.term()).erased(),
          call.receiver().span());
    }
    if (found == null) {
      throw Message.UNKNOWN_METHOD
          .at(name.span(), site, name.text())
          .suggesting(name.text(), methods.namesIn(site))
          .mistake();
    }
    List<JavaType> typeArguments = new ArrayList<>();
    for (TypeText written : call.typeArguments()) {
      JavaType argument = typer.typeOf(written, wanted.type());
      if (argument.isPrimitive() || argument instanceof JavaType.Wildcard) {
        throw Message.TYPE_ARGUMENTS.mistake(written.span(), name.text());
      }
      typeArguments.add(argument);
    }
    return invocations.of(
        new CallSite(call, found, receiver, name, typeArguments, call.arguments()), wanted);
  }

  /** A call without arguments that the user did not spell, as {@code :none} is one. */
  Typed staticCall(Expression written, JavaType owner, String method, Wanted wanted) {
    Methods.Found found = Objects.requireNonNull(methods.in(owner, method));
    return invocations.of(
        new CallSite(written, found, null, new Word(written.span(), method), List.of(), List.of()),
        wanted);
  }

  Typed creation(Expression.New creation, Wanted wanted) {
    TypeText written = creation.type();
    Typed outer = creation.outer() == null ? null : typer.of(creation.outer(), Wanted.ANYTHING);
    JavaType place = outer != null ? outer.type() : wanted.type();
    JavaType type =
        outer != null
            ? context.types.memberOf(outer.type(), written)
            : creation.hasDiamond()
                ? context.types.of(written, place)
                : typer.typeOf(written, place);
    ClassInfo enclosing =
        type instanceof JavaType.Declared && type.info().isInner() ? type.info().enclosing() : null;
    if (enclosing == null && outer != null) {
      throw Message.NOT_INSTANTIABLE.mistake(written.span(), type);
    } else if (enclosing != null) {
      outer = outer != null ? outer : outerInstance(creation, enclosing);
      JavaType.Declared inner = (JavaType.Declared) type;
      type =
          inner.outer() == null
              ? inner
              : new JavaType.Declared(
                  inner.info(), inner.arguments(), Generics.asSuper(outer.type(), enclosing));
    }
    return construct(creation, outer, type, written.span(), creation.arguments(), wanted);
  }

  private Typed outerInstance(Expression.New creation, ClassInfo enclosing) {
    if (!context.scope.owner().isSubclassOf(enclosing)) {
      throw Message.ENCLOSING_INSTANCE.mistake(
          creation.type().span(), "new " + creation.type().span().text(), enclosing.simpleName());
    }
    return typer.self(creation, creation.span());
  }

  /** The type has wildcards where its arguments are to be inferred. */
  Typed construct(
      Expression written,
      @Nullable Typed outer,
      JavaType type,
      Span span,
      List<Expression> arguments,
      Wanted wanted) {
    ClassInfo info = type.info();
    List<JavaType> given =
        type instanceof JavaType.Declared declared
                && !declared.arguments().equals(info.erased().arguments())
            ? declared.arguments()
            : List.of();
    if (!(type instanceof JavaType.Declared)
        || !info.isInstantiable()
        || info.constructors().isEmpty()
        || given.stream().anyMatch(JavaType.Wildcard.class::isInstance)) {
      throw Message.NOT_INSTANTIABLE.mistake(span, type);
    }
    return invocations.of(
        new CallSite(
            written,
            new Methods.Found(type, info.constructors()),
            outer,
            new Word(span, info.simpleName()),
            given,
            arguments),
        wanted);
  }

  @Nullable Typed receiverOf(CallSite site, MemberInfo method) {
    Typed receiver = site.receiver();
    if (method.isConstructor()) {
      return receiver;
    } else if (method.isStatic()) {
      // Java evaluates what a static method is called on, and then ignores it.
      boolean hasEffects =
          receiver != null
              && context.scope.reach().includes(method)
              && receiver.term().anyTerm(Term.Invocation.class::isInstance);
      return hasEffects ? receiver : null;
    } else if (receiver != null) {
      return receiver;
    }
    JavaType owner = site.found().site();
    if (!owner.equals(context.scope.owner().generic())) {
      throw context.scope.withoutInstance(owner.info(), method, site.name().span());
    }
    return typer.self(site.written(), site.name().span());
  }

  private Mistake unknownFunction(Word word) {
    Set<String> known =
        new HashSet<>(typer.guard != null ? typer.guard.functionNames() : List.of());
    context.scope.guardOwners().forEach(owner -> known.addAll(methods.namesIn(owner.generic())));
    String meant =
        typer.guard != null ? FUNCTIONS_ELSEWHERE.get(Spellings.snake(word.text())) : null;
    Problem problem =
        (word.text().equals("is_function") ? Message.IS_FUNCTION : Message.UNKNOWN_FUNCTION)
            .at(word.span(), word.text());
    return (meant != null ? problem.meaning(meant) : problem.suggesting(word.text(), known))
        .mistake();
  }
}
