package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.List;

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
    for (int i = 0; i < arguments.size(); i++) {
      JavaType parameter = callee.parameters().get(i);
      boolean varArgs = method.isVarArgs() && i == arguments.size() - 1;
      if (callee.isErased() && !parameter.isPrimitive()) {
        Code value = frame.terms.as(arguments.get(i), parameter.erased(), false, scope);
        values.add(value.castTo(types.raw(method.parameterTypes().get(i))));
      } else {
        values.add(
            frame.terms.as(arguments.get(i), parameter, callee.isOverloaded() || varArgs, scope));
      }
    }
    Code target =
        method.isStatic()
            ? Code.primary("$T", types.of(callee.owner()))
            : Code.primary("$L", frame.receiver);
    CodeBlock typeArguments =
        Frame.typeArguments(callee.typeArguments().stream().map(types::of).toList());
    Code call =
        Code.primary("$L.$L$L($L)", target, typeArguments, method.name(), Code.list(values));
    return callee.isErased() && !callee.result().isPrimitive()
        ? types.unchecked(call, callee.result())
        : call;
  }
}
