package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.clause.processor.emit.Code.Level;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes calls of clause methods and guard methods. */
final class CallWriter {
  private final Frame frame;
  private final TypeNames types;

  CallWriter(Frame frame) {
    this.frame = frame;
    this.types = frame.types;
  }

  /** The call, as an expression of the callee's result type. */
  Code of(Callee callee, List<Term> arguments, Scope scope) {
    MemberInfo method = callee.method();
    List<Code> values = new ArrayList<>();
    for (Term argument : arguments) {
      values.add(argument(callee, values.size(), argument, scope));
    }
    Code target = Code.primary("$T", types.of(callee.owner()));
    JavaType site = frame.signature.receiver();
    if (!method.isStatic() && site != null) {
      target = Code.primary("$L", frame.receiver);
      if (!site.info().equals(callee.owner())) {
        target =
            types.cast(
                target, site, Objects.requireNonNull(Generics.asSuper(site, callee.owner())));
      }
      if (Generics.isRawAs(site, method.owner())) {
        types.suppress("unchecked");
      }
    }
    CodeBlock typeArguments =
        Frame.typeArguments(callee.typeArguments().stream().map(types::of).toList());
    Code call =
        Code.primary(
            "$L.$L$L($L)",
            target.at(Level.PRIMARY),
            typeArguments,
            method.name(),
            Code.list(values));
    boolean vague =
        callee.isErased()
            && (!method.type().parts().isEmpty() || method.type() instanceof JavaType.Variable);
    if (callee.result().mentions(JavaType.Intersection.class::isInstance)
        && !callee.result().kind().isNumber()) {
      return types.runtime("Unchecked", "cast", call);
    }
    return vague ? types.unchecked(call, callee.result()) : call;
  }

  private Code argument(Callee callee, int position, Term argument, Scope scope) {
    JavaType parameter = callee.parameters().get(position);
    JavaType cast = callee.casts().isEmpty() ? parameter : callee.casts().get(position);

    if (cast.equals(parameter) && !(cast instanceof JavaType.Intersection)) {
      boolean isArray = callee.method().isVarArgs() && position == callee.method().arity() - 1;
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
        parts.size() > 1 ? value.castTo(types.of(Object.class)).block() : value.at(Level.PRIMARY));
  }
}
