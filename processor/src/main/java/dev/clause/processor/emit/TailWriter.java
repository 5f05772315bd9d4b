package dev.clause.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Spellings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes what a function with tail calls needs: the class of a pending call, and the loop. */
final class TailWriter {
  private final Frame frame;
  private final TypeNames types;
  private final JavaType result;
  private final ClassName callClass;

  /** For each parameter that is a list which the clauses walk, the name of the index into it. */
  private final Map<ParameterSpec, String> starts = new HashMap<>();

  TailWriter(Frame frame) {
    this.frame = frame;
    this.types = frame.types;
    this.result = frame.signature.result();
    String name = frame.statics.names.fresh(Spellings.capitalised(frame.signature.name()) + "Call");
    this.callClass = frame.statics.top().name.nestedClass(name);
  }

  private TypeName boxedResult() {
    return types.of(result.boxed());
  }

  TypeName tailType() {
    return ParameterizedTypeName.get(types.api("Tail"), boxedResult());
  }

  TypeName stepType() {
    return ParameterizedTypeName.get(types.api("Tail"), WildcardTypeName.subtypeOf(boxedResult()));
  }

  /** The body of the function's {@code Tail} method. */
  CodeBlock pendingCall() {
    return CodeBlock.builder()
        .addStatement(
            "return new $T$L($L)",
            callClass,
            Frame.typeArguments(frame.typeVariables),
            Code.list(frame.arguments()).block())
        .build();
  }

  /**
   * A list that the clauses walk is held as its whole and an index, in a pending call and in the
   * loop. No tail is then stored anywhere, so even JDK 17's JIT need not allocate any.
   */
  void addCallClass(List<Term> passed, Function<List<Code>, Code> step) {
    List<Code> values = new ArrayList<>();
    TypeSpec.Builder type =
        frame
            .statics
            .plumbing(callClass)
            .addTypeVariables(frame.typeVariables)
            .superclass(ParameterizedTypeName.get(types.api("Tail", "Call"), boxedResult()));
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addParameters(frame.parameters);
    Names names = frame.newScope().names();
    for (ParameterSpec parameter : frame.parameters) {
      Code value = Code.primary("$L", parameter.name());
      type.addField(parameter.type(), parameter.name(), Modifier.FINAL);
      if (isWalked(argumentOf(parameter), passed)) {
        String start = names.fresh(parameter.name() + "Start");
        starts.put(parameter, start);
        type.addField(TypeName.INT, start, Modifier.FINAL);
        constructor.addStatement(
            "this.$L = $L", parameter.name(), types.runtime("Lists", "wholeOf", value).block());
        constructor.addStatement(
            "this.$L = $L", start, types.runtime("Lists", "startOf", value).block());
        values.add(types.runtime("Lists", "from", value, Code.primary("$L", start)));
      } else {
        constructor.addStatement("this.$1L = $1L", parameter.name());
        values.add(value);
      }
    }
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("step")
            .addAnnotation(types.of(Override.class))
            .addModifiers(Modifier.PROTECTED)
            .returns(stepType())
            .addExceptions(frame.signature.thrown().stream().map(types::of).toList())
            .addStatement("return $L", step.apply(values).block());
    frame
        .statics
        .top()
        .type
        .addType(type.addMethod(constructor.build()).addMethod(method.build()).build());
  }

  /** Null for the receiver. */
  private @Nullable Term argumentOf(ParameterSpec parameter) {
    int index = frame.parameters.indexOf(parameter) - (frame.signature.receiver() == null ? 0 : 1);
    return index < 0 ? null : frame.signature.arguments().get(index);
  }

  private boolean isWalked(@Nullable Term argument, List<Term> passed) {
    return argument != null
        && argument.type().erased().equals(frame.world.of(Kind.LIST))
        && passed.stream()
            .anyMatch(term -> term instanceof Term.Tail tail && tail.owner().equals(argument));
  }

  /** The result that a tail leads to. */
  Code run(Code tail) {
    return Code.primary("$T.<$T>run($L)", types.api("Tail", "Call"), boxedResult(), tail);
  }

  /** Returns a clause's plain result as a tail. */
  void done(@Nullable Code value, JavaType type, CodeBlock.Builder out) {
    Code boxed = Code.primary("null");
    if (value != null && result.isVoid()) {
      out.addStatement("$L", value.block());
    } else if (value != null) {
      boxed = result.isPrimitive() ? frame.numbers.asPrimitive(value, type, result, true) : value;
    }
    out.addStatement("return $T.<$T>done($L)", types.api("Tail"), boxedResult(), boxed.block());
  }

  CodeBlock loop(Function<Scope, CodeBlock> body) {
    Scope scope = frame.newScope();
    CodeBlock.Builder out = CodeBlock.builder();
    for (ParameterSpec parameter : frame.parameters) {
      if (starts.containsKey(parameter)) {
        String start = scope.names().fresh("start");
        out.addStatement("int $L = 0", start);
        scope.bindStart(Objects.requireNonNull(argumentOf(parameter)), start);
      }
    }
    return out.beginControlFlow("while (true)").add(body.apply(scope)).endControlFlow().build();
  }

  /** Unpacks a call of this same function on the spot, so that the JIT need not allocate it. */
  void goRound(Code tail, Scope scope, CodeBlock.Builder out) {
    String next = scope.names().fresh("next");
    String call = scope.names().fresh("call");
    boolean generic = !frame.typeVariables.isEmpty();
    out.addStatement("$T $L =$W$L", stepType(), next, tail.block());
    if (generic) {
      List<TypeName> wildcards =
          Collections.nCopies(frame.typeVariables.size(), WildcardTypeName.subtypeOf(Object.class));
      out.beginControlFlow(
          "if (($T) $L instanceof $T$L $L)",
          types.of(Object.class),
          next,
          callClass,
          Frame.typeArguments(wildcards),
          call);
    } else {
      out.beginControlFlow("if ($L instanceof $T $L)", next, callClass, call);
    }
    for (ParameterSpec parameter : frame.parameters) {
      Code value = Code.primary("$L.$L", call, parameter.name());
      if (starts.containsKey(parameter)) {
        out.addStatement(
            "$L = $L.$L",
            Objects.requireNonNull(scope.startOf(Objects.requireNonNull(argumentOf(parameter))))
                .block(),
            call,
            starts.get(parameter));
      }
      boolean cast = generic && !parameter.type().isPrimitive();
      out.addStatement(
          "$L = $L",
          parameter.name(),
          (cast ? types.runtime("Unchecked", "cast", value) : value).block());
    }
    out.addStatement("continue").endControlFlow();
    FunctionWriter.giveBack(run(Code.primary("$L", next)), result, out);
  }
}
