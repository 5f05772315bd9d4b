package dev.clause.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.Signature;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Lazy;
import dev.clause.processor.types.Spellings;
import dev.clause.processor.types.TypeWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** What the expressions of one generated function are written with. */
final class Frame {
  final Statics statics;
  final TypeNames types;
  final TypeWorld world;
  final Literals literals;
  final Signature signature;
  final List<TypeVariableName> typeVariables;
  final TermWriter terms;
  final NumberWriter numbers;
  final BitsWriter bits;
  final TestWriter tests;
  final CallWriter calls;
  final JavaWriter java;
  final MemberWriter members;
  final MemoWriter memo;

  /** The name of the receiver's parameter, if there is one. */
  final String receiver;

  /** The parameters of the function's methods, the receiver first. */
  final List<ParameterSpec> parameters = new ArrayList<>();

  /** The name under which a class's number in a table is passed on. */
  final Lazy<String> classNumber = new Lazy<>(this::newClassNumber);

  private final Scope arguments;

  Frame(Statics statics, ClassInfo owner, CheckedFunction function, List<Term> memoized) {
    this.statics = statics;
    this.signature = function.signature();
    types = statics.types;
    world = owner.world();
    typeVariables = types.declare(signature.typeParameters());
    literals = new Literals(statics);
    arguments = new Scope(statics.names.nested());
    for (Signature.Parameter parameter : signature.parameters()) {
      String name = arguments.names().fresh(Spellings.decapitalised(parameter.name()));
      arguments.bind(new Term.Argument(parameters.size(), parameter.type()), name);
      parameters.add(ParameterSpec.builder(types.of(parameter.type()), name).build());
    }
    JavaType receiverType = signature.receiver();
    receiver = receiverType == null ? "" : arguments.names().fresh("self");
    if (receiverType != null) {
      parameters.add(0, ParameterSpec.builder(types.of(receiverType), receiver).build());
      arguments.bind(new Term.Receiver(receiverType), receiver);
    }
    memo = new MemoWriter(types, function, memoized, arguments.names());
    members = new MemberWriter(statics);
    terms = new TermWriter(this);
    numbers = new NumberWriter(this);
    bits = new BitsWriter(this);
    tests = new TestWriter(this);
    calls = new CallWriter(this);
    java = new JavaWriter(this);
  }

  private String newClassNumber() {
    return arguments.names().fresh("number");
  }

  /** The scope of a method's body. */
  Scope newScope() {
    return arguments.nested();
  }

  /** Gives another method's scope the function's own parameters. */
  void bindArguments(Scope scope) {
    Stream.concat(
            signature.arguments().stream(),
            Stream.ofNullable(signature.receiver()).map(Term.Receiver::new))
        .forEach(term -> scope.bind(term, Objects.requireNonNull(arguments.find(term))));
  }

  List<Code> arguments() {
    return parameters.stream().map(parameter -> Code.primary("$L", parameter.name())).toList();
  }

  /** A static method with the function's type variables and exceptions. */
  MethodSpec.Builder method(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.STATIC)
        .addTypeVariables(typeVariables)
        .returns(result)
        .addExceptions(
            signature.thrown().stream()
                .filter(type -> !types.isHidden(type))
                .map(types::of)
                .toList());
  }

  /** A call of such a method in the dispatcher or a class nested in it. */
  Code call(Statics.Holder holder, String name, List<Code> values) {
    if (typeVariables.isEmpty() && holder.equals(statics.top()) && !name.equals("yield")) {
      return Code.primary("$L($L)", name, Code.list(values));
    }
    return Code.primary(
        "$T.$L$L($L)", holder.name, typeArguments(typeVariables), name, Code.list(values));
  }

  static CodeBlock typeArguments(List<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? CodeBlock.of("")
        : arguments.stream()
            .map(type -> CodeBlock.of("$T", type))
            .collect(CodeBlock.joining(", ", "<", ">"));
  }
}
