package dev.clause.processor.lower.expressions;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.Methods;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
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
        found != null && name.last().isLowerCase() ? null : context.types.find(name, wanted.type());
    if (record != null && record.isRecord()) {
      return construct(
          call,
          context.types.require(name, wanted.type()).erased(),
          name.span(),
          call.arguments(),
          wanted);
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
    return invocations.of(
        new CallSite(call, found, null, name.last(), List.of(), call.arguments()), wanted);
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
    if (found == null) {
      throw Message.UNKNOWN_METHOD
          .at(name.span(), site, name.text())
          .suggesting(name.text(), methods.namesIn(site))
          .mistake();
    }
    return invocations.of(
        new CallSite(call, found, receiver, name, List.of(), call.arguments()), wanted);
  }

  /** A call without arguments that the user did not spell, as {@code :none} is one. */
  Typed staticCall(Expression written, JavaType owner, String method, Wanted wanted) {
    Methods.Found found = Objects.requireNonNull(methods.in(owner, method));
    return invocations.of(
        new CallSite(written, found, null, new Word(written.span(), method), List.of(), List.of()),
        wanted);
  }

  Typed creation(Expression.New creation, Wanted wanted) {
    JavaType type = context.types.of(creation.type(), wanted.type());
    return construct(creation, type, creation.type().span(), creation.operands(), wanted);
  }

  /** The type has wildcards where its arguments are to be inferred. */
  Typed construct(
      Expression written, JavaType type, Span span, List<Expression> arguments, Wanted wanted) {
    ClassInfo info = type.info();
    boolean isGiven = !Conversions.isReifiable(type);
    if (!(type instanceof JavaType.Declared declared)
        || !info.isInstantiable()
        || info.constructors().isEmpty()
        || (isGiven
            && declared.arguments().stream().anyMatch(JavaType.Wildcard.class::isInstance))) {
      throw Message.NOT_INSTANTIABLE.mistake(span, type);
    }
    return invocations.of(
        new CallSite(
            written,
            new Methods.Found(type, info.constructors()),
            null,
            new Word(span, info.simpleName()),
            isGiven ? declared.arguments() : List.of(),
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
      throw Message.INSTANCE_MEMBER.mistake(
          site.name().span(), owner.info().simpleName() + "." + method.name());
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
