package dev.clause.processor.resolve;

import dev.clause.processor.types.Capture;
import dev.clause.processor.types.Constraints;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses among methods or constructors of one name as Java does (JLS 15.12.2). */
public final class Overloads {
  /** An argument. Some, such as null, take their type from the parameter. */
  public interface Argument {
    /** Null if it cannot be written for this parameter. */
    @Nullable JavaType typeFor(JavaType parameter, Constraints constraints);
  }

  static JavaType resultOf(MemberInfo method, Map<JavaType.Variable, JavaType> values) {
    return Generics.replace(
        method.isConstructor() ? method.owner().generic() : method.writtenType(), values);
  }

  /**
   * A method that a call can run.
   *
   * @param parameters one for each argument
   * @param typeArguments what its variables stand for, which may be captured variables; none if
   *     only a type without a name is within their bounds, as for {@code Comparator.naturalOrder()}
   * @param spread the type of the array that the last arguments fill, if they do
   * @param isCaptured whether Java knows more of the result's type than can be written
   */
  public record Applicable(
      MemberInfo method,
      List<JavaType> parameters,
      JavaType result,
      List<JavaType> thrown,
      List<JavaType> typeArguments,
      @Nullable JavaType spread,
      boolean isUnchecked,
      boolean isCaptured) {
    /** Whether the argument at this position is the whole array of a method with varargs. */
    public boolean isArrayAt(int position) {
      return method.isVarArgs() && spread == null && position == parameters.size() - 1;
    }
  }

  private enum Phase {
    STRICT,
    BOXING,
    SPREADING
  }

  private final JavaType site;
  private final List<Argument> arguments;
  private final List<JavaType> explicit;
  private final boolean erasesRaw;

  /** A call on a value of the site's type, with these explicit type arguments, if any. */
  public Overloads(JavaType site, List<Argument> arguments, List<JavaType> explicit) {
    this(site, arguments, explicit, false);
  }

  /** If {@code erasesRaw}, a raw type's members are erased as in Java, and have no wildcards. */
  public Overloads(
      JavaType site, List<Argument> arguments, List<JavaType> explicit, boolean erasesRaw) {
    this.erasesRaw = erasesRaw;
    this.site = Capture.of(site);
    this.arguments = arguments;
    this.explicit = explicit;
  }

  /** A call whose arguments have exactly these types. */
  public static Overloads given(JavaType site, List<JavaType> types, List<JavaType> explicit) {
    return new Overloads(
        site,
        types.stream().<Argument>map(type -> (parameter, constraints) -> type).toList(),
        explicit);
  }

  /** The most specific methods that apply: none, one, or several if the call is ambiguous. */
  public List<Applicable> choose(List<MemberInfo> candidates, @Nullable JavaType wanted) {
    return choose(candidates, wanted, false);
  }

  /** Unlike in Java, what is wanted may decide whether a method applies, as an atom needs it to. */
  public List<Applicable> choose(
      List<MemberInfo> candidates, @Nullable JavaType wanted, boolean wantedDecides) {
    for (Phase phase : Phase.values()) {
      List<MemberInfo> fitting =
          candidates.stream()
              .filter(method -> apply(method, phase, wantedDecides ? wanted : null) != null)
              .toList();
      List<MemberInfo> best =
          fitting.stream()
              .filter(a -> fitting.stream().allMatch(b -> a.equals(b) || isAsSpecific(a, b, phase)))
              .toList();
      if (!fitting.isEmpty()) {
        // What is wanted has a say in the type arguments, but none in the choice.
        return (best.isEmpty() ? fitting : best)
            .stream()
                .map(
                    method ->
                        Objects.requireNonNullElseGet(
                            apply(method, phase, wanted),
                            () -> Objects.requireNonNull(apply(method, phase, null))))
                .toList();
      }
    }
    return List.of();
  }

  private Map<JavaType.Variable, JavaType> valuesOf(MemberInfo method) {
    return valuesOf(site, method);
  }

  static Map<JavaType.Variable, JavaType> valuesOf(JavaType site, MemberInfo method) {
    JavaType.Declared owner =
        method.isConstructor()
            ? ((JavaType.Declared) site).outer()
            : method.isStatic() ? null : Generics.capturedSuper(site, method.owner());
    return owner == null ? new HashMap<>() : Generics.valuesIn(owner);
  }

  static List<JavaType> parametersOf(MemberInfo method, boolean spreads, int count) {
    List<JavaType> declared = method.writtenParameterTypes();
    if (!spreads) {
      return declared;
    }
    JavaType element = ((JavaType.ArrayOf) declared.get(declared.size() - 1)).component();
    return IntStream.range(0, count)
        .mapToObj(i -> i < declared.size() - 1 ? declared.get(i) : element)
        .toList();
  }

  private boolean isErased(MemberInfo method) {
    return erasesRaw
        && !method.isStatic()
        && !method.owner().erased().parts().isEmpty()
        && Generics.isRawAs(site, method.owner());
  }

