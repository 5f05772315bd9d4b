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
   */
  public record Applicable(
      MemberInfo method,
      List<JavaType> parameters,
      JavaType result,
      List<JavaType> thrown,
      List<JavaType> typeArguments,
      @Nullable JavaType spread,
      boolean isUnchecked) {}

  private enum Phase {
    STRICT,
    BOXING,
    SPREADING
  }

  private final JavaType site;
  private final List<Argument> arguments;
  private final List<JavaType> explicit;

  /** A call on a value of the site's type, with these explicit type arguments, if any. */
  public Overloads(JavaType site, List<Argument> arguments, List<JavaType> explicit) {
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
    for (Phase phase : Phase.values()) {
      List<MemberInfo> fitting =
          candidates.stream().filter(method -> apply(method, phase, null) != null).toList();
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
        method.isStatic() || method.isConstructor()
            ? null
            : Generics.capturedSuper(site, method.owner());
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

  private @Nullable Applicable apply(MemberInfo method, Phase phase, @Nullable JavaType wanted) {
    int count = arguments.size();
    if (phase == Phase.SPREADING
        ? (!method.isVarArgs() || count < method.arity() - 1)
        : count != method.arity()) {
      return null;
    }
    Constraints constraints = new Constraints();
    Map<JavaType.Variable, JavaType> values = valuesOf(method);
    List<JavaType.Variable> variables = method.inferredVariables();
    if (!((explicit.isEmpty() || variables.isEmpty())
        ? constraints.introduce(variables, values)
        : take(explicit, variables, values))) {
      return null;
    }
    List<JavaType> parameters =
        Generics.replaceAll(parametersOf(method, phase == Phase.SPREADING, count), values);
    JavaType result = resultOf(method, values);
    // What is wanted goes first, so that an atom among the arguments can take its meaning from it.
    if (wanted != null && !variables.isEmpty() && !constraints.assignable(result, wanted, true)) {
      return null;
    }
    for (int i = 0; i < count; i++) {
      JavaType given =
          arguments.get(i).typeFor(constraints.asFarAsKnown(parameters.get(i)), constraints);
      if (given == null
          || !constraints.assignable(Capture.of(given), parameters.get(i), phase != Phase.STRICT)) {
        return null;
      }
    }
    boolean unchecked = constraints.isUnchecked();
    if (!constraints.isInhabited()) {
      return null;
    }
    List<JavaType> thrown = Generics.replaceAll(Members.thrownBy(site, method), values);
    thrown.forEach(constraints::preferUnchecked);
    Map<JavaType.Variable, JavaType> solved = constraints.solve();
    List<JavaType> typeArguments =
        Generics.replaceAll(Generics.replaceAll(List.copyOf(variables), values), solved);
    return new Applicable(
        method,
        Generics.replaceAll(parameters, solved),
        Capture.upward(Generics.replace(result, solved)),
        Generics.replaceAll(thrown, solved).stream().map(Capture::upward).toList(),
        take(typeArguments, variables, valuesOf(method)) ? typeArguments : List.of(),
        phase == Phase.SPREADING
            ? Capture.upward(
                Generics.replace(
                    Generics.replace(
                        method.writtenParameterTypes().get(method.arity() - 1), values),
                    solved))
            : null,
        unchecked);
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
        Generics.replaceAll(parametersOf(first, phase == Phase.SPREADING, count), valuesOf(first));
    List<JavaType> wide =
        Generics.replaceAll(parametersOf(second, phase == Phase.SPREADING, count), values);
    for (int i = 0; holds && i < count; i++) {
      holds =
          narrow.get(i).isPrimitive()
              ? constraints.assignable(narrow.get(i), wide.get(i), false)
              : constraints.subtype(narrow.get(i), wide.get(i));
    }
    return holds;
  }
}
