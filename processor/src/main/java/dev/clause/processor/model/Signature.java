package dev.clause.processor.model;

import dev.clause.processor.match.Term;
import dev.clause.processor.types.JavaType;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The signature of a function on the dispatcher.
 *
 * @param receiver the type of the first argument, if the function needs an instance
 * @param hasTail whether it also has a {@code Tail} method
 */
public record Signature(
    String name,
    boolean isPublic,
    List<JavaType.Variable> typeParameters,
    @Nullable JavaType receiver,
    List<Parameter> parameters,
    boolean isVarArgs,
    JavaType result,
    List<JavaType> thrown,
    boolean hasTail) {

  /** A parameter, and its default if it has one. */
  public record Parameter(String name, JavaType type, @Nullable DefaultValue fallback) {}

  /** What a shorter overload passes for a parameter that it leaves out. */
  public sealed interface DefaultValue {
    /** A literal or a constant. */
    record Given(Term term) implements DefaultValue {}

    /** The empty list, map, array or {@code Optional}, or a record without components. */
    record Empty(JavaType type) implements DefaultValue {}
  }

  /** The terms that the function's patterns are matched against. */
  public List<Term> arguments() {
    return argumentsOf(parameters);
  }

  public static List<Term> argumentsOf(List<Parameter> parameters) {
    return IntStream.range(0, parameters.size())
        .<Term>mapToObj(i -> new Term.Argument(i, parameters.get(i).type()))
        .toList();
  }

  /** For each shorter overload, the positions that it leaves out: the last defaults first. */
  public List<List<Integer>> omissions() {
    List<Integer> defaults =
        IntStream.range(0, parameters.size())
            .filter(i -> parameters.get(i).fallback() != null)
            .boxed()
            .toList();
    return IntStream.range(0, defaults.size())
        .mapToObj(i -> defaults.subList(defaults.size() - 1 - i, defaults.size()))
        .toList();
  }

  /** The same function without its shorter overloads and its {@code Tail} method. */
  public Signature withoutExtras() {
    List<Parameter> plain =
        parameters.stream().map(p -> new Parameter(p.name(), p.type(), null)).toList();
    return new Signature(
        name, isPublic, typeParameters, receiver, plain, isVarArgs, result, thrown, false);
  }

  /** What its head passes to the dispatcher. */
  public List<String> forwarded() {
    return Stream.concat(
            Stream.ofNullable(receiver).map(type -> "this"),
            parameters.stream().map(Parameter::name))
        .toList();
  }

  /** The call that its head usually consists of. */
  public String forwardingCall(String dispatcher) {
    return dispatcher + "." + name + "(" + String.join(", ", forwarded()) + ")";
  }

  /** The function as {@code factorial/1}. */
  public String nameAndArity() {
    return name + "/" + parameters.size();
  }
}
