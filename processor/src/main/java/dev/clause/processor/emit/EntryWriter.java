package dev.clause.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.CheckedClass;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.Signature;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes the methods of a function that users call: its own, its tail call, its shorter overloads.
 */
final class EntryWriter {
  private final Frame frame;
  private final TypeNames types;
  private final CheckedClass owner;
  private final CheckedFunction function;
  private final Signature signature;

  EntryWriter(Statics statics, CheckedClass owner, CheckedFunction function, List<Term> memoized) {
    this.owner = owner;
    this.function = function;
    this.signature = function.signature();
    this.frame = new Frame(statics, owner.owner(), function, memoized);
    this.types = frame.types;
  }

  List<MethodSpec> write() {
    function.used().forEach(member -> types.noteDeprecation(member.element()));
    TailWriter tails = signature.hasTail() ? new TailWriter(frame) : null;
    String name = signature.name();
    TypeName result = types.of(signature.result());
    List<MethodSpec> methods = new ArrayList<>();
    methods.add(
        entry(
                "Runs the first clause of {@code $L} that matches.",
                name,
                result,
                List.of(),
                () -> new FunctionWriter(frame, owner, function, tails).write())
            .build());
    for (List<Integer> omitted : signature.omissions()) {
      methods.add(
          entry(
                  "Calls {@code $L} with defaults.",
                  name,
                  result,
                  omitted,
                  () -> withDefaults(omitted))
              .build());
    }
    if (tails != null) {
      methods.add(
          entry(
                  "A call of {@code $L} for a clause to return, which then takes no stack.",
                  name + "Tail",
                  tails.tailType(),
                  List.of(),
                  tails::pendingCall)
              .build());
    }
    return methods;
  }

  /** The terms that the written methods may evaluate twice, and must not. */
  List<Term> repeated() {
    return frame.memo.repeated();
  }

  private MethodSpec.Builder entry(
      String summary,
      String name,
      TypeName result,
      List<Integer> omitted,
      Supplier<CodeBlock> body) {
    MethodSpec.Builder method =
        frame.method(name, result).addJavadoc(summary + "\n", signature.nameAndArity());
    if (types.isHidden(signature.result())) {
      // Lets the head of a function with errors still return what it cannot be given a name for.
      TypeVariableName any = TypeVariableName.get("Unreachable");
      method.addTypeVariable(any).returns(any);
    }
    int first = frame.parameters.size() - signature.parameters().size();
    IntStream.range(0, frame.parameters.size())
        .filter(i -> !omitted.contains(i - first))
        .forEach(i -> method.addParameter(frame.parameters.get(i)));
    int last = signature.parameters().size() - 1;
    if (signature.isVarArgs()
        && !omitted.contains(last)
        && frame.parameters.get(first + last).type() instanceof ArrayTypeName) {
      method.varargs();
      if (!Conversions.isReifiable(signature.parameters().get(last).type())) {
        method.addAnnotation(types.of(SafeVarargs.class));
        types.suppress("varargs");
      }
    }
    if (signature.isPublic()) {
      method.addModifiers(Modifier.PUBLIC);
      // In a module, the head has had any warning that its types are not exported.
      types.suppress("exports");
      addTags(method, method.build());
    }
    if (function.isBroken()) {
      String message =
          owner.owner().nestedName() + "." + signature.nameAndArity() + " did not compile";
      return method.addStatement(
          "throw new $T($S)", types.of(IllegalStateException.class), message);
    }
    return method.addCode(body.get());
  }

  /** Javadoc warns of a public method without them. */
  private void addTags(MethodSpec.Builder method, MethodSpec declared) {
    method.addJavadoc("\n");
    declared
        .typeVariables()
        .forEach(
            variable ->
                method.addJavadoc("@param <$L> as the clauses declare it\n", variable.name()));
    declared
        .parameters()
        .forEach(
            parameter ->
                method.addJavadoc(
                    "@param $L $L\n",
                    parameter.name(),
                    parameter.name().equals(frame.receiver)
                        ? "the instance that has the clauses"
                        : "an argument of the function"));
    if (!declared.returnType().equals(TypeName.VOID)) {
      method.addJavadoc("@return what the clause that matches gives\n");
    }
    declared
        .exceptions()
        .forEach(thrown -> method.addJavadoc("@throws $T if a clause does\n", thrown));
  }

  private CodeBlock withDefaults(List<Integer> omitted) {
    List<Code> arguments = new ArrayList<>(frame.arguments());
    int first = arguments.size() - signature.parameters().size();
    CodeBlock.Builder out = CodeBlock.builder();
    for (int position : omitted) {
      // A variable of the parameter's own type picks the right overload, also for null.
      Signature.Parameter parameter = signature.parameters().get(position);
      Code value = valueOf(Objects.requireNonNull(parameter.fallback()));
      out.addStatement(
          "$T $L = $L",
          types.of(parameter.type()),
          arguments.get(first + position).block(),
          value.block());
    }
    Code call = frame.call(frame.statics.top(), signature.name(), arguments);
    return out.addStatement(signature.result().isVoid() ? "$L" : "return $L", call.block()).build();
  }

  private Code valueOf(Signature.DefaultValue value) {
    if (value instanceof Signature.DefaultValue.Given given) {
      return frame.terms.of(given.term(), frame.newScope());
    }
    JavaType type = ((Signature.DefaultValue.Empty) value).type();
    if (type.info().isRecord()) {
      return Code.primary("new $T$L()", types.of(type.info()), type.parts().isEmpty() ? "" : "<>");
    }
    return switch (type.kind()) {
      case LIST -> types.call(List.class, "of");
      case MAP -> types.call(Map.class, "of");
      case OPTIONAL -> types.call(Optional.class, "empty");
      default -> Code.primary("new $T {}", types.of(type));
    };
  }
}