  /** The types as they are on the site, with these values for variables. */
  private List<JavaType> seen(
      MemberInfo method, List<JavaType> declared, Map<JavaType.Variable, JavaType> values) {
    return isErased(method)
        ? declared.stream().map(Generics::erasure).toList()
        : Generics.replaceAll(declared, values);
  }

  private @Nullable Applicable apply(MemberInfo method, Phase phase, @Nullable JavaType wanted) {
    int count = arguments.size();
    if (phase == Phase.SPREADING
        ? (!method.isVarArgs() || count < method.arity() - 1)
        : count != method.arity()) {
      return null;
    }
    Constraints constraints = new Constraints();
    Map<JavaType.Variable, JavaType> values = valuesOf(method);
    List<JavaType.Variable> variables = isErased(method) ? List.of() : method.inferredVariables();
    // A class's arguments leave those of its constructor to be inferred.
    int given =
        method.isConstructor() || explicit.isEmpty() || variables.isEmpty()
            ? Math.min(explicit.size(), variables.size())
            : variables.size();
    if ((given > 0 && !take(explicit, variables.subList(0, given), values))
        || !constraints.introduce(variables.subList(given, variables.size()), values)) {
      return null;
    }
    List<JavaType> parameters =
        seen(method, parametersOf(method, phase == Phase.SPREADING, count), values);
    JavaType result = resultOf(method, values);
    // What is wanted goes first, so that an atom among the arguments can take its meaning from it.
    if (wanted != null
        && given < variables.size()
        && !constraints.assignable(result, wanted, true)) {
      return null;
    }
    boolean isResultUnchecked = constraints.isUnchecked();
    for (int i = 0; i < count; i++) {
      JavaType type =
          arguments.get(i).typeFor(constraints.asFarAsKnown(parameters.get(i)), constraints);
      if (type == null
          || !constraints.assignable(Capture.of(type), parameters.get(i), phase != Phase.STRICT)) {
        return null;
      }
    }
    boolean unchecked = constraints.isUnchecked();
    if (!constraints.isInhabited()) {
      return null;
    }
    List<JavaType> thrown = seen(method, Members.thrownBy(site, method), values);
    thrown.forEach(constraints::preferUnchecked);
    Map<JavaType.Variable, JavaType> solved = constraints.solve();
    List<JavaType> typeArguments =
        Generics.replaceAll(Generics.replaceAll(List.copyOf(variables), values), solved);
    // An argument that is taken on trust erases the result (JLS 15.12.2.6).
    result =
        isErased(method)
                || (erasesRaw
                    && unchecked
                    && !isResultUnchecked
                    && !(method.isConstructor() && given > 0))
            ? Generics.erasure(resultOf(method, Map.of()))
            : Generics.replace(result, solved);
    JavaType array =
        phase == Phase.SPREADING
            ? seen(method, method.writtenParameterTypes(), values).get(method.arity() - 1)
            : null;
    return new Applicable(
        method,
        Generics.replaceAll(parameters, solved),
        Capture.upward(result),
        Generics.replaceAll(thrown, solved).stream().map(Capture::upward).toList(),
        take(typeArguments, variables, valuesOf(method)) ? typeArguments : List.of(),
        array == null ? null : Capture.upward(Generics.replace(array, solved)),
        unchecked,
        Capture.isIn(result));
  }

  /** Adds type arguments to the values, and tells whether a call may write them. */
  private static boolean take(
      List<JavaType> explicit,
      List<JavaType.Variable> variables,
      Map<JavaType.Variable, JavaType> values) {
    if (variables.size() != explicit.size()) {
      return false;
    }
    IntStream.range(0, explicit.size()).forEach(i -> values.put(variables.get(i), explicit.get(i)));
    return variables.stream()
        .allMatch(
            variable ->
                variable.bounds().stream()
                    .allMatch(
                        bound ->
                            Conversions.isAssignable(
                                Generics.replace(variable, values),
                                Generics.replace(bound, values))));
  }

  /** Whether the second method takes whatever the first does. */
  private boolean isAsSpecific(MemberInfo first, MemberInfo second, Phase phase) {
    int count = Math.max(arguments.size(), Math.max(first.arity(), second.arity()));
    Constraints constraints = new Constraints();
    Map<JavaType.Variable, JavaType> values = valuesOf(second);
    boolean holds = constraints.introduce(second.inferredVariables(), values);
    List<JavaType> narrow =
        seen(first, parametersOf(first, phase == Phase.SPREADING, count), valuesOf(first));
    List<JavaType> wide =
        seen(second, parametersOf(second, phase == Phase.SPREADING, count), values);
    for (int i = 0; holds && i < count; i++) {
      holds =
          narrow.get(i).isPrimitive()
              ? constraints.assignable(narrow.get(i), wide.get(i), false)
              : constraints.subtype(narrow.get(i), wide.get(i));
    }
    return holds;
  }
}
