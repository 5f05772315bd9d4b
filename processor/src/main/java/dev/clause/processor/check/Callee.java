package dev.clause.processor.check;

import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.ClauseInference;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A clause's or a guard's method, as one call of it instantiates it.
 *
 * @param owner the class that a static call names
 * @param typeArguments the call's explicit type arguments
 * @param isErased whether the type arguments cannot be written, so that the call uses raw types
 * @param isOverloaded whether the arguments need the parameters' exact types
 */
public record Callee(
    ClassInfo owner,
    MemberInfo method,
    List<JavaType> parameters,
    JavaType result,
    List<JavaType> thrown,
    List<JavaType> typeArguments,
    boolean isErased,
    boolean isOverloaded)
    implements Test.GuardMethod {

  static Callee of(
      Context context,
      MemberInfo method,
      List<JavaType> declared,
      List<Term> arguments,
      Consumer<ClauseInference> hints) {
    ClauseInference inference = new ClauseInference(method.typeParameters());
    for (int i = 0; i < arguments.size(); i++) {
      inference.pass(declared.get(i), JavaType.of(arguments.get(i)));
    }
    hints.accept(inference);
    Map<JavaType.Variable, JavaType> values = inference.solve();
    boolean erased = !ClauseInference.isWritable(values);
    return new Callee(
        method.owner(),
        method,
        declared.stream().map(type -> Generics.substitute(type, values)).toList(),
        Generics.substitute(method.type(), values),
        method.thrownTypes().stream().map(type -> Generics.substitute(type, values)).toList(),
        erased
            ? List.of()
            : method.typeParameters().stream().map(v -> values.getOrDefault(v, v)).toList(),
        erased,
        !method.owner().equals(context.scope.owner()) || context.scope.isOverloaded(method));
  }

  Callee through(ClassInfo other) {
    return new Callee(
        other, method, parameters, result, thrown, typeArguments, isErased, isOverloaded);
  }

  /** Whether passing this argument takes on trust what Java cannot check. */
  boolean isUnchecked(int position, Term argument) {
    JavaType parameter = parameters.get(position);
    return !parameter.isPrimitive()
        && !Conversions.isReifiable(parameter)
        && !(argument instanceof Term.Constant)
        && !Generics.isSubtype(JavaType.of(argument).boxed(), parameter);
  }
}
