package dev.clause.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Reaches what is private through a method handle in a constant, behind a method of the member's
 * name.
 */
final class HandleWriter {
  private final Statics statics;
  private final TypeNames types;
  private final Map<MemberInfo, Function<Code, Code>> wrappers = new HashMap<>();

  HandleWriter(Statics statics) {
    this.statics = statics;
    this.types = statics.types;
  }

  /**
   * A call or a read, with the receiver first if there is one. Its type is the member's, erased.
   */
  Code invoke(MemberInfo member, List<Code> operands) {
    return wrappers.computeIfAbsent(member, this::wrap).apply(Code.list(operands));
  }

  /** The type that a wrapper takes or gives for one that the member declares. */
  static JavaType erased(JavaType type) {
    return type.isPrimitive() ? type : Generics.erasure(type).erased();
  }

  /** An inner class's constructor takes the enclosing instance first. */
  static JavaType receiverOf(MemberInfo member, ClassInfo opener) {
    return Objects.requireNonNull(member.isConstructor() ? opener.enclosing() : opener).erased();
  }

  private Function<Code, Code> wrap(MemberInfo member) {
    ClassInfo opener = Objects.requireNonNull(types.reach().opener(member));
    JavaType result = member.isConstructor() ? opener.erased() : erased(member.type());
    Names names = statics.names.nested();
    Code handle = handle(member, opener);
    String name =
        statics.methodNames.fresh(
            member.isConstructor()
                ? "new" + opener.simpleName()
                : (member.isMethod() ? "call" : "read")
                    + Spellings.capitalised(Spellings.camel(member.name())));
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(types.of(result));
    List<Code> operands = new ArrayList<>();
    BiConsumer<JavaType, String> take =
        (type, suggestion) -> {
          String parameter = names.fresh(suggestion);
          method.addParameter(types.of(type), parameter);
          operands.add(Code.primary("$L", parameter));
        };
    if (member.isConstructor() ? opener.isInner() : !member.isStatic()) {
      take.accept(receiverOf(member, opener), "self");
    }
    IntStream.range(0, member.arity())
        .forEach(i -> take.accept(erased(member.parameterTypes().get(i)), "argument" + (i + 1)));
    Code call = handle.call("invokeExact", operands.toArray(Code[]::new));
    String thrown = names.fresh("thrown");
    method
        .beginControlFlow("try")
        .addStatement(
            result.isVoid() ? "$L" : "return $L",
            (result.isVoid() || result.equals(opener.world().object())
                    ? call
                    : call.castTo(types.of(result)))
                .block())
        .nextControlFlow("catch ($T $L)", types.of(Throwable.class), thrown)
        .addStatement(
            "throw $L", types.runtime("Unchecked", "rethrow", Code.primary("$L", thrown)).block())
        .endControlFlow();
    Statics.Holder holder = statics.holderFor(100);
    holder.helpers.add(method.build());
    return arguments ->
        holder.equals(statics.top())
            ? Code.primary("$L($L)", name, arguments)
            : Code.primary("$T.$L($L)", holder.name, name, arguments);
  }

  private Code handle(MemberInfo member, ClassInfo opener) {
    List<Code> arguments = new ArrayList<>();
    if (!member.isConstructor()) {
      arguments.addAll(List.of(Literals.string(member.name()), literal(member.type())));
    } else if (opener.isInner()) {
      arguments.add(literal(receiverOf(member, opener)));
    }
    member.parameterTypes().forEach(type -> arguments.add(literal(type)));
    String kind = member.isConstructor() ? "constructor" : member.isMethod() ? "method" : "field";
    Code finder =
        Code.primary(
            "new $T($L, $L)",
            types.runtime("Handles"),
            types.call(MethodHandles.class, "lookup"),
            literal(opener.erased()));
    String name =
        Spellings.snake(member.isConstructor() ? "new" : member.name()).toUpperCase(Locale.ROOT);
    Code found =
        Code.primary(
            "$L$Z.$L($L)",
            finder,
            member.isStatic() ? "static" + Spellings.capitalised(kind) : kind,
            Code.list(arguments));
    String key = "handle" + wrappers.size();
    TypeName type = types.of(MethodHandle.class);
    return Stream.concat(Stream.of(member.type()), member.parameterTypes().stream())
            .anyMatch(each -> mayBeAbsent(erased(each), opener))
        ? statics.isolatedConstant(
            key,
            Spellings.capitalised(Spellings.camel(name.toLowerCase(Locale.ROOT))) + "Handle",
            name,
            type,
            found)
        : statics.constant(key, name, type, found);
  }

  private static boolean mayBeAbsent(JavaType type, ClassInfo opener) {
    if (type instanceof JavaType.ArrayOf array) {
      return mayBeAbsent(array.component(), opener);
    }
    return !type.isPrimitive()
        && !type.isVoid()
        && !type.info().qualifiedName().startsWith("java.")
        && !opener.withEnclosing().contains(type.info());
  }

  private Code literal(JavaType type) {
    return Code.primary("$T.class", types.erasureOf(type));
  }
}
