package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.clause.processor.emit.Code.Level;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes calls of methods and constructors. */
final class CallWriter {
  private final Frame frame;
  private final TypeNames types;

  CallWriter(Frame frame) {
    this.frame = frame;
    this.types = frame.types;
  }

  /** The call, as an expression of the callee's result type. */
  Code of(Callee callee, List<Term> operands, Scope scope) {
    if (!types.reach().includes(callee.method())) {
      return frame.members.fromHandle(
          statement(callee, operands, scope), callee.method(), callee.result());
    } else if (JavaWriter.standsAlone(callee)) {
      return frame.java.verbatim(callee, operands, scope);
    }
    return typed(callee, statement(callee, operands, scope));
  }

  /** The call alone, whose value may have a vaguer type. */
  Code statement(Callee callee, List<Term> operands, Scope scope) {
    MemberInfo method = callee.method();
    if (!types.reach().includes(method)) {
      return byHandle(callee, operands, scope);
    }
    List<Code> values = new ArrayList<>();
    for (Term argument : operands.subList(callee.hasReceiver() ? 1 : 0, operands.size())) {
      values.add(argument(callee, values.size(), argument, scope));
      if (JavaType.of(argument).info().hasRawSupertype()) {
        types.suppress("unchecked");
      }
    }
    boolean isInferred =
        method.isConstructor() && (callee.isErased() || !method.typeParameters().isEmpty());
    return call(
        callee,
        callee.hasReceiver() ? receiver(callee, operands.get(0), scope) : null,
        isInferred ? List.of() : callee.typeArguments(),
        values);
  }

  /** Puts a call together from its parts. */
  Code call(Callee callee, @Nullable Code receiver, List<JavaType> explicit, List<Code> values) {
    MemberInfo method = callee.method();
    CodeBlock typeArguments = Frame.typeArguments(explicit.stream().map(types::of).toList());
    if (method.isConstructor()) {
      boolean hasDiamond =
          explicit.isEmpty()
              && !method.owner().typeParameters().isEmpty()
              && !callee.site().isRaw();
      if (callee.site().isRaw()) {
        types.suppress("rawtypes", "unchecked");
      }
      Object afterName = hasDiamond ? "<>" : typeArguments;
      return receiver == null
          ? Code.primary("new $T$L($L)", types.of(method.owner()), afterName, Code.list(values))
          : Code.primary(
              "$L.new $L$L($L)",
              receiver.at(Level.PRIMARY),
              method.owner().simpleName(),
              afterName,
              Code.list(values));
    } else if (receiver != null && method.isStatic()) {
      types.suppress("static");
    }
    Code target = receiver != null ? receiver : Code.primary("$T", types.of(callee.site().info()));
    return Code.primary(
        "$L.$L$L($L)", target.at(Level.PRIMARY), typeArguments, method.name(), Code.list(values));
  }

  private Code byHandle(Callee callee, List<Term> operands, Scope scope) {
    MemberInfo method = callee.method();
    int first = callee.hasReceiver() ? 1 : 0;
    List<JavaType> parameters = method.parameterTypes().stream().map(HandleWriter::erased).toList();
    int fixed = parameters.size() - (callee.spreads() ? 1 : 0);
    // A generic method may keep or return its array, so that has the type that Java would give it.
    JavaType array =
        callee.spread() == null
            ? null
            : types.reach().nameable(HandleWriter.erased(callee.spread()));
    List<Code> values = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      JavaType wanted =
          i < first
              ? HandleWriter.receiverOf(
                  method, Objects.requireNonNull(types.reach().opener(method)))
              : array == null || i - first < fixed
                  ? parameters.get(i - first)
                  : array.parts().get(0);
      values.add(frame.terms.as(operands.get(i), wanted, false, scope));
    }
    if (array != null) {
      List<Code> spread = values.subList(first + fixed, values.size());
      Code filled = Code.primary("new $T {$L}", types.of(array), Code.list(spread));
      spread.clear();
      values.add(
          array.equals(parameters.get(fixed))
              ? filled
              : filled.castTo(types.of(parameters.get(fixed))));
    }
    return frame.statics.handles.invoke(method, values);
  }

  private Code receiver(Callee callee, Term receiver, Scope scope) {
    if (callee.method().isStatic() || callee.method().isConstructor()) {
      return frame.terms.of(receiver, scope);
    } else if (Generics.isRawAs(callee.site(), callee.method().owner())) {
      types.suppress("unchecked");
    }
    boolean isSubtype = !Generics.denotable(JavaType.of(receiver)).equals(callee.site());
    // A subclass may have more overloads.
    return frame.terms.as(
        receiver,
        callee.site(),
        isSubtype && !callee.parameters().isEmpty() && !(receiver instanceof Term.Part),
        scope);
  }

  private Code typed(Callee callee, Code call) {
    MemberInfo method = callee.method();
    if (callee.result().isRaw()) {
      return call.castTo(types.of(callee.result()));
    } else if (method.isConstructor()) {
      return callee.isErased() ? types.unchecked(call, callee.result()) : call;
    } else if (method.type().isPrimitive() || method.isGetClass()) {
      return call;
    } else if (callee.isErased()
        && (!method.type().parts().isEmpty() || method.type() instanceof JavaType.Variable)) {
      return types.unchecked(call, callee.result());
    }
    Map<JavaType.Variable, JavaType> values = new HashMap<>();
    IntStream.range(0, callee.typeArguments().size())
        .forEach(i -> values.put(method.typeParameters().get(i), callee.typeArguments().get(i)));
    return frame.members.typed(
        call,
        callee.site(),
        method.owner(),
        Generics.replace(method.writtenType(), values),
        callee.result());
  }

  private Code argument(Callee callee, int position, Term argument, Scope scope) {
    JavaType parameter = callee.parameters().get(position);
    JavaType cast = callee.casts().isEmpty() ? parameter : callee.casts().get(position);

    boolean isArray =
        callee.method().isVarArgs() && !callee.spreads() && position == callee.method().arity() - 1;
    if (callee.isAsWritten() && !isArray && argument.isNil()) {
      // A cast would narrow the choice, and the parameter's type may have no name.
      return Code.primary("null");
    } else if (cast.equals(parameter) && !(cast instanceof JavaType.Intersection)) {
      return frame.terms.as(argument, parameter, isArray || !callee.casts().isEmpty(), scope);
    } else if (!(cast instanceof JavaType.Intersection) && !cast.mentions(JavaType::isRaw)) {
      return frame.terms.as(argument, cast, true, scope);
    }
    types.suppress("unchecked", "cast");
    Code value = frame.terms.as(argument, parameter.erased(), false, scope);
    List<JavaType> parts = cast instanceof JavaType.Intersection ? cast.parts() : List.of(cast);
    return Code.of(
        Level.UNARY,
        "($L) $L",
        parts.stream()
            .map(part -> CodeBlock.of("$T", types.of(part)))
            .collect(CodeBlock.joining(" & ")),
        parts.size() > 1 ? value.castTo(types.of(Object.class)) : value.at(Level.PRIMARY));
  }
}
