package dev.clause.processor.model;

import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.List;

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

  public Callee through(ClassInfo other) {
    return new Callee(
        other, method, parameters, result, thrown, typeArguments, isErased, isOverloaded);
  }

  /** Whether passing this argument takes on trust what Java cannot check. */
  public boolean isUnchecked(int position, Term argument) {
    JavaType parameter = parameters.get(position);
    return !parameter.isPrimitive()
        && !Conversions.isReifiable(parameter)
        && !(argument instanceof Term.Constant)
        && !Generics.isSubtype(JavaType.of(argument).boxed(), parameter);
  }
}
