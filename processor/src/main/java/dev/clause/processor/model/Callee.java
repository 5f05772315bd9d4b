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
 * A method, as one call of it is written so that Java runs this one and no other.
 *
 * @param owner the class that the call names, or that its receiver is seen as
 * @param parameters what each argument is passed as
 * @param typeArguments the call's explicit type arguments
 * @param casts the static types that the arguments need, which may be raw; empty if any will do
 */
public record Callee(
    ClassInfo owner,
    MemberInfo method,
    List<JavaType> parameters,
    JavaType result,
    List<JavaType> thrown,
    List<JavaType> typeArguments,
    List<JavaType> casts)
    implements Test.GuardMethod {

  /** Whether the type arguments are not written, so that Java may not know the result's type. */
  public boolean isErased() {
    return typeArguments.size() < method.typeParameters().size();
  }

  /** Whether passing this argument takes on trust what Java cannot check. */
  public boolean isUnchecked(int position, Term argument) {
    JavaType parameter = parameters.get(position);
    JavaType given = JavaType.of(argument).boxed();
    // Through a raw superclass Java knows less than this, but nothing that contradicts it.
    JavaType inherited =
        parameter instanceof JavaType.Declared ? Generics.asSuper(given, parameter.info()) : null;
    return !parameter.isPrimitive()
        && !Conversions.isReifiable(parameter)
        && !(argument instanceof Term.Constant)
        && !Generics.isSubtype(given, parameter)
        && (inherited == null || !Generics.isSubtype(inherited, parameter))
        && !(parameter instanceof JavaType.Intersection
            && parameter.parts().stream().allMatch(Conversions::isReifiable));
  }

  public Callee written(ClassInfo through, List<JavaType> explicit, List<JavaType> exactly) {
    return new Callee(through, method, parameters, result, thrown, explicit, exactly);
  }
}
